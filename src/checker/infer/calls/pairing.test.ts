import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairArguments } from './pairing.js';

const pair = (args: string, params: string) =>
  pairArguments(args.length, params.length, (arg, param) => args[arg] === params[param]);

test('tells the kinds of slip apart in one call', () => {
  const { argOf, wrong, extra, missing, swaps } = pair('?a!cbe', '#abcde');
  expect(argOf).toEqual([null, 1, 4, 3, null, 5]);
  expect(wrong).toEqual([{ arg: 0, param: 0 }]);
  expect({ extra, missing, swaps: swaps.length }).toEqual({ extra: [2], missing: [4], swaps: 1 });
});

test('finds a rotation', () => {
  const { argOf, rotations } = pair('bca', 'abc');
  expect(argOf).toEqual([2, 0, 1]);
  expect(rotations).toHaveLength(1);
});

test('accounts for each argument and each parameter once, whatever fits what', () => {
  const size = fc.integer({ min: 0, max: 6 });
  const table = fc.array(fc.boolean(), { minLength: 36, maxLength: 36 });
  const property = fc.property(size, size, table, (argCount, paramCount, cells) => {
    const fits = (arg: number, param: number) => cells[arg * 6 + param];
    const { argOf, wrong, extra, missing } = pairArguments(argCount, paramCount, fits);
    const settled = argOf.flatMap((arg, param) => (arg === null ? [] : [{ arg, param }]));
    const pairs = [...settled, ...wrong];
    expect(settled.every(({ arg, param }) => fits(arg, param))).toBe(true);
    expect([...pairs.map(({ arg }) => arg), ...extra].sort()).toEqual([...Array(argCount).keys()]);
    expect([...pairs.map(({ param }) => param), ...missing].sort()).toEqual([...Array(paramCount).keys()]);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
