import { type Def, defOfRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { Has, has, instantiateForBound, type Region, type TraitRef, type Type } from '../core/index.js';
import { reportBareTrait } from '../errors/bare-traits.js';
import * as errors from '../errors/objects.js';
import { isAutoTrait, isTrait } from '../queries/items.js';
import type { Clause } from '../queries/predicates.js';
import { supertraitsOf } from '../queries/supertraits.js';
import { type BoundSyntax, lowerTraitBound, lowerTraitPath } from './bounds.js';
import { abandon, type Lowering, reject } from './lowering.js';
import { isRejected, mentionsSelf, projectionsOf } from './object-items.js';
import { lowerLifetime } from './regions.js';
import type { ObjectDefault } from './types.js';

export type ObjectSyntax = ast.TraitObjectType | ast.PathType;

/** A trait of a `dyn` type, and where it is written. */
export interface ObjectBound {
  readonly traitRef: TraitRef;
  readonly syntax: BoundSyntax;
}

export function lowerTraitObject(
  lx: Lowering,
  node: ObjectSyntax,
  bounds: readonly (ast.Bound | ast.PathType)[],
  objectDefault: ObjectDefault,
): Type {
  const isBare = node.kind === 'PathType' || !node.hasDyn;
  if (isBare && reportBareTrait(lx, node, null)) return lx.cx.error;
  const traits: ObjectBound[] = [];
  const clauses: Clause[] = [];
  for (const syntax of bounds) {
    if (syntax.kind === 'Lifetime' || syntax.kind === 'UseBound') continue;
    const trait = defOfRes(lx.resolutions.ofPath(syntax.path).base);
    if (!trait || !isTrait(trait)) abandon();
    if (syntax.kind === 'TraitBound' && syntax.polarity) continue;
    const start = clauses.length;
    lowerTraitBound(lx, lx.cx.dynSelf, trait, syntax, clauses, { selfOnly: true });
    const { predicate } = clauses[start];
    if (predicate.kind === 'trait') traits.push({ traitRef: predicate, syntax });
  }
  if (node.kind === 'TraitObjectType' && traits.some(boundsAssociatedType)) return lx.cx.error;
  const lifetime = bounds.find((bound) => bound.kind === 'Lifetime');
  return buildObject(lx, node, traits, clauses, lifetime ?? objectDefault);
}

/** That has been reported. */
function boundsAssociatedType({ syntax }: ObjectBound): boolean {
  const args = syntax.path.segments.at(-1)?.args;
  return args?.kind === 'AngleArgs' && args.args.some((arg) => arg.kind === 'AssocConstraint' && !arg.value);
}

/** The `Trait` of `Trait::name`, where that is taken for `<dyn Trait>::name`. */
export function lowerTraitPrefix(
  lx: Lowering,
  trait: Def,
  whole: ast.Path,
  path: ast.Path,
  position: 'type' | 'value',
): Type {
  const node: ast.PathType = { kind: 'PathType', id: path.id, span: path.span, qself: null, path };
  if (reportBareTrait(lx, node, whole)) return lx.cx.error;
  if (position === 'type') {
    const clauses: Clause[] = [];
    lowerTraitBound(lx, lx.cx.dynSelf, trait, node, clauses, { selfOnly: true });
    const [{ predicate }] = clauses;
    return predicate.kind === 'trait'
      ? buildObject(lx, node, [{ traitRef: predicate, syntax: node }], clauses, null)
      : lx.cx.error;
  }
  const traitRef = lowerTraitPath(lx, trait, path.segments, lx.cx.dynSelf, position);
  return buildObject(lx, node, [{ traitRef, syntax: node }], [], null);
}

function buildObject(
  lx: Lowering,
  node: ObjectSyntax,
  traits: readonly ObjectBound[],
  clauses: readonly Clause[],
  lifetime: ast.Lifetime | ObjectDefault,
): Type {
  const { cx } = lx;
  const principals = traits.filter(({ traitRef }) => !isAutoTrait(traitRef.def));
  if (traits.length === 0) return reject(lx, errors.explainNoTrait(node.span));
  if (principals.length > 1) return reject(lx, errors.explainExtraPrincipals(cx, principals));
  if (traits.some(({ traitRef }) => has(traitRef, Has.Error))) return cx.error;
  const [principal] = principals;
  // A signature cannot ask about the trait's methods, since theirs may be the one that is being lowered.
  if (principal && isRejected(lx, principal, lx.inference ? 'anything' : 'supertraits')) return cx.error;
  const projections = principal ? projectionsOf(lx, principal, clauses) : [];
  if (!projections) return cx.error;
  const autoTraits = traits.filter((bound) => bound !== principal).map(({ traitRef }) => traitRef);
  const region = regionOfObject(lx, node, traits, lifetime);
  const type = cx.dyn(principal ? withoutSelfDefaults(lx, principal) : null, [...projections, ...autoTraits], region);
  return has(type, Has.Error) && !has(region, Has.Error) ? cx.error : type;
}

/** A default that mentions `Self` has no meaning in a `dyn` type. */
function withoutSelfDefaults(lx: Lowering, { traitRef, syntax }: ObjectBound): TraitRef {
  const { cx } = lx;
  const params = cx.genericsOf(traitRef.def).all.filter(({ index }) => index > 0 && mentionsSelf(traitRef.args[index]));
  if (params.length === 0) return traitRef;
  reject(lx, errors.explainSelfDefault(traitRef.def, params, syntax));
  return cx.traitRef(
    traitRef.def,
    traitRef.args.map((arg, index) => (params.some((param) => param.index === index) ? cx.error : arg)),
  );
}

function regionOfObject(
  lx: Lowering,
  node: ObjectSyntax,
  traits: readonly ObjectBound[],
  lifetime: ast.Lifetime | ObjectDefault,
): Region {
  const { cx } = lx;
  if (lifetime !== null && lifetime !== 'ambiguous' && lifetime.kind === 'Lifetime') return lowerLifetime(lx, lifetime);
  // A late-bound lifetime is not known yet where the signature is read, so it implies nothing there.
  const outlived = traits.flatMap(({ traitRef }) => regionsOutlivedBy(cx, traitRef));
  const implied = new Set(outlived.filter(({ kind }) => kind !== 'free' || lx.inference));
  if (implied.has(cx.staticRegion)) return cx.staticRegion;
  if (implied.size > 1) {
    reject(lx, errors.explainAmbiguousObjectLifetime(node.span));
    return cx.errorRegion;
  }
  const [first] = implied;
  if (first) return first;
  if (lifetime !== null && lifetime !== 'ambiguous') return lifetime;
  if (lx.inference) return cx.erasedRegion;
  if (lifetime === null) return cx.staticRegion;
  reject(lx, errors.explainUndeducedObjectLifetime(node.span));
  return cx.errorRegion;
}

function regionsOutlivedBy(cx: TypeContext, traitRef: TraitRef): Region[] {
  return supertraitsOf(cx, traitRef).flatMap((bound) =>
    cx.superPredicatesOf(bound.def).flatMap(({ predicate }) => {
      const shorter = predicate.kind === 'outlives' ? instantiateForBound(cx, predicate, bound).shorter : null;
      return shorter && shorter.escapes === 0 ? [shorter] : [];
    }),
  );
}
