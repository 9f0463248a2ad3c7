import { type Def, headSpanOf } from '../../resolve/index.js';
import {
  causeAt,
  elaborate,
  emptyEnv,
  Fulfillment,
  Inference,
  isKnowable,
  markFaulty,
  mayHold,
  mustHold,
  normalizeFully,
} from '../../traits/index.js';
import {
  eraseRegions,
  evaluateClosedConsts,
  fold,
  type GenericArg,
  HAS_VARIABLE,
  Has,
  has,
  ImplsByType,
  implPolarity,
  instantiate,
  isLangItem,
  liberate,
  type Predicate,
  selfTypeOf,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
  traitRefOfAlias,
} from '../../types/index.js';
import { explainConflict, explainOppositeImpls } from '../errors/conflicts.js';
import type { TraitImpl } from './traits.js';

/** A way for two impls to apply to the same types. */
export interface Overlap {
  /** The trait reference or the type that both cover. */
  readonly header: TraitRef | Type;
  /** The bounds that would keep them apart, if other crates could not come to meet them. */
  readonly unknowable: readonly TraitRef[];
  /** The headers differ only in where their lifetimes are bound. */
  readonly differsInBinders: boolean;
}

/** `isAllowed` checks the orphan rules, whose error is the better one for a conflict with another crate. */
export function checkOverlap(
  cx: TypeContext,
  impls: readonly TraitImpl[],
  isAllowed: (impl: TraitImpl) => boolean,
): void {
  const accepted = new ImplsByType();
  for (const impl of impls.toSorted((a, b) => a.def.id - b.def.id)) {
    if (has(evaluateClosedConsts(cx, impl.traitRef), Has.Error) || impl.traitRef.def.attribute('marker')) continue;
    const self = selfTypeOf(impl.traitRef);
    const conflict = firstConflict(cx, impl, accepted.possiblyFor(self));
    if (!conflict || has(conflict.overlap.header, Has.Error)) accepted.add(impl.def, self);
    else if (implPolarity(conflict.rival) !== implPolarity(impl.def))
      cx.report(explainOppositeImpls(cx, impl.def, conflict.rival, conflict.overlap));
    else if (conflict.overlap.differsInBinders) {
      const diagnostic = explainConflict(cx, impl.def, conflict.rival, conflict.overlap, null);
      cx.session.lint('coherence_leak_check', impl.def.node.id, diagnostic);
    } else if (conflict.rival.crate.isLocal || isAllowed(impl)) {
      cx.report(explainConflict(cx, impl.def, conflict.rival, conflict.overlap, 'E0119'));
      markFaulty(cx, impl.def);
    }
  }
}

function firstConflict(
  cx: TypeContext,
  { def, traitRef }: TraitImpl,
  earlier: readonly Def[],
): { rival: Def; overlap: Overlap } | null {
  const self = selfTypeOf(traitRef);
  const isDerived = def.node.span.expansion?.kind === 'derive';
  const foreign =
    isDerived || traitRef.def.crate.isLocal ? [] : cx.implsOfTrait(traitRef.def, isOpen(self) ? null : self);
  const rivals = [...foreign.filter(({ crate }) => !crate.isLocal), ...earlier].filter((rival) => {
    const header = cx.implTraitRef(rival);
    const polarity = implPolarity(rival);
    if (polarity === 'reservation' || (polarity === 'negative' && implPolarity(def) === polarity)) return false;
    return header !== null && mayCoincide(header, traitRef);
  });
  const isBlanket = (impl: Def): number => Number(isOpen(cx.typeOf(impl)));
  for (const rival of rivals.sort((a, b) => isBlanket(b) - isBlanket(a))) {
    const overlap = findOverlap(cx, rival, def);
    if (overlap) return { rival, overlap };
  }
  return null;
}

function isOpen({ kind }: Term): boolean {
  return kind === 'param' || kind === 'projection' || kind === 'opaque';
}

/** A quick test that spares most pairs a real comparison. */
function mayCoincide(a: Term, b: Term): boolean {
  if (a === b || a.sort === 'region' || a.sort === 'const' || isOpen(a) || isOpen(b)) return true;
  if (a.kind !== b.kind || a.parts.length === 0 || a.parts.length !== b.parts.length) return false;
  if ('def' in a && 'def' in b && a.def !== b.def) return false;
  return a.parts.every((part, index) => mayCoincide(part, b.parts[index]));
}

export function findOverlap(cx: TypeContext, first: Def, second: Def): Overlap | null {
  const inference = new Inference(cx, emptyEnv(cx), { intercrate: true });
  const fulfillment = new Fulfillment(inference);
  const [a, b] = [first, second].map((impl) => {
    const cause = causeAt(headSpanOf(impl));
    const args = cx
      .identityArgs(impl)
      .map((param) => (param.sort === 'region' ? inference.newRegion() : inference.freshArg(param, cause.span)));
    const written = instantiate(cx, cx.implTraitRef(impl) ?? cx.typeOf(impl), args);
    const header = fulfillment.normalize(written, cause);
    const bounds = cx.predicatesOf(impl).map(({ predicate }) => instantiate(cx, predicate, args));
    return { written, header, bounds, cause };
  });
  if (inference.unify(a.header, b.header)) return null;
  const differsInBinders = inference.leaks > 0;
  for (const { bounds, cause } of [a, b])
    for (const bound of bounds) fulfillment.require(fulfillment.normalize(bound, cause), cause);
  if (fulfillment.solve().length > 0) return null;
  const open = fulfillment.pending.map(({ predicate }) => inference.resolve(predicate));
  // Whoever adds an impl must meet its supertraits too.
  if (!elaborate(cx, open).every((predicate) => mayHold(inference, predicate))) return null;
  const goals = open.map((predicate) =>
    predicate.kind === 'projects' ? traitRefOfAlias(cx, predicate.alias) : predicate,
  );
  const unknowable = [...new Set(goals)].filter(isUpToOthers).filter((goal) => !isImplemented(cx, goal));
  return {
    header: withDecidedAliases(inference, a.written),
    unknowable: unknowable.map((goal) => liberate(cx, goal, first)),
    differsInBinders,
  };
}

function isUpToOthers(goal: Predicate): goal is TraitRef {
  return (
    goal.kind === 'trait' && goal.args[0].kind !== 'variable' && !isLangItem(goal.def, 'sized') && !isKnowable(goal)
  );
}

function isImplemented(cx: TypeContext, goal: TraitRef): boolean {
  const inference = new Inference(cx, emptyEnv(cx));
  const fresh = (arg: GenericArg): GenericArg | null =>
    arg.kind === 'variable' ? inference.newType(null) : arg.kind === 'constVariable' ? inference.newConst(null) : null;
  return mustHold(inference, fold(cx, eraseRegions(cx, goal), HAS_VARIABLE, fresh));
}

/** Normalises the associated types that are known, and leaves the others as they are written. */
function withDecidedAliases(inference: Inference, header: TraitRef | Type): TraitRef | Type {
  return fold(inference.cx, inference.resolve(header), Has.Projection, (arg) => {
    const normal =
      arg.kind === 'projection' && arg.escapes === 0
        ? inference.probe(() => normalizeFully(inference, arg, causeAt(arg.def.nameSpan)))
        : null;
    return normal?.kind === 'variable' ? null : normal;
  });
}
