import { expect, test } from 'vitest';
import { error } from '../../diagnostics/builder.js';
import { surround } from '../../diagnostics/edits.js';
import { render } from '../render.js';
import { marked } from '../testing/marked.js';

const VERBOSE = { style: 'verbose' };
const [word] = marked('print(«totl»)');
const suggested = (add) => `\n${render(add(error('oops')))}\n`;

test('a short one is a label', () => {
  expect(suggested((e) => e.primary(word).suggest(word, 'total', 'try'))).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^ help: try: \`total\`
    "
  `);
});

test('a replacement that only inserts is trimmed to the insertion', () => {
  expect(suggested((e) => e.primary(word).suggest(word, 'total', 'try', VERBOSE))).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^
      |
    help: try
      |
    1 | print(total)
      |          +
    "
  `);
});

test('a replacement that loses text is a diff', () => {
  expect(suggested((e) => e.primary(word).suggest(word, 'sum', 'try', VERBOSE))).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^
      |
    help: try
      |
    1 - print(totl)
    1 + print(sum)
      |
    "
  `);
});

test('several parts show together', () => {
  expect(suggested((e) => e.primary(word).suggestEdits(surround(word, 'str(', ')'), 'wrap'))).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^
      |
    help: wrap
      |
    1 | print(str(totl))
      |       ++++    +
    "
  `);
});

test('new lines are marked apart from changed ones', () => {
  const split = (e) => e.primary(word).suggest(word, '\n  first,\n  second', 'split');
  expect(suggested(split)).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^
      |
    help: split
      |
    1 ~ print(
    2 +   first,
    3 ~   second)
      |
    "
  `);
});

test('alternatives are cut off after four', () => {
  const alternatives = [...'abcdef'].map((replacement) => [{ span: word, replacement }]);
  expect(suggested((e) => e.primary(word).suggestAlternatives(alternatives, 'pick'))).toMatchInlineSnapshot(`
    "
    error: oops
     --> a.txt:1:7
      |
    1 | print(totl)
      |       ^^^^
      |
    help: pick
      |
    1 - print(totl)
    1 + print(a)
      |
    1 - print(totl)
    1 + print(b)
      |
    1 - print(totl)
    1 + print(c)
      |
    1 - print(totl)
    1 + print(d)
      |
      = and 2 other candidates
    "
  `);
});

test('a change that is easy to overlook is pointed out', () => {
  expect(suggested((e) => e.primary(word).suggest(word, 'tOtl', 'try'))).toContain('(notice the capitalization)');
});

test.each([
  ['inline-message', '^^^^ help: rename\n'],
  ['message-only', '= help: rename\n'],
  ['hidden', '^^^^\n'],
])('the style %s shows no code', (style, ending) => {
  expect(suggested((e) => e.primary(word).suggest(word, 'sum', 'rename', { style })).slice(-ending.length)).toBe(
    ending,
  );
});

test.each([
  ['unicode', 0, '…'],
  ['unicode', 100, '  …'],
  ['ascii', 100, '...'],
  ['ascii', 1000, ' ...'],
])('in %s after %i lines, the mark for lines left out ends under the line numbers', (layout, before, mark) => {
  const [body] = marked(`${'\n'.repeat(before)}«a\nb\nc\nd\ne\nf»`);
  const wrapped = error('oops').suggestEdits(surround(body, '(', ')'), 'wrap it');
  expect(render(wrapped, { layout }).split('\n')).toContain(mark);
});
