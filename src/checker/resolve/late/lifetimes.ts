import type { Lifetime, Node, PathSegment, ReferenceType } from '../../syntax/ast/index.js';
import { startPoint } from '../../syntax/source-text.js';
import { findAncestorInside } from '../../syntax/spans.js';
import { Def } from '../def.js';
import * as explain from '../errors/lifetimes/elided.js';
import { missingLifetimes } from '../errors/lifetimes/missing.js';
import { outerLifetime, undeclaredLifetime } from '../errors/lifetimes/undeclared.js';
import { outOfReach } from '../errors/reach.js';
import { defOfRes, type LifetimeRes } from '../res.js';
import type { Frame } from './frame.js';
import { addParameter } from './generics.js';
import { barrierToParameter } from './lexical.js';
import type { PathUse } from './paths.js';
import type { ElidedLifetime, Walker } from './walker.js';

const ERROR: LifetimeRes = { kind: 'error' };
const STATIC: LifetimeRes = { kind: 'static' };
const INFER: LifetimeRes = { kind: 'infer' };

export function resolveLifetime(w: Walker, lifetime: Lifetime): void {
  const { name, span } = lifetime.ident;
  const elided: ElidedLifetime | null = name === "'_" ? { form: 'underscore', span, count: 1 } : null;
  const res = elided ? resolveElided(w, lifetime, elided)[0] : resolveNamed(w, lifetime);
  w.tables.lifetimes.set(lifetime.id, noteInput(w, res, elided));
}

export function resolveReference(w: Walker, type: ReferenceType): void {
  if (type.lifetime) {
    resolveLifetime(w, type.lifetime);
    return;
  }
  const elided: ElidedLifetime = { form: 'ampersand', span: startPoint(type.span), count: 1 };
  w.tables.lifetimes.set(type.id, noteInput(w, resolveElided(w, type, elided)[0], elided));
}

function noteInput(w: Walker, res: LifetimeRes, elided: ElidedLifetime | null): LifetimeRes {
  if (res.kind === 'parameter' || res.kind === 'static') w.inputs?.push({ res, elided });
  return res;
}

function resolveNamed(w: Walker, lifetime: Lifetime): LifetimeRes {
  const { ident } = lifetime;
  if (ident.name === "'static") return STATIC;
  for (let frame: Frame | null = w.frame; frame; frame = frame.outer) {
    const entry = frame.latest(ident.name);
    if (!entry) continue;
    const barrier = barrierToParameter(w, entry, frame);
    const def = defOfRes(entry.res);
    if (barrier)
      w.report(barrier.kind === 'item' ? outerLifetime(w, ident, entry.ident) : outOfReach(w, entry, barrier, ident));
    if (barrier || !def) return ERROR;
    w.cx.lifetimeUses
      .get(def)
      ?.push({ lifetime, inReference: w.ancestor(0)?.kind === 'ReferenceType', elidable: isElidable(w, def) });
    return { kind: 'parameter', def };
  }
  w.report(undeclaredLifetime(w, ident));
  return ERROR;
}

/** Whether `'_` could stand here for a parameter that is used nowhere else. */
function isElidable(w: Walker, parameter: Def): boolean {
  const { elision } = w;
  const inImplTrait = w.enclosing('ImplTraitType') !== null;
  return elision.kind === 'fresh' && !inImplTrait && elision.binder === (parameter.binder ?? parameter.parent?.node);
}

