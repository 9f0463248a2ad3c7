// A generic associated type must state the bounds that every use of it in its trait can prove, so that impls may rely on them.

import type { Def } from '../../resolve/index.js';
import { Inference, inferenceIn, ParamEnv, paramEnvOf } from '../../traits/index.js';
import {
  type GenericArg,
  instantiate,
  isFunction,
  liberate,
  type OutlivesPredicate,
  type ProjectionType,
  type Term,
  type TypeContext,
  walk as walkTerm,
} from '../../types/index.js';
import { explainMissingBounds } from '../errors/outlives-bounds.js';
import { ownParams } from '../impls/shapes.js';
import { Assumptions, isNamedRegion } from './assumptions.js';

type Required = Map<Def, Set<OutlivesPredicate>>;

export function checkRequiredBounds(cx: TypeContext, trait: Def): void {
  const generic = trait.children.filter(
    (item) => item.kind === 'associated-type' && ownParams(cx, item, 'region').length > 0,
  );
  const required: Required = new Map(generic.map((item) => [item, new Set()]));
  // What one type is found to require helps to prove more of the types in its bounds.
  for (let changed = generic.length > 0; changed; ) {
    changed = false;
    for (const [item, bounds] of required) {
      const perUser = trait.children.flatMap((user) => (user === item ? [] : provenAtUses(cx, item, user, required)));
      const found =
        perUser.at(0)?.filter((bound) => !bounds.has(bound) && perUser.every((all) => all.includes(bound))) ?? [];
      for (const bound of found) bounds.add(bound);
      changed ||= found.length > 0;
    }
  }
  for (const [item, bounds] of required) {
    const assumed = new Assumptions(inferenceIn(cx, item), []);
    const missing = [...bounds].filter(({ longer, shorter }) => assumed.shortfalls(longer, shorter).length > 0);
    if (missing.length > 0) cx.report(explainMissingBounds(cx, item, missing));
  }
}

/** One list, or none if `user` does not mention the associated type. */
function provenAtUses(cx: TypeContext, item: Def, user: Def, required: Required): OutlivesPredicate[][] {
  const signature = isFunction(user) ? liberate(cx, cx.signatureOf(user), user) : null;
  const terms = signature
    ? [signature]
    : user.kind === 'associated-type'
      ? cx.itemBounds(user).map(({ predicate }) => predicate)
      : [];
  const uses = terms.flatMap((term) => projectionsIn(cx, term)).filter(({ def }) => def === item);
  if (uses.length === 0) return [];
  const env = new ParamEnv([...paramEnvOf(cx, user).clauses, ...(required.get(user) ?? [])]);
  const assumed = new Assumptions(new Inference(cx, env), signature?.inputs ?? []);
  const params = cx.identityArgs(item);
  const isFixed = (arg: GenericArg): boolean => arg.sort === 'region' && (arg.kind === 'static' || !isNamedRegion(arg));
  const args = uses
    .flatMap((use) => use.args.map((arg, index) => ({ arg, param: params[index] })))
    .filter(({ arg }) => !isFixed(arg));
  const bounds = new Set<OutlivesPredicate>();
  for (const { arg: shorter, param } of args) {
    if (shorter.sort !== 'region' || param.sort !== 'region') continue;
    for (const other of args) {
      if (other.arg.sort === 'const' || other.param.sort === 'const' || other.arg === shorter) continue;
      if (assumed.shortfalls(other.arg, shorter).length === 0) bounds.add(cx.outlives(other.param, param));
    }
  }
  return [[...bounds]];
}

/** Those in the bounds of a returned `impl Trait` count too. */
function projectionsIn(cx: TypeContext, root: Term): ProjectionType[] {
  const found = new Set(walkTerm(root).filter((term) => term.kind === 'projection'));
  for (const { def, args } of found) {
    for (const { predicate } of def.kind === 'opaque-type' ? cx.itemBounds(def) : []) {
      for (const term of walkTerm(instantiate(cx, predicate, args))) if (term.kind === 'projection') found.add(term);
    }
  }
  return [...found];
}
