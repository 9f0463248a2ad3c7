import { expect, test } from 'vitest';
import { outcomes, project } from './support.js';

const rustProject = (tests) => project(tests, { config: '{}' });

const QUOTED = "fn main() {\n    let _ = ('é', 'café'); //~ ERROR only contain one codepoint\n}\n";

test('run-rustfix applies suggestions, whatever the line ends, and the result must compile', async () => {
  const source = `//@ run-rustfix\n${QUOTED}`;
  const suite = rustProject({
    'plain.rs': source,
    'windows.rs': `\ufeff${source.replaceAll('\n', '\r\n')}`,
    'unfixed.rs': `${source}const _: char = ''; //~ ERROR empty character literal\n`,
  });
  expect(outcomes(await suite.run({ bless: true }))).toEqual({
    plain: 'blessed',
    unfixed: 'broken-fix',
    windows: 'blessed',
  });
  for (const name of ['plain', 'windows']) expect(suite.read(`${name}.fixed`)).toBe(source.replace("'café'", '"café"'));
});

test('with revisions and fixes too, a blessed suite passes and a second bless changes nothing', async () => {
  const suite = rustProject({
    'a.rs': `//@ revisions: fixed kept\n//@[fixed] run-rustfix\n${QUOTED}`,
    'a.kept.stderr': 'old\n',
  });
  const state = () => Object.fromEntries(suite.list().map((name) => [name, suite.read(name)]));
  await suite.run({ bless: true });
  const blessed = state();
  expect(Object.keys(blessed)).toEqual(['a.fixed.fixed', 'a.fixed.stderr', 'a.kept.stderr', 'a.rs']);
  for (const bless of [false, true]) {
    expect(outcomes(await suite.run({ bless }))).toEqual({ 'a#fixed': 'passed', 'a#kept': 'passed' });
  }
  expect(state()).toEqual(blessed);
});

test('what the checker does not support is never blessed, and has a status of its own', () => {
  const suite = rustProject({
    'a.rs': '//@ proc-macro: derive.rs\nfn main() {}\n',
    'a.stderr': 'old\n',
    'auxiliary/derive.rs': '',
  });
  const { status, stdout } = suite.ui('--bless');
  expect(stdout).toContain('the built-in checker does not support procedural macros');
  expect(status).toBe(3);
  expect(suite.read('a.stderr')).toBe('old\n');
});
