import { SourceFile } from '../../source/source-file.js';

/** A file, and a span for each `«…»` in its text, in the order that they open. They may nest. */
export function marked(text, name = 'a.txt') {
  const ranges = [];
  const open = [];
  let plain = '';
  for (const character of text) {
    if (character === '«') open.push(ranges.push([plain.length]) - 1);
    else if (character === '»') ranges[open.pop()].push(plain.length);
    else plain += character;
  }
  const file = new SourceFile(name, plain);
  return ranges.map(([start, end]) => file.span(start, end));
}
