// A value is dropped whatever its generic arguments are, so an impl of `Drop` must cover them all.

import { error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { causeAt, paramEnvFrom } from '../../traits/index.js';
import {
  type AdtType,
  definitionOfType,
  type GenericArg,
  implPolarity,
  instantiate,
  type OutlivesPredicate,
  selfTypeOf,
  type TypeContext,
} from '../../types/index.js';
import { explainDropBound, explainSpecializedDrop } from '../errors/special-traits.js';
import { Assumptions } from '../outlives/assumptions.js';
import { Proof } from '../proof.js';
import { implSyntaxOf } from '../syntax.js';
import { isCoherent, localImplsOf, type TraitImpl } from './traits.js';

export function checkDropTarget(cx: TypeContext, { def, traitRef }: TraitImpl): void {
  const self = selfTypeOf(traitRef);
  if (self.kind === 'error' || (self.kind === 'adt' && self.def.crate.isLocal)) return;
  cx.report(
    error('the `Drop` trait may only be implemented for local structs, enums, and unions', 'E0120').primary(
      implSyntaxOf(def).selfType.span,
      'must be a struct, enum, or union in the current crate',
    ),
  );
}

export function dropImplOf(cx: TypeContext, adt: Def): Def | null {
  return localImplsOf(cx, cx.langItem('drop')).find((impl) => definitionOfType(cx.typeOf(impl)) === adt) ?? null;
}

export function checkDestructor(cx: TypeContext, adt: Def): void {
  const impl = isCoherent(cx, cx.langItem('drop')) ? dropImplOf(cx, adt) : null;
  const self = impl && cx.typeOf(impl);
  if (!impl || self?.kind !== 'adt') return;
  if (implPolarity(impl) === 'negative') {
    cx.report(error('negative `Drop` impls are not supported').primary(headSpanOf(impl)));
    return;
  }
  const special = self.args.find((arg, index) => !isParam(arg) || self.args.indexOf(arg) < index);
  if (special) cx.report(explainSpecializedDrop(cx, impl, adt, special, isParam(special)));
  else checkDropBounds(cx, impl, self);
}

function isParam({ kind }: GenericArg): boolean {
  return kind === 'param' || kind === 'regionParam' || kind === 'constParam';
}

function checkDropBounds(cx: TypeContext, impl: Def, self: AdtType): void {
  const clauses = cx.predicatesOf(impl);
  if (clauses.length === 0) return;
  const declared = cx.predicatesOf(self.def).map(({ predicate }) => instantiate(cx, predicate, self.args));
  const { inference, fulfillment } = new Proof(cx, impl, paramEnvFrom(cx, declared, impl));
  const args = cx
    .identityArgs(impl)
    .map((param) => (self.args.includes(param) ? param : inference.freshArg(param, null)));
  const lifetimeBounds: [OutlivesPredicate, Span][] = [];
  for (const { predicate, span } of clauses) {
    const bound = fulfillment.normalize(instantiate(cx, predicate, args), causeAt(span));
    if (bound.kind === 'outlives')
      lifetimeBounds.push([bound, bound.longer.sort === 'region' ? headSpanOf(impl) : span]);
    else fulfillment.require(bound, causeAt(span));
  }
  const unmet = new Set(fulfillment.solveAll().map(({ root }) => root));
  for (const { predicate, cause } of unmet)
    cx.report(explainDropBound(cx, self.def, inference.resolve(predicate), cause.span));
  if (unmet.size > 0 || lifetimeBounds.length === 0) return;
  const assumed = new Assumptions(inference, [self]);
  for (const [bound, span] of lifetimeBounds) {
    if (assumed.shortfalls(inference.resolve(bound.longer), bound.shorter).length > 0)
      cx.report(explainDropBound(cx, self.def, bound, span));
  }
}
