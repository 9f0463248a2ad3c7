import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, spanwise } from '../support/cli.js';

function fix(files, args = ['main.rs']) {
  const cwd = folderWith(files);
  const result = spanwise(['check', '--fix', ...args], { cwd });
  return { ...result, cwd, read: (name = 'main.rs') => readFileSync(join(cwd, name), 'utf8') };
}

const UNTIDY = '// é\nuse std::fmt;\nfn main() {\n    let count = (1);\n    if (count > 0) {}\n}\n';
const TIDY = '// é\nfn main() {\n    let count = 1;\n    if count > 0 {}\n}\n';

test('mends warnings, says so, and leaves nothing else behind', () => {
  const { status, stderr, read, cwd } = fix({ 'main.rs': UNTIDY });
  expect({ status, stderr, text: read() }).toEqual({ status: 0, stderr: 'fixed main.rs (3 fixes)\n', text: TIDY });
  expect(readdirSync(cwd)).toEqual(['main.rs']);
});

test('keeps the byte-order mark and the line ends', () => {
  const asWindows = (text) => `\ufeff${text}`.replaceAll('\n', '\r\n');
  expect(fix({ 'main.rs': asWindows(UNTIDY) }).read()).toBe(asWindows(TIDY));
});

test('mends errors in every module, and reports what is left at its new place', () => {
  const { status, stderr, read } = fix({
    'main.rs': 'use std::fmt;\nmod shape;\nfn main() { let _: u8 = true; }\n',
    'shape.rs': 'pub fn corner() -> Option<(u8, u8)> { Some(1, 2) }\n',
  });
  expect(read('shape.rs')).toContain('Some((1, 2))');
  expect(status).toBe(1);
  expect(stderr).toContain('--> main.rs:2:25');
  expect(stderr).toContain('aborting due to 1 previous error\n');
});

test('drops a fix that brings a new error, and keeps the others', () => {
  // The suggested `as c_int` names a type that is not in scope.
  const call = 'extern "C" { fn log(level: i32, ...); }\nfn main() { unsafe { log(1, true) } }\n';
  const { status, stderr, read } = fix({ 'main.rs': `use std::fmt;\n${call}` });
  expect(read()).toBe(call);
  expect(status).toBe(1);
  expect(stderr).toContain('error[E0617]');
});

test('keeps an import that only the tests use', () => {
  const text = 'use std::mem::swap;\nfn main() {}\n#[test]\nfn swaps() { swap(&mut 1, &mut 2); }\n';
  const { stderr, read } = fix({ 'main.rs': text });
  expect(read()).toBe(text);
  expect(stderr).toContain('unused import');
});

test('leaves guesses and placeholders to the author', () => {
  const text = 'fn draw(_: u8) {}\nfn main() { draw(); drew(1); }\n';
  const { status, read } = fix({ 'main.rs': text });
  expect({ status, text: read() }).toEqual({ status: 1, text });
});

test('goes on while fixes overlap or bring others to light', () => {
  const { read } = fix({ 'main.rs': 'fn main() { let _size = ((1 + 2)); let _ = (&1u8 as u32); }\n' });
  // In a file that starts with a letter, rustc's fix leaves a space for the closing parenthesis.
  expect(read()).toBe('fn main() { let _size = 1 + 2  ; let _ = 1u8 as u32 ; }\n');
});

test.skipIf(process.platform === 'win32')('writes through a link, and keeps the mode', () => {
  const cwd = folderWith({ 'real.rs': UNTIDY });
  chmodSync(join(cwd, 'real.rs'), 0o700);
  symlinkSync('real.rs', join(cwd, 'main.rs'));
  spanwise(['check', '--fix', 'main.rs'], { cwd });
  expect(readFileSync(join(cwd, 'real.rs'), 'utf8')).toBe(TIDY);
  expect(lstatSync(join(cwd, 'main.rs')).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, 'real.rs')).mode & 0o777).toBe(0o700);
});

test('mends a library, and then the binary that uses it', () => {
  const { status, read } = fix(
    {
      'Cargo.toml': '[package]\nname = "grid"\nedition = "2021"\n',
      'src/lib.rs': 'pub fn corner() -> Option<(u8, u8)> { Some(1, 2) }\n',
      'src/main.rs': 'fn main() { let _ = (grid::corner()); }\n',
    },
    [],
  );
  expect(status).toBe(0);
  expect(read('src/lib.rs')).toContain('Some((1, 2))');
  expect(read('src/main.rs')).toBe('fn main() { let _ = grid::corner() ; }\n');
});

test('prints only JSON when asked to', () => {
  const { stderr } = fix({ 'main.rs': UNTIDY }, ['main.rs', '--error-format=json']);
  expect(JSON.parse(stderr).message).toBe('fixed main.rs (3 fixes)');
});

test('refuses stdin', () => {
  const { status, stderr } = spanwise(['check', '--fix', '-'], { input: UNTIDY });
  expect(status).toBe(2);
  expect(stderr).toContain('needs a file to write to');
});
