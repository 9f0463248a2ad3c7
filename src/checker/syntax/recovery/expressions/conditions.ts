import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, type Span, textOf } from '../../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../../session/styles.js';
import { type Attribute, type Block, type Expr, NONE } from '../../ast/index.js';
import { parseOuterAttributes } from '../../parser/attributes.js';
import { opensBlock, parseBlock } from '../../parser/expressions/blocks.js';
import { type Branch, parseIf } from '../../parser/expressions/conditions.js';
import { blockExpr, errorBlock, errorExpr } from '../../parser/expressions/nodes.js';
import { errorAt, fail } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { startPoint } from '../../source-text.js';
import { spanBetween, spanTo, spanUntil } from '../../spans.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { suggestGreaterOrEqual } from '../token-hints.js';

/** No block follows the condition of the `if` at `start`. */
export function recoverBranch(p: Parser, start: Span, condition: Expr): Branch {
  const attrs = p.atKeyword('else') ? NONE : parseOuterAttributes(p);
  const inCondition = opensBlock(p.token) ? null : takeBlockFromCondition(p, start, condition);
  if (inCondition) return { start, condition: errorExpr(p, condition.span), consequent: inCondition };
  if (p.atKeyword('else')) {
    const diagnostic = missingBranch(p, start).help('add a block here', endOf(condition.span));
    if (condition.kind === 'LetExpr')
      diagnostic.suggest(
        spanUntil(start, condition.span),
        '',
        'remove the `if` if you meant to write a `let...else` statement',
        VERBOSE,
      );
    return { start, condition, consequent: errorBlock(p, endOf(condition.span)) };
  }
  if (!opensBlock(p.token)) rejectExtraIf(condition);
  const first = p.token;
  const consequent = p.explaining(parseBlock, (diagnostic) => hintMissingBranch(p, diagnostic, condition, first));
  rejectBranchAttributes(p, attrs, start, consequent.span);
  return { start, condition, consequent };
}

function missingBranch(p: Parser, keyword: Span): DiagnosticBuilder {
  return p.error(keyword, 'this `if` expression is missing a block after the condition');
}

/** The block that was meant as the branch may have been read as the end of the condition. */
function takeBlockFromCondition(p: Parser, keyword: Span, condition: Expr): Block | null {
  if (condition.kind === 'BinaryExpr' && condition.right.kind === 'BlockExpr') {
    missingBranch(p, keyword).help(
      'this binary operation is possibly unfinished',
      spanTo(condition.left.span, condition.operatorSpan),
    );
    return condition.right.block;
  }
  if (condition.kind !== 'BlockExpr') return null;
  p.error(endOf(keyword), 'missing condition for `if` expression')
    .label(endOf(keyword), 'expected condition here')
    .label(
      startPoint(condition.span),
      'if this block is the condition of the `if` expression, then it must be followed by another block',
    );
  return condition.block;
}

function rejectExtraIf(condition: Expr): void {
  if (condition.kind !== 'BinaryExpr' || condition.operator !== '&&' || condition.right.kind !== 'IfExpr') return;
  const span = spanBetween(condition.operatorSpan, condition.right.condition.span);
  fail(errorAt(span, 'unexpected `if` in the condition expression').suggest(span, ' ', 'remove the `if`', CERTAIN));
}

function hintMissingBranch(p: Parser, diagnostic: DiagnosticBuilder, condition: Expr, first: Token): void {
  if (p.previous.kind === ';' && p.at('&&') && isKeyword(p.peek(1), 'let')) {
    diagnostic.note(
      'you likely meant to continue parsing the let-chain starting here',
      spanTo(p.token.span, p.peek(1).span),
    );
    diagnostic.suggest(
      p.previous.span,
      '',
      'consider removing this semicolon to parse the `let` as part of the same chain',
      CERTAIN,
    );
    return;
  }
  if (first.kind === '=>') suggestGreaterOrEqual(diagnostic, first.span);
  diagnostic.note('the `if` expression is missing a block after this condition', condition.span);
}

export function parseElseAfterAttributes(p: Parser): Expr {
  const keyword = p.previous.span;
  const attrs = parseOuterAttributes(p);
  p.descend();
  const branch = p.ascend(p.atKeyword('if') ? parseIf(p) : blockExpr(p, parseBlock(p)));
  rejectBranchAttributes(p, attrs, keyword, branch.span);
  return branch;
}

function rejectBranchAttributes(p: Parser, attrs: readonly Attribute[], keyword: Span, branch: Span): void {
  if (attrs.length === 0) return;
  p.error(attrs[attrs.length - 1].span, 'outer attributes are not allowed on `if` and `else` branches')
    .label(keyword, `the branch belongs to this \`${textOf(keyword)}\``)
    .label(branch, 'the attributes are attached to this branch')
    .suggest(spanUntil(attrs[0].span, branch), '', 'remove the attributes', CERTAIN);
}
