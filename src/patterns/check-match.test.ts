import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMatch, MatchTooComplex } from './index.js';
import { anyMatch, BOOLEAN, HOST, integer, matchesOf, STRING, tuple, union, valuesOf } from './testing/language.js';

const ANY = { kind: 'wildcard' };
const range = (low, high = low) => ({ kind: 'range', low: BigInt(low), high: BigInt(high) });
const variant = (index, ...fields) => ({ kind: 'variant', index, fields });
const check = (type, patterns, options, host = HOST) =>
  checkMatch(
    host,
    type,
    patterns.map((pattern) => ({ pattern })),
    options,
  );

test('agrees with trying every value', () => {
  const agrees = ([type, arms]) => {
    const matches = ({ pattern }, value) => matchesOf(pattern, value).length > 0;
    const escapes = (earlier, value) => !earlier.some((arm) => !arm.hasGuard && matches(arm, value));
    const values = valuesOf(type);
    const unmatched = values.filter((value) => escapes(arms, value));
    const { missing, isReachable } = checkMatch(HOST, type, arms, { trustEmptyTypes: true });
    expect(missing.length === 0).toBe(unmatched.length === 0);
    for (const pattern of missing) {
      const witnessed = values.filter((value) => matches({ pattern }, value));
      expect(witnessed.length).toBeGreaterThan(0);
      expect(witnessed.every((value) => escapes(arms, value))).toBe(true);
    }
    const reached = arms.map((arm, index) =>
      values.some((value) => matches(arm, value) && escapes(arms.slice(0, index), value)),
    );
    expect(isReachable).toEqual(reached);
  };
  fc.assert(fc.property(anyMatch(STRING), agrees), { seed: 1, numRuns: 600 });
});

test('names a redundant alternative and what covers it', () => {
  const [low, high, covered] = [range(0, 4), range(5, 9), range(3, 6)];
  const { redundant } = check(integer(20), [low, high, { kind: 'or', fields: [covered, range(10)] }]);
  expect(redundant).toEqual([{ arm: 2, pattern: covered, coveredBy: [low, high] }]);
});

test('one pattern object may stand in several arms', () => {
  expect(check(BOOLEAN, [ANY, ANY]).redundant).toEqual([{ arm: 1, pattern: ANY, coveredBy: [ANY] }]);
});

test('finds ranges that share an end, and ranges one apart', () => {
  const [a, b, c] = [range(0, 4), range(4, 7), range(9, 20)];
  expect(check(integer(20), [a, b, c]).rangeSlips).toEqual([
    { kind: 'overlap', pattern: b, value: 4n, others: [a] },
    { kind: 'gap', pattern: b, value: 8n, others: [c] },
  ]);
});

test('an opaque constant covers only itself', () => {
  const [first, second] = [1, 2].map((id) => ({ kind: 'opaque', id }));
  const { isReachable, missing } = check(BOOLEAN, [first, second, first]);
  expect([isReachable, missing.length]).toEqual([[true, true, false], 2]);
});

test('hidden and future variants are reported without a name', () => {
  const kindsMissing = (set) =>
    check(union([], []), [variant(0)], {}, { ...HOST, constructorsOf: () => set }).missing.map(({ kind }) => kind);
  expect(kindsMissing({ kind: 'variants', variants: ['visible', 'hidden'] })).toEqual(['hidden']);
  expect(kindsMissing({ kind: 'variants', variants: ['visible', 'visible'], isNonExhaustive: true })).toEqual([
    'non-exhaustive',
  ]);
});

describe('an arm for an empty type', () => {
  const result = union([], [union()]);
  const isExhaustive = (...args) => check(...args).missing.length === 0;

  test('may be left out at a valid place', () => expect(isExhaustive(result, [variant(0)])).toBe(true));
  test('is needed where data may be invalid', () => {
    expect(isExhaustive(result, [variant(0)], { mayBeInvalid: true })).toBe(false);
    const pointing = { ...HOST, mayHoldInvalid: (type) => type.kind === 'tuple' };
    expect(isExhaustive(tuple(result), [{ kind: 'single', fields: [variant(0)] }], {}, pointing)).toBe(false);
  });
  test('is never needed if the scrutinee has no constructors', () => {
    expect(isExhaustive(union(), [], { mayBeInvalid: true })).toBe(true);
  });
});

describe('steps', () => {
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);
  const WIDE = {
    variants: (count) => [union(...upTo(count).map(() => [])), upTo(count).map((index) => variant(index))],
    strings: (count) => [STRING, [...upTo(count).map((index) => ({ kind: 'string', value: `${index}` })), ANY]],
    ranges: (count) => [integer(count * 3), [...upTo(count).map((index) => range(index * 3, index * 3 + 1)), ANY]],
  };

  test.each(Object.keys(WIDE))('grow linearly with the number of %s', (name) => {
    const [few, many] = [800, 8000].map((count) => check(...WIDE[name](count)).steps);
    expect(many / few).toBeLessThan(10.5);
  });

  const record = tuple(...upTo(40).map(() => BOOLEAN));
  const withFields = (entries) => ({
    kind: 'single',
    fields: Object.assign([], Object.fromEntries(entries.map(([at, value]) => [at, { kind: 'boolean', value }]))),
  });

  test('stay few for a diagonal match over 40 fields', () => {
    const { steps, missing } = check(
      record,
      upTo(40).map((at) => withFields([[at, true]])),
    );
    expect(missing).toHaveLength(1);
    expect(steps).toBeLessThan(200_000);
  });

  test('run out, with a clear error, on a hopeless match', () => {
    const clauses = upTo(20).flatMap((at) =>
      [true, false].map((value) =>
        withFields([
          [at, value],
          [at + 20, value],
        ]),
      ),
    );
    expect(() => check(record, clauses, { stepLimit: 50_000 })).toThrow(new MatchTooComplex(50_000));
  });
});

test('a pattern that does not fit its type is refused', () => {
  expect(() => check(BOOLEAN, [range(1)])).toThrow(
    'a `range` pattern cannot match a type whose constructors are `booleans`',
  );
  expect(() => check(union([]), [variant(3)])).toThrow('names variant 3 of a type with 1');
});
