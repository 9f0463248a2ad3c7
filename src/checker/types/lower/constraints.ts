import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import type { ProjectionType, TraitRef } from '../core/index.js';
import { explainConstantForType, explainRepeatedValue, explainReturnEquality } from '../errors/bounds.js';
import { associatedItem, parentOf } from '../queries/items.js';
import type { Clause } from '../queries/predicates.js';
import { supertraitDefs } from '../queries/supertraits.js';
import { findAssociatedType } from './associated.js';
import { type BoundOptions, lowerBounds } from './bounds.js';
import { checkOutputLifetimes } from './constrained.js';
import { lowerGenericArgs } from './generic-args.js';
import { type Lowering, reject } from './lowering.js';
import { bindLifetimes, unbindLifetimes } from './regions.js';
import { lowerType } from './types.js';

/** A bound whose constraints are being lowered. Its lifetimes are not bound yet. */
interface Constrained {
  readonly lx: Lowering;
  readonly traitRef: TraitRef;
  readonly clauses: Clause[];
  readonly options: BoundOptions;
  /** The constraints so far, by their associated type. */
  readonly seen: Map<Def, ast.AssocConstraint>;
}

/** Lowers each `Item = T` and `Item: Bound` of a trait's segment, and the `-> T` of `Fn() -> T`. */
export function lowerConstraints(
  lx: Lowering,
  traitRef: TraitRef,
  { args }: ast.PathSegment,
  clauses: Clause[],
  options: BoundOptions,
): void {
  const bound = { lx, traitRef, clauses, options, seen: new Map() };
  if (args?.kind === 'ParenArgs') {
    const span = args.output?.span ?? args.span;
    const binder = [...(options.binder ?? [])];
    const alias = lowerConstrainedAlias(bound, { name: 'Output', span }, null, binder);
    if (alias) addEquality(bound, alias, args.output, span, binder);
  } else if (args?.kind === 'AngleArgs') {
    for (const arg of args.args) if (arg.kind === 'AssocConstraint') lowerConstraint(bound, arg);
  }
}

function lowerConstraint(bound: Constrained, constraint: ast.AssocConstraint): void {
  const { lx, clauses, options } = bound;
  const { ident, value, span } = constraint;
  if (isAboutValue(bound, constraint)) return;
  const binder = [...(options.binder ?? [])];
  const alias = lowerConstrainedAlias(bound, ident, constraint, binder);
  if (!alias) return;
  if (alias.args[0] === lx.cx.dynSelf) checkNotRepeated(bound, alias.def, constraint);
  if (value?.kind === 'AnonConst') reject(lx, explainConstantForType(value.span, ident, alias.def));
  else if (value) addEquality(bound, alias, value, span, binder);
  else if (!options.selfOnly) lowerBounds(lx, alias, constraint.bounds, clauses, { binder });
}

/** `method(..): Send` and `CONSTANT = 1` are unstable, which is reported. */
function isAboutValue({ lx, traitRef }: Constrained, { ident, args, value, span }: ast.AssocConstraint): boolean {
  const isCall = args?.kind === 'ReturnTypeNotation' || (args?.kind === 'ParenArgs' && /^\p{Ll}/u.test(ident.name));
  if (isCall && value) reject(lx, explainReturnEquality(span));
  if (isCall || value?.kind !== 'AnonConst') return isCall;
  return supertraitDefs(lx.cx, traitRef.def).some((trait) => associatedItem(trait, ident.name, 'value'));
}

function checkNotRepeated({ lx, seen }: Constrained, item: Def, constraint: ast.AssocConstraint): void {
  const first = seen.get(item);
  if (first) reject(lx, explainRepeatedValue(lx.cx.printPath(parentOf(item)), first, constraint));
  else seen.set(item, constraint);
}

/** The item may be a supertrait's, whose own lifetimes are then added to `binder`. */
function lowerConstrainedAlias(
  { lx, traitRef }: Constrained,
  ident: ast.Ident,
  constraint: ast.AssocConstraint | null,
  binder: Def[],
): ProjectionType | null {
  const { cx } = lx;
  const found = findAssociatedType(lx, [traitRef], {
    ident,
    span: constraint?.span ?? ident.span,
    subject: traitRef,
    constraint,
  });
  if (!found) return null;
  const parentArgs = unbindLifetimes(cx, found.bound, binder).args;
  return cx.projection(
    found.item,
    lowerGenericArgs(lx, found.item, constraint, { position: 'type', span: ident.span, parentArgs }),
  );
}

function addEquality(
  { lx, clauses, traitRef }: Constrained,
  alias: ProjectionType,
  value: ast.Type | null,
  span: Span,
  binder: Def[],
): void {
  const { cx } = lx;
  const objectDefault = traitRef.args.some(({ sort }) => sort === 'region') ? 'ambiguous' : null;
  const type = value ? lowerType(lx, value, objectDefault) : cx.unit;
  checkOutputLifetimes(lx, binder, alias.args, type, { span, item: alias.def });
  clauses.push({ predicate: bindLifetimes(cx, cx.projects(alias, type), binder), span });
}
