import { error } from '../../../diagnostics/builder.js';
import { contextOf } from '../../expand/hygiene.js';
import {
  forEachChild,
  type Ident,
  type IdentPattern,
  matchesNothing,
  type Node,
  type OrPattern,
  type Pattern,
} from '../../syntax/ast/index.js';
import type { Def } from '../def.js';
import { shapeOf } from '../describe.js';
import * as explain from '../errors/patterns.js';
import { recordUse } from '../lookup/usage.js';
import { defOfRes, type Local, type Res } from '../res.js';
import { lookUpLexically, resOfFound } from './lexical.js';
import { requireModelled, resolvePathNode } from './paths.js';
import { visit } from './visit.js';
import type { Walker } from './walker.js';

export type BindingSite = 'let binding' | 'match binding' | 'for binding' | 'function parameter';

interface Binder {
  readonly w: Walker;
  readonly site: BindingSite;
  /** Those of all the alternatives. */
  readonly locals: Local[];
  /** What the enclosing patterns have bound so far, leaving out the other alternatives. */
  readonly bound: IdentPattern[];
}

/** One side of an or-pattern, with its variables. */
export interface Alternative {
  readonly pattern: Pattern;
  readonly bound: readonly IdentPattern[];
}

/** Resolves patterns that are matched together, and declares their variables in the current frame. */
export function bindPatterns(w: Walker, patterns: readonly Pattern[], site: BindingSite): void {
  const binder: Binder = { w, site, locals: [], bound: [] };
  for (const pattern of patterns) resolvePattern(binder, pattern);
  if (w.cx.crate.session.features.has('never_patterns'))
    for (const pattern of patterns) rejectNeverBindings(w, pattern, matchesNothing(pattern));
  for (const local of binder.locals) w.frame.declare(local.ident, 'value', { kind: 'local', local });
}

export function isSameVariable(a: Ident, b: Ident): boolean {
  return a.name === b.name && contextOf(a.span) === contextOf(b.span);
}

function resolvePattern(binder: Binder, node: Node): void {
  const { w } = binder;
  w.ancestors.push(node);
  switch (node.kind) {
    case 'IdentPattern':
      w.tables.patterns.set(node.id, findConstant(binder, node) ?? bindVariable(binder, node));
      if (node.subpattern) resolvePattern(binder, node.subpattern);
      break;
    case 'PathPattern':
      resolvePathNode(w, node.qself, node.path, 'unit-pattern');
      break;
    case 'TupleStructPattern':
      resolvePathNode(w, node.qself, node.path, 'tuple-pattern');
      for (const element of node.elements) resolvePattern(binder, element);
      break;
    case 'StructPattern':
      resolvePathNode(w, node.qself, node.path, 'struct');
      if (node.rest || node.recovered) w.frame.partialPatterns = [...(w.frame.partialPatterns ?? []), node];
      for (const field of node.fields) resolvePattern(binder, field);
      break;
    case 'OrPattern':
      resolveAlternatives(binder, node);
      break;
    case 'LiteralPattern':
    case 'RangePattern':
      forEachChild(node, (bound) => visit(w, bound));
      break;
    case 'GuardPattern':
      resolvePattern(binder, node.pattern);
      w.inFrame('variables', node, (frame) => {
        for (const local of binder.locals) frame.declare(local.ident, 'value', { kind: 'local', local });
        visit(w, node.condition);
      });
      break;
    default:
      forEachChild(node, (child) => resolvePattern(binder, child));
  }
  w.ancestors.pop();
}

