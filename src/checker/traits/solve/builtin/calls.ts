// The `Fn` and `AsyncFn` traits, for closures, functions and function pointers.

import type { Def } from '../../../resolve/index.js';
import {
  associatedItem,
  CLOSURE_KINDS,
  type ClosureKind,
  langNameOf,
  type Signature,
  selfTypeOf,
  type TraitRef,
  type Type,
  type TypeContext,
  typeAt,
} from '../../../types/index.js';
import { derivedFrom, nestedIn, type Obligation, UNIMPLEMENTED } from '../../obligation.js';
import { BUILTIN } from '../candidate.js';
import { normalizeFor } from '../normalize.js';
import { follows } from '../step.js';
import type { BuiltinRule } from './rules.js';

export interface CallTrait {
  readonly kind: ClosureKind;
  readonly isAsync: boolean;
}

const CALL_TRAITS: ReadonlyMap<string | null, CallTrait> = new Map([
  ['fn', { kind: 'Fn', isAsync: false }],
  ['fn_mut', { kind: 'FnMut', isAsync: false }],
  ['fn_once', { kind: 'FnOnce', isAsync: false }],
  ['async_fn', { kind: 'Fn', isAsync: true }],
  ['async_fn_mut', { kind: 'FnMut', isAsync: true }],
  ['async_fn_once', { kind: 'FnOnce', isAsync: true }],
]);

/** Which of the six call traits `trait` is, if any. */
export function callTraitOf(trait: Def): CallTrait | null {
  return CALL_TRAITS.get(langNameOf(trait)) ?? null;
}

/** The signature of a closure, a function or a function pointer, not normalised. */
export function signatureOfCallable(cx: TypeContext, type: Type): Signature | null {
  if (type.kind === 'fnDef') return cx.signatureOf(type.def, type.args);
  return type.kind === 'closure' || type.kind === 'fnPointer' ? type.signature : null;
}

/** `<future as Future>::Output` */
export function futureOutputOf(cx: TypeContext, future: Type): Type {
  const output = associatedItem(cx.langItem('future_trait'), 'Output', 'type');
  return output ? cx.projection(output, [future]) : cx.error;
}

export const callRule: BuiltinRule = {
  candidates({ cx }, goal) {
    const self = selfTypeOf(goal);
    const wanted = callTraitOf(goal.def)?.kind ?? 'FnOnce';
    if (self.kind === 'closure') {
      if (wanted === 'FnOnce') return [BUILTIN];
      const actual = cx.closureKindOf(self.kindMarker);
      if (!actual) return callTraitOf(goal.def)?.isAsync ? [BUILTIN] : 'ambiguous';
      return CLOSURE_KINDS.indexOf(actual) <= CLOSURE_KINDS.indexOf(wanted) ? [BUILTIN] : [];
    }
    const signature = signatureOfCallable(cx, self);
    const needsFeatures = self.kind === 'fnDef' && self.def.attribute('target_feature') !== null;
    return signature && !signature.unsafe && signature.abi === 'Rust' && !signature.variadic && !needsFeatures
      ? [BUILTIN]
      : [];
  },

  confirm(inference, goal) {
    const { cx } = inference;
    const { predicate } = goal;
    const self = selfTypeOf(predicate);
    const declared = signatureOfCallable(cx, self);
    if (!declared) return UNIMPLEMENTED;
    const nested: Obligation[] = [];
    const signature = normalizeFor(inference, inference.openWithVariables(declared), goal, nested);
    const expected = normalizeFor(inference, predicate, goal, nested);
    const mismatch = inference.equate(typeAt(expected.args, 1), cx.tuple(signature.inputs));
    if (mismatch) return { kind: 'signature', expected, found: providedBy(cx, predicate, declared), mismatch };

    const origin = derivedFrom(goal, 'builtin');
    if (callTraitOf(predicate.def)?.isAsync) {
      nested.push(nestedIn(goal, cx.traitRef(cx.langItem('future_trait'), [signature.output])));
    } else if (self.kind !== 'closure') {
      nested.push(nestedIn(origin, cx.traitRef(cx.langItem('sized'), [signature.output])));
    }
    return follows(nested);
  },

  project(inference, alias) {
    const { cx } = inference;
    const declared = signatureOfCallable(cx, selfTypeOf(alias));
    if (!declared) return null;
    const { inputs, output } = inference.openWithVariables(declared);
    // The types are known to agree: this ties the regions of the output to those of the arguments.
    inference.unify(typeAt(alias.args, 1), cx.tuple(inputs));
    const isAwaited = alias.def.name === 'Output' && alias.def.parent && callTraitOf(alias.def.parent)?.isAsync;
    return isAwaited ? futureOutputOf(cx, output) : output;
  },
};

/** The bound like `goal` that a callable with this signature does meet. */
function providedBy(cx: TypeContext, goal: TraitRef, signature: Signature): TraitRef {
  return cx.traitRef(goal.def, [goal.args[0], cx.tuple(signature.inputs)]);
}
