import type { Span } from '../../../source/span.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Signature, Type } from '../core/index.js';
import { checkOutputLifetimes } from './constrained.js';
import type { Lowering } from './lowering.js';
import { bindLifetimes } from './regions.js';
import { lowerType } from './types.js';

export function abiName(abi: ast.Abi | null): string {
  return abi ? (abi.name ?? 'C') : 'Rust';
}

/** Leaves out the `...` of a C-variadic function. */
export function lowerInputs(
  lx: Lowering,
  params: readonly ast.Param[],
  known: ReadonlyMap<Span, Type> | null = null,
): Type[] {
  return params
    .filter(({ type }) => type.kind !== 'VariadicType')
    .map(({ type }) => known?.get(type.span) ?? lowerType(lx, type));
}

export function lowerFnPointer(lx: Lowering, node: ast.FnPointerType): Type {
  const { cx } = lx;
  const inputs = lowerInputs(lx, node.params);
  const output = node.returnType ? lowerType(lx, node.returnType) : cx.unit;
  const binder = lx.resolutions.parametersOf(node);
  if (node.returnType) checkOutputLifetimes(lx, binder, inputs, output, { span: node.returnType.span, item: null });
  const signature = cx.signature(inputs, output, {
    unsafe: node.safety?.word === 'unsafe',
    abi: abiName(node.abi),
    variadic: inputs.length < node.params.length,
  });
  return cx.fnPointer(bindLifetimes(cx, signature, binder));
}

/** The signature that a closure writes, with a variable for each type that it leaves out. */
export function lowerClosureSignature(lx: Lowering, node: ast.ClosureExpr): Signature {
  const { cx } = lx;
  const inputs = lowerInputs(lx, node.params);
  const output = node.returnType
    ? lowerType(lx, node.returnType)
    : (lx.inference?.freshType(node.paramsSpan, null) ?? cx.error);
  return bindLifetimes(cx, cx.signature(inputs, output), lx.resolutions.parametersOf(node));
}
