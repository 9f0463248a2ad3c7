import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { error } from '../diagnostics/builder.js';
import { SourceFile } from '../source/source-file.js';
import { UnitIndex } from '../source/text-index.js';
import { displayWidth } from './display.js';
import { render } from './render.js';
import { marked } from './testing/marked.js';

const AWKWARD = [
  ['a tab', '\t', 4],
  ['CJK', '漢字', 4],
  ['an emoji', '🦀', 2],
  ['joined emoji', '👩\u200d🔬', 4],
  ['a combining mark', 'e\u0301', 1],
];

/** The source row and the underline row of a report with one span. */
function rowsOf(text, options) {
  const [source, underline] = render(error('x').primary(marked(text)[0]), options)
    .split('\n')
    .slice(3);
  return { source, underline };
}

describe.each(AWKWARD)('%s', (_, text, width) => {
  test('before a span moves the underline by its width', () => {
    expect(rowsOf(`a${text}«b»`).underline).toBe(`  | ${' '.repeat(1 + width)}^`);
  });

  test('inside a span is underlined over its width', () => {
    expect(rowsOf(`a«${text}»b`).underline).toBe(`  |  ${'^'.repeat(width)}`);
  });

  test.each([50, 51, 52, 53])('on a line that is trimmed to %i keeps the underline under its span', (columns) => {
    const filler = `${text}-`.repeat(80);
    const { source, underline } = rowsOf(`${filler}«<${text}>»${filler}`, { width: columns });
    expect(source).toMatch(/^1 \| \.\.\..*\.\.\.$/);
    expect(displayWidth(source)).toBeLessThanOrEqual(columns);
    expect(underline.indexOf('^')).toBe(displayWidth(source.slice(0, source.indexOf('<'))));
    expect(underline.split('^').length - 1).toBe(width + 2);
  });
});

test.each(['one\n«two»\nthree', 'one «two\nthree» four\n', `a\n${'b '.repeat(99)}«c\nd»\n`, 'end«»\n'])(
  'CRLF draws as LF does (%#)',
  (text) => {
    const draw = (source) => {
      const [span] = marked(source);
      return render(error('x').primary(span, 'here').suggest(span, 'new\nlines', 'try'), { width: 60 });
    };
    expect(draw(text.replaceAll('\n', '\r\n'))).toBe(draw(text));
  },
);

test('escape codes and direction controls are shown, wherever they come from', () => {
  const hostile = '\x1b[2J\x9b\x07\r\u202e\u2066';
  const [span] = marked(`${hostile}«a»`, `name${hostile}`);
  const report = error(hostile, hostile).primary(span, hostile).note(hostile);
  report.suggest(span, hostile, hostile, { style: 'verbose' });
  for (const layout of ['ascii', 'unicode', 'short']) {
    expect(render(report, { layout })).not.toMatch(/[^\P{Cc}\n]|[\u202e\u2066]/u);
    expect(render(report, { layout })).toContain('␛[2J�␇␍��');
  }
});

test('colour adds escape codes and moves nothing', () => {
  const piece = fc.constantFrom(
    'a',
    'word ',
    ' ',
    '\n',
    '\r\n',
    '\x1b[1m',
    'x'.repeat(70),
    ...AWKWARD.map(([, t]) => t),
  );
  const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  const mark = fc.tuple(fc.constantFrom('primary', 'label', 'note', 'suggest'), fc.nat(), fc.nat(), text);
  const options = fc.record({ layout: fc.constantFrom('ascii', 'unicode', 'short'), width: fc.nat(160) });
  const holds = (pieces, marks, layout) => {
    const file = new SourceFile('a.txt', pieces.join(''));
    const boundary = (n) => pieces.slice(0, n % (pieces.length + 1)).join('').length;
    const report = error('x');
    for (const [kind, a, b, words] of marks) {
      const span = file.span(Math.min(boundary(a), boundary(b)), Math.max(boundary(a), boundary(b)));
      if (kind === 'note') report.note(words, span);
      else report[kind](span, words, 'try');
    }
    expect(stripVTControlCharacters(render(report, { ...layout, color: true }))).toBe(render(report, layout));
  };
  const pieces = fc.array(piece, { maxLength: 40, size: 'max' });
  fc.assert(fc.property(pieces, fc.array(mark, { maxLength: 6 }), options, holds), { seed: 1, numRuns: 1500 });
});

describe('once a file is indexed, a span costs what its few lines cost', () => {
  /** How many columns were measured, and how many characters were copied out of the file. */
  function workFor(before, after) {
    const [span] = marked(`${before}«fault»${after}`);
    const draw = () => render(error('x').primary(span, 'here').suggest(span, 'mended', 'try'));
    draw();
    const lookUps = vi.spyOn(UnitIndex.prototype, 'countBefore');
    const scans = vi.spyOn(String.prototype, 'matchAll');
    const { length } = draw();
    const work = { lookUps: lookUps.mock.calls.length, scans: scans.mock.calls.length, length };
    vi.restoreAllMocks();
    return work;
  }

  test.each([
    ['a 5 MB file', 'ünï line\n'.repeat(280_000)],
    ['a 1 MB line', 'ünï 漢 '.repeat(85_000)],
  ])('in %s', (_, half) => {
    const { lookUps, scans, length } = workFor(half, half);
    expect(scans).toBe(0);
    expect(lookUps).toBeLessThan(200);
    expect(length).toBeLessThan(500);
  });
});
