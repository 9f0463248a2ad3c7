import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertAfter, remove, replace } from '../../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../../source/span.js';
import { CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Block, type FnHeader, type Generics, type Ident, NONE, type Visibility } from '../../ast/index.js';
import type { Body } from '../../parser/expressions/blocks.js';
import { errorBlock } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { fail, ParseFailure } from '../../parser/failure.js';
import { parseVisibility } from '../../parser/items/visibility.js';
import type { Parser } from '../../parser/parser.js';
import { expectSemicolon } from '../../parser/sequences.js';
import { parseReturnType } from '../../parser/types.js';
import { spanTo } from '../../spans.js';
import { isKeyword } from '../../tokens/token.js';
import { adviseNewEdition } from '../token-hints.js';
import { explainUnexpected, recoverOrFail } from '../unexpected.js';

const ORDER_NOTE = 'keyword order for functions declaration is `pub`, `default`, `const`, `async`, `unsafe`, `extern`';

export function reportEarlyAsync(p: Parser, span: Span): void {
  adviseNewEdition(
    p
      .error(span, '`async fn` is not permitted in Rust 2015', 'E0670')
      .label(span, 'to use `async fn`, switch to Rust 2018 or later'),
  );
}

/** Something other than `fn` follows the qualifiers from `start`. */
export function recoverQualifierOrder(
  p: Parser,
  start: Span,
  header: FnHeader,
  visibility: Visibility | null,
): FnHeader {
  if (p.atKeyword('pub') && p.token.span === start) for (const other of ['final', 'use']) p.lookFor(other);
  const diagnostic = explainUnexpected(p);
  const { word } = p;
  const { span } = p.token;
  const before = spanTo(start, p.previous.span);
  if (word === 'pub') fail(hintLateVisibility(p, diagnostic, before, visibility));
  if (word !== 'const' && word !== 'async' && word !== 'unsafe' && word !== 'safe') fail(diagnostic);
  const earlier = word === 'const' ? header.const : word === 'async' ? header.coroutine?.span : header.safety?.span;
  if (earlier)
    diagnostic
      .suggest(span, '', `\`${word}\` already used earlier, remove this one`, CERTAIN_INLINE)
      .note(`\`${word}\` first seen here`, earlier);
  else if (visibility || word.endsWith('safe')) {
    diagnostic
      .suggest(
        spanTo(before, span),
        `${word} ${textOf(before)}`,
        `\`${word}\` must come before \`${textOf(before)}\``,
        CERTAIN_INLINE,
      )
      .note(ORDER_NOTE);
  }
  if (!isKeyword(p.peek(1), 'fn')) fail(diagnostic);
  // A pointer can be neither `const` nor `async`, which is the better error.
  if (visibility || earlier || word.endsWith('safe')) p.report(diagnostic);
  p.bump();
  p.bump();
  if (word === 'const') return { ...header, const: span };
  return word === 'async' ? { ...header, coroutine: { word, span } } : { ...header, safety: { word, span } };
}

function hintLateVisibility(
  p: Parser,
  diagnostic: DiagnosticBuilder,
  before: Span,
  earlier: Visibility | null,
): DiagnosticBuilder {
  const late = p.probe(parseVisibility);
  if (!late) return diagnostic;
  if (earlier && earlier.scope !== 'inherited') {
    return diagnostic
      .suggest(late.span, '', 'there is already a visibility modifier, remove one', CERTAIN_INLINE)
      .note('explicit visibility first seen here', earlier.span);
  }
  const [text, qualifiers] = [textOf(late.span), textOf(before)];
  return diagnostic.suggest(
    spanTo(before, late.span),
    `${text} ${qualifiers}`,
    `visibility \`${text}\` must come before \`${qualifiers}\``,
    CERTAIN_INLINE,
  );
}

/** Neither a block nor a `;` follows the signature. `afterParams` is where a missing return type would go. */
export function recoverFnBody(p: Parser, name: Ident, generics: Generics, afterParams: Span | null): Body | null {
  if (p.word.startsWith('contract_')) p.session.unsupported('contracts', p.token.span);
  if (p.at('=')) return { attrs: NONE, block: recoverExprBody(p) };
  const failure = p.attempt(() => recoverOrFail(p, '{'));
  if (!(failure instanceof ParseFailure)) return null;
  const { diagnostic } = failure;
  if (p.at('}')) {
    p.report(diagnostic.label(name.span, 'while parsing this `fn`'));
    return { attrs: NONE, block: errorBlock(p, p.token.span) };
  }
  const late =
    p.at('->') && generics.hasWhere && afterParams
      ? p.probe(() => parseReturnType(p, 'plus') && p.since(p.previous.span))
      : null;
  if (!late || !afterParams) throw failure;
  const output = spanTo(p.token.span, late);
  diagnostic.message = 'return type should be specified after the function parameters';
  fail(
    diagnostic.suggestEdits(
      [insertAfter(afterParams, ` ${textOf(output)}`), remove(output)],
      'place the return type after the function parameters',
      VERBOSE,
    ),
  );
}

function recoverExprBody(p: Parser): Block {
  const equals = p.bump().span;
  parseExpr(p);
  expectSemicolon(p);
  const edits = [replace(equals, '{'), replace(p.previous.span, ' }')];
  p.error(p.since(equals), 'function body cannot be `= expression;`').suggestEdits(
    edits,
    'surround the expression with `{` and `}` instead of `=` and `;`',
    CERTAIN_INLINE,
  );
  return errorBlock(p, p.since(equals));
}
