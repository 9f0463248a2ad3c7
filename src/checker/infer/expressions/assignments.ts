import { type AssignExpr, type Expr, NONE, type Pattern } from '../../syntax/ast/index.js';
import { Has, has, type Type } from '../../types/index.js';
import { coerce } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { checkCoercible, demandCoercion } from '../demand.js';
import { explainAssignmentAsCondition, reportInvalidAssignee } from '../errors/assignments.js';
import { type Expectation, expectedType, expecting } from '../expectation.js';
import { checkTopPattern } from '../patterns/check.js';
import type { Destructuring } from '../results.js';
import { bare } from '../syntax.js';
import { checkExpr } from './check.js';
import { checkPlace } from './mutability.js';
import { isPlaceExpr } from './place-syntax.js';

export function checkAssignment(bx: BodyContext, expr: AssignExpr, expectation: Expectation): Type {
  const parts: Destructuring['parts'][number][] = [];
  const pattern = patternOfAssignee(bx, expr.left, parts);
  if (parts[0]?.placeholder !== pattern) return checkDestructuring(bx, expr, { pattern, parts });
  if (expectedType(bx, expectation) === bx.cx.bool) {
    const diagnostic = explainAssignmentAsCondition(
      bx,
      expr,
      checkExpr(bx, expr.left, null),
      checkExpr(bx, expr.right, null),
    );
    return diagnostic ? bx.report(diagnostic) : bx.cx.error;
  }
  return assign(bx, expr, expr.left, expr.right, (type) => checkExpr(bx, expr.right, expecting(type)));
}

function assign(bx: BodyContext, expr: AssignExpr, place: Expr, value: Expr, checkValue: (type: Type) => Type): Type {
  const type = checkPlace(bx, place, null, true);
  const valueType = checkValue(type);
  if (isPlaceExpr(bx, place)) demandCoercion(bx, value, valueType, type);
  else {
    // The types may still tell something, but that they differ is not the error.
    coerce(bx, value, valueType, type);
    reportInvalidAssignee(bx, { ...expr, left: place });
  }
  bx.requireSized(type, place.span, 'sizedAssignment');
  return has(type, Has.Error) || has(valueType, Has.Error) ? bx.cx.error : bx.cx.unit;
}

function checkDestructuring(bx: BodyContext, expr: AssignExpr, destructuring: Destructuring): Type {
  const type = checkCoercible(bx, expr.right, bx.newType(expr.left.span));
  checkTopPattern(bx, destructuring.pattern, type, { span: expr.right.span, value: expr.right, isAssignee: true });
  for (const { placeholder, place } of destructuring.parts) {
    const value: Expr = { kind: 'UnderscoreExpr', id: placeholder.id, span: place.span, attrs: NONE };
    bx.parents.adopt(value, { ...expr, left: place, right: value });
    assign(bx, expr, place, value, () => bx.typeOf(placeholder) ?? bx.cx.error);
  }
  bx.results.destructurings.set(expr.id, destructuring);
  // The errors for a `while` that lacks its `let` already suggest it.
  const isExplained = ({ place }: { place: Expr }): boolean =>
    !isPlaceExpr(bx, place) || bx.typeOf(place)?.kind === 'error';
  return destructuring.parts.some(isExplained) && bx.parents.of(expr)?.kind === 'WhileExpr' ? bx.cx.error : bx.cx.unit;
}

/** The left side of an assignment as a pattern. Each place in it becomes a placeholder, and is added to `parts`. */
function patternOfAssignee(bx: BodyContext, written: Expr, parts: Destructuring['parts'][number][]): Pattern {
  const expr = bare(written);
  const { id, span } = expr;
  const convert = (inner: Expr): Pattern => patternOfAssignee(bx, inner, parts);
  const convertAll = (list: readonly Expr[]): Pattern[] =>
    list.map((each) => (isFullRange(each) ? { kind: 'RestPattern', id: each.id, span: each.span } : convert(each)));
  if (written.kind === 'ParenExpr' && isFullRange(written.inner))
    return { kind: 'TuplePattern', id: written.id, span, elements: convertAll([written.inner]) };
  switch (expr.kind) {
    case 'UnderscoreExpr':
      return { kind: 'WildcardPattern', id, span };
    case 'TupleExpr':
      return { kind: 'TuplePattern', id, span, elements: convertAll(expr.elements) };
    case 'ArrayExpr':
      return { kind: 'SlicePattern', id, span, elements: convertAll(expr.elements) };
    case 'StructExpr': {
      const fields = expr.fields.map(({ value, ...field }) => ({
        ...field,
        kind: 'PatternField' as const,
        pattern: convert(value),
      }));
      return {
        kind: 'StructPattern',
        id,
        span,
        qself: expr.qself,
        path: expr.path,
        fields,
        rest: expr.rest ?? expr.base?.span ?? null,
        recovered: expr.recovered,
      };
    }
    case 'CallExpr':
      if (expr.callee.kind !== 'PathExpr' || !namesConstructor(bx, expr.callee, 'tuple')) break;
      return {
        kind: 'TupleStructPattern',
        id,
        span,
        qself: expr.callee.qself,
        path: expr.callee.path,
        elements: convertAll(expr.args),
      };
    case 'PathExpr':
      if (namesConstructor(bx, expr, 'unit'))
        return { kind: 'PathPattern', id, span, qself: expr.qself, path: expr.path };
  }
  const placeholder: Pattern = { kind: 'WildcardPattern', id: bx.session.nextNodeId(), span };
  parts.push({ placeholder, place: written });
  return placeholder;
}

function isFullRange(expr: Expr): boolean {
  return expr.kind === 'RangeExpr' && !expr.start && !expr.end;
}

/** A path that only types can resolve, as in `Self::A(x) = value`, is taken for one. */
function namesConstructor(
  bx: BodyContext,
  { path }: Extract<Expr, { kind: 'PathExpr' }>,
  shape: 'tuple' | 'unit',
): boolean {
  const { base, unresolvedSegments } = bx.resolutions.ofPath(path);
  if (unresolvedSegments > 0 || base.kind === 'self-constructor') return true;
  return (
    base.kind === 'def' && base.def.kind === 'constructor' && 'shape' in base.def.node && base.def.node.shape === shape
  );
}
