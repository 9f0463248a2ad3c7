// The header of an impl: its type must be well-formed, and meet all that its trait asks for.

import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { causeAt, obligation, type Reason } from '../../traits/index.js';
import { implItemFor, instantiate, type Predicate, type TraitRef, type TypeContext } from '../../types/index.js';
import { componentsOf, demandOfClause } from '../outlives/needs.js';
import { type Proof, withImplied } from '../proof.js';
import { implSyntaxOf, selfSpanOf, typeArgumentsOf, typeSpanOf } from '../syntax.js';
import { beginProof, requireClauses } from './clauses.js';

export function checkImplHeader(cx: TypeContext, impl: Def): void {
  const proof = beginProof(cx, impl);
  const { trait, selfType, span } = implSyntaxOf(impl);
  const traitRef = cx.implTraitRef(impl);
  if (trait && traitRef) {
    requireTraitRef(
      proof,
      proof.normalize(traitRef, proof.causeIn(trait.span, [...typeArgumentsOf(trait), selfType])),
      trait.span,
    );
  } else {
    const type = proof.normalize(cx.typeOf(impl), proof.causeIn(span, [selfType]));
    proof.requireWellFormed(type, proof.causeIn(selfType.span, [selfType]));
  }
  requireClauses(proof);
  proof.conclude();
}

function requireTraitRef(proof: Proof, traitRef: TraitRef, traitSpan: Span): void {
  const { cx, item: impl } = proof;
  const selfSpan = selfSpanOf(impl);
  const declared = cx.predicatesOf(traitRef.def).map(({ predicate, span }, index) => {
    const reason: Reason = { kind: 'bound', item: traitRef.def, span, index, site: null };
    return obligation(instantiate(cx, predicate, traitRef.args), causeAt(traitSpan, reason));
  });
  for (const { predicate, cause } of withImplied(cx, declared)) {
    const span =
      spanOfMember(impl, traitRef, predicate) ?? (predicate.parts[0] === traitRef.args[0] ? selfSpan : traitSpan);
    if (predicate.kind === 'outlives') {
      const demand = demandOfClause(predicate, cause.reason, traitSpan);
      const lifetimes = componentsOf(predicate.longer).filter(({ sort }) => sort === 'region');
      proof.demands.push(...lifetimes.map((longer) => ({ ...demand, longer })), demand);
      continue;
    }
    const reason: Reason =
      predicate.kind === 'trait'
        ? { kind: 'derived', bound: predicate, parent: cause.reason, via: 'wellFormed' }
        : cause.reason;
    const normal = proof.normalize(predicate, causeAt(span));
    if (predicate === traitRef) proof.require(normal, causeAt(span, reason));
    else proof.requireExactly(normal, causeAt(span, reason));
  }
  for (const [index, arg] of traitRef.args.entries()) {
    proof.requireWellFormed(arg, causeAt(index === 0 ? selfSpan : traitSpan));
  }
}

/** A requirement on one of the impl's own associated types is shown at that type. */
function spanOfMember(impl: Def, traitRef: TraitRef, predicate: Predicate): Span | null {
  const subjects =
    predicate.kind === 'projects'
      ? [predicate.type, predicate.parts[0]]
      : predicate.kind === 'trait'
        ? [predicate.args[0]]
        : [];
  for (const subject of subjects) {
    const member =
      subject.kind === 'projection' && subject.def.parent === traitRef.def && implItemFor(impl, subject.def);
    if (member) return typeSpanOf(member);
  }
  return null;
}
