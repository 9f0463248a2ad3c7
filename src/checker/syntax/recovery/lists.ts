import { type DiagnosticBuilder, note } from '../../../diagnostics/builder.js';
import { insertAfter, insertBefore } from '../../../diagnostics/edits.js';
import { endOf } from '../../../source/span.js';
import { BRIEF, CERTAIN, VERBOSE } from '../../session/styles.js';
import { errorAt, ParseFailure } from '../parser/failure.js';
import type { Parser } from '../parser/parser.js';
import { parseBareStatement } from '../parser/statements.js';
import { endPoint, isMultiline } from '../source-text.js';
import { spanBetween, spanUntil } from '../spans.js';
import { isCloser } from '../tokens/classify.js';
import type { CutClosure } from './trail.js';

/** Gives whether the list goes on. It may add the element that follows the missing comma. */
export function recoverMissingComma<Element>(
  p: Parser,
  elements: Element[],
  parseElement: (p: Parser) => Element,
): boolean {
  const gap = endOf(p.previous.span);
  const inParentheses = p.expected.includes(')');
  const failure = p.attempt(() => p.expect(','));
  if (!(failure instanceof ParseFailure)) return false;
  const { diagnostic } = failure;
  const closure = p.trail.cutClosure;
  p.trail.cutClosure = null;
  if (closure && p.at(';')) {
    p.report(closureWithoutBraces(p, closure));
    return true;
  }
  if (p.at('.') || p.at('<') || p.at(';')) p.bump();
  if (p.previous.kind === 'ident' && p.at('..')) {
    const advice = `if you meant to bind the contents of the rest of the array pattern into \`${p.previous.text}\`, use \`@\``;
    p.report(diagnostic.suggest(spanBetween(p.previous.span, p.token.span), ' @ ', advice, VERBOSE));
    return false;
  }
  const element = p.attempt(parseElement);
  if (element instanceof ParseFailure) {
    if (!p.at(']')) diagnostic.children.push(...element.diagnostic.children);
    if (p.at(':') || inParentheses) throw failure;
    p.report(diagnostic);
    return false;
  }
  p.report(diagnostic.suggest(gap, ',', 'missing `,`', BRIEF));
  elements.push(element);
  return true;
}

function closureWithoutBraces(p: Parser, { span, params, body }: CutClosure): DiagnosticBuilder {
  const semicolon = p.token.span;
  while (p.eat(';') && !isCloser(p.token)) p.attempt(parseBareStatement);
  const end = p.token.span;
  const statement = note('statement found outside of a block')
    .primary(semicolon, 'this `;` turns the preceding closure into a statement')
    .label(body, 'this expression is a statement because of the trailing semicolon');
  const extent = note('the closure body may be incorrectly delimited')
    .primary(span, 'this is the parsed closure...')
    .label(end, '...but likely you meant the closure to end here');
  return errorAt(endPoint(params), 'closure bodies that contain statements must be surrounded by braces')
    .primary(end)
    .child(statement)
    .child(extent)
    .suggestEdits([insertAfter(params, ' {'), insertBefore(end, '}')], 'try adding braces');
}

/** A `:` that ends a line was probably meant as `;`. */
export function recoverColonAsSemicolon(p: Parser): boolean {
  if (!p.recovers || !p.at(':') || !isMultiline(spanUntil(p.token.span, p.peek(1).span))) return false;
  const { span } = p.bump();
  p.error(span, 'statements are terminated with a semicolon').suggest(span, ';', 'use a semicolon instead', CERTAIN);
  return true;
}
