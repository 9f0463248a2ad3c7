import type { Span } from '../../../../source/span.js';
import type { Expr, Ident } from '../../ast/index.js';
import { eatLabel } from '../names.js';
import type { Parser } from '../parser.js';
import { parsePattern } from '../patterns.js';
import { parseBlockExpr, parseBody } from './blocks.js';
import { parseCondition } from './conditions.js';
import { BEFORE_BLOCK, type ExprContext } from './context.js';
import { parseExprIn } from './operators.js';

export function atLoop(p: Parser): boolean {
  return p.checkKeyword('while') || p.checkKeyword('for') || p.checkKeyword('loop');
}

export function parseLabeled(p: Parser, _context: ExprContext): Expr {
  const label = eatLabel(p);
  p.expect(':');
  return atLoop(p) ? parseLoop(p, label) : parseBlockExpr(p, label);
}

/** From `loop`, `while` or `for`. */
export function parseLoop(p: Parser, label: Ident | null): Expr {
  const keyword = p.bump();
  const start = label?.span ?? keyword.span;
  if (keyword.text === 'for') return parseFor(p, start, label);
  const condition = keyword.text === 'while' ? parseCondition(p) : null;
  const { attrs, block: body } = parseBody(p);
  const span = p.since(start);
  if (condition) return { kind: 'WhileExpr', id: p.id(), span, attrs, label, body, condition };
  return { kind: 'LoopExpr', id: p.id(), span, attrs, label, body, keywordSpan: keyword.span };
}

function parseFor(p: Parser, start: Span, label: Ident | null): Expr {
  const awaits = p.tokenEdition >= 2018 ? p.eatKeyword('await') : null;
  if (awaits) p.gate('async_for_loop', awaits);
  const pattern = parsePattern(p);
  p.expectKeyword('in');
  const iterable = parseExprIn(p, BEFORE_BLOCK);
  const { attrs, block: body } = parseBody(p);
  return {
    kind: 'ForExpr',
    id: p.id(),
    span: p.since(start),
    attrs,
    label,
    body,
    pattern,
    iterable,
    await: awaits !== null,
  };
}
