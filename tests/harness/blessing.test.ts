import { lstatSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BAD, GOOD, outcomes, PATIENTLY, project, snapshotOfBad } from './support.js';

test('a run writes nothing; blessing writes, updates and removes snapshots', async () => {
  const suite = project({
    'new.toy': BAD,
    'old.toy': BAD,
    'old.stderr': 'old\n',
    'quiet.toy': GOOD,
    'quiet.stderr': 'old\n',
  });
  const before = suite.list();
  expect(outcomes(await suite.run())).toEqual({ new: 'snapshot', old: 'snapshot', quiet: 'snapshot' });
  expect(suite.list()).toEqual(before);

  expect(outcomes(await suite.run({ bless: true }))).toEqual({ new: 'blessed', old: 'blessed', quiet: 'blessed' });
  expect(suite.list()).toEqual(['new.stderr', 'new.toy', 'old.stderr', 'old.toy', 'quiet.toy']);
  expect(suite.read('old.stderr')).toBe(snapshotOfBad('old'));
});

test('after blessing, a run passes and a second bless changes nothing', async () => {
  const oddities = fc.constantFrom('\r', '\r\n', '\ufeff', '\t', ' ', '\\', '\0', '\ud800', '#~ x', '$DIR', '😀', '\n');
  const text = fc.array(fc.oneof(oddities, fc.string()), { maxLength: 8 }).map((parts) => parts.join(''));
  const samples = fc.sample(fc.record({ stderr: text, stdout: text, old: text }), { seed: 4, numRuns: 60 });
  const files = samples.flatMap(({ old }, index) => [
    [`${index}.toy`, `${GOOD}${index}`],
    [`${index}.stderr`, old],
  ]);
  const suite = project(Object.fromEntries(files));
  const driver = { compile: ({ source }) => ({ status: 0, ...samples[source.slice(GOOD.length)] }), parse: () => [] };
  const state = () => suite.list().map((name) => [name, suite.read(name), statSync(join(suite.root, name)).ino]);

  expect(Object.values(outcomes(await suite.run({ driver, bless: true })))).toContain('blessed');
  const blessed = state();
  for (const bless of [false, true]) {
    expect(new Set(Object.values(outcomes(await suite.run({ driver, bless }))))).toEqual(new Set(['passed']));
  }
  expect(state()).toEqual(blessed);
});

test('blessing cannot hide a lost error', async () => {
  const suite = project({ 'a.toy': `${BAD}fine #~ ERROR bad\n` });
  expect(outcomes(await suite.run({ bless: true }))).toEqual({ a: 'missing-diagnostic' });
});

test('nothing is blessed after a crash, a time-out or a wrong status, and other tests go on', () => {
  const sources = { crash: 'crash\n', hang: 'hang\n', status: 'fine\n', works: BAD };
  const files = Object.entries(sources).flatMap(([name, source]) => [
    [`${name}.toy`, source],
    [`${name}.stderr`, 'old\n'],
  ]);
  const suite = project(Object.fromEntries(files));
  const { status, stdout } = suite.ui('--bless', '--timeout', '3', '--jobs', '1');
  expect(stdout).toMatch(
    /^crashed +\S+crash.toy\ntimeout +\S+hang.toy\nfailed +\S+status.toy\nblessed +\S+works.toy\n/,
  );
  expect(stdout).toContain('crashed: the toy broke');
  expect(status).toBe(1);
  for (const name of ['crash', 'hang', 'status']) expect(suite.read(`${name}.stderr`)).toBe('old\n');
});

test('a run that is killed while it blesses leaves each snapshot whole', async () => {
  const names = Array.from({ length: 100 }, (_, index) => `t${index}`);
  const line = `bad ${'x'.repeat(100_000)}`;
  const files = names.flatMap((name) => [
    [`${name}.toy`, `${line} #~ ERROR bad\n`],
    [`${name}.stderr`, 'old\n'],
  ]);
  const suite = project(Object.fromEntries(files));
  const { child, ended } = suite.start('--bless');
  child.stdout.once('data', () => child.kill('SIGKILL'));
  await ended;
  const isNew = (name) => suite.read(`${name}.stderr`) === `$DIR/${name}.toy:1: error: ${line}\n`;
  expect(names.some(isNew)).toBe(true);
  expect(names.filter((name) => !isNew(name) && suite.read(`${name}.stderr`) !== 'old\n')).toEqual([]);
});

test('a snapshot that is a link stays one', async () => {
  const suite = project({ 'a.toy': BAD }, { files: { 'elsewhere.txt': 'old\n' } });
  symlinkSync('../elsewhere.txt', join(suite.root, 'a.stderr'));
  await suite.run({ bless: true });
  expect(lstatSync(join(suite.root, 'a.stderr')).isSymbolicLink()).toBe(true);
  expect(readFileSync(join(suite.folder, 'elsewhere.txt'), 'utf8')).toBe(snapshotOfBad('a'));
});

test.each([
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('%s changes nothing', async (_, save) => {
  const source = '#@ revisions: one\nbad café #[one]~ ERROR café\n';
  const suite = project({ 'a.toy': save(source), 'a.one.stderr': save('$DIR/a.toy:2: error: bad café\n') });
  expect(outcomes(await suite.run())).toEqual({ 'a#one': 'passed' });
});

test('snapshots with no test or revision are reported, and only --prune removes them', () => {
  const suite = project({
    'a.toy': `${GOOD}#@ revisions: kept\n`,
    'a.kept.stderr': '',
    'a.gone.stderr': 'x',
    'lost.stdout': 'x',
    'other.c': '',
    'other.stderr': 'x',
  });
  const before = suite.list();
  expect(suite.ui('--bless').stdout).toContain(
    '--prune removes:\n  ui-tests/a.gone.stderr\n  ui-tests/lost.stdout\n\n',
  );
  expect(suite.list()).toEqual(before);
  suite.ui('--prune');
  expect(suite.list()).toEqual(['a.kept.stderr', 'a.toy', 'other.c', 'other.stderr']);
});

test('--review writes only what is accepted', () => {
  const suite = project({ 'a.toy': BAD, 'b.toy': BAD, 'c.toy': BAD, 'd.toy': BAD });
  const { status, stdout } = suite.cli(['ui', '--review'], { input: 'skip\nwhat?\na\nq\n' });
  expect(stdout).toContain(`+ ${snapshotOfBad('a')}\n(1/4) [a]ccept`);
  expect(suite.list().filter((name) => name.endsWith('.stderr'))).toEqual(['b.stderr']);
  expect(status).toBe(1);
});

test('--watch reruns the test that changed, and no other', async () => {
  const suite = project({ 'a.toy': GOOD, 'b.toy': GOOD });
  const running = suite.start('--watch', '--bless');
  await expect.poll(() => running.output, PATIENTLY).toContain('Watching');
  running.output = '';
  suite.write('b.toy', BAD);
  await expect.poll(() => running.output, PATIENTLY).toContain('ok: 1 blessed (');
  expect(running.output).not.toContain('a.toy');
  expect(suite.read('b.stderr')).toBe(snapshotOfBad('b'));
  running.child.kill('SIGINT');
  expect(await running.ended).toBe(130);
});
