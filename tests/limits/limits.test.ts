import { describe, expect, test } from 'vitest';
import { Checker, parseFlags } from '../../dist/checker.js';
import { CHAIN_LIMIT, FILE_SIZE_LIMIT, NESTING_LIMIT } from '../../src/checker/session/limits.js';
import { spanwise } from '../support/cli.js';

const nested = (before, inner, after, depth = NESTING_LIMIT + 1) => before.repeat(depth) + inner + after.repeat(depth);
const numbered = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join('');
const program = (value) => `fn main() { let x = 1u32; let _y = ${value}; }`;
const UNBOUNDED = '#![recursion_limit = "100000000"]';
const ENDLESS_IMPL = 'trait T {} impl<A> T for A where Box<A>: T {} fn f<A: T>() {} fn main() { f::<u8>() }';

function command(name, source) {
  const env = { NODE_OPTIONS: '--max-old-space-size=1024' };
  return spanwise([name, '-', '--edition', '2021', '-Awarnings', '--error-format', 'short'], { input: source, env });
}

describe('what people write is within the limits', () => {
  test.each([
    ['1,000 `else if`', `${numbered(1000, (index) => `if x == ${index} { 1 } else `)}{ 0 }`],
    ['1,000 method calls', `x${'.wrapping_add(1)'.repeat(1000)}`],
    ['1,000 `+`', `x${' + x'.repeat(1000)}`],
    ['50 iterator adaptors', `(0..x)${'.map(|v| v + 1)'.repeat(50)}.count()`],
    ['2,000 parentheses', nested('(', 'x', ')', 2000)],
    ['the longest chain', `x${' + x'.repeat(CHAIN_LIMIT - 1)}`],
  ])('%s', (_, value) => {
    expect(command('check', program(value))).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('an error in deep code is reported once', () => {
    const { status, stderr } = command('check', program(nested('(', 'z', ')', 2000)));
    expect([status, stderr.match(/error\[E0425/g).length]).toEqual([1, 1]);
  });

  test('a program may recurse 50,000 calls deep', () => {
    const source =
      'fn down(n: u32) -> u32 { if n == 0 { 0 } else { 1 + down(n - 1) } } fn main() { print!("{}", down(50_000)) }';
    expect(command('run', source)).toEqual({ status: 0, stdout: '50000', stderr: '' });
  });
});

describe('past a limit, the answer names it', () => {
  test.each([
    ['parentheses', nested('(', '1', ')', 200_000)],
    ['negations', nested('!', 'a', '')],
    ['closures', nested('|| ', '1', '')],
    ['assignments', nested('a = ', '1', '')],
    ['returns', nested('return ', '1', '')],
    ['generic arguments', `a::<${nested('Box< ', 'u8', ' >')}>`],
    ['reference patterns', `|${nested('& ', 'a', '')}| 1`],
    ['loops without braces', nested('loop ', '{}', '')],
    ['functions as generic parameters', `a as ${nested('fn<const N: ', '', '')}`],
  ])('nested %s', (_, value) => {
    const { status, stderr } = command('check', program(value));
    expect([status, stderr.includes(`the nesting limit of ${NESTING_LIMIT} levels`)]).toEqual([1, true]);
  });

  test.each([
    ['a long chain', program(`x${' + x'.repeat(CHAIN_LIMIT + 1)}`), 1, `limit of ${CHAIN_LIMIT} links`],
    ['a large file', ' '.repeat(FILE_SIZE_LIMIT + 1), 1, 'file size limit'],
    [
      'a macro that doubles its input',
      'macro_rules! m { ($($t:tt)*) => { m!{$($t)* $($t)*} } } m!{x}',
      1,
      'expansion size limit',
    ],
    [
      'a macro that calls itself twice',
      `macro_rules! m { () => {}; (a $($t:tt)*) => { m!{$($t)*} m!{$($t)*} } } m!{${'a '.repeat(40)}}`,
      1,
      'expansion size limit',
    ],
    [
      'a macro that writes a million statements',
      `macro_rules! m { ($($t:tt)*) => { ${'$($t)* '.repeat(10)} } } fn main() { ${nested('m!{', 'if a { b }', '}', 6)} }`,
      1,
      'expansion size limit',
    ],
    ['an endless macro', 'macro_rules! m { () => { m!{} } } m!{}', 1, 'recursion limit'],
    [
      'an endless macro with no bound',
      `${UNBOUNDED} macro_rules! m { () => { m!{} } } m!{}`,
      3,
      'recursion past the limit',
    ],
    [
      'a proof that branches at each step',
      `trait T {} trait P { ${numbered(9, (n) => `type A${n};`)} } struct S<E>(E);
      impl<'a, E: P> T for &'a S<E> where ${numbered(9, (n) => `&'a E::A${n}: T,`)} &'a Unknown: T {}
      fn f<A: T>() {} fn main() { f::<&_>() }`,
      3,
      'type steps',
    ],
    ['an endless proof with no bound', `${UNBOUNDED} ${ENDLESS_IMPL}`, 3, 'the limit of'],
    [
      'a type that doubles',
      `type A0<T> = T; ${numbered(60, (n) => `type A${n + 1}<T> = (A${n}<T>, A${n}<T>);`)} fn main() {}`,
      3,
      'type steps',
    ],
    [
      'a constant that needs ever new instances',
      'const fn f<T>() { const { f::<&T>() } } const X: () = f::<u8>(); fn main() {}',
      3,
      'past the limit of',
    ],
  ])('%s', (_, source, status, words) => {
    expect(command('check', source)).toMatchObject({ status, stderr: expect.stringContaining(words) });
  });
});

test('a library caller with a small stack gets no verdict, and can go on', () => {
  const checker = new Checker();
  const check = (source) =>
    checker.check({ path: 'a.rs', options: parseFlags([]).options }, { readFile: () => source });
  expect(check(program(`x${' + x'.repeat(CHAIN_LIMIT - 1)}`))).toMatchObject({
    outcome: 'unsupported',
    construct: expect.stringContaining('limit'),
  });
  expect(check(program('vec![x]')).outcome).toBe('accepted');
});

describe('a faulty program is answered', () => {
  test.each(['[S<T>]', '[S<(T, T)>]'])('when a packed struct holds itself, as %s', (field) => {
    const { status, stderr } = command('check', `#[repr(packed)] struct S<T> { a: T, b: ${field} } fn main() {}`);
    expect([status, stderr]).toEqual([1, expect.stringContaining('error[E0277]')]);
  });

  test('when a constant reads a variable that was never set', () => {
    const { status, stderr } = command('check', 'const U: u64 = !{ let x; x }; fn main() { 1u8 }');
    expect([status, stderr]).toEqual([1, expect.stringContaining('error[E0308]')]);
  });
});
