import type { Span } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Region, TraitRef, Type } from '../core/index.js';
import { explainRelaxedBound, explainRepeatedRelaxation } from '../errors/bounds.js';
import { isLangItem, isTrait } from '../queries/items.js';
import type { Clause } from '../queries/predicates.js';
import { mayDefineAssociated, traitOfBound } from '../queries/supertraits.js';
import { lowerConstraints } from './constraints.js';
import { lowerGenericArgs } from './generic-args.js';
import { abandon, type Lowering, reject } from './lowering.js';
import { checkParenSugar } from './paren-sugar.js';
import { prohibitGenericArgs } from './prohibit.js';
import { bindLifetimes, lowerLifetime } from './regions.js';

export interface BoundOptions {
  /** The lifetimes of a `for<>` around the bounds. */
  readonly binder?: readonly Def[];
  /** Leave out the bounds on associated types: the `C` of `B<Item: C>`. */
  readonly selfOnly?: boolean;
  /** Lower only the traits that might lead to an associated item of this name. */
  readonly naming?: string;
}

/** Adds what `subject: bounds` says to `clauses`. */
export function lowerBounds(
  lx: Lowering,
  subject: Type | Region,
  bounds: readonly ast.Bound[],
  clauses: Clause[],
  options: BoundOptions = {},
): void {
  const { cx } = lx;
  const { naming, binder = [] } = options;
  for (const bound of bounds) {
    const trait = traitOfBound(lx.owner, bound);
    if (naming !== undefined && !(trait && mayDefineAssociated(cx, trait, naming))) continue;
    if (bound.kind === 'Lifetime') {
      const predicate = cx.outlives(subject, lowerLifetime(lx, bound));
      clauses.push({ predicate: bindLifetimes(cx, predicate, binder), span: bound.span });
    } else if (bound.kind === 'TraitBound' && subject.sort === 'type') {
      lowerTraitBound(lx, subject, trait ?? abandon(), bound, clauses, options);
    }
  }
}

/** A trait bound, or a bare path that is taken for one. */
export type BoundSyntax = ast.TraitBound | ast.PathType;

export function lowerTraitBound(
  lx: Lowering,
  subject: Type,
  trait: Def,
  bound: BoundSyntax,
  clauses: Clause[],
  options: BoundOptions,
): void {
  const { cx } = lx;
  const polarity = bound.kind === 'TraitBound' ? bound.polarity : null;
  const binder = [...(options.binder ?? []), ...lx.resolutions.parametersOf(bound)];
  const segment = bound.path.segments[bound.path.segments.length - 1];
  if (polarity?.word === '?' && !isLangItem(trait, 'sized')) reject(lx, explainRelaxedBound(bound.span));
  const traitRef = lowerTraitPath(lx, trait, bound.path.segments, subject, 'bound');
  const added = polarity ? [] : clauses;
  added.push({ predicate: bindLifetimes(cx, traitRef, binder), span: bound.span });
  if (segment.args)
    lowerConstraints(lx, traitRef, segment, added, {
      binder,
      selfOnly: options.selfOnly || options.naming !== undefined,
    });
}

/** The trait that `segments` name, for `self`. In a `value` path, arguments that are left out are inferred. */
export function lowerTraitPath(
  lx: Lowering,
  trait: Def,
  segments: readonly ast.PathSegment[],
  self: Type,
  use: 'bound' | 'impl' | 'type' | 'value',
): TraitRef {
  const segment = segments[segments.length - 1];
  prohibitGenericArgs(lx, segments.slice(0, -1));
  checkParenSugar(lx, trait, segment, use === 'impl');
  const args = lowerGenericArgs(lx, trait, segment, {
    position: use === 'value' ? 'value' : 'type',
    span: segment.span,
    selfType: self,
    allowConstraints: use === 'bound',
  });
  return lx.cx.traitRef(trait, args);
}

export function lowerImplTraitRef(lx: Lowering, path: ast.Path, self: Type): TraitRef {
  const trait = defOfRes(lx.resolutions.ofPath(path).base);
  return trait && isTrait(trait) ? lowerTraitPath(lx, trait, path.segments, self, 'impl') : abandon();
}

/** Adds `subject: Sized`, unless `bounds` have `Sized` or `?Sized`. */
export function addImplicitSized(
  lx: Lowering,
  subject: Type,
  bounds: readonly ast.Bound[],
  span: Span,
  clauses: Clause[],
): void {
  const { cx } = lx;
  const sized = cx.langItem('sized');
  if (bounds.length > 1) checkRepeatedRelaxations(lx, bounds);
  if (bounds.some((bound) => traitOfBound(lx.owner, bound) === sized)) return;
  clauses.push({ predicate: cx.traitRef(sized, [subject]), span });
}

function checkRepeatedRelaxations(lx: Lowering, bounds: readonly ast.Bound[]): void {
  const relaxed = bounds.filter((bound) => bound.kind === 'TraitBound' && bound.polarity?.word === '?');
  for (const trait of new Set(relaxed.map((bound) => traitOfBound(lx.owner, bound)))) {
    const same = relaxed.filter((bound) => traitOfBound(lx.owner, bound) === trait);
    if (trait && same.length > 1) reject(lx, explainRepeatedRelaxation(trait, same));
  }
}
