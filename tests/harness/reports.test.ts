import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withPage } from '../support/chromium.js';
import { BAD, eventsOf, GOOD, project, snapshotOfBad } from './support.js';

const MARKUP = '<img src=x onerror="document.title=1">]]>';

const mixedSuite = () =>
  project({
    '<b>&, x.toy': `bad ${MARKUP} \x1b[2J 100% #~ ERROR bad\n`,
    'differs.toy': BAD,
    'differs.stderr': snapshotOfBad('differs').replace('cat', 'dog'),
    'fine.toy': GOOD,
    'skipped.toy': '#@ ignore-test\n',
  });

test('a failure shows its diff, with white space visible, and how to rerun it', () => {
  const suite = project({ 'a b.toy': BAD, 'a b.stderr': '$DIR/a b.toy:1: error:\tbad cat  \n' });
  const { status, stdout } = suite.ui('--timeout', '30');
  expect(stdout.replace(/[\d.]+ s\)/, 'TIME)')).toBe(`failed      ui-tests/a b.toy

FAILED ui-tests/a b.toy

error: the output differs from ui-tests/a b.stderr
  - snapshot  + output
  - $DIR/a b.toy:1: error:→bad cat··
  + $DIR/a b.toy:1: error:·bad cat

rerun: npx spanwise ui 'ui-tests/a b.toy' --timeout 30

If the new output is right, accept it with --bless, or one difference at a time with --review.

FAILED: 1 failed (TIME)
`);
  expect(status).toBe(1);
});

test("colour marks the changed word, and the compiler's own escapes are disarmed", () => {
  const { stdout } = mixedSuite().ui('--color', 'always');
  expect(stdout).toContain('bad \x1b[7mdog\x1b[27m');
  expect(stdout).toContain('␛[2J');
});

test('GitHub gets one command for each failure, whatever its text', () => {
  const lines = mixedSuite()
    .cli(['ui', '--format', 'github'], { env: { GITHUB_WORKSPACE: '' } })
    .stdout.trimEnd()
    .split('\n');
  expect(lines).toEqual([
    expect.stringMatching(/^::error file=ui-tests\/<b>&%2C x.toy,line=1,title=[^:]*::there is output.*%0A.*100%25$/),
    expect.stringMatching(/^::error file=ui-tests\/differs.toy,/),
    'FAILED: 1 passed, 1 ignored, 2 failed',
  ]);
});

test('the page filters and searches, and it and JUnit keep text as text', async (context) => {
  const suite = mixedSuite();
  suite.ui('--report', 'html=out/ui.html', '--report', 'junit=out/ui.xml');
  const [html, xml] = ['ui.html', 'ui.xml'].map((name) => readFileSync(join(suite.folder, 'out', name), 'utf8'));
  await withPage(context, async (page) => {
    const cases = await page.evaluate((text) => {
      const found = new DOMParser().parseFromString(text, 'text/xml').querySelectorAll('testcase, parsererror');
      return Array.from(found, (it) => [it.getAttribute('name'), it.firstElementChild?.tagName, it.textContent.trim()]);
    }, xml);
    expect(cases).toEqual([
      ['ui-tests/<b>&, x.toy', 'failure', expect.stringContaining(MARKUP)],
      ['ui-tests/differs.toy', 'failure', expect.stringContaining('- $DIR/differs.toy:1: error: bad dog')],
      ['ui-tests/fine.toy', undefined, ''],
      ['ui-tests/skipped.toy', 'skipped', ''],
    ]);

    await page.setContent(html);
    const shown = () => page.locator('.test:visible .name').allTextContents();
    expect(await shown()).toEqual(cases.map(([name]) => name));
    expect(await page.locator('img, .name b').count()).toBe(0);
    const [left, right] = await Promise.all(
      ['dog', 'cat'].map((word) => page.getByText(word, { exact: true }).boundingBox()),
    );
    expect([left.y === right.y, left.x < right.x]).toEqual([true, true]);
    await page.getByRole('searchbox').fill('ONERROR');
    expect(await shown()).toEqual(['ui-tests/<b>&, x.toy']);
    await page.getByRole('searchbox').fill('');
    await page.getByRole('checkbox', { name: 'failed' }).uncheck();
    expect(await shown()).toEqual(['ui-tests/fine.toy', 'ui-tests/skipped.toy']);
  });
});

describe('spanwise report', () => {
  test('merges shards into the report of the whole run, and misses none', () => {
    const suite = mixedSuite();
    for (const shard of [1, 2]) suite.ui('--shard', `${shard}/2`, '--report', `json=${shard}.json`);
    const merged = suite.cli(['report', '2.json', '1.json', '--format', 'json']);
    const { tests, summary } = eventsOf(merged.stdout);
    expect(tests.map(({ status }) => status)).toEqual(['failed', 'failed', 'passed', 'ignored']);
    expect([merged.status, summary.ok, summary.total]).toEqual([1, false, 4]);
    expect(suite.cli(['report', '1.json'])).toMatchObject({
      status: 2,
      stderr: 'error: the report of shard 2/2 is missing\n',
    });
  });

  // As version 1 wrote them. Such files must stay readable.
  const TEST =
    '{"type":"test","path":"a.rs","revision":null,"status":"failed","stderr":"new\\n","failures":[{"kind":"snapshot","path":"a.stderr","expected":"old\\n","actual":"new\\n"}],"warnings":[],"blessed":[],"ignoredBy":null,"milliseconds":2}\n';
  const SUMMARY =
    '{"type":"summary","version":1,"total":1,"ok":false,"notRun":0,"orphans":[],"orphansRemoved":false,"baseline":null,"milliseconds":9,"rerunFlags":[],"shard":null}\n';

  test.each([
    ['version 1', TEST + SUMMARY, 1, '  - old\n  + new\n'],
    ['an unknown kind of failure', TEST.replace('snapshot', 'novel') + SUMMARY, 1, 'only a newer spanwise can explain'],
    ['a run that was cut short', TEST, 2, 'its run did not finish'],
    ['a later version', TEST + SUMMARY.replace('"version":1', '"version":2'), 2, 'needs a newer spanwise'],
    ['a broken summary', TEST + SUMMARY.replace('false', '"false"'), 2, 'is not an event'],
    ['a broken failure', TEST.replace('"expected"', '"wanted"') + SUMMARY, 2, 'is not an event'],
  ])('given %s', (_, text, status, message) => {
    const ran = project({}, { files: { 'run.json': text } }).cli(['report', 'run.json']);
    expect(ran.stdout + ran.stderr).toContain(message);
    expect(ran.status).toBe(status);
  });
});
