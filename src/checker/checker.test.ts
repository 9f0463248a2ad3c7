import { describe, expect, test } from 'vitest';
import { Checker } from './checker.js';

const checker = new Checker();
const check = (source, options?) => checker.check({ path: 'main.rs', options }, { readFile: () => source });

test("options that are left out have rustc's defaults", () => {
  const source = 'fn main() { let async = 1; let _ = async; }';
  expect(check(source).outcome).toBe('accepted');
  expect(check(source, { edition: undefined }).outcome).toBe('accepted');
  expect(check(source, { edition: 2018 }).outcome).toBe('rejected');
});

test.each([
  [{ editon: 2021 }, 'unknown option `editon`'],
  [{ edition: '2021' }, 'the option `edition` must be a number'],
  [{ edition: 2020 }, 'the option `edition` must be one of 2015, 2018, 2021, 2024'],
  [{ crateTypes: 'lib' }, 'the option `crateTypes` must be an array'],
])('the options %j are refused', (options, message) => {
  expect(() => check('fn main() {}', options)).toThrow(new TypeError(message));
});

test('a loader may give `undefined` for a file that it lacks, as a Map does', () => {
  const files = new Map([['main.rs', 'mod absent; fn main() { include_str!("absent.txt"); }']]);
  const { diagnostics } = checker.check({ path: 'main.rs' }, { readFile: (path) => files.get(path) });
  expect(diagnostics[0].message).toBe('file not found for module `absent`');
  expect(diagnostics[1].message).toMatch(/^couldn't read `absent.txt`/);
});

describe("the evaluator's own functions", () => {
  const withIntrinsics = (source) => check(`#![feature(core_intrinsics)] ${source}`, { edition: 2021 });

  test.each([
    ['a path', 'fn main() { core::intrinsics::type_name::<u8>(); }', 'type_name'],
    ['an import', 'use std::intrinsics::offset as step; fn main() {}', 'offset'],
    ['a glob', 'use std::intrinsics::*; fn main() { abort() }', 'abort'],
    ['one of two globs', 'use std::ptr::*; use std::intrinsics::*; fn main() { unsafe { read(&1) }; }', 'read'],
  ])('are unsupported through %s', (_, source, name) => {
    expect(withIntrinsics(source)).toMatchObject({
      outcome: 'unsupported',
      construct: `\`core::intrinsics::${name}\``,
    });
  });

  test('leave the real intrinsics, and the bodies that call them, alone', () => {
    const source =
      'const _: [u8; 4] = [0; size_of::<u32>()]; fn main() { std::intrinsics::discriminant_value(&Some(1)); }';
    expect(withIntrinsics(source).outcome).toBe('accepted');
  });
});
