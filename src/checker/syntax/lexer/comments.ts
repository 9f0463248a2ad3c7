import type { Token } from '../tokens/token.js';
import { bareCarriageReturnInDoc, unterminatedComment } from './errors/tokens.js';
import type { Scanner } from './scanner.js';
import { lintTextDirection } from './text-direction.js';

/** Skips a comment, or gives its token if it is a doc comment. */
export function scanComment(scanner: Scanner): Token | null {
  const { text, index: start } = scanner;
  const block = text[start + 1] === '*';
  const kind = docKind(text, start);
  const lineEnd = block ? -1 : text.indexOf('\n', start);
  if (block) skipBlockComment(scanner, kind !== null);
  else scanner.index = lineEnd < 0 ? text.length : lineEnd;
  if (scanner.hasDirectionControls) lintTextDirection(scanner, start, kind ? 'doc comment' : 'comment');
  if (kind === null) return null;
  const content = text.slice(start + 3, scanner.index - (block ? 2 : 0));
  for (let at = content.indexOf('\r'); at >= 0; at = content.indexOf('\r', at + 1)) {
    scanner.session.report(bareCarriageReturnInDoc(scanner.span(start + 3 + at, start + 4 + at), block));
  }
  return scanner.token(kind, content, start, block);
}

function docKind(text: string, start: number): 'outer-doc' | 'inner-doc' | null {
  const marker = text[start + 2];
  if (marker === '!') return 'inner-doc';
  return marker === text[start + 1] && text[start + 3] !== marker && text[start + 3] !== '/' ? 'outer-doc' : null;
}

function skipBlockComment(scanner: Scanner, isDoc: boolean): void {
  const { text, index: start } = scanner;
  const markers = /\/\*|\*\//g;
  markers.lastIndex = start + 2;
  const open = [start];
  let lastNested: [number, number] | null = null;
  for (let marker = markers.exec(text); marker; marker = markers.exec(text)) {
    if (marker[0] === '/*') open.push(marker.index);
    else lastNested = [open.pop() ?? start, marker.index];
    scanner.index = markers.lastIndex;
    if (open.length === 0) return;
  }
  const nested = lastNested?.map((index) => scanner.span(index, index + 2)) ?? [];
  scanner.session.fatal(unterminatedComment(scanner.span(start, text.length), isDoc, nested));
}