/** Gives lifetimes to the segments that name a type or a trait with lifetime parameters, and write none. */
export function resolveHiddenLifetimes(w: Walker, use: PathUse, resolvedCount: number): void {
  const isInferred = use.role !== 'type' && use.role !== 'trait' && use.role !== 'bound';
  for (let index = 0; index < resolvedCount; index++) {
    const segment = use.segments[index];
    const count = hiddenLifetimeCount(defOfRes(w.tables.segments.get(segment.id)), segment);
    if (count === 0) continue;
    const elided = elidedInSegment(use, segment, count);
    const lifetimes = isInferred ? new Array<LifetimeRes>(count).fill(INFER) : resolveElided(w, segment, elided, use);
    for (const [nth, res] of lifetimes.entries()) noteInput(w, res, nth === 0 ? elided : null);
    w.tables.hiddenLifetimes.set(segment.id, lifetimes);
    if (!isInferred && lifetimes[0] !== ERROR)
      w.cx.session.lint('elided_lifetimes_in_paths', use.path.id, explain.hiddenInPath(use, elided));
  }
}

function hiddenLifetimeCount(def: Def | null, { args }: PathSegment): number {
  if (!def || !('generics' in def.node) || def.node.generics.params.length === 0) return 0;
  if (!['struct', 'enum', 'union', 'type-alias', 'trait', 'trait-alias'].includes(def.kind)) return 0;
  if (args?.kind === 'AngleArgs' && args.args.some(({ kind }) => kind === 'Lifetime')) return 0;
  return def.node.generics.params.filter(({ kind }) => kind === 'LifetimeParam').length;
}

function elidedInSegment({ span }: PathUse, { args, ident }: PathSegment, count: number): ElidedLifetime {
  if (args) return { form: 'brackets', span: startPoint(args.span), count };
  return { form: 'path', span: findAncestorInside(ident.span, span) ?? span, count };
}

function resolveElided(w: Walker, node: Node, elided: ElidedLifetime, path: PathUse | null = null): LifetimeRes[] {
  const { elision } = w;
  const all = (res: LifetimeRes) => new Array<LifetimeRes>(elided.count).fill(res);
  if (path && (elision.kind === 'associated-const' || (elision.kind === 'fresh' && elision.explicitPaths))) {
    w.report(explain.implicitInPath(path, elided));
    return all(ERROR);
  }
  if (elision.kind === 'fresh' && isInArgumentImplTrait(w, elision.binder))
    w.cx.session.stash(node.id, explain.anonymousInImplTrait(w, elided));
  if (elision.kind === 'fresh') return all(ERROR).map(() => freshLifetime(w, elision.binder, node));
  if (elision.kind === 'known') return all(elision.res);
  if (elision.kind === 'associated-const' && allowsStatic(w, elided)) return all(STATIC);
  if (elision.kind === 'ambiguous') elision.omissions.push(elided);
  else
    w.report(
      elision.kind === 'forbidden' && !path ? explain.forbiddenElision(w, elided) : missingLifetimes(w, [elided], null),
    );
  return all(ERROR);
}

/** Only an `async fn` may leave out a lifetime there without a feature. */
function isInArgumentImplTrait({ ancestors, cx }: Walker, binder: Node): boolean {
  if (binder.kind !== 'FnItem' || binder.header.coroutine || !cx.crate.isLocal) return false;
  const isInside =
    ancestors.findLast((node) => node === binder || node.kind === 'ImplTraitType')?.kind === 'ImplTraitType';
  return isInside && !cx.session.features.has('anonymous_lifetime_in_impl_trait');
}

function freshLifetime(w: Walker, binder: Node, node: Node): LifetimeRes {
  const def = new Def('lifetime-parameter', "'_", node, w.owner, w.cx.crate);
  addParameter(w, binder, def);
  return { kind: 'parameter', def };
}

/** In an impl, other lifetimes in scope only earn a lint. */
function allowsStatic(w: Walker, elided: ElidedLifetime): boolean {
  const parent = w.owner.parent?.node ?? w.owner.node;
  const others = w.tables.parametersOf(parent).filter(({ kind }) => kind === 'lifetime-parameter');
  if (others.length === 0) return true;
  if (parent.kind !== 'ImplItem') return false;
  w.cx.session.lint(
    'elided_lifetimes_in_associated_constant',
    w.owner.node.id,
    explain.elidedInAssociatedConst(elided, others),
  );
  return true;
}
