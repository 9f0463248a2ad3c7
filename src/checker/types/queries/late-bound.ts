import { type Def, defOfRes, type LifetimeRes, type Resolutions } from '../../resolve/index.js';
import { type FnItem, type Node, type PathType, walk } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import type { Term } from '../core/index.js';
import { capturesAllLifetimes, implTraitsIn } from './opaques.js';

/**
 * The lifetimes that each call chooses anew: those that no bound mentions, unless the return type has one that the
 * arguments do not determine.
 */
export function lateBoundLifetimesOf(cx: TypeContext, fn: Def): Def[] {
  const { node, resolutions } = fn;
  const lifetimes = resolutions.parametersOf(node).filter(({ kind }) => kind === 'lifetime-parameter');
  if (node.kind !== 'FnItem' || lifetimes.length === 0) return [];
  const { arguments: implArguments, returned } = implTraitsIn(cx, fn);
  const bounded = node.generics.params.filter(({ bounds }) => bounds.length > 0);
  const inBounds = lifetimesIn(resolutions, [...bounded, ...node.generics.predicates, ...implArguments]);
  for (const param of bounded) inBounds.add(resolutions.defOf(param));
  const returnsAll =
    node.header.coroutine !== null || returned.some((type) => capturesAllLifetimes(resolutions.defOf(type)));
  const inOutput = returnsAll ? new Set(lifetimes) : lifetimesIn(resolutions, node.returnType ? [node.returnType] : []);
  const constrained = inOutput.size > 0 ? constrainedLifetimes(cx, resolutions, node) : inOutput;
  return lifetimes.filter((def) => !inBounds.has(def) && (constrained.has(def) || !inOutput.has(def)));
}

/** The lifetime parameters that the nodes mention, elided ones included. */
export function lifetimesIn(resolutions: Resolutions, nodes: readonly Node[]): Set<Def> {
  const found = new Set<Def>();
  for (const root of nodes) walk(root, (node) => addLifetimes(resolutions, node, found));
  return found;
}

/** Returns whether to look inside the node. */
function addLifetimes(resolutions: Resolutions, node: Node, found: Set<Def>): boolean {
  const add = (res: LifetimeRes): unknown => res.kind === 'parameter' && found.add(res.def);
  if (node.kind === 'Lifetime' || node.kind === 'ReferenceType') add(resolutions.ofLifetime(node));
  else if (node.kind === 'PathSegment') resolutions.hiddenLifetimesOf(node).forEach(add);
  return node.kind !== 'AnonConst';
}

function constrainedLifetimes(cx: TypeContext, resolutions: Resolutions, fn: FnItem): Set<Def> {
  const found = new Set<Def>();
  const visit = (node: Node): boolean => {
    if (node.kind !== 'PathType') return addLifetimes(resolutions, node, found);
    for (const inner of constrainingParts(cx, resolutions, node)) walk(inner, visit);
    return false;
  };
  for (const param of fn.params) walk(param.type, visit);
  return found;
}

/** A projection constrains nothing, and an alias only the arguments that its expansion does. */
function constrainingParts(cx: TypeContext, resolutions: Resolutions, { qself, path }: PathType): readonly Node[] {
  const { base, unresolvedSegments } = resolutions.ofPath(path);
  const last = path.segments.at(-1);
  if (qself || unresolvedSegments > 0 || !last) return [];
  const alias = defOfRes(base);
  if (alias?.kind !== 'type-alias' || last.args?.kind !== 'AngleArgs') return [last];
  const hidden = resolutions.hiddenLifetimesOf(last).length;
  if (hidden > 0) return [last];
  const used = new Set<number>();
  const visit = (term: Term): void => {
    if (term.kind === 'param' || term.kind === 'regionParam') used.add(term.index);
    else if (term.kind !== 'projection') term.parts.forEach(visit);
  };
  visit(cx.typeOf(alias));
  return last.args.args.filter((_, index) => used.has(index));
}
