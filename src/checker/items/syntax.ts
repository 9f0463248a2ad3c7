// Where the parts of items are written.

import type { Span } from '../../source/span.js';
import { type Def, defOfRes, headSpanOf } from '../resolve/index.js';
import type * as ast from '../syntax/ast/index.js';
import { withExpansion } from '../syntax/spans.js';
import { type TypeContext, writtenGenericsOf } from '../types/index.js';

export function implSyntaxOf({ node }: Def): ast.ImplItem {
  if (node.kind !== 'ImplItem') throw new Error(`expected an impl, found a ${node.kind}`);
  return node;
}

export function fnSyntaxOf({ node }: Def): ast.FnItem {
  if (node.kind !== 'FnItem') throw new Error(`expected a function, found a ${node.kind}`);
  return node;
}

/** Of a field, a constant, a static or an associated type. */
export function writtenTypeOf({ node }: Def): ast.Type | null {
  return 'type' in node ? node.type : null;
}

export function typeSpanOf(def: Def): Span {
  return writtenTypeOf(def)?.span ?? headSpanOf(def);
}

export function genericsSpanOf(def: Def): Span {
  return writtenGenericsOf(def)?.span ?? headSpanOf(def);
}

/** Whether an associated item has a body, a value or a type of its own. */
export function hasValue({ node }: Def): boolean {
  if (node.kind === 'FnItem') return node.body !== null;
  return node.kind === 'ConstItem' ? node.value !== null : node.kind === 'TypeAliasItem' && node.type !== null;
}

export function fieldsOf(cx: TypeContext, adt: Def): Def[] {
  return cx.variantsOf(adt).flatMap(({ fields }) => fields);
}

/** The types among the generic arguments of a path's last segment. */
export function typeArgumentsOf(path: ast.Path): ast.Type[] {
  const args = path.segments.at(-1)?.args;
  return args?.kind === 'AngleArgs' ? args.args.filter(isTypeNode) : [];
}

export function isTypeNode(node: ast.Node): node is ast.Type {
  return node.kind.endsWith('Type');
}

export function withoutTypeParens(type: ast.Type): ast.Type {
  return type.kind === 'ParenType' ? withoutTypeParens(type.type) : type;
}

/** The definition that a written type names outright. */
export function definitionNamedBy(owner: Def, type: ast.Type): Def | null {
  const resolved = type.kind === 'PathType' ? owner.resolutions.ofPath(type.path) : null;
  return resolved?.unresolvedSegments === 0 ? defOfRes(resolved.base) : null;
}

/** In a derived impl, this is the name of the type as the derive wrote it. */
export function selfSpanOf(impl: Def): Span {
  const { span, selfType } = implSyntaxOf(impl);
  return span.expansion?.kind === 'derive' ? withExpansion(selfType.span, span.expansion) : selfType.span;
}
