import { expect, test } from 'vitest';
import { readModel } from '../../scripts/std/model.js';
import { readTrees, splitItems } from '../../scripts/std/trees.js';
import { needs } from '../support/cli.js';
import { confirm } from './confirm.js';

test('rustc confirms the signatures and impls of the model', { timeout: 600_000 }, (context) => {
  needs(context, 'rustc');
  const { claims, disputes } = confirm(readModel());
  expect(disputes).toEqual([]);
  expect(claims).toBeGreaterThan(10_000);
});

test.for([
  ['impl<T> Option<T> { pub fn take(&mut self) -> T; }', 'mismatched types'],
  ['impl<T> Clone for Option<T> {}', 'Clone` is not satisfied'],
  ['impl<T> Option<T> { pub fn is_some(&self) -> bool; }', 'unused return value'],
  ['impl<T> Option<T> { pub fn unwrap_unchecked(self) -> T; }', 'call to unsafe function'],
])('rustc disputes %s', ([text, message], context) => {
  needs(context, 'rustc');
  const model = readModel();
  const wrong = splitItems(readTrees({ text })).map((item) => ({ ...item, module: 'core::option' }));
  const { disputes } = confirm({ ...model, items: [...model.items, ...wrong] }, (item) => wrong.includes(item));
  expect(disputes[0].message).toContain(message);
});
