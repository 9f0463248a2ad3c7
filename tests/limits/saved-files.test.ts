import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, spanwise } from '../support/cli.js';

const SOURCE = 'fn main() {\n\tlet _größe: u8 = "a\nb"; //~^ ERROR mismatched types\n}\n';
const NAME = 'größe 大.rs';
const FLAGS = ['--crate-name', 'size'];

const WAYS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'no final newline': (text) => text.trimEnd(),
};

const check = (content) => spanwise(['check', NAME, ...FLAGS], { cwd: folderWith({ [NAME]: content }) });

test.each(Object.entries(WAYS))('a source with %s gives the result of the clean file', (_, save) => {
  const clean = check(SOURCE);
  expect(clean.stderr).toContain(`${NAME}:2:19`);
  expect(check(save(SOURCE))).toEqual(clean);
});

test('a shebang is a line like any other', () => {
  expect(check(`\ufeff#!/usr/bin/env run\r\n${SOURCE}`).stderr).toContain(`${NAME}:3:19`);
});

test.each([
  ['UTF-16', Buffer.from(`\ufeff${SOURCE}`, 'utf16le'), /UTF-16/],
  ['UTF-16 with no mark', Buffer.from('fn main() {}\n', 'utf16le'), /UTF-16/],
  ['Latin-1', Buffer.from(SOURCE, 'latin1'), /not (valid )?UTF-8.*\b2\b/],
])('a source in %s is refused, with the reason', (_, bytes, reason) => {
  expect(check(bytes)).toMatchObject({ status: 2, stderr: expect.stringMatching(reason) });
});

test.each(Object.entries(WAYS))('a test, its snapshot and a baseline with %s pass through a symlink', (_, save) => {
  const clean = folderWith({ 'ui-tests/größe.rs': SOURCE });
  const { stderr } = JSON.parse(spanwise(['ui', '--format', 'json'], { cwd: clean }).stdout.split('\n')[0]);
  const cwd = folderWith({
    'real/größe.rs': save(SOURCE),
    'real/größe.stderr': save(stderr),
    'passing.txt': save('# spanwise baseline 1\ngröße.rs\n'),
  });
  symlinkSync(join(cwd, 'real'), join(cwd, 'ui-tests'), 'junction');
  const { status, stdout } = spanwise(['ui', '--format', 'json', '--baseline', 'passing.txt'], { cwd });
  expect([status, JSON.parse(stdout.split('\n')[0]).status]).toEqual([0, 'passed']);
});
