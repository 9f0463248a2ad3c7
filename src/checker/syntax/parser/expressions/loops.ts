import type { Span } from '../../../../source/span.js';
import type { Expr, ForExpr, Ident } from '../../ast/index.js';
import { skipBlockLabel } from '../../recovery/expressions/blocks.js';
import {
  labelLoopHead,
  recoverLabeledExpr,
  recoverLoneLabel,
  recoverParenthesizedHead,
  reportLabelWithoutColon,
  reportMissingIn,
  reportMissingIterable,
  skipLoopElse,
  skipRepeatedIn,
} from '../../recovery/expressions/loops.js';
import { labelFailure } from '../../recovery/skipping.js';
import { parseLabel } from '../names.js';
import type { Parser } from '../parser.js';
import { parsePatternIn } from '../patterns.js';
import { opensBlock, parseBlockExpr, parseBody } from './blocks.js';
import { parseCondition } from './conditions.js';
import { BEFORE_BLOCK } from './context.js';
import { parseExprIn } from './operators.js';

export function atLoop(p: Parser): boolean {
  return p.checkKeyword('while') || p.checkKeyword('for') || p.checkKeyword('loop');
}

export function parseLabeled(p: Parser): Expr {
  const label = parseLabel(p);
  const colon = p.eat(':') !== null;
  const next = p.token.span;
  const expected = atLoop(p) || opensBlock(p.token);
  const other = expected || colon ? null : recoverLoneLabel(p, label);
  if (other) return other;
  const expr = !expected
    ? recoverLabeledExpr(p, label)
    : opensBlock(p.token)
      ? parseBlockExpr(p, label)
      : parseLoop(p, label);
  if (!colon) reportLabelWithoutColon(p, label, next, expr);
  return expr;
}

/** From `loop`, `while` or `for`. */
export function parseLoop(p: Parser, label: Ident | null): Expr {
  const keyword = p.bump();
  const start = label?.span ?? keyword.span;
  if (keyword.text === 'for') return parseFor(p, start, label);
  const condition =
    keyword.text === 'while'
      ? labelFailure(p, start, 'while parsing the condition of this `while` expression', parseCondition)
      : null;
  if (p.at('lifetime') && !label) skipBlockLabel(p, start);
  const { attrs, block: body } = p.explaining(parseBody, (diagnostic) => labelLoopHead(diagnostic, start, condition));
  const span = p.since(start);
  if (p.atKeyword('else')) skipLoopElse(p, keyword.text, start);
  if (condition) return { kind: 'WhileExpr', id: p.id(), span, attrs, label, body, condition };
  return { kind: 'LoopExpr', id: p.id(), span, attrs, label, body, keywordSpan: keyword.span };
}

function parseFor(p: Parser, start: Span, label: Ident | null): Expr {
  const awaits = p.tokenEdition >= 2018 ? p.eatKeyword('await') : null;
  if (awaits) p.gate('async_for_loop', awaits);
  const { pattern, iterable } = recoverParenthesizedHead(p) ?? parseForHead(p);
  if (iterable.kind === 'BlockExpr' && !opensBlock(p.token) && p.recovers) return reportMissingIterable(p, iterable);
  if (p.at('lifetime') && !label) skipBlockLabel(p, start);
  const { attrs, block: body } = parseBody(p);
  const span = p.since(start);
  if (p.atKeyword('else')) skipLoopElse(p, 'for', start);
  return {
    kind: 'ForExpr',
    id: p.id(),
    span,
    attrs,
    label,
    body,
    pattern,
    iterable,
    await: awaits !== null,
  };
}

export type ForHead = Pick<ForExpr, 'pattern' | 'iterable'>;

export function parseForHead(p: Parser): ForHead {
  const pattern = parsePatternIn(p, 'condition');
  if (!p.eatKeyword('in')) reportMissingIn(p);
  if (p.atKeyword('in')) skipRepeatedIn(p);
  return { pattern, iterable: parseExprIn(p, BEFORE_BLOCK) };
}
