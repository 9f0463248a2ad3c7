import type { Span } from '../../../source/span.js';
import { type Def, defOfRes, headSpanOf, type Resolutions } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { type Predicate, type ProjectionType, sameTerms, type Type } from '../core/index.js';
import { addImplicitSized, lowerBounds } from '../lower/bounds.js';
import { type Lowering, loweringIn } from '../lower/lowering.js';
import { bindLifetimes, lowerLifetime, regionOfParam } from '../lower/regions.js';
import { lowerType } from '../lower/types.js';
import type { Query } from '../query.js';
import type { GenericParam } from './generics.js';
import { isTrait, writtenGenericsOf } from './items.js';

/** A predicate that an item declares, and where. */
export interface Clause {
  readonly predicate: Predicate;
  readonly span: Span;
}

export const predicatesQuery: Query<readonly Clause[]> = {
  compute(cx, def) {
    const { parent } = cx.genericsOf(def);
    const inherited = parent ? cx.predicatesOf(parent) : [];
    const own = cx.ownPredicatesOf(def);
    return own.length === 0 ? inherited : [...inherited, ...own];
  },
};

export const ownPredicatesQuery: Query<readonly Clause[]> = {
  compute(cx, def) {
    const written = cx.ask(writtenPredicatesQuery, def);
    if (!isTrait(def)) return written;
    const implemented = { predicate: cx.traitRef(def, cx.identityArgs(def)), span: headSpanOf(def) };
    return [...written.filter(({ predicate }) => !boundedOwnAlias(cx, def, predicate)), implemented];
  },
};

/** A trait's `where Self::Item: Bound` is a bound of `Item`, not a condition of the trait. This gives that `Item`. */
export function boundedOwnAlias(cx: TypeContext, trait: Def, predicate: Predicate): ProjectionType | null {
  const subject = predicate.parts[0];
  if (subject?.kind !== 'projection' || subject.def.parent !== trait) return null;
  return sameTerms(subject.args, cx.identityArgs(trait)) ? subject : null;
}

export const writtenPredicatesQuery: Query<readonly Clause[]> = {
  describe: (cx, def) => `computing explicit predicates of \`${cx.printPath(def, 'defined')}\``,
  compute(cx, def) {
    const generics = writtenGenericsOf(def);
    if (!generics) return [];
    const lx = loweringIn(cx, def);
    const { own, identity } = cx.genericsOf(def);
    const clauses: Clause[] = [];
    if (def.node.kind === 'TraitItem' || def.node.kind === 'TraitAliasItem') {
      lowerBounds(lx, cx.param(0, 'Self', def), def.node.bounds, clauses);
    }
    for (const param of own) {
      const arg = identity[param.index];
      const { span } = param.def.node;
      if (arg.sort === 'const') clauses.push({ predicate: cx.constHasType(arg, cx.typeOf(param.def)), span });
      else if (arg.sort === 'type' && param.def !== def) addImplicitSized(lx, arg, boundsOfParam(param), span, clauses);
    }
    for (const param of generics.params) lowerParamBounds(lx, lx.resolutions.defOf(param), clauses);
    for (const predicate of generics.predicates) lowerWherePredicate(lx, predicate, clauses);
    for (const param of own) if (param.synthetic) lowerParamBounds(lx, param.def, clauses);
    return withoutRepeats(clauses);
  },
};

function withoutRepeats(clauses: readonly Clause[]): Clause[] {
  const same = (a: Clause, b: Clause): boolean => a.predicate === b.predicate && a.span === b.span;
  return clauses.filter((clause, index) => clauses.findIndex((other) => same(clause, other)) === index);
}

function inlineBounds({ node }: Def): readonly ast.Bound[] {
  return 'bounds' in node ? node.bounds : [];
}

/** The bounds beside a type parameter, and those in its item's `where` clause. */
function boundsOfParam({ def, owner }: GenericParam): ast.Bound[] {
  return [...inlineBounds(def), ...wherePredicatesOn(owner, def).flatMap(({ bounds }) => bounds)];
}

/** The predicates in the `where` clause of `item` whose subject is just `param`; for `Self`, pass the trait. */
export function wherePredicatesOn(item: Def, param: Def): ast.BoundPredicate[] {
  const predicates = writtenGenericsOf(item)?.predicates ?? [];
  return predicates
    .filter((predicate) => predicate.kind === 'BoundPredicate')
    .filter(({ type }) => paramNamedBy(item.resolutions, type) === param);
}

/** The type parameter that a written type is; for `Self` in a trait, that trait. */
export function paramNamedBy(resolutions: Resolutions, type: ast.Type): Def | null {
  if (type.kind === 'ParenType') return paramNamedBy(resolutions, type.type);
  if (type.kind !== 'PathType' || type.qself) return null;
  const { base, unresolvedSegments } = resolutions.ofPath(type.path);
  if (unresolvedSegments > 0) return null;
  if (base.kind === 'self-parameter') return base.trait;
  const def = defOfRes(base);
  return def?.kind === 'type-parameter' ? def : null;
}

function lowerParamBounds(lx: Lowering, param: Def, clauses: Clause[]): void {
  const bounds = inlineBounds(param);
  if (bounds.length === 0) return;
  if (param.kind === 'lifetime-parameter') {
    lowerBounds(lx, regionOfParam(lx, param), bounds, clauses);
    return;
  }
  const { all, identity } = lx.cx.genericsOf(lx.owner);
  const subject = identity[all.findIndex(({ def }) => def === param)];
  if (subject?.sort === 'type') lowerBounds(lx, subject, bounds, clauses);
}

function lowerWherePredicate(lx: Lowering, node: ast.WherePredicate, clauses: Clause[]): void {
  if (node.kind === 'LifetimePredicate') lowerBounds(lx, lowerLifetime(lx, node.lifetime), node.bounds, clauses);
  if (node.kind !== 'BoundPredicate') return;
  const { cx } = lx;
  const subject: Type = lowerType(lx, node.type);
  const binder = lx.resolutions.parametersOf(node);
  // `where Vec<T>:` asks for nothing but a well-formed type.
  if (node.bounds.length === 0 && subject.kind !== 'param') {
    clauses.push({ predicate: bindLifetimes(cx, cx.wellFormed(subject), binder), span: node.type.span });
  }
  lowerBounds(lx, subject, node.bounds, clauses, { binder });
}
