import { describe, expect, test } from 'vitest';
import { Checker } from './checker.js';
import { DEFAULT_OPTIONS } from './session/options.js';

const checker = new Checker();

/** Checks a crate whose root is `main.rs`. */
function check(files, env = {}) {
  const loader = { readFile: (path) => files[path] ?? null, readEnv: (name) => env[name] ?? null };
  return checker.check({ path: 'main.rs', options: DEFAULT_OPTIONS }, loader);
}

/** Without the closing lines. */
function messages(files, env) {
  const result = check(files, env);
  expect(result.outcome).not.toBe('unsupported');
  return result.diagnostics.filter(({ primarySpans }) => primarySpans.length > 0).map(({ message }) => message);
}

describe('a runaway macro ends in an error that names a limit', () => {
  test.each([
    ['doubles its input', '($($t:tt)*) => { m!($($t)* $($t)*) }', 'm!(a)', 'expansion size'],
    ['nests its output', `() => { ${'['.repeat(40)}m!()${']'.repeat(40)} }`, 'm!()', 'nesting'],
  ])('when it %s', (_, rule, call, limit) => {
    const source = `#![recursion_limit = "1000000"] macro_rules! m { ${rule} } fn main() { ${call}; }`;
    expect(messages({ 'main.rs': source })).toEqual([`${limit} limit reached while expanding \`m!\``]);
  });
});

test.each(['(m!(),)', 'concat!(m!())'])(
  'a macro that may recurse further than we follow is unsupported: %s',
  (body) => {
    const source = `#![recursion_limit = "1000000"] macro_rules! m { () => { ${body} } } fn main() { m!(); }`;
    expect(check({ 'main.rs': source })).toMatchObject({
      outcome: 'unsupported',
      construct: expect.stringContaining('past the limit'),
    });
  },
);

describe('module files', () => {
  test('are found beside their parent, in its folder, or by a path', () => {
    const files = {
      'main.rs': 'mod flat; mod folder; fn main() { flat::inner::f(); folder::moved::f(); }',
      'flat.rs': 'pub mod inner;',
      'flat/inner.rs': 'pub fn f() {}',
      'folder/mod.rs': '#[path = "elsewhere.rs"] pub mod moved;',
      'folder/elsewhere.rs': 'pub fn f() {}',
    };
    expect(messages(files)).toEqual([]);
  });

  test('may not exist in both places', () => {
    const files = { 'main.rs': 'mod twin; fn main() {}', 'twin.rs': '', 'twin/mod.rs': '' };
    expect(messages(files)).toEqual(['file for module `twin` found at both "twin.rs" and "twin/mod.rs"']);
  });

  test('may not include each other', () => {
    const files = { 'main.rs': 'mod a; fn main() {}', 'a.rs': '#[path = "main.rs"] mod back;' };
    expect(messages(files)).toEqual(['circular modules: main.rs -> a.rs -> main.rs']);
  });
});

describe('the text that a built-in macro makes', () => {
  const textOf = (call, files = {}, env = {}) =>
    messages({ ...files, 'main.rs': `mod inner {\n  compile_error!(${call});\n}\nfn main() {}` }, env);

  test.each([
    [String.raw`concat!("a\n", 0x10, -1.5, '"', true)`, 'a\n16-1.5"true'],
    ['concat!(file!(), ":", line!(), ":", column!())', 'main.rs:2:54'],
    ['module_path!()', 'main::inner'],
    ['stringify!(f(a, b) + 1)', 'f(a, b) + 1'],
  ])('%s', (call, text) => {
    expect(textOf(call)).toEqual([text]);
  });

  test('comes from the loader for files and variables', () => {
    const call = 'concat!(include_str!("a.txt"), include!("b.rs"), env!("MOOD"))';
    expect(textOf(call, { 'a.txt': 'C:\\ ', 'b.rs': '"is "' }, { MOOD: 'calm' })).toEqual(['C:\\ is calm']);
  });
});
