import type { Span } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import { type Block, type Expr, NONE } from '../../ast/index.js';
import { LOGICAL_AND } from '../../precedence.js';
import { parseElseAfterAttributes, recoverBranch } from '../../recovery/expressions/conditions.js';
import { checkLetChain, misplacedLet } from '../../recovery/expressions/let-chains.js';
import { isDocComment } from '../../tokens/classify.js';
import { fail } from '../failure.js';
import type { Parser } from '../parser.js';
import { parsePatternIn } from '../patterns.js';
import { opensBlock, parseBlock } from './blocks.js';
import { BEFORE_BLOCK, type ExprContext, IN_GUARD, IN_STATEMENT, LET_ALLOWED } from './context.js';
import { blockExpr } from './nodes.js';
import { parseExprIn, parseOperators } from './operators.js';

export function parseCondition(p: Parser, context: ExprContext = BEFORE_BLOCK): Expr {
  const { lets } = p.trail;
  const condition = parseExprIn(p, context | LET_ALLOWED);
  return p.trail.lets > lets ? checkLetChain(p, condition, (context & IN_GUARD) !== 0) : condition;
}

export function parseLetExpr(p: Parser, context: ExprContext): Expr {
  const recovered = (context & LET_ALLOWED) === 0;
  if (recovered && p.previous.kind === '|') fail(misplacedLet(p.token.span));
  if (recovered) p.report(misplacedLet(p.token.span));
  p.trail.lets++;
  const start = p.bump().span;
  const pattern = parsePatternIn(p, 'condition');
  if (p.at('=='))
    p.error(p.token.span, 'expected `=`, found `==`').suggest(p.bump().span, '=', 'consider using `=` here', VERBOSE);
  else p.expect('=');
  const scrutinee = parseOperators(p, LOGICAL_AND + 1, context & ~(IN_STATEMENT | LET_ALLOWED));
  return {
    kind: 'LetExpr',
    id: p.id(),
    span: p.since(start),
    attrs: NONE,
    pattern,
    scrutinee,
    recovered,
  };
}

export interface Branch {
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
    branches.push(
      opensBlock(p.token) ? { start, condition, consequent: parseBlock(p) } : recoverBranch(p, start, condition),
    );
    if (!p.eatKeyword('else')) break;
    if (p.at('#') || isDocComment(p.token)) alternative = parseElseAfterAttributes(p);
    else if (!p.checkKeyword('if')) alternative = blockExpr(p, parseBlock(p));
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
