import { describe, expect, test } from 'vitest';
import { applySuggestions } from '../../../../diagnostics/apply.js';
import { Checker, parseFlags } from '../../../index.js';

const checker = new Checker();

function errorsOf(source, flags = []) {
  const { options } = parseFlags(['--edition', '2021', '-Awarnings', ...flags]);
  const { diagnostics } = checker.check({ path: 'main.rs', options }, { readFile: () => source });
  return diagnostics.filter(({ code }) => code !== null);
}

/** The program as each alternative of the first error's suggestion leaves it. */
function completions(source, flags = ['--suggest-impls']) {
  const [error] = errorsOf(source, flags);
  const [suggestion] = error.suggestions;
  return suggestion.alternatives.map((edits) => {
    const chosen = { ...error, suggestions: [{ ...suggestion, alternatives: [edits] }] };
    return applySuggestions(edits[0].span.file, [chosen]).text;
  });
}

function expectToCompile(programs) {
  expect(programs.filter((program) => errorsOf(program).length > 0)).toEqual([]);
}

describe('--suggest-impls', { timeout: 60_000 }, () => {
  const product = 'fn main() { let area = 2.5f64 * 7i16.into(); }';

  test('is off unless asked for', () => {
    expect(completions(product, [])).toEqual([product.replace('7i16.into()', '<i16 as Into<T>>::into(7i16)')]);
  });

  test('finds `Into` through `From`, and keeps what the operator accepts', () => {
    const programs = completions(product);
    expect(programs).toEqual([product.replace('7i16.into()', '<i16 as Into<f64>>::into(7i16)')]);
    expectToCompile(programs);
  });

  test('offers the type on a `let`, by a path that is in scope', () => {
    const programs = completions(`
      mod units {
        pub trait Zero { fn zero() -> Self; }
        pub struct Feet;
        pub struct Metres;
        impl Zero for Feet { fn zero() -> Self { Feet } }
        impl Zero for Metres { fn zero() -> Self { Metres } }
        pub fn origin<T: Zero>() -> T { T::zero() }
      }
      use units::Feet;
      fn main() { let start = units::origin(); }`);
    expect(programs.map((program) => /start: (\S+)/.exec(program)[1])).toEqual(['Feet', 'crate::units::Metres']);
    expectToCompile(programs);
  });

  test('spells the types of std so that they need no import', () => {
    const programs = completions('fn main() { let all = (0..3).collect(); }');
    expect(programs).toContain('fn main() { let all: Vec<i32> = (0..3).collect(); }');
    expectToCompile(programs.filter((program) => !program.includes('_')));
  });

  test('writes `_` for what an impl leaves open', () => {
    const programs = completions(`
      trait Encode<F> { fn encode(&self) {} }
      impl Encode<u8> for str {}
      impl<T> Encode<Vec<T>> for str {}
      fn main() { "a".encode(); }`);
    const calls = programs.map((program) => /<str.*\)/.exec(program)[0]);
    expect(calls).toEqual(['<str as Encode<Vec<_>>>::encode("a")', '<str as Encode<u8>>::encode("a")']);
  });

  test.each([
    [20, 20],
    [21, 1],
  ])('with %i impls, makes %i suggestions', (impls, expected) => {
    const lines = Array.from({ length: impls }, (_, size) => `impl Pick<[u8; ${size}]> for () {}`);
    const source = `trait Pick<T> { fn pick(self) where Self: Sized {} } ${lines.join(' ')} fn main() { ().pick(); }`;
    expect(completions(source)).toHaveLength(expected);
  });
});
