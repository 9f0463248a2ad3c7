import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pairArguments } from './pairing.js';

const pair = (args: string, params: string) =>
  pairArguments(args.length, params.length, (arg, param) => args[arg] === params[param]);

test('tells the kinds of slip apart in one call', () => {
  const swaps = [[0, 1].map((position) => ({ arg: position, param: position }))];
  const common = { swaps, wrong: [{ arg: 2, param: 2 }], rotations: [] };
  expect(pair('ba?c!', 'ab#c')).toEqual({ ...common, argOf: [1, 0, null, 3], extra: [4], missing: [] });
  expect(pair('ba?d', 'ab#cd')).toEqual({ ...common, argOf: [1, 0, null, null, 3], extra: [], missing: [3] });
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
  fc.assert(property, { seed: 1, numRuns: 500 });
});
