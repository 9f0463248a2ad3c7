// The places in a body where a type could be written, and which of them is the least trouble.

import { endOf, type Span, withRange } from '../../../../source/span.js';
import { type Def, defOfRes } from '../../../resolve/index.js';
import {
  type ClosureExpr,
  forEachChild,
  isExpr,
  type MethodCallExpr,
  type Node,
  type Path,
  type PathExpr,
  type PathSegment,
  type Pattern,
} from '../../../syntax/ast/index.js';
import {
  adtOf,
  type GenericArg,
  type GenericArgs,
  type ItemUse,
  isAdt,
  ownArgsWithoutDefaults,
  type Term,
  type Type,
  type TypeContext,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { resolvedTypeOf } from '../syntax.js';

/** `span` is what the error points at. */
export type Site = { readonly span: Span } & (
  | { readonly kind: 'let' | 'closureParam'; readonly pattern: Pattern; readonly type: Type }
  | { readonly kind: 'closureReturn'; readonly closure: ClosureExpr; readonly type: Type }
  | { readonly kind: 'qualifiedCall'; readonly call: MethodCallExpr; readonly method: ItemUse }
  | TurbofishSite
);

export interface TurbofishSite {
  readonly kind: 'turbofish';
  /** The item whose parameters these are. */
  readonly item: Def;
  readonly param: Def;
  readonly args: GenericArgs;
  readonly isVariant: boolean;
  /** `null` if arguments are written already. */
  readonly insertion: Span | null;
}

interface Search {
  readonly inference: Inference;
  readonly unknown: GenericArg;
  readonly sites: Site[];
}

/** In the order of evaluation, more or less. */
export function sitesFor(inference: Inference, unknown: GenericArg): Site[] {
  const search: Search = { inference, unknown, sites: [] };
  if (inference.owner && inference.body) visit(search, inference.owner.node);
  return search.sites.filter(({ span }) => !span.expansion);
}

/** A later site must be simpler to be preferred. */
export function simplestOf(cx: TypeContext, sites: readonly Site[]): Site | null {
  const costs = sites.map((site, index) => costOf(cx, site) + index);
  return sites[costs.indexOf(Math.min(...costs))] ?? null;
}

function visit(search: Search, node: Node): void {
  if (node.kind === 'ItemStatement') return;
  if (node.kind === 'ClosureExpr')
    for (const { pattern, type } of node.params)
      if (type.kind === 'InferType' && type.span.start === pattern.span.start)
        addPattern(search, 'closureParam', pattern);
  if (node.kind === 'CallExpr') for (const child of [...node.args, node.callee]) visit(search, child);
  else forEachChild(node, (child) => visit(search, child));
  if (node.kind === 'LetStatement' && !node.type && !node.else) addPattern(search, 'let', node.pattern, node);
  if (isExpr(node)) addExpr(search, node);
}

/** No annotation can reach inside these. */
const SEALED: ReadonlySet<Term['kind']> = new Set(['opaque', 'closure', 'coroutine', 'fnDef', 'unevaluated']);

export function reveals(term: Term, unknown: GenericArg): boolean {
  return term === unknown || (!SEALED.has(term.kind) && term.parts.some((part) => reveals(part, unknown)));
}

function addPattern(
  { inference, unknown, sites }: Search,
  kind: 'let' | 'closureParam',
  pattern: Pattern,
  statement: Node = pattern,
): void {
  const type = resolvedTypeOf(inference, statement) ?? resolvedTypeOf(inference, pattern);
  if (type && reveals(type, unknown)) sites.push({ kind, span: pattern.span, pattern, type });
}

function addExpr(search: Search, expr: Node): void {
  const { inference, unknown, sites } = search;
  const use = expr.kind === 'MethodCallExpr' ? inference.body?.calleeOf(expr) : inference.body?.pathOf(expr);
  const resolved = use && { def: use.def, args: inference.resolveArgs(use.args) };
  if (resolved && expr.kind === 'MethodCallExpr') addMethodCall(search, expr, resolved);
  if (resolved && expr.kind === 'PathExpr') addPath(search, expr, resolved);
  if (resolved && expr.kind === 'StructExpr' && inference.owner?.resolutions.ofPath(expr.path).unresolvedSegments === 0)
    addSegments(search, expr.span, expr.path, expr.path.segments, resolved.args);
  const type = expr.kind === 'ClosureExpr' ? resolvedTypeOf(inference, expr) : null;
  if (expr.kind === 'ClosureExpr' && type?.kind === 'closure' && reveals(type.signature.output, unknown)) {
    sites.push({ kind: 'closureReturn', span: expr.headSpan, closure: expr, type: type.signature.output });
  }
}

function addMethodCall(search: Search, call: MethodCallExpr, method: ItemUse): void {
  const { inference, unknown, sites } = search;
  const { span } = call.method.ident;
  addTurbofish(search, span, method.def, method.args, call.method.args ? null : endOf(span));
  const isOpen = method.args.some((arg) => reveals(arg, unknown));
  if (
    isOpen &&
    method.def.parent?.kind === 'trait' &&
    !inference.cx.genericsOf(method.def).all.some(({ synthetic }) => synthetic)
  ) {
    sites.push({ kind: 'qualifiedCall', span, call, method });
  }
}

function addPath(search: Search, { span, path }: PathExpr, { def, args }: ItemUse): void {
  const { cx, owner } = search.inference;
  const last = path.segments[path.segments.length - 1];
  if (owner?.resolutions.ofPath(path).unresolvedSegments === 0) {
    addSegments(search, span, path, path.segments, args);
    return;
  }
  const self = def.parent?.kind === 'impl' ? cx.typeOf(def.parent, args) : null;
  if (self?.kind === 'adt') addSegments(search, span, path, path.segments.slice(0, -1), self.args);
  if (!last.args) addTurbofish(search, span, def, args, endOf(last.ident.span));
}

function addSegments(
  search: Search,
  span: Span,
  path: Path,
  segments: readonly PathSegment[],
  args: GenericArgs,
): void {
  const resolutions = search.inference.owner?.resolutions;
  const hasArgs = segments.some(
    (segment) => segment.args?.kind === 'AngleArgs' && segment.args.args.some(({ kind }) => kind !== 'Lifetime'),
  );
  for (const segment of segments) {
    const def = defOfRes(
      segment === segments.at(-1) ? resolutions?.ofPath(path).base : resolutions?.ofSegment(segment),
    );
    if (!def || !(isAdt(adtOf(def)) || def.kind === 'trait' || def.kind.endsWith('function'))) continue;
    const { ident } = segment;
    const insertion = hasArgs ? null : withRange(ident.span, ident.span.end, (segment.args ?? ident).span.end);
    addTurbofish(search, span, adtOf(def), args, insertion, def !== adtOf(def) && adtOf(def).kind === 'enum');
  }
}

function addTurbofish(
  { inference, unknown, sites }: Search,
  span: Span,
  item: Def,
  all: GenericArgs,
  insertion: Span | null,
  isVariant = false,
): void {
  const { cx } = inference;
  const { own } = cx.genericsOf(item);
  const param = own.find(({ def, index }) => def !== item && index < all.length && reveals(all[index], unknown))?.def;
  if (!param || own.some(({ synthetic }) => synthetic)) return;
  const args = ownArgsWithoutDefaults(cx, item, all).filter((arg) => arg.sort !== 'region');
  sites.push({ kind: 'turbofish', span, item, param, args, isVariant, insertion });
}

function costOf(cx: TypeContext, site: Site): number {
  const total = (args: GenericArgs) => args.reduce((sum, arg) => sum + lengthOf(cx, arg), 0);
  switch (site.kind) {
    case 'turbofish':
      return (site.isVariant ? 15 : 10) + total(site.args);
    case 'qualifiedCall':
      return 20 + total(site.method.args);
    case 'closureReturn':
      return (site.closure.body.kind === 'BlockExpr' ? 20 : 30) + lengthOf(cx, site.type);
    default:
      return lengthOf(cx, site.type);
  }
}

// biome-ignore format: a table
const LENGTHS: Partial<Record<Term['kind'], number>> = {
  variable: 0, intVariable: 0, floatVariable: 0, fnPointer: 30, fnDef: 150, closure: 1000,
};

/** How much trouble it is to write out. */
function lengthOf(cx: TypeContext, arg: GenericArg): number {
  if (arg.sort !== 'type') return arg.sort === 'const' ? 3 : 0;
  if (arg.kind === 'ref') return 2 + lengthOf(cx, arg.pointee);
  const inner =
    arg.kind === 'adt' ? ownArgsWithoutDefaults(cx, arg.def, arg.args) : arg.kind === 'tuple' ? arg.elements : null;
  return inner ? inner.reduce((sum, each) => sum + lengthOf(cx, each), 5) : (LENGTHS[arg.kind] ?? 1);
}
