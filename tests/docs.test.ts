// The `js` blocks of a page are one program, and its `text` blocks are what that program prints.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const PAGES = ['README.md', 'docs/checker.md', 'docs/rendering.md', 'docs/patterns.md', 'docs/running.md'];

test.each(PAGES)('the examples in %s print what it says', (path) => {
  const page = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
  const blocks = (language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, text]) => text).join('');
  expect(blocks('text')).not.toBe('');
  const printed = execFileSync(process.execPath, ['--input-type=module'], { input: blocks('js'), encoding: 'utf8' });
  expect(printed).toBe(blocks('text'));
});

test("the README's picture is what the checker prints today", () => {
  expect(spawnSync(process.execPath, ['scripts/draw-readme.js', '--check']).status).toBe(0);
});

test('CONTRIBUTING.md names files that exist, and quotes them as they are', () => {
  const page = readFileSync('CONTRIBUTING.md', 'utf8').replaceAll('\r\n', '\n');
  const parts = [...page.matchAll(/`(?<path>(?:src|ui-tests)\/[^`]+)`|```(?:ts|rust)\n(?<quote>.*?)```/gs)];
  expect(parts.filter(({ groups }) => groups.quote)).not.toEqual([]);
  let lines = [];
  for (const { groups } of parts) {
    if (groups.path) lines = readFileSync(groups.path, 'utf8').match(/\S.*/g);
    else expect([...lines, '// ...']).toEqual(expect.arrayContaining(groups.quote.match(/\S.*/g)));
  }
});
