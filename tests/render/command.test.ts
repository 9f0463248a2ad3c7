import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { error, SourceFile, toRustcJson } from '../../src/index.js';
import { CLI, folderWith, needs, spanwise } from '../support/cli.js';

const json = toRustcJson(error('oops').primary(new SourceFile('a.txt', 'one two').span(4, 7), 'here'));
const line = `${JSON.stringify(json)}\n`;
const DRAWN = 'error: oops\n --> a.txt:1:5\n  |\n1 | one two\n  |     ^^^ here\n\n';

test("draws rustc's and Cargo's lines, and passes the rest through", () => {
  const cargo = JSON.stringify({ reason: 'compiler-message', message: json });
  const others = 'Compiling\r\n{"reason":"build-finished"}\n{broken';
  expect(spanwise(['render'], { input: `${line}${cargo}\n${others}` })).toEqual({
    status: 0,
    stdout: DRAWN + DRAWN + others,
    stderr: '',
  });
});

test('fills in `rendered`', () => {
  const { stdout } = spanwise(['render', '--error-format', 'json'], { input: line });
  expect(JSON.parse(stdout)).toEqual({ ...json, rendered: DRAWN });
});

test('names a malformed diagnostic, loses nothing, and goes on', () => {
  const broken = '{"message":"x","level":"error","spans":[{}]}\n';
  const { status, stdout, stderr } = spanwise(['render'], { input: broken + line });
  expect([status, stdout]).toEqual([2, broken + DRAWN]);
  expect(stderr).toMatch(/^error: malformed diagnostic on line 1: .*\n$/);
});

test.each([
  [[], {}, false],
  [[], { FORCE_COLOR: '1' }, true],
  [[], { FORCE_COLOR: '0' }, false],
  [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  [['--color', 'always'], { NO_COLOR: '1' }, true],
  [['--color=never'], { FORCE_COLOR: '1' }, false],
])('with %j and %j, colour is %s', (flags, env, isColored) => {
  expect(spanwise(['render', ...flags], { input: line, env }).stdout.includes('\x1b[')).toBe(isColored);
});

test('streams, and ends quietly when its reader leaves', async () => {
  const child = spawn(process.execPath, [CLI, 'render', '--color', 'never']);
  const complaints = child.stderr.toArray();
  child.stdin.on('error', () => {}).write(line);
  expect(String(await once(child.stdout, 'data'))).toBe(DRAWN);
  child.stdout.destroy();
  child.stdin.write(line.repeat(2000));
  expect(await once(child, 'close')).toEqual([0, null]);
  expect(await complaints).toEqual([]);
});

test.for(['artifacts', 'diagnostic-unicode', 'diagnostic-short'])(
  'gives back what rustc drew under --json %s',
  (option, context) => {
    needs(context, 'rustc');
    const cwd = folderWith({
      'a.rs': 'fn main() {\r\n\tlet 名前: String = if true {\r\n\t\t"a"\r\n\t} else { 1 };\r\n}\r\n',
    });
    const flags = ['--error-format', 'json', '--json', option];
    const env = { ...process.env, RUSTC_BOOTSTRAP: '1' };
    const input = spawnSync('rustc', ['a.rs', '-Zunstable-options', ...flags], { cwd, env, encoding: 'utf8' }).stderr;
    const rendered = (lines) => lines.match(/.+/g).map((text) => JSON.parse(text).rendered);
    expect(rendered(input)[0]).toContain('E0308');
    expect(rendered(spanwise(['render', ...flags], { cwd, input }).stdout)).toEqual(rendered(input));
  },
);
