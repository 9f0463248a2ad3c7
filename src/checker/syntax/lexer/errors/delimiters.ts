import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { contains, startOf } from '../../../../source/span.js';
import { indentationOf, isMultiline } from '../../source-text.js';
import type { Group, Token } from '../../tokens/token.js';

export interface Mismatch {
  readonly open: Token;
  readonly close: Token;
  /** The outer open delimiters that `close` would fit. */
  readonly candidates: readonly Token[];
}

export interface Imbalance {
  /** The braces that did match, in the order that they closed. */
  readonly blocks: Group[];
  readonly mismatches: Mismatch[];
  unclosed: readonly Token[];
  /** The end of the file inside a group, or a closer outside any. */
  stop: Token | null;
}

const MOST_UNCLOSED_SHOWN = 5;

export function explainImbalance({ blocks, mismatches, unclosed, stop }: Imbalance): DiagnosticBuilder[] {
  if (!stop) return mismatches.map(mismatchedCloser);
  const atEnd = stop.kind === 'eof';
  const diagnostic = atEnd
    ? unclosedDelimiters(stop, unclosed)
    : error(`unexpected closing delimiter: \`${stop.text}\``).primary(stop.span);
  const unopened = atEnd ? [] : mismatches.filter(({ close }) => close.kind !== '}');
  for (const { open, close } of unopened) {
    diagnostic.label(open.span, 'the nearest open delimiter');
    diagnostic.label(startOf(close.span), `missing open \`${close.kind === ')' ? '(' : '['}\` for this delimiter`);
  }
  if (unopened.length === 0) labelSuspectBlock(diagnostic, blocks, stop.kind === '}');
  if (!atEnd) diagnostic.label(stop.span, 'unexpected closing delimiter');
  return [...mismatches.filter((mismatch) => !unopened.includes(mismatch)).map(mismatchedCloser), diagnostic];
}

function sameIndentation(a: Token, b: Token): boolean {
  return indentationOf(a.span).length === indentationOf(b.span).length;
}

function mismatchedCloser({ open, close, candidates }: Mismatch): DiagnosticBuilder {
  const diagnostic = error(`mismatched closing delimiter: \`${close.text}\``)
    .primary(open.span)
    .primary(close.span, 'mismatched closing delimiter');
  const candidate = candidates.findLast((outer) => sameIndentation(outer, close));
  if (candidate) diagnostic.label(candidate.span, 'closing delimiter possibly meant for this');
  return diagnostic.label(open.span, 'unclosed delimiter');
}

function unclosedDelimiters(end: Token, unclosed: readonly Token[]): DiagnosticBuilder {
  const diagnostic = error('this file contains an unclosed delimiter').primary(end.span);
  const surplus = unclosed.length - MOST_UNCLOSED_SHOWN;
  for (const open of surplus >= 2 ? unclosed.slice(0, MOST_UNCLOSED_SHOWN) : unclosed)
    diagnostic.label(open.span, 'unclosed delimiter');
  if (surplus >= 2)
    diagnostic.label(unclosed[MOST_UNCLOSED_SHOWN].span, `another ${surplus} unclosed delimiters begin from here`);
  return diagnostic;
}

/** Points at the last block whose braces are indented differently, unless a well-indented block holds it. */
function labelSuspectBlock(diagnostic: DiagnosticBuilder, blocks: readonly Group[], isBrace: boolean): void {
  const aligned = blocks.filter(({ open, close }) => sameIndentation(open, close));
  const suspect = blocks
    .filter(({ open, close }) => !sameIndentation(open, close))
    .sort((a, b) => b.span.start - a.span.start)
    .find((block) => !aligned.some((outer) => contains(outer.span, block.span)));
  const last = blocks.findLast(({ span }) => isMultiline(span));
  if (suspect) {
    diagnostic.label(suspect.open.span, 'this delimiter might not be properly closed...');
    diagnostic.label(suspect.close.span, '...as it matches this but it has different indentation');
    const empty = blocks.find(
      ({ trees, span }) => trees.length === 0 && !isMultiline(span) && contains(suspect.span, span),
    );
    if (isBrace && empty) diagnostic.label(empty.span, 'block is empty, you might have not meant to close it');
  } else if (last && isBrace) {
    diagnostic.label(last.open.span, 'this opening brace...').label(last.close.span, '...matches this closing brace');
  }
}
