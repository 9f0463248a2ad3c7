import { expect, test } from 'vitest';
import { NormalizedFile } from '../source/normalized-file.js';
import { SourceFile } from '../source/source-file.js';
import { applySuggestions } from './apply.js';
import { error } from './builder.js';
import { surround } from './edits.js';

const file = new SourceFile('a.txt', 'one two three');
const fix = (start, end, text, options) => error('x').suggest(file.span(start, end), text, 'try', options);

test('applies every suggestion, in any order', () => {
  const wrap = error('x').suggestEdits(surround(file.span(4, 7), '(', ')'), 'wrap');
  expect(applySuggestions(file, [fix(8, 13, '3'), wrap, fix(0, 3, '1')]).text).toBe('1 (two) 3');
});

test('applies the same edit once', () => {
  expect(applySuggestions(file, [fix(0, 0, '&'), fix(0, 0, '&')]).text).toBe('&one two three');
});

test('leaves out the whole of a suggestion that overlaps an earlier one, and reports it', () => {
  const edits = [file.span(2, 5), file.span(8, 13)].map((span) => ({ span, replacement: '?' }));
  const late = error('x').suggestEdits(edits, 'both');
  const { text, applied, overlapping } = applySuggestions(file, [fix(0, 3, '1'), late]);
  expect(text).toBe('1 two three');
  expect(applied).toHaveLength(1);
  expect(overlapping).toEqual(late.suggestions);
});

test('can keep to what is machine-applicable', () => {
  const fixes = [fix(0, 3, '1', { applicability: 'machine-applicable' }), fix(4, 7, '2')];
  expect(applySuggestions(file, fixes, { machineApplicableOnly: true }).text).toBe('1 two three');
});

test('keeps a byte-order mark and CRLF', () => {
  const saved = new NormalizedFile('a.txt', '\ufeffa\r\nb\r\n');
  const report = error('x').suggest(saved.span(2, 3), 'c\nd', 'try');
  expect(applySuggestions(saved, [report]).text).toBe('\ufeffa\r\nc\r\nd\r\n');
});
