import type { Def } from '../../resolve/index.js';
import { type TraitRef, type Type, typesIn } from '../../types/index.js';

/** Whether no other crate, now or in a later version, could add an impl for `goal`. */
export function isKnowable(goal: TraitRef): boolean {
  const types = typesIn(goal.args).map(peelFundamental);
  // A crate that depends on this one may put a type of its own in place of a variable.
  if (types.some((type) => type.kind === 'variable' || type.kind === 'projection')) return false;
  return goal.def.crate.isLocal || isFundamental(goal.def) || types.some(isLocalType);
}

function isFundamental(def: Def): boolean {
  return def.attribute('fundamental') !== null;
}

/** Looks through `&`, `Box` and the like, which belong to whoever owns the type inside. */
export function peelFundamental(type: Type): Type {
  if (type.kind === 'ref') return peelFundamental(type.pointee);
  if (type.kind !== 'adt' || type.def.crate.isLocal || !isFundamental(type.def)) return type;
  const inner = typesIn(type.args).at(0);
  return inner ? peelFundamental(inner) : type;
}

export function isLocalType(type: Type): boolean {
  if (type.kind === 'dyn') return type.principal?.def.crate.isLocal ?? false;
  return type.kind === 'error' || ((type.kind === 'adt' || type.kind === 'foreign') && type.def.crate.isLocal);
}
