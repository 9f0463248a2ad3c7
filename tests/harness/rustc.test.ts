import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { needs } from '../support/cli.js';
import { outcomes, project } from './support.js';

function rustProject(context, program, tests, files = {}) {
  needs(context, program);
  const suite = project(tests, { config: '{}', files });
  const driver = program === 'clippy-driver' ? 'clippy' : 'rustc';
  return { ...suite, run: (options = {}) => suite.run({ driver, ...options }) };
}

const LATE_ERROR = 'fn late<T>() { const { panic!("late") } } //~ ERROR late\nfn main() { late::<u8>() }\n';

test('each mode holds the compiler and the program to their statuses', async (context) => {
  const suite = rustProject(context, 'rustc', {
    'builds-badly.rs': `//@ build-fail\n${LATE_ERROR}`,
    'checks.rs': '//@ check-pass\n//@ edition: 2018..\nasync fn wait() {}\nfn main() {}\n',
    'compiles.rs': 'fn main() {}\n',
    'panics.rs': '//@ run-fail\n//@ check-run-results\n//@ error-pattern: gave up\nfn main() { panic!("gave up") }\n',
    'prints.rs': `//@ run-pass\n//@ check-run-results\n//@ run-flags: 'a b'\n//@ exec-env: WHO=me
      fn main() { println!("{} {}", std::env::args().nth(1).unwrap(), std::env::var("WHO").unwrap()) }\n`,
    'quits.rs': '//@ run-pass\nfn main() { std::process::exit(3) }\n',
  });
  expect(outcomes(await suite.run({ bless: true }))).toEqual({
    'builds-badly': 'blessed',
    checks: 'passed',
    compiles: 'exit-status',
    panics: 'blessed',
    prints: 'blessed',
    quits: 'exit-status',
  });
  expect(suite.read('prints.run.stdout')).toBe('a b me\n');
  expect(suite.read('panics.run.stderr')).toContain("thread 'main' ($TID) panicked at $DIR/panics.rs:4:13");
  expect(outcomes(await suite.run({ pass: 'check', filters: ['quits'] }))).toEqual({ quits: 'passed' });
});

test('auxiliary crates are built once, and can use each other', async (context) => {
  const user =
    '//@ check-pass\n//@ aux-build: base.rs\n//@ aux-crate: upper=middle.rs\n//@ proc-macro: erase.rs\n//@ edition: 2021\n';
  const source = `${user}#[erase::erase] fn wrong() -> u8 { "" }\nfn main() { upper::one(); }\n`;
  const tests = {
    'a.rs': source,
    'b.rs': source,
    'broken.rs': '//@ aux-build: broken.rs\n',
    'auxiliary/broken.rs': 'fn',
    'auxiliary/base.rs': 'pub fn one() {}\n',
    'auxiliary/middle.rs': 'extern crate base;\npub use base::one;\n',
    'auxiliary/erase.rs': `extern crate proc_macro;\nuse proc_macro::TokenStream;
      #[proc_macro_attribute] pub fn erase(_: TokenStream, _: TokenStream) -> TokenStream { TokenStream::new() }\n`,
  };
  const suite = rustProject(context, 'rustc', tests, {
    logging: '#!/bin/sh\necho "$1" >> "$0.log"\nexec rustc "$@"\n',
  });
  const compiler = join(suite.folder, 'logging');
  chmodSync(compiler, 0o755);
  expect(outcomes(await suite.run({ compiler }))).toEqual({ a: 'passed', b: 'passed', broken: 'broken-auxiliary' });
  const built = readFileSync(`${compiler}.log`, 'utf8').match(/(?<=auxiliary\/)\w+/g);
  expect(built.sort()).toEqual(['base', 'broken', 'erase', 'middle']);
});

test('a later auxiliary crate replaces an earlier one of its name', async (context) => {
  const suite = rustProject(context, 'rustc', {
    'a.rs':
      '//@ check-pass\n//@ aux-build: old.rs\n//@ aux-build: new.rs\nextern crate dep;\nfn main() { dep::new() }\n',
    'auxiliary/old.rs': '#![crate_name = "dep"]\n',
    'auxiliary/new.rs': '#![crate_name = "dep"]\npub fn new() {}\n',
  });
  expect(outcomes(await suite.run())).toEqual({ a: 'passed' });
});

