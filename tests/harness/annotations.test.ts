import { expect, test } from 'vitest';
import { GOOD, outcomes, project } from './support.js';

const UNCHECKED = '#@ dont-check-compiler-stderr\n';
const runOne = (source, options = {}) => project({ 'a.toy': source + UNCHECKED }).run(options);

test.each([
  ['on its line', 'bad #~ ERROR bad\n', 'passed'],
  ['up', 'bad\n\n#~^^ error: bad\n', 'passed'],
  ['down', '#~v ERROR bad\nbad\n', 'passed'],
  ['on the wrong line', 'bad\n#~ ERROR bad\n', 'missing-diagnostic unexpected-diagnostic'],
  ['of the wrong kind', 'bad #~ WARN bad\n', 'missing-diagnostic unexpected-diagnostic'],
  ['twice for one error', 'bad\n#~^ ERROR bad\n#~| ERROR bad\n', 'missing-diagnostic'],
  ['absent', 'bad\n', 'unexpected-diagnostic'],
  ['absent for a warning', `${GOOD}odd\n`, 'unexpected-diagnostic'],
  ['not required', `${GOOD}#@ dont-require-annotations: WARN\nodd\n`, 'passed'],
  ['with an unknown kind', 'bad #~ EROR bad\n', 'malformed'],
  ['for an unknown revision', 'bad #[x]~ ERROR bad\n', 'malformed'],
  ['above the file', '#~^ ERROR bad\n', 'malformed'],
  ['that continues none', 'bad #~| ERROR bad\n', 'malformed'],
])('an annotation %s', async (_, source, outcome) => {
  expect(outcomes(await runOne(source))).toEqual({ a: outcome });
});

test('a loose annotation leaves a precise one its diagnostic', async () => {
  const stderr = 'a.toy:1: error: wrong type\na.toy:1: error: wrong name\nerror: no input\n';
  const source = 'x\n#~^ ERROR wrong\n#~| ERROR wrong type\n#~? ERROR no input\n';
  expect(outcomes(await runOne(source, { driver: { compile: () => ({ status: 1, stderr }) } }))).toEqual({
    a: 'passed',
  });
});

test('with `requireAnnotations: false`, only those that are written must hold', async () => {
  const suite = project({ 'bare.toy': `bad\n${UNCHECKED}`, 'wrong.toy': `bad #~ ERROR other\n${UNCHECKED}` });
  expect(outcomes(await suite.run({ requireAnnotations: false }))).toEqual({
    bare: 'passed',
    wrong: 'missing-diagnostic',
  });
});

test('an annotation that matches nothing is shown with the nearest diagnostics', () => {
  const { stdout } = project({ 'a.toy': `bad dog #~ ERROR bad cat\nbad cat\n${UNCHECKED}` }).ui();
  expect(stdout).toContain(`error: expected on line 1, but not found: ERROR bad cat
  found on line 2: ERROR bad cat
  found on line 1: ERROR bad dog
`);
});

test('revisions have their own directives and annotations', async () => {
  const source = `${GOOD}#@ revisions: loud quiet\n#@[quiet] compile-flags: -w\nodd #[loud]~ WARN odd\n`;
  expect(outcomes(await runOne(source))).toEqual({ 'a#loud': 'passed', 'a#quiet': 'passed' });
});

test.each([
  ['#@ chek-pass', 'help: a directive with a similar name exists: `check-pass`'],
  ['#@ compile-flags -w', 'add the colon'],
  ['#@ check-pass\n#@ check-fail', '`check-fail` conflicts with `check-pass`'],
  ['#@ normalize-stderr: "(" -> ""', 'invalid regex'],
  ["#@ compile-flags: 'a b", 'a quote is not closed'],
  ['#@ revisions: ../up', 'may hold only letters'],
  ['#@ revisions: first\n#@[frist] check-pass', 'a revision with a similar name exists: `first`'],
])('the directive %j is explained', async (source, explanation) => {
  const [{ status, failures }] = (await runOne(`${source}\n`)).tests;
  expect(status).toBe('failed');
  expect(failures[0].rendered).toContain(explanation);
});

test.each(['# @check-pass', '# check-pass'])('the comment %j gets a warning', async (comment) => {
  const [{ warnings }] = (await runOne(`${comment}\n`)).tests;
  expect(warnings.map(({ rendered }) => rendered)).toEqual([expect.stringContaining('#@ check-pass')]);
});

test('such a warning is shown once, and with the failure if there is one', () => {
  const { stdout } = project({ 'fails.toy': '# check-pass\n', 'passes.toy': `${GOOD}# check-fail\n` }).ui();
  expect(stdout.match(/^(FAILED|rerun:| -->) \S+/gm)).toEqual([
    'FAILED ui-tests/fails.toy',
    ' --> ui-tests/fails.toy:1:1',
    'rerun: npx',
    ' --> ui-tests/passes.toy:2:1',
  ]);
});

test.each([
  ['#@ error-pattern: bad cat', 'passed'],
  ['#@ error-pattern: bad dog', 'missing-pattern'],
  ['#@ regex-error-pattern: (?i)BAD [[:alpha:]]{3}', 'passed'],
  ['#@ forbid-output: cat', 'forbidden-pattern'],
  ['#@ failure-status: 2', 'exit-status'],
  ['#@ ignore-test', 'ignored'],
  ['#@ only-16bit', 'ignored'],
  ['#@ ignore-16bit', 'passed'],
])('%s', async (directive, outcome) => {
  expect(outcomes(await runOne(`bad cat #~ ERROR bad\n${directive}\n`))).toEqual({ a: outcome });
});

test("the config's normalisers apply before a test's own", async () => {
  const normalize = [[/\d{2,}/, 'N'], (text) => text.replace('took', 'ran')];
  const source = 'bad took 31 of 95 #~ ERROR bad\n#@ normalize-stderr: "(?P<verb>ran) N" -> "$verb $$TIME"\n';
  expect((await runOne(source, { normalize })).tests[0].stderr).toBe('$DIR/a.toy:1: error: bad ran $TIME of N\n');
});
