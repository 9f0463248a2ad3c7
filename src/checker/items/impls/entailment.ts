// An impl's item may ask no more than the trait's does, and must give all that it promises.

import { error } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import {
  causeAt,
  involvesError,
  markFaulty,
  obligation,
  paramEnvFrom,
  paramEnvOf,
  type Reason,
} from '../../traits/index.js';
import { fold, Has, instantiate, mentions, parentOf, type TypeContext, traitRefOfAlias } from '../../types/index.js';
import { explainConstantType } from '../errors/members.js';
import { demandOfClause, type Why } from '../outlives/needs.js';
import { regionPairs } from '../outlives/subtyping.js';
import { Proof, withImplied } from '../proof.js';
import { typeSpanOf } from '../syntax.js';
import type { Counterparts } from './members.js';

/** A proof that assumes only the clauses of the impl and of the trait's item, and must show those of the impl's item. */
export function beginComparison(cx: TypeContext, { implItem, traitItem, args }: Counterparts): Proof {
  const inherited = cx.predicatesOf(parentOf(implItem)).map(({ predicate }) => predicate);
  const promised = cx.ownPredicatesOf(traitItem).map(({ predicate }) => instantiate(cx, predicate, args));
  const env =
    promised.length === 0
      ? paramEnvOf(cx, parentOf(implItem))
      : paramEnvFrom(cx, [...inherited, ...promised], implItem);
  const proof = new Proof(cx, implItem, env);
  const reason = { kind: 'compareImplItem', implItem, traitItem } as const;
  for (const { predicate, span } of cx.ownPredicatesOf(implItem)) {
    const normal = proof.normalize(predicate, causeAt(span));
    if (normal.kind !== 'outlives') proof.require(normal, causeAt(span, reason));
    else
      proof.demands.push({
        longer: normal.longer,
        shorter: normal.shorter,
        span,
        why: { ...reason, kind: 'stricter' },
      });
  }
  return proof;
}

export function compareConstants(cx: TypeContext, counterparts: Counterparts): void {
  const { implItem, traitItem, args } = counterparts;
  const proof = beginComparison(cx, counterparts);
  const cause = causeAt(headSpanOf(implItem), { kind: 'compareImplItem', implItem, traitItem });
  const found = proof.normalize(cx.typeOf(implItem), cause);
  const expected = proof.normalize(cx.typeOf(traitItem, args), cause);
  const mismatch = proof.inference.subtype(expected, found);
  if (mismatch) {
    if (!involvesError(proof.inference, expected, found))
      cx.report(explainConstantType(proof.inference, counterparts, { expected, found, mismatch }));
    return;
  }
  const why: Why = { kind: 'same', message: 'const not compatible with trait', expected, found };
  for (const pair of regionPairs(cx, found, expected, 'covariant'))
    proof.demands.push({ ...pair, why, span: cause.span });
  proof.conclude();
}

/** The type that an impl or a default gives to an associated type must meet that type's bounds. */
export function checkBoundsOfValue(cx: TypeContext, { implItem, traitItem, args }: Counterparts): void {
  const proof = new Proof(cx, implItem);
  const alias = cx.projection(traitItem, args);
  const value = cx.typeOf(implItem);
  const span = typeSpanOf(implItem);
  for (const { predicate } of implItem === traitItem ? [] : cx.ownPredicatesOf(traitItem)) {
    const clause = proof.normalize(instantiate(cx, predicate, args), causeAt(span));
    if (clause.kind !== 'outlives') proof.require(clause, causeAt(span));
    else
      proof.demands.push({
        longer: clause.longer,
        shorter: clause.shorter,
        span,
        why: { kind: 'unrepeated', implItem, traitItem },
      });
  }
  const isAssumed = proof.inference.env.clauses.includes(traitRefOfAlias(cx, alias));
  if (!isAssumed && mentions(value, alias)) {
    cx.report(error(`overflow evaluating the requirement \`${cx.print(alias)} == _\``, 'E0275').primary(span));
    markFaulty(cx, parentOf(implItem));
    return;
  }
  const declared = cx.itemBounds(traitItem).map(({ predicate, span: boundSpan }, index) => {
    const reason: Reason = { kind: 'bound', item: traitItem, span: boundSpan, index, site: null };
    return obligation(instantiate(cx, predicate, args), causeAt(span, reason));
  });
  for (const { predicate, cause } of withImplied(cx, declared)) {
    const concrete = fold(cx, predicate, Has.Projection, (arg) => (arg === alias ? value : null));
    const normal = proof.normalize(concrete, causeAt(span));
    if (normal.kind !== 'outlives') proof.requireExactly(normal, cause);
    else proof.demands.push(demandOfClause(normal, cause.reason, span));
  }
  proof.conclude();
}