/** A lone name matches the constant or unit constructor of that name, if one is in scope. */
function findConstant({ w, site }: Binder, pattern: IdentPattern): Res | null {
  const { ident } = pattern;
  const found = lookUpLexically(w, ident, 'value', null);
  const def = defOfRes(resOfFound(found));
  if (!found || !def) return null;
  const binding = 'res' in found ? found : null;
  const isPlain = !pattern.mutable && !pattern.byRef && !pattern.subpattern;
  if (binding && isPlain && (binding.rival || (!def.kind.endsWith('function') && isConstantLike(def))))
    recordUse(w.cx, ident, binding, 'scope');
  if (def.kind.endsWith('function') || (binding?.rival && !isPlain)) return null;
  requireModelled(w, def, ident.span);
  if (isPlain && isConstantLike(def)) return def.res;
  w.report(explain.bindingShadowsItem(site, ident, def, binding));
  return null;
}

function isConstantLike(def: Def): boolean {
  return def.kind === 'constructor' ? shapeOf(def) === 'unit' : def.kind !== 'static';
}

function bindVariable({ w, site, locals, bound }: Binder, pattern: IdentPattern): Res {
  const { ident } = pattern;
  const isRepeated = bound.some((other) => isSameVariable(other.ident, ident));
  if (isRepeated) w.report(explain.boundTwice(site, ident));
  bound.push(pattern);
  const shared = isRepeated ? null : locals.findLast((other) => isSameVariable(other.ident, ident));
  const local = shared ?? { ident, pattern, owner: w.owner };
  if (!shared) locals.push(local);
  return { kind: 'local', local };
}

function resolveAlternatives(binder: Binder, { alternatives }: OrPattern): void {
  const before = binder.bound.length;
  const resolved = alternatives.map((pattern): Alternative => {
    resolvePattern(binder, pattern);
    return { pattern, bound: binder.bound.splice(before) };
  });
  const all = resolved.flatMap(({ bound }) => bound);
  for (const pattern of all) {
    if (all.findLast((other) => isSameVariable(other.ident, pattern.ident)) === pattern) binder.bound.push(pattern);
  }
  if (!resolved.every(({ bound }) => bindsAlike(bound, resolved[0].bound)))
    checkAgreement(
      binder.w,
      resolved.filter(({ pattern }) => !matchesNothing(pattern)),
    );
}

function bindsAlike(a: readonly IdentPattern[], b: readonly IdentPattern[]): boolean {
  const isAlike = (x: IdentPattern, y: IdentPattern) =>
    isSameVariable(x.ident, y.ident) && x.byRef === y.byRef && x.mutable === y.mutable;
  return a.length === b.length && a.every((pattern, index) => isAlike(pattern, b[index]));
}

function rejectNeverBindings(w: Walker, pattern: Node, isDead: boolean): void {
  if (isDead && pattern.kind === 'IdentPattern' && w.cx.crate.resolutions.ofPattern(pattern).kind === 'local') {
    const { span } = pattern.ident;
    w.report(
      error('never patterns cannot contain variable bindings')
        .primary(span)
        .suggest(span, '_', 'use a wildcard `_` instead', { style: 'inline-message' }),
    );
  }
  forEachChild(pattern, (part) =>
    rejectNeverBindings(w, part, isDead || (pattern.kind === 'OrPattern' && matchesNothing(part))),
  );
}

/** Every alternative must bind the same variables, in the same way. */
function checkAgreement(w: Walker, alternatives: readonly Alternative[]): void {
  const missing: Ident[] = [];
  const differing: [IdentPattern, IdentPattern][] = [];
  for (const { bound } of alternatives) {
    for (const other of alternatives.flatMap((alternative) => (alternative.bound === bound ? [] : alternative.bound))) {
      const isOther = ({ ident }: IdentPattern) => isSameVariable(ident, other.ident);
      const own = bound.findLast(isOther);
      if (!own && !missing.some((ident) => isSameVariable(ident, other.ident))) missing.push(other.ident);
      const differs = own && (own.byRef !== other.byRef || own.mutable !== other.mutable);
      if (differs && !differing.some(([known]) => isOther(known))) differing.push([other, own]);
    }
  }
  for (const ident of missing) w.report(explain.notBoundEverywhere(w, ident, alternatives));
  for (const [later, first] of differing) w.report(explain.boundInconsistently(later.ident, first.ident));
}
