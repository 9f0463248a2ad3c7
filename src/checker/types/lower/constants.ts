import { type Def, defOfRes } from '../../resolve/index.js';
import { type AnonConst, type Expr, type PathType, tailOf } from '../../syntax/ast/index.js';
import { literalConstant } from '../constants/literal.js';
import { type Const, type GenericArgs, HAS_PARAM, Has, has, type Type } from '../core/index.js';
import { paramIn } from '../queries/generics.js';
import { holderOfConstant, typeQuery } from '../queries/type-of.js';
import type { Lowering } from './lowering.js';
import { lowerConstPlaceholder } from './placeholders.js';

/** An array length or a const argument, which must have the type `expected`. */
export function lowerConstArg(lx: Lowering, node: AnonConst, expected: Type): Const {
  const { cx } = lx;
  const value = withoutBraces(node.value);
  if (value.kind === 'UnderscoreExpr') return lowerConstPlaceholder(lx, value.span, null);
  const named = value.kind === 'PathExpr' && !value.qself ? lx.resolutions.ofPath(value.path) : null;
  const param = named?.unresolvedSegments === 0 ? defOfRes(named.base) : null;
  const def = lx.resolutions.defs.get(node.id);
  const isParam = param?.kind === 'const-parameter';
  // The type of a parameter is checked as a predicate, so its expression is not checked as a body.
  if (def) cx.supply(typeQuery, def, isParam ? cx.typeOf(param) : expected);
  if (isParam) return lowerConstParam(lx, param);
  if (!def || has(expected, Has.Error | HAS_PARAM)) return cx.errorConst;
  return literalConstant(cx, node.value, expected) ?? cx.unevaluated(def, argsOfAnonymousConst(lx, def));
}

/** Erased lifetimes, so that a constant that cannot depend on them is not taken for a generic one. */
function argsOfAnonymousConst({ cx }: Lowering, def: Def): GenericArgs {
  return cx.identityArgs(def).map((arg) => (arg.sort === 'region' ? cx.erasedRegion : arg));
}

function withoutBraces(expr: Expr): Expr {
  if (expr.kind === 'ParenExpr') return withoutBraces(expr.inner);
  const tail = expr.kind === 'BlockExpr' && expr.block.statements.length === 1 ? tailOf(expr.block) : null;
  return tail?.kind === 'PathExpr' ? tail : expr;
}

function lowerConstParam({ cx, owner }: Lowering, param: Def): Const {
  const arg = paramIn(cx, owner, param);
  return arg?.sort === 'const' ? arg : cx.errorConst;
}

/** The constant or const parameter that a generic argument names, though it was parsed as a type. */
export function constantNamedBy({ resolutions }: Lowering, node: PathType): Def | null {
  const { base, unresolvedSegments } = resolutions.ofPath(node.path);
  const def = unresolvedSegments === 0 ? defOfRes(base) : null;
  const kinds = ['const-parameter', 'const', 'static', 'function', 'constructor'];
  return def && kinds.includes(def.kind) ? def : null;
}

export function lowerNamedConstant(lx: Lowering, def: Def, node: PathType): Const {
  const { cx } = lx;
  if (def.kind === 'const-parameter') return lowerConstParam(lx, def);
  if (def.kind !== 'const') return cx.session.unsupported(`a ${def.kind} as a const argument`, node.span);
  const { node: item } = def;
  const literal = item.kind === 'ConstItem' && item.value ? literalConstant(cx, item.value, cx.typeOf(def)) : null;
  return literal ?? cx.unevaluated(def, []);
}

const NON_GENERIC_HOLDERS = new Set(['ArrayType', 'AngleArgs', 'AssocConstraint', 'ConstParam', 'Variant']);

/** Whether `def` is in a constant whose value must not depend on any generic parameter. */
export function forbidsGenerics(def: Def): boolean {
  if (def.kind === 'anonymous-const') return NON_GENERIC_HOLDERS.has(holderOfConstant(def)?.kind ?? '');
  return (def.kind === 'closure' || def.kind === 'inline-const') && def.parent !== null && forbidsGenerics(def.parent);
}
