import type { AscriptionExpr, CastExpr } from '../../syntax/ast/index.js';
import { mayHold } from '../../traits/index.js';
import { Has, has, isScalar, type Type } from '../../types/index.js';
import { coerce } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { demandEqual } from '../demand.js';
import { castToUnsized, explainCastFault } from '../errors/casts/explain.js';
import { expecting } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { findCastFault } from './table.js';

export interface Cast {
  readonly expr: CastExpr;
  readonly from: Type;
  readonly to: Type;
}

export function checkCast(bx: BodyContext, expr: CastExpr): Type {
  const to = bx.inference.resolve(bx.lower(expr.type));
  const from = checkExpr(bx, expr.operand, { kind: 'castable', type: to });
  if (has(from, Has.Error) || has(to, Has.Error)) return bx.cx.error;
  if (to.kind === 'dyn' || to.kind === 'slice') return bx.report(castToUnsized(bx, { expr, from, to }));
  bx.defer('casts', () =>
    finishCast(bx, { expr, from: bx.known(from, expr.operand.span), to: bx.known(to, expr.type.span) }),
  );
  return to;
}

function finishCast(bx: BodyContext, cast: Cast): void {
  const { expr, from, to } = cast;
  if (has(from, Has.Error) || has(to, Has.Error)) return;
  if (!isScalar(to) && !mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem('sized'), [to])))
    bx.report(castToUnsized(bx, cast));
  else if (coerce(bx, expr.operand, from, to).sort === 'type') bx.results.coercionCasts.add(expr.id);
  else {
    const fault = findCastFault(bx, cast);
    if (fault) bx.report(explainCastFault(bx, cast, fault));
  }
}

export function checkAscription(bx: BodyContext, { operand, type: written }: AscriptionExpr): Type {
  const type = bx.lower(written);
  demandEqual(bx, operand.span, type, checkExpr(bx, operand, expecting(type)));
  return type;
}
