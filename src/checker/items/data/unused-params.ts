import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { pathText, walk } from '../../syntax/ast/index.js';
import {
  findTerm,
  type GenericParam,
  Has,
  has,
  mentions,
  type Type,
  type TypeContext,
  walk as walkTerm,
} from '../../types/index.js';
import { explainUnusedAliasParam, explainUnusedParam } from '../errors/params.js';
import { addDetermined } from '../impls/constrained.js';
import { definitionNamedBy, fieldsOf } from '../syntax.js';

/** A parameter that no field uses would leave the type's variance open. */
export function checkParamsAreUsed(cx: TypeContext, adt: Def): void {
  const { own } = cx.genericsOf(adt);
  if (own.length === 0) return;
  const variances = cx.variancesOf(adt);
  const used = new Set(own.flatMap(({ index }) => (variances[index] === 'bivariant' ? [] : [index])));
  if (used.size === own.length) return;
  addDetermined(cx, cx.predicatesOf(adt), null, used);
  const contents = reachableFieldTypes(cx, adt);
  if (contents.some((type) => has(type, Has.Error)) || ('recovered' in adt.node && adt.node.recovered)) return;
  const isRecursive = contents.some((type) => findTerm(type, (term) => term.kind === 'adt' && term.def === adt));
  for (const param of own) {
    if (
      used.has(param.index) ||
      param.name === "'_" ||
      own.some((other) => other !== param && other.name === param.name)
    )
      continue;
    const written = mentionsOf(cx, param);
    // An argument too many is reported, and then dropped.
    const wasDropped =
      written.length > 0 && !contents.some((type) => mentions(type, cx.identityArgs(adt)[param.index]));
    if (!wasDropped) cx.report(explainUnusedParam(cx, param, written, isRecursive));
  }
}

function reachableFieldTypes(cx: TypeContext, root: Def): Type[] {
  const adts = new Set([root]);
  const types: Type[] = [];
  for (const adt of adts) {
    for (const type of fieldsOf(cx, adt).map((field) => cx.typeOf(field))) {
      types.push(type);
      for (const term of walkTerm(type)) if (term.kind === 'adt' && term.def.crate.isLocal) adts.add(term.def);
    }
  }
  return types;
}

function mentionsOf(cx: TypeContext, { owner, def }: GenericParam): Span[] {
  const spans: Span[] = [];
  for (const { node } of fieldsOf(cx, owner)) {
    walk(node, (inner) =>
      inner.kind === 'PathType' && (definitionNamedBy(owner, inner) === def || pathText(inner.path) === 'Self')
        ? spans.push(inner.span)
        : true,
    );
  }
  return spans;
}

export function checkAliasParamsAreUsed(cx: TypeContext, alias: Def): void {
  const type = cx.typeOf(alias);
  if (has(type, Has.Error)) return;
  const { own, identity } = cx.genericsOf(alias);
  for (const param of own) {
    if (param.sort === 'type' && !mentions(type, identity[param.index])) cx.report(explainUnusedAliasParam(param));
  }
}
