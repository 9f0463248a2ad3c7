import { isFromDerive } from '../../expand/hygiene.js';
import {
  type BoundPredicate,
  type GenericParam,
  type Generics,
  loneIdent,
  type Node,
  type TraitBound,
  type UseBound,
} from '../../syntax/ast/index.js';
import type { Def, DefKind } from '../def.js';
import * as explain from '../errors/generics.js';
import { lintRareLifetimes } from '../lints/lifetimes.js';
import { ERROR_RES, type Namespace } from '../res.js';
import type { Entry, Frame } from './frame.js';
import { peek } from './lexical.js';
import { resolvePathNode } from './paths.js';
import { visit, visitAll } from './visit.js';
import { FORBIDDEN, type Walker } from './walker.js';

const KINDS: Readonly<Record<GenericParam['kind'], DefKind>> = {
  LifetimeParam: 'lifetime-parameter',
  TypeParam: 'type-parameter',
  ConstParam: 'const-parameter',
};

function namespaceOf({ kind }: GenericParam): Namespace {
  return kind === 'ConstParam' ? 'value' : 'type';
}

export function addParameter(w: Walker, declarer: Node, def: Def): void {
  if (!('generics' in declarer)) def.binder = declarer;
  const known = w.tables.parameters.get(declarer.id);
  if (known) known.push(def);
  else w.tables.parameters.set(declarer.id, [def]);
}

/** Brings generic parameters into the current frame. */
export function declareParameters(w: Walker, declarer: Node, params: readonly GenericParam[]): void {
  for (const param of params) {
    const { ident } = param;
    const def = w.cx.addDef(KINDS[param.kind], ident.name, param, w.owner);
    addParameter(w, declarer, def);
    const isLifetime = param.kind === 'LifetimeParam';
    // The parameters that a derive makes up are hygienic.
    const [clash, home] = isFromDerive(ident.span) ? [null, null] : findClash(w.frame, ident.name);
    if (clash && isLifetime && home !== w.frame) w.report(explain.shadowedLifetime(ident, clash.ident));
    else if (clash) w.report(explain.duplicateParameter(ident, clash.ident));
    else if (ident.name === "'_" || ident.name === "'static") w.report(explain.reservedLifetime(ident));
    else if (isLifetime && w.cx.crate.isLocal) w.cx.lifetimeUses.set(def, []);
    if (!clash || !isLifetime) w.frame.declare(ident, namespaceOf(param), clash ? ERROR_RES : def.res);
  }
}

function findClash(innermost: Frame, name: string): [Entry | null, Frame | null] {
  for (let frame: Frame | null = innermost; frame; frame = frame.outer) {
    const entry = frame.latest(name);
    if (entry && entry.res.kind !== 'local') return [entry, frame];
    if (frame.kind === 'item') break;
  }
  return [null, null];
}

export function withinBinder(w: Walker, binder: Node, params: readonly GenericParam[], walk: () => void): void {
  w.inFrame('binder', binder, () => {
    declareParameters(w, binder, params);
    resolveParameters(w, params);
    walk();
    lintRareLifetimes(w, binder, params);
  });
}

export function resolveGenerics(w: Walker, { params, predicates }: Generics): void {
  resolveParameters(w, params);
  if (predicates.length > 0) w.withElision(FORBIDDEN, () => visitAll(w, predicates));
}

function resolveParameters(w: Walker, params: readonly GenericParam[]): void {
  if (params.length === 0) return;
  w.withElision(FORBIDDEN, () => {
    for (const [index, param] of params.entries()) {
      w.ancestors.push(param);
      visitAll(w, param.bounds);
      if (param.kind === 'ConstParam') w.inFrame('const-parameter-type', param, () => visit(w, param.type));
      if (param.kind !== 'LifetimeParam' && param.default) resolveDefault(w, param.default, params.slice(index));
      w.ancestors.pop();
    }
  });
}

/** A default cannot use its own parameter or a later one, nor the `Self` of a type, which has them all. */
function resolveDefault(w: Walker, value: Node, undeclared: readonly GenericParam[]): void {
  const self = w.owner.kind === 'impl' ? null : w.frame.latest('Self');
  w.inFrame('default', value, (frame) => {
    for (const param of undeclared) {
      const declared = frame.outer?.latest(param.ident.name);
      if (declared && param.kind !== 'LifetimeParam') frame.declare(param.ident, declared.namespace, declared.res);
    }
    if (self?.res.kind === 'self-alias') frame.declare(self.ident, 'type', self.res);
    visit(w, value);
  });
}

export function resolveBoundPredicate(w: Walker, predicate: BoundPredicate): void {
  withinBinder(w, predicate, predicate.binder, () => {
    visit(w, predicate.type);
    visitAll(w, predicate.bounds);
  });
}

export function resolveTraitBound(w: Walker, bound: TraitBound): void {
  withinBinder(w, bound, bound.binder, () => resolvePathNode(w, null, bound.path, 'bound'));
  // The lifetimes that a binder declares are not the parameter's to lend.
  const { inputs } = w;
  if (!inputs || bound.binder.length === 0) return;
  const lent = inputs.filter(({ res }) => res.kind !== 'parameter' || res.def.binder !== bound);
  inputs.splice(0, inputs.length, ...lent);
}

export function resolveUseBound(w: Walker, { args }: UseBound): void {
  for (const arg of args) {
    if (arg.kind === 'Lifetime') {
      visit(w, arg);
      continue;
    }
    const ident = loneIdent(arg);
    const isConst = ident && !peek(w, ident, 'type') && peek(w, ident, 'value');
    resolvePathNode(w, null, arg, isConst ? 'captured-const' : 'captured-type');
  }
}
