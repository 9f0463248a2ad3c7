// Follows a use of a place down to the variable that holds it.

import { type Span, withRange } from '../../../source/span.js';
import type { BodyResults, Place } from '../../infer/results.js';
import { subpatternsOf } from '../../infer/syntax.js';
import { type Expr, type IdentPattern, type Pattern, withoutParens } from '../../syntax/ast/index.js';
import { isLangItem, type Type } from '../../types/index.js';
import type { AccessKind } from './flow.js';

/** Without any `@ pattern`. */
export function bindingSpan({ span, ident, subpattern }: IdentPattern): Span {
  return subpattern && span.expansion === ident.span.expansion ? withRange(span, span.start, ident.span.end) : span;
}

/** What using the target of a pointer does to the pointer. A box owns its target. */
export function throughPointer(pointer: Type | null, kind: AccessKind): AccessKind {
  const isBox = pointer?.kind === 'adt' && isLangItem(pointer.def, 'owned_box');
  return isBox && kind !== 'read' ? 'mutate' : 'read';
}

/** What using a field or an element does to the whole. */
export function throughProjection(kind: AccessKind): AccessKind {
  return kind === 'assign' || kind === 'update' ? 'assign-part' : kind;
}

/** What using an expression after its adjustments does to it as written. */
export function throughAdjustments(results: BodyResults, expr: Expr, outer: AccessKind): AccessKind {
  const adjustments = results.adjustmentsOf(expr);
  let kind = outer;
  for (let at = adjustments.length - 1; at >= 0; at--) {
    const { kind: step, target } = adjustments[at];
    const borrowsMutably = step.endsWith('borrow') && 'mutable' in target && target.mutable;
    if (step === 'deref') kind = throughPointer(adjustments[at - 1]?.target ?? results.typeOf(expr), kind);
    else kind = borrowsMutably || step === 'overloaded-deref-mut' ? 'mutate' : 'read';
  }
  return kind;
}

/** What matching does to the scrutinee. */
export function accessByPatterns(results: BodyResults, patterns: readonly Pattern[]): AccessKind {
  const borrowsMutably = (pattern: Pattern): boolean => {
    if (pattern.kind === 'ReferencePattern' || results.peeledReferencesOf(pattern).length > 0) return false;
    return results.bindingModeOf(pattern) === 'ref-mut' || subpatternsOf(pattern).some(borrowsMutably);
  };
  return patterns.some(borrowsMutably) ? 'mutate' : 'read';
}

/** Whether the expression is a variable and fields of it, and names just this place. */
export function isPlace(results: BodyResults, expr: Expr, { local, projections }: Place): boolean {
  let step = withoutParens(expr);
  for (const projection of projections.toReversed()) {
    if (projection.kind !== 'field' || step.kind !== 'FieldExpr') return false;
    if (results.fieldIndexOf(step) !== projection.index) return false;
    step = withoutParens(step.base);
  }
  const res = step.kind === 'PathExpr' ? results.owner.resolutions.ofPath(step.path).base : null;
  return res?.kind === 'local' && res.local === local;
}
