import { describe, expect, test } from 'vitest';
import { decode, describeUndecodable } from './decode.js';
import { NormalizedFile } from './normalized-file.js';
import { SourceFile } from './source-file.js';
import { textOf } from './span.js';

describe('SourceFile', () => {
  const file = new SourceFile('a.txt', 'é😀 one\r\n二 two');

  test('takes string indices, byte offsets and positions', () => {
    expect(textOf(file.span(4, 7))).toBe('one');
    expect(textOf(file.byteSpan(7, 10))).toBe('one');
    expect(textOf(file.positionSpan({ line: 1, column: 4 }, { line: 2, column: 2 }))).toBe('one\r\n二');
  });

  test('gives positions in characters, and lines without their ends', () => {
    expect(file.position(4)).toEqual({ line: 1, column: 4 });
    expect(file.lineText(1)).toBe('é😀 one');
    expect(file.byteOffset(10)).toBe(15);
  });

  test.each([
    [() => file.span(3, 99), 'index 99 is out of range'],
    [() => file.span(5, 4), 'reversed'],
    [() => file.span(2, 4), 'index 2 is inside a character'],
    [() => file.span(0.5), 'not a whole number'],
    [() => file.byteSpan(1), 'byte offset 1 is inside a character'],
    [() => file.byteSpan(3), 'byte offset 3 is inside a character'],
    [() => file.byteSpan(5), 'byte offset 5 is inside a character'],
    [() => file.positionSpan({ line: 3, column: 1 }), 'line 3 is out of range'],
    [() => file.positionSpan({ line: 1, column: 8 }), 'column 8 is out of range'],
  ])('refuses a bad span by name (%#)', (make, reason) => {
    expect(make).toThrow(reason);
  });
});

test('a normalized file maps back to the text as saved', () => {
  const file = new NormalizedFile('a.rs', '\ufeffa\r\nb\r\nc');
  expect(file.text).toBe('a\nb\nc');
  expect([0, 1, 2, 4].map((index) => file.savedIndex(index))).toEqual([1, 2, 4, 7]);
  expect(file.byteOffset(4)).toBe(9);
});

test('decoding names UTF-16, and points at the first bad byte', () => {
  expect(describeUndecodable(decode(Uint8Array.of(0xff, 0xfe, 97, 0)))).toContain('UTF-16');
  const bytes = Uint8Array.of(0xef, 0xbf, 0xbd, 10, 97, 0xe9, 98);
  expect(describeUndecodable(decode(bytes))).toBe('is not UTF-8: byte 0xe9 at line 2, column 2');
});
