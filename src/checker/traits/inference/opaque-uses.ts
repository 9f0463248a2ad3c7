import type { Span } from '../../../source/span.js';
import {
  eraseRegions,
  type Folded,
  fold,
  Has,
  instantiate,
  type OpaqueType,
  opaquesDefinedBy,
  type Term,
  type Type,
} from '../../types/index.js';
import { type Cause, causeAt } from '../cause.js';
import { type Obligation, obligation } from '../obligation.js';
import { normalize } from '../solve/normalize.js';
import type { Inference } from './inference.js';
import type { Mismatch } from './mismatch.js';

/** What a body has decided that one of its opaque types stands for. */
export interface OpaqueUse {
  readonly opaque: OpaqueType;
  readonly hidden: Type;
  readonly span: Span;
}

export function canDefine(inference: Inference, type: Type): type is OpaqueType {
  const { owner } = inference;
  if (type.kind !== 'opaque' || !inference.definesOpaques || owner === null) return false;
  return type.def.isWithin(owner) || opaquesDefinedBy(inference.cx, owner).includes(type.def);
}

/**
 * Replaces each opaque type that the body defines with a variable for its hidden type, as for the return type.
 * The bounds that the hidden types must meet are added to `out`.
 */
export function replaceOpaques<T extends Term>(
  inference: Inference,
  term: T,
  cause: Cause,
  out: Obligation[],
): Folded<T> {
  return fold(inference.cx, term, Has.Opaque, (arg) => {
    if (arg.sort !== 'type' || arg.escapes > 0 || !canDefine(inference, arg)) return null;
    const known = findUse(inference, arg);
    if (known) return known.hidden;
    const { span } = arg.def.node;
    const hidden = inference.newType(span);
    addUse(
      inference,
      { opaque: arg, hidden, span },
      causeAt(span, cause.reason.kind === 'misc' ? OPAQUE_RETURN : cause.reason),
      out,
    );
    return hidden;
  });
}

const OPAQUE_RETURN = { kind: 'opaqueReturn', returned: null } as const;

/** Records that `opaque` stands for `hidden`, as when the result of a recursive call is used as a known type. */
export function defineOpaque(inference: Inference, opaque: OpaqueType, hidden: Type): Mismatch | null {
  const known = findUse(inference, opaque);
  if (known && !standsForItself(inference, known)) return inference.equate(known.hidden, hidden);
  const { deferred } = inference;
  const { length } = deferred;
  const { span } = opaque.def.node;
  inference.onRollback(() => deferred.splice(length));
  addUse(inference, { opaque, hidden, span }, causeAt(span), deferred);
  return null;
}

function findUse(inference: Inference, opaque: OpaqueType): OpaqueUse | undefined {
  const keyOf = (type: Type) => eraseRegions(inference.cx, inference.resolve(type));
  const key = keyOf(opaque);
  return inference.opaqueUses.findLast((use) => keyOf(use.opaque) === key);
}

/** So far the body has only returned the result of calling itself, which leaves the type open. */
function standsForItself(inference: Inference, { opaque, hidden }: OpaqueUse): boolean {
  const type = inference.shallow(hidden);
  return type.kind === 'opaque' && type.def === opaque.def;
}

function addUse(inference: Inference, use: OpaqueUse, cause: Cause, out: Obligation[]): void {
  const { cx, opaqueUses } = inference;
  opaqueUses.push(use);
  inference.onRollback(() => opaqueUses.pop());
  // In a trait, the bounds are written on the associated type that each impl gives a value.
  const inTrait = cx.projection(use.opaque.def, use.opaque.args);
  for (const { predicate } of cx.itemBounds(use.opaque.def)) {
    if (predicate.kind === 'outlives') continue;
    const bound = instantiate(cx, predicate, use.opaque.args);
    const onHidden = fold(cx, bound, Has.Opaque | Has.Projection, (arg) =>
      arg === use.opaque || arg === inTrait ? use.hidden : null,
    );
    out.push(obligation(normalize(inference, onHidden, cause, out), cause));
  }
}
