// Whether a trait can be made into a `dyn` type.

import type { Span } from '../../source/span.js';
import type { Def } from '../resolve/index.js';
import type { FnItem } from '../syntax/ast/index.js';
import {
  type Clause,
  eraseBoundRegions,
  eraseRegions,
  findTerm,
  hasSelfParam,
  isAutoTrait,
  isLangItem,
  type Predicate,
  type Query,
  type Signature,
  supertraitDefs,
  supertraitsOf,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
  traitRefOfAlias,
  typesIn,
} from '../types/index.js';
import { elaborate } from './elaborate.js';

export type MethodFault =
  | 'noReceiver'
  | 'selfInParameter'
  | 'selfInReturn'
  | 'returnsImplTrait'
  | 'async'
  | 'generic'
  | 'selfInWhereClause'
  | 'undispatchable'
  | 'variadic';

export type DynViolation =
  | { readonly kind: 'requiresSized' | 'selfAsArgument'; readonly spans: readonly Span[] }
  | {
      readonly kind: MethodFault | 'associatedConst' | 'genericAssociatedType';
      readonly item: Def;
      readonly spans: readonly Span[];
    };

export function isDynCompatible(cx: TypeContext, trait: Def): boolean {
  return dynViolationsOf(cx, trait).length === 0;
}

/** Those of the trait and of its supertraits. */
export function dynViolationsOf(cx: TypeContext, trait: Def): readonly DynViolation[] {
  return cx.ask(allViolations, trait);
}

/** Those that the supertraits, or the given associated types, give. Safe to ask while signatures are being lowered. */
export function earlyViolationsOf(cx: TypeContext, trait: Def, source: 'supertraits' | readonly Def[]): DynViolation[] {
  if (source !== 'supertraits') return source.flatMap((item) => itemViolations(cx, trait, item));
  return supertraitDefs(cx, trait).flatMap((each): DynViolation[] => {
    const spans = spansOf(cx.superPredicatesOf(each).filter(({ predicate }) => passesSelf(cx, each, predicate, false)));
    return spans.length > 0 ? [{ kind: 'selfAsArgument', spans }] : [];
  });
}

const allViolations: Query<readonly DynViolation[]> = {
  compute: (cx, trait) => [...supertraitDefs(cx, trait)].flatMap((each) => ownViolations(cx, each)),
};

function ownViolations(cx: TypeContext, trait: Def): DynViolation[] {
  const violations = trait.children.flatMap((item) =>
    requiresSizedSelf(cx, item) ? [] : itemViolations(cx, trait, item),
  );
  if (requiresSizedSelf(cx, trait)) violations.push({ kind: 'requiresSized', spans: sizedBoundSpans(cx, trait) });
  const bounds = trait.children.flatMap((item) =>
    item.kind === 'associated-type' && !requiresSizedSelf(cx, item) ? cx.itemBounds(item) : [],
  );
  const declared = cx
    .predicatesOf(trait)
    .filter(({ predicate }) => predicate.kind !== 'trait' || predicate.def !== trait);
  for (const clauses of [declared, bounds]) {
    const spans = spansOf(clauses.filter(({ predicate }) => passesSelf(cx, trait, predicate, clauses === bounds)));
    if (spans.length > 0) violations.push({ kind: 'selfAsArgument', spans });
  }
  return violations;
}

function spansOf(clauses: readonly Clause[]): Span[] {
  return clauses.flatMap(({ span }) => (span ? [span] : []));
}

function isSelf(term: Term): boolean {
  return term.kind === 'param' && term.index === 0;
}

function isSizedSelf(predicate: Predicate): boolean {
  return predicate.kind === 'trait' && isLangItem(predicate.def, 'sized') && isSelf(predicate.args[0]);
}

/** Whether a trait, or an item of one, has `Self: Sized` among its clauses, which keeps it out of `dyn` types. */
export function requiresSizedSelf(cx: TypeContext, def: Def): boolean {
  const predicates = cx.predicatesOf(def).map((clause) => clause.predicate);
  return predicates.some(isSizedSelf) || elaborate(cx, predicates).some(isSizedSelf);
}

function sizedBoundSpans(cx: TypeContext, trait: Def): Span[] {
  const isOwn = (predicate: Predicate) => predicate.kind === 'trait' && predicate.def === trait;
  return trait.crate.isLocal
    ? spansOf(
        cx
          .predicatesOf(trait)
          .filter(({ predicate }) => !isOwn(predicate) && elaborate(cx, [predicate]).some(isSizedSelf)),
      )
    : [];
}

