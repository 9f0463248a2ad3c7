// A generic associated type must state the bounds that every use of it in its trait can prove, so that impls may rely on them.

import type { Def } from '../../resolve/index.js';
import { inferenceIn } from '../../traits/index.js';
import { isFunction, liberate, type OutlivesPredicate, type TypeContext, walk as walkTerm } from '../../types/index.js';
import { explainMissingBounds } from '../errors/outlives.js';
import { ownParams } from '../impls/shapes.js';
import { Assumptions, isNamedRegion } from './assumptions.js';

export function checkRequiredBounds(cx: TypeContext, trait: Def): void {
  for (const item of trait.children) {
    if (item.kind !== 'associated-type' || ownParams(cx, item, 'region').length === 0) continue;
    const perUser = trait.children.flatMap((user) => (user === item ? [] : provenAtUses(cx, item, user)));
    const common = perUser.at(0)?.filter((bound) => perUser.every((bounds) => bounds.includes(bound))) ?? [];
    const assumed = new Assumptions(inferenceIn(cx, item), []);
    const missing = common.filter(({ longer, shorter }) => assumed.shortfalls(longer, shorter).length > 0);
    if (missing.length > 0) cx.report(explainMissingBounds(cx, item, missing));
  }
}

/** One list, or none if `user` does not mention the associated type. */
function provenAtUses(cx: TypeContext, item: Def, user: Def): OutlivesPredicate[][] {
  const signature = isFunction(user) ? liberate(cx, cx.signatureOf(user), user) : null;
  const terms = signature
    ? [signature]
    : user.kind === 'associated-type'
      ? cx.itemBounds(user).map(({ predicate }) => predicate)
      : [];
  const uses = terms
    .flatMap((term) => walkTerm(term))
    .filter((term) => term.kind === 'projection')
    .filter(({ def }) => def === item);
  if (uses.length === 0) return [];
  const assumed = new Assumptions(inferenceIn(cx, user), signature?.inputs ?? []);
  const params = cx.identityArgs(item);
  const args = uses.flatMap((use) => use.args.map((arg, index) => ({ arg, param: params[index] })));
  const bounds = new Set<OutlivesPredicate>();
  for (const { arg: shorter, param } of args) {
    if (shorter.sort !== 'region' || param.sort !== 'region' || shorter.kind === 'static' || !isNamedRegion(shorter))
      continue;
    for (const other of args) {
      if (other.arg.sort === 'const' || other.param.sort === 'const' || other.arg === shorter) continue;
      if (other.arg.sort === 'region' && (other.arg.kind === 'static' || !isNamedRegion(other.arg))) continue;
      if (assumed.shortfalls(other.arg, shorter).length === 0) bounds.add(cx.outlives(other.param, param));
    }
  }
  return [[...bounds]];
}