test('notes need annotations once one has, and std has no path or line', async (context) => {
  const source =
    'fn main() {\n    let _: Option<u8, u8>; //~ ERROR takes 1 generic argument\n    Some(1, 2); //~ ERROR E0061\n';
  const suite = rustProject(context, 'rustc', {
    'none.rs': `${source}}\n`,
    'one.rs': `${source}//~^ NOTE unexpected argument\n}\n`,
  });
  const { none, one } = outcomes(await suite.run({ bless: true }));
  expect([none, one]).toEqual(['blessed', expect.stringMatching(/^(unexpected-diagnostic ?)+$/)]);
  expect(suite.read('none.stderr')).toContain('--> $SRC_DIR/core/src/option.rs:LL:COL');
  expect(suite.read('none.stderr')).toContain('LL |     Some(1, 2);\n');
});

test('run-rustfix applies suggestions, whatever the line ends, and the result must compile', async (context) => {
  const source = '//@ run-rustfix\nfn main() {\n    let _é: &u8 = 1u8; //~ ERROR mismatched types\n}\n';
  const suite = rustProject(context, 'rustc', {
    'plain.rs': source,
    'windows.rs': `\ufeff${source.replaceAll('\n', '\r\n')}`,
    'unfixed.rs': `${source}const _: u8 = (); //~ ERROR mismatched types\n`,
  });
  expect(outcomes(await suite.run({ bless: true }))).toEqual({
    plain: 'blessed',
    unfixed: 'broken-fix',
    windows: 'blessed',
  });
  for (const name of ['plain', 'windows']) expect(suite.read(`${name}.fixed`)).toBe(source.replace('1u8', '&1u8'));
  expect(suite.list().filter((name) => name.includes('draft'))).toEqual([]);
});

test("Clippy's dialect has lint names, regexes and fixes by default", async (context) => {
  const source = (annotation) => `pub fn one() -> u8 {\n    return 1;\n    //~^ ${annotation}\n}\n`;
  const tests = {
    'lint.rs': source('needless_return'),
    'regex.rs': source('ERROR: /un\\w+ `return`/'),
    'wrong.rs': source('eq_op'),
  };
  const suite = rustProject(context, 'clippy-driver', tests);
  expect(outcomes(await suite.run({ bless: true }))).toEqual({
    lint: 'blessed',
    regex: 'blessed',
    wrong: 'missing-diagnostic unexpected-diagnostic',
  });
  expect(suite.read('lint.fixed')).toBe(tests['lint.rs'].replace('return 1;', '1'));
  expect(suite.read('lint.stderr')).not.toContain('$DIR');
});

test('tests can use a Cargo package and its dependencies, under their own names', async (context) => {
  const manifest = (name, more = '') => `[package]\nname = "${name}"\nversion = "1.0.0"\nedition = "2021"\n${more}`;
  const suite = rustProject(
    context,
    'cargo',
    {
      'calls.rs': 'fn main() { renamed::half::<f32>(); } //~ ERROR `f32: Ord` is not satisfied\n',
      'runs.rs': '//@ run-pass\nfn main() { my_crate::whole(); assert_eq!(env!("CARGO_PKG_NAME"), "my-crate"); }\n',
    },
    {
      'Cargo.toml': manifest('my-crate', '[dependencies]\nrenamed = { package = "helper", path = "a helper" }\n'),
      'src/lib.rs': 'pub fn whole() { renamed::half::<u8>() }\n',
      'a helper/Cargo.toml': manifest('helper'),
      'a helper/src/lib.rs': 'pub fn half<T: Ord>() {}\n',
    },
  );
  expect(outcomes(await suite.run({ cargo: suite.folder, bless: true }))).toEqual({ calls: 'blessed', runs: 'passed' });
  expect(suite.read('calls.stderr')).toContain('--> a helper/src/lib.rs:1:16\n   |\nLL | pub fn half<T: Ord>');
});