function passesSelf(cx: TypeContext, trait: Def, predicate: Predicate, allowProjections: boolean): boolean {
  const args = predicate.kind === 'trait' ? predicate.args : predicate.kind === 'projects' ? predicate.alias.args : [];
  return typesIn(args.slice(1)).some((type) =>
    allowProjections ? exposesSelf(cx, trait, type) : findTerm(type, isSelf) !== null,
  );
}

/** Whether `term` names `Self`, other than to project an associated type that the `dyn` type would spell out. */
function exposesSelf(cx: TypeContext, trait: Def, term: Term): boolean {
  if (term.kind === 'projection') {
    if (term.def.kind === 'opaque-type') return false;
    const plain = (bound: TraitRef) => eraseRegions(cx, eraseBoundRegions(cx, bound));
    const projected = plain(traitRefOfAlias(cx, term));
    if (supertraitsOf(cx, cx.traitRef(trait, cx.identityArgs(trait))).some((bound) => plain(bound) === projected))
      return false;
  }
  return isSelf(term) || (term.kind !== 'unevaluated' && term.parts.some((part) => exposesSelf(cx, trait, part)));
}

function itemViolations(cx: TypeContext, trait: Def, item: Def): DynViolation[] {
  const spans = [item.nameSpan];
  if (item.kind === 'associated-const') return [{ kind: 'associatedConst', item, spans }];
  if (item.node.kind === 'FnItem')
    return methodFaults(cx, trait, item, item.node).map(([kind, span]) => ({ kind, item, spans: [span] }));
  return cx.genericsOf(item).own.length > 0 ? [{ kind: 'genericAssociatedType', item, spans }] : [];
}

function methodFaults(cx: TypeContext, trait: Def, method: Def, node: FnItem): [MethodFault, Span][] {
  const name = method.nameSpan;
  if (!hasSelfParam(method)) return [['noReceiver', name]];
  const signature = cx.signatureOf(method);
  const ifLocal = (span: Span) => (method.crate.isLocal ? span : name);
  const faults: [MethodFault, Span][] = [];
  for (const [index, input] of signature.inputs.entries()) {
    if (index > 0 && exposesSelf(cx, trait, input))
      faults.push(['selfInParameter', ifLocal(node.params[index].type.span)]);
  }
  if (exposesSelf(cx, trait, signature.output)) faults.push(['selfInReturn', ifLocal(node.returnSpan)]);
  const opaque = returnedOpaque(signature);
  if (opaque) faults.push(node.header.coroutine ? ['async', name] : ['returnsImplTrait', opaque.node.span]);
  if (signature.variadic) faults.push(['variadic', name]);
  if (cx.genericsOf(method).own.some((param) => param.sort !== 'region')) faults.push(['generic', name]);
  const [receiver] = signature.inputs;
  if (!isSelf(receiver) && !isDispatchable(cx, receiver))
    faults.push(['undispatchable', ifLocal(node.params[0].type.span)]);
  if (cx.ownPredicatesOf(method).some(({ predicate }) => constrainsSelf(cx, trait, predicate)))
    faults.push(['selfInWhereClause', name]);
  return faults;
}

function returnedOpaque({ output }: Signature): Def | null {
  const found = findTerm(output, (term) => term.kind === 'projection' && term.def.kind === 'opaque-type');
  return found?.kind === 'projection' ? found.def : null;
}

function constrainsSelf(cx: TypeContext, trait: Def, predicate: Predicate): boolean {
  if (predicate.kind === 'outlives') return false;
  if (predicate.kind === 'trait' && isAutoTrait(predicate.def) && isSelf(predicate.args[0])) return false;
  return exposesSelf(
    cx,
    trait,
    predicate.kind === 'projects' ? cx.tuple([predicate.alias, predicate.type]) : predicate,
  );
}

/** Whether a receiver is one pointer to `Self`, so that a call can find the vtable in it. */
function isDispatchable(cx: TypeContext, receiver: Type): boolean {
  if (receiver.kind === 'ref' || receiver.kind === 'pointer') return isSelf(receiver.pointee);
  if (receiver.kind !== 'adt') return receiver.kind === 'error' || receiver.kind === 'projection';
  const inner = typesIn(receiver.args).find((type) => findTerm(type, isSelf));
  if (!inner) return false;
  if (isLangItem(receiver.def, 'pin')) return isDispatchable(cx, inner);
  const isPointer =
    receiver.def.crate.isStd ||
    cx.implsOfTrait(cx.langItem('dispatch_from_dyn'), receiver).some((impl) => !impl.crate.isStd);
  return isPointer && (isSelf(inner) || (!receiver.def.crate.isStd && isDispatchable(cx, inner)));
}
