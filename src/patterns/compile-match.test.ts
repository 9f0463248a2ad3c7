import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileMatch } from './index.js';
import { admits, anyMatch, BOOLEAN, FLOAT, HOST, matchesOf, STRING, tuple, valuesOf } from './testing/language.js';

/** Both runners record each guard that they ask, and the arm that they end in. Guards pass as `verdicts` say. */
function inOrder(arms, value, verdicts) {
  const trace = [];
  for (const [arm, { pattern, hasGuard }] of arms.entries()) {
    for (const bindings of matchesOf(pattern, value)) {
      trace.push([arm, bindings]);
      if (!hasGuard || verdicts[trace.length - 1]) return trace;
    }
  }
  return [...trace, 'no-match'];
}

function byTree(tree, value, verdicts) {
  const read = (place) => (place.parent ? read(place.parent).fields.at(place.index) : value);
  const trace = [];
  const tested = [];
  for (let step = tree; step.kind !== 'no-match'; ) {
    if (step.kind === 'switch') {
      expect(tested).not.toContain(step.place);
      tested.push(step.place);
      const taken = step.cases.filter((one) => admits(one.test, read(step.place)));
      expect(taken.length).toBeLessThan(2);
      step = taken[0]?.next ?? step.otherwise;
    } else {
      trace.push([step.arm, step.bindings.map(({ pattern, place }) => [pattern, read(place)])]);
      if (!step.otherwise || verdicts[trace.length - 1]) return trace;
      step = step.otherwise;
    }
  }
  return [...trace, 'no-match'];
}

test('a tree picks the same arm and bindings as trying the arms in order, and tests no place twice', () => {
  const agrees = ([type, arms], verdicts) => {
    const tree = compileMatch(HOST, type, arms);
    const values = valuesOf(type);
    const sample = values.filter((_, index) => index % Math.ceil(values.length / 40) === 0);
    for (const value of sample) expect(byTree(tree, value, verdicts)).toEqual(inOrder(arms, value, verdicts));
  };
  fc.assert(fc.property(anyMatch(STRING, FLOAT), fc.array(fc.boolean()), agrees), { seed: 1, numRuns: 300 });
});

test('equal subtrees are shared, so a match over 40 fields stays small', () => {
  const type = tuple(...Array(40).fill(BOOLEAN));
  const isTrue = { kind: 'boolean', value: true };
  const pairs = Array.from({ length: 20 }, (_, pair) => Array(2 * pair).concat(isTrue, isTrue));
  const tree = compileMatch(
    HOST,
    type,
    pairs.map((fields) => ({ pattern: { kind: 'single', fields } })),
  );
  const decisions = new Set([tree]);
  for (const { cases = [], otherwise } of decisions) {
    for (const next of [...cases.map((one) => one.next), otherwise]) if (next) decisions.add(next);
  }
  expect(decisions.size).toBe(40 + 20 + 1);
});

test('a value that equals an opaque constant can still reach later arms', () => {
  const arms = [
    { pattern: { kind: 'opaque', id: 'K' }, hasGuard: true },
    { pattern: { kind: 'boolean', value: true } },
  ];
  const { cases, otherwise } = compileMatch(HOST, BOOLEAN, arms);
  expect(cases).toMatchObject([{ test: { kind: 'opaque', id: 'K' }, next: { arm: 0 } }]);
  expect(cases[0].next.otherwise).toBe(otherwise);
  expect(otherwise.cases).toMatchObject([{ test: { value: true }, next: { arm: 1 } }]);
});
