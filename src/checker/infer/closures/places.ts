// The place in a variable that an expression names.

import type { Local } from '../../resolve/index.js';
import { type Expr, NONE } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { Place, Projection } from '../results.js';
import { bare } from '../syntax.js';

export function projected(place: Place | null, projection: Projection): Place | null {
  return place && { ...place, projections: [...place.projections, projection] };
}

/** The type of the place after its first `count` projections. */
export function typeOfPlace({ localType, projections }: Place, count = projections.length): Type {
  return count === 0 ? localType : projections[count - 1].type;
}

export function placeOfLocal(bx: BodyContext, local: Local): Place {
  return { local, localType: bx.inference.resolve(bx.typeOfLocal(local)), projections: NONE };
}

/** `null` for a temporary value, a static, or what an overloaded operator returns. Adjustments are left out. */
export function unadjustedPlaceOf(bx: BodyContext, written: Expr): Place | null {
  const expr = bare(written);
  const type = bx.typeOf(expr) ?? bx.cx.error;
  switch (expr.kind) {
    case 'PathExpr': {
      const { base, unresolvedSegments } = bx.resolutions.ofPath(expr.path);
      return base.kind === 'local' && unresolvedSegments === 0 ? placeOfLocal(bx, base.local) : null;
    }
    case 'FieldExpr':
      return projected(placeOf(bx, expr.base), {
        kind: 'field',
        type,
        index: bx.results.fieldIndexOf(expr) ?? 0,
        variant: null,
      });
    case 'IndexExpr':
      return projected(placeOf(bx, expr.base), { kind: 'index', type });
    case 'UnaryExpr':
      return expr.operator === '*' ? projected(placeOf(bx, expr.operand), { kind: 'deref', type }) : null;
    case 'AscriptionExpr':
      return placeOf(bx, expr.operand);
    default:
      return null;
  }
}

export function placeOf(bx: BodyContext, expr: Expr): Place | null {
  let place = unadjustedPlaceOf(bx, expr);
  for (const { kind, target } of bx.results.adjustmentsOf(expr)) {
    place = kind === 'deref' ? projected(place, { kind, type: bx.inference.resolve(target) }) : null;
  }
  return place;
}

export function isPrefixOf(outer: Place, inner: Place): boolean {
  const isSameStep = (a: Projection, b: Projection | undefined): boolean =>
    a.kind === 'field' ? b?.kind === 'field' && a.index === b.index && a.variant === b.variant : a.kind === b?.kind;
  return (
    outer.local === inner.local && outer.projections.every((step, index) => isSameStep(step, inner.projections[index]))
  );
}

/** As messages show it: `*point.x`. */
export function describePlace(place: Place): string {
  let text = place.local.ident.name;
  for (const [position, step] of place.projections.entries()) {
    const container = typeOfPlace(place, position);
    if (step.kind !== 'field') text = `*${text}`;
    else
      text += `.${container.kind === 'adt' ? (step.variant ?? container.def).children[step.index]?.name : step.index}`;
  }
  return text;
}
