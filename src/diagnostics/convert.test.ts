import { expect, test } from 'vitest';
import { render } from '../render/render.js';
import { SourceFile } from '../source/source-file.js';
import { error } from './builder.js';
import { fromRustcJson } from './from-rustc-json.js';
import { toLsp } from './to-lsp.js';
import { toRustcJson } from './to-rustc-json.js';
import { toSarif } from './to-sarif.js';

const file = new SourceFile('/my dir/a.txt', 'def count\n🦀 cuont');
const [definition, typo] = [file.span(4, 9), file.span(13, 18)];
const report = error('unknown name', 'E7')
  .primary(typo, 'not found')
  .label(definition, 'similar')
  .note('see [docs](x)')
  .suggest(typo, 'count', 'rename', { applicability: 'machine-applicable', style: 'verbose' });

test("rustc's JSON counts bytes and characters, and reads back as the same diagnostic", () => {
  const json = JSON.parse(JSON.stringify(toRustcJson(report)));
  expect(json.spans[0]).toMatchObject({
    byte_start: 15,
    byte_end: 20,
    line_start: 2,
    column_start: 3,
    is_primary: true,
  });
  expect({ ...report }).toMatchObject(fromRustcJson(json, () => file));
});

test('the lines quoted in JSON stand in for a file that is missing or has changed', () => {
  for (const found of [null, new SourceFile(file.name, 'edited since')]) {
    const [span] = fromRustcJson(toRustcJson(report), () => found).primarySpans;
    expect(span.file.text.slice(span.start, span.end)).toBe('cuont');
    expect(span.file.position(span.start)).toEqual({ line: 2, column: 3 });
  }
});

test.each(['inline', 'inline-message', 'verbose', 'message-only', 'hidden'])(
  'the style %s is read off the rendered text when the JSON has no field for it',
  (style) => {
    const styled = error('x').primary(typo).suggest(typo, 'count', 'rename', { style });
    const json = toRustcJson(styled, render(styled, { color: true, layout: 'unicode' }));
    json.children[0].suggestion_style = undefined;
    expect(fromRustcJson(json).suggestions[0].style).toBe(style);
  },
);

test('LSP counts UTF-16 units from 0, and carries the fixes', () => {
  const range = { start: { line: 1, character: 3 }, end: { line: 1, character: 8 } };
  const uri = 'file:///my%20dir/a.txt';
  expect(toLsp(report)).toMatchObject({
    range,
    severity: 1,
    code: 'E7',
    message: 'unknown name\nnot found\nnote: see [docs](x)',
    relatedInformation: [{ location: { uri }, message: 'similar' }],
    data: {
      actions: [{ title: 'rename', isPreferred: true, edit: { changes: { [uri]: [{ range, newText: 'count' }] } } }],
    },
  });
});

test('SARIF counts from 1, and turns no text into a link', () => {
  const [run] = toSarif([report], { tool: 'demo', uriOf: () => 'a.txt' }).runs;
  const region = { startLine: 2, startColumn: 4, endLine: 2, endColumn: 9 };
  expect(run.tool.driver).toEqual({ name: 'demo', rules: [{ id: 'E7' }] });
  expect(run.results[0]).toMatchObject({
    level: 'error',
    message: { text: 'unknown name\nnot found\nnote: see \\[docs\\](x)' },
    locations: [{ physicalLocation: { artifactLocation: { uri: 'a.txt' }, region } }],
    fixes: [{ artifactChanges: [{ replacements: [{ deletedRegion: region, insertedContent: { text: 'count' } }] }] }],
  });
});
