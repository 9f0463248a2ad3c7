// Which parameters an `impl Trait` type may, and must, capture.

import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { ancestorsOf } from '../../syntax/ast/ancestors.js';
import { type Lifetime, type Node, type Path, walk } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { findTerm, type Term } from '../core/index.js';
import * as errors from '../errors/captures.js';
import { capturesAllLifetimes, implTraitsIn, isOpaqueInTrait, opaqueOwnerOf, useBoundOf } from '../queries/opaques.js';

/** A use of a lifetime parameter. */
export interface Mention {
  readonly def: Def;
  readonly span: Span;
}

function lifetimesMentioned({ resolutions }: Def, root: Node): Mention[] {
  const found: Mention[] = [];
  walk(root, (node) => {
    const isUse = node.kind === 'Lifetime' || (node.kind === 'ReferenceType' && !node.lifetime);
    const res = isUse ? resolutions.ofLifetime(node) : null;
    if (res?.kind === 'parameter') found.push({ def: res.def, span: node.span });
    return node.kind !== 'AnonConst';
  });
  return found;
}

/** An `impl Trait` is one type for all the values of a `for<'a>` around it, so it cannot depend on them. */
export function checkHigherRankedCaptures(cx: TypeContext, fn: Def): void {
  const { arguments: params, returned } = implTraitsIn(cx, fn);
  for (const node of [...params, ...returned]) {
    const around = ancestorsOf(fn.node, node);
    const isBoundOutside = ({ def }: Mention): boolean => def.binder !== null && around.includes(def.binder);
    const mentions = lifetimesMentioned(fn, node).filter(isBoundOutside);
    if (params.includes(node)) {
      for (const mention of mentions) cx.report(errors.explainBoundLifetimeInArgument(mention));
      continue;
    }
    for (const arg of useBoundOf(fn.resolutions.defOf(node))?.args ?? []) checkListable(cx, fn, arg);
    const binders = around.filter(({ kind }) => kind === 'TraitBound').reverse();
    const inScope = capturesAllLifetimes(fn.resolutions.defOf(node)) ? binders : [];
    const captured = new Set([
      ...inScope.flatMap((binder) => fn.resolutions.parametersOf(binder)),
      ...mentions.map(({ def }) => def),
    ]);
    const [first] = captured;
    const holder = first?.binder && around[around.indexOf(first.binder) + 1];
    if (holder) cx.report(errors.explainHigherRankedCapture(node, holder, [...captured], mentions));
  }
}

/** Checks the `use<...>` of an opaque type, if it has one. */
export function checkCaptureList(cx: TypeContext, opaque: Def): void {
  const list = useBoundOf(opaque);
  if (!list) return;
  const listed = new Map<Def, Span>();
  for (const arg of list.args) {
    const param = paramListed(opaque, arg);
    const other = list.args.find(({ kind, span }) => kind === 'Path' && span.start < arg.span.start);
    if (arg.kind === 'Lifetime' && other) cx.report(errors.explainLifetimeListedLate(arg, other.span));
    const earlier = param && listed.get(param);
    if (earlier) cx.report(errors.explainListedTwice(param, earlier, arg.span));
    else if (param) listed.set(param, arg.span);
  }
  const mentions = lifetimesMentioned(opaque, opaque.node);
  const fn = opaqueOwnerOf(opaque);
  const { all, lateBound } = cx.genericsOf(fn);
  for (const param of [...all.map(({ def }) => def), ...lateBound]) {
    if (listed.has(param)) continue;
    const mention = mentions.find(({ def }) => def === param) ?? hiddenMention(cx, opaque, param);
    if (param.kind !== 'lifetime-parameter') cx.report(errors.explainUnlistedParameter(opaque, param));
    else if (mention) cx.report(errors.explainUnlistedLifetime(opaque, mention));
    else if (isOpaqueInTrait(opaque) && param.parent !== fn) cx.report(errors.explainUnlistedOfTrait(opaque, param));
  }
}

/** A lifetime that the bounds use without spelling it, as through `Self`. */
function hiddenMention(cx: TypeContext, opaque: Def, def: Def): Mention | null {
  const isLifetime = (term: Term): boolean => term.kind === 'regionParam' && term.def === def;
  const isUsed = cx
    .itemBounds(opaque)
    .some(({ predicate }) => predicate.parts.slice(1).some((part) => findTerm(part, isLifetime)));
  return isUsed ? { def, span: opaque.node.span } : null;
}

function checkListable(cx: TypeContext, { resolutions }: Def, arg: Lifetime | Path): void {
  const res = arg.kind === 'Lifetime' ? resolutions.ofLifetime(arg) : resolutions.ofPath(arg).base;
  if (res.kind === 'static') cx.report(errors.explainStaticListed(arg.span));
  else if (res.kind === 'self-alias') cx.report(errors.explainSelfAliasListed(arg.span, res.owner));
}

function paramListed({ resolutions }: Def, arg: Lifetime | Path): Def | null {
  const res = arg.kind === 'Lifetime' ? resolutions.ofLifetime(arg) : resolutions.ofPath(arg).base;
  return res.kind === 'self-parameter' ? res.trait : 'def' in res ? res.def : null;
}
