import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { contains, endOf, startOf } from '../../../source/span.js';
import type { AssignExpr, BinaryExpr, CompoundAssignExpr } from '../../syntax/ast/index.js';
import { isMultiline } from '../../syntax/source-text.js';
import { spanBetween } from '../../syntax/spans.js';
import { Autoderef, builtinDeref, mayHold, mismatch, mismatchError } from '../../traits/index.js';
import { Has, has, peelRefs, type Type } from '../../types/index.js';
import { canCoerce } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { familyOf, type Operation } from '../expressions/operator-traits.js';
import { isPlaceExpr } from '../expressions/place-syntax.js';
import { type BareExpr, bare, peelBlocks } from '../syntax.js';
import { CERTAIN, VERBOSE } from './advice.js';
import { hasOperator } from './operators/impls.js';

export function reportInvalidAssignee(bx: BodyContext, expr: AssignExpr | CompoundAssignExpr): void {
  const { left, operatorSpan } = expr;
  if (bx.typeOf(left)?.kind === 'error' && bare(left).kind !== 'BinaryExpr') return;
  if (expr.kind === 'CompoundAssignExpr' && isExplainedByOperator(bx, expr)) return;
  const diagnostic = error('invalid left-hand side of assignment', expr.kind === 'AssignExpr' ? 'E0070' : 'E0067')
    .primary(operatorSpan)
    .label(left.span, 'cannot assign to this expression');
  suggestDereferencingAssignee(bx, diagnostic, expr);
  const loop = [...bx.parents.above(expr)].find((node) => node.kind === 'WhileExpr');
  if (loop && contains(loop.condition.span, expr.span)) {
    diagnostic.suggest(
      startOf(loop.condition.span),
      'let ',
      'you might have meant to use pattern destructuring',
      CERTAIN,
    );
  }
  if (left.kind === 'BinaryExpr') suggestSemicolonBeforeDeref(bx, diagnostic, left);
  bx.report(diagnostic);
}

function suggestDereferencingAssignee(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  expr: AssignExpr | CompoundAssignExpr,
): void {
  const [left, right] = [bx.typeOf(expr.left), bx.typeOf(expr.right)];
  const pointee = left && mutablePointeeOf(bx, left);
  if (!pointee || !right) return;
  const start = startOf(peelBlocks(expr.left).span);
  if (expr.kind === 'AssignExpr') {
    if (canCoerce(bx, right, pointee)) diagnostic.suggest(start, '*', DEREFERENCE_TO_ASSIGN, CERTAIN);
  } else if (hasOperator(bx, expr, pointee, right)) {
    diagnostic.suggest(start, '*', 'consider dereferencing the left-hand side of this operation', VERBOSE);
  }
}

export const DEREFERENCE_TO_ASSIGN = 'consider dereferencing here to assign to the mutably borrowed value';

/** What `*value = ...` would assign to. */
export function mutablePointeeOf(bx: BodyContext, type: Type): Type | null {
  if (type.kind === 'variable' || !mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem('deref_mut'), [type])))
    return null;
  const autoderef = new Autoderef(bx.inference, type, bx.owner.nameSpan, { silent: true });
  return autoderef.advance() ? autoderef.type : null;
}

/** A line that starts with `*` is taken for a product with the line before. */
export function suggestSemicolonBeforeDeref(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { operator, operatorSpan, left, right }: Operation,
): boolean {
  const type = bx.typeOf(right);
  if (operator !== '*' || !type || !builtinDeref(type, true) || !isMultiline(spanBetween(left.span, operatorSpan)))
    return false;
  diagnostic.suggest(endOf(left.span), ';', 'you might have meant to write a semicolon here', CERTAIN);
  return true;
}

/** `if a = b`. `null` if one of the sides already has an error. */
export function explainAssignmentAsCondition(
  bx: BodyContext,
  expr: AssignExpr,
  leftType: Type,
  rightType: Type,
): DiagnosticBuilder | null {
  const { bool, unit } = bx.cx;
  if (has(leftType, Has.Error) || has(rightType, Has.Error)) return null;
  const diagnostic = mismatchError(bx.inference, {
    span: expr.span,
    expected: bool,
    found: unit,
    mismatch: mismatch('types', bool, unit),
  });
  const [left, right] = [bare(expr.left), bare(expr.right)];
  const isCondition = (side: BareExpr): side is BinaryExpr =>
    side.kind === 'BinaryExpr' && familyOf(side.operator) === 'logical';
  const compared = [
    isCondition(left) ? bx.typeOf(left.right) : leftType,
    isCondition(right) ? bx.typeOf(right.left) : rightType,
  ];
  const isComparable =
    compared[0] !== null && compared[1] !== null && canCoerce(bx, peelRefs(compared[1]), peelRefs(compared[0]));
  if (
    !isPlaceExpr(bx, left) &&
    left.kind !== 'LiteralExpr' &&
    looksLikePattern(left) &&
    bx.parents.of(expr)?.kind === 'IfExpr'
  ) {
    diagnostic.suggest(startOf(expr.span), 'let ', 'you might have meant to use pattern matching', VERBOSE);
  }
  if (isComparable)
    diagnostic.suggest(endOf(expr.operatorSpan), '=', 'you might have meant to compare for equality', VERBOSE);
  return diagnostic;
}

function looksLikePattern(expr: BareExpr): boolean {
  return ['ArrayExpr', 'CallExpr', 'TupleExpr', 'RangeExpr', 'StructExpr', 'PathExpr'].includes(expr.kind);
}

/** The error for the operator has suggested the `*` that would also make the left side a place. */
function isExplainedByOperator(bx: BodyContext, expr: CompoundAssignExpr): boolean {
  const [left, right] = [bx.typeOf(expr.left), bx.typeOf(expr.right)];
  const pointee = left && mutablePointeeOf(bx, left);
  return Boolean(
    left && right && pointee && hasOperator(bx, expr, pointee, right) && !hasOperator(bx, expr, left, right),
  );
}
