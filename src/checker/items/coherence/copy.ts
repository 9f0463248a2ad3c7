import type { Def } from '../../resolve/index.js';
import { causeAt, normalizeFully } from '../../traits/index.js';
import {
  type GenericArgs,
  Has,
  has,
  implPolarity,
  isScalar,
  type Predicate,
  selfTypeOf,
  type Type,
  type TypeContext,
} from '../../types/index.js';
import { explainCopyOfNonAdt, explainCopyWithDrop, explainUncopyableFields } from '../errors/special-traits.js';
import { Proof } from '../proof.js';
import { fieldsOf, typeSpanOf } from '../syntax.js';
import { dropImplOf } from './drop.js';
import type { TraitImpl } from './traits.js';

/** A field that cannot be copied, with the bounds that it fails. */
export interface UncopyableField {
  readonly field: Def;
  readonly type: Type;
  /** Those that an impl of `Copy` for its type asks for. Empty if there is no such impl. */
  readonly unmet: readonly Predicate[];
}

export function checkCopyImpl(cx: TypeContext, impl: TraitImpl): void {
  const self = selfTypeOf(impl.traitRef);
  if (implPolarity(impl.def) === 'negative' || has(self, Has.Error)) return;
  if (self.kind !== 'adt') {
    const isBuiltIn =
      isScalar(self) || self.kind === 'never' || self.kind === 'array' || (self.kind === 'ref' && !self.mutable);
    if (!isBuiltIn || self.kind === 'fnPointer') cx.report(explainCopyOfNonAdt(impl.def));
    return;
  }
  const fields = fieldsOf(cx, self.def).flatMap((field) => uncopyable(cx, impl.def, field, self.args) ?? []);
  const destructor = fields.length === 0 ? dropImplOf(cx, self.def) : null;
  if (fields.length > 0) cx.report(explainUncopyableFields(cx, impl.def, fields));
  if (destructor) cx.report(explainCopyWithDrop(impl.def, destructor));
}

function uncopyable(cx: TypeContext, impl: Def, field: Def, args: GenericArgs): UncopyableField | null {
  const declared = cx.typeOf(field, args);
  if (isScalar(declared) || has(declared, Has.Error)) return null;
  const proof = new Proof(cx, impl);
  const cause = causeAt(typeSpanOf(field));
  const type = normalizeFully(proof.inference, declared, cause);
  if (!type) return null;
  proof.requireTrait(type, 'copy', cause);
  const unmet = proof.fulfillment.solve();
  if (unmet.length === 0) return null;
  const nested = unmet.filter(({ obligation, root }) => obligation.predicate !== root.predicate);
  return { field, type, unmet: nested.map(({ obligation }) => proof.inference.resolve(obligation.predicate)) };
}
