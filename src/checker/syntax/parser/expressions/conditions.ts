import type { Span } from '../../../../source/span.js';
import { type Block, type Expr, NONE } from '../../ast/index.js';
import { LOGICAL_AND } from '../../precedence.js';
import type { Parser } from '../parser.js';
import { parsePattern } from '../patterns.js';
import { parseBlock } from './blocks.js';
import { BEFORE_BLOCK, type ExprContext, IN_STATEMENT, LET_ALLOWED } from './context.js';
import { blockExpr } from './nodes.js';
import { parseExprIn, parseOperators } from './operators.js';

export function parseCondition(p: Parser): Expr {
  return parseExprIn(p, BEFORE_BLOCK | LET_ALLOWED);
}

export function parseLetExpr(p: Parser, context: ExprContext): Expr {
  const start = p.bump().span;
  const pattern = parsePattern(p);
  p.expect('=');
  const scrutinee = parseOperators(p, LOGICAL_AND + 1, context & ~IN_STATEMENT);
  return { kind: 'LetExpr', id: p.id(), span: p.since(start), attrs: NONE, pattern, scrutinee, recovered: false };
}

interface Branch {
  readonly start: Span;
  readonly condition: Expr;
  readonly consequent: Block;
}

/** A chain of `else if` is read in a loop, since it may be long. */
export function parseIf(p: Parser): Expr {
  const branches: Branch[] = [];
  let alternative: Expr | null = null;
  do {
    p.link();
    const start = p.bump().span;
    const condition = parseCondition(p);
    branches.push({ start, condition, consequent: parseBlock(p) });
    if (!p.eatKeyword('else')) break;
    if (!p.checkKeyword('if')) alternative = blockExpr(p, parseBlock(p));
  } while (alternative === null);
  const nest = (inner: Expr | null, { start, condition, consequent }: Branch): Expr => ({
    kind: 'IfExpr',
    id: p.id(),
    span: p.since(start),
    attrs: NONE,
    condition,
    consequent,
    alternative: inner,
  });
  return nest(branches.slice(1).reduceRight(nest, alternative), branches[0]);
}
