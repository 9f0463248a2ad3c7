import { error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { discriminantTypeOf, INT_NAMES, reprWords, type TypeContext } from '../../types/index.js';
import { explainOverflowedDiscriminant, explainRepeatedDiscriminant } from '../errors/data.js';

/** The value that tells a variant from the others. `null` after an error. */
export interface Discriminant {
  readonly variant: Def;
  readonly value: bigint | null;
  readonly written: ast.AnonConst | null;
}

/** Numbers the variants of an enum, and reports those whose number would not fit. */
export function discriminantsOf(cx: TypeContext, adt: Def): Discriminant[] {
  const type = discriminantTypeOf(cx, adt);
  const wrap = (value: bigint): bigint =>
    type.kind === 'int' ? (type.signed ? BigInt.asIntN : BigInt.asUintN)(type.bits, value) : value;
  let next: bigint | null = 0n;
  return adt.children.map((variant) => {
    const written = variant.node.kind === 'Variant' ? variant.node.discriminant : null;
    const value = written ? writtenValue(cx, adt.resolutions.defOf(written)) : next === null ? null : wrap(next);
    if (!written && next !== null && value !== next)
      cx.report(explainOverflowedDiscriminant(variant, next - 1n, wrap(next)));
    next = value === null ? null : value + 1n;
    return { variant, value, written };
  });
}

function writtenValue(cx: TypeContext, constant: Def): bigint | null {
  const value = cx.evaluate(cx.unevaluated(constant, cx.identityArgs(constant)));
  return value.kind === 'constValue' ? value.value : null;
}

export function checkEnum(cx: TypeContext, adt: Def, discriminants: readonly Discriminant[]): void {
  if (discriminants.every(({ written }) => !written)) return;
  if (!reprWords(adt).some((word) => INT_NAMES.some((name) => name === word))) checkWithoutRepr(cx, adt, discriminants);
  const byValue = new Map<bigint, Discriminant[]>();
  for (const each of discriminants) {
    if (each.value !== null) byValue.set(each.value, [...(byValue.get(each.value) ?? []), each]);
  }
  for (const same of byValue.values())
    if (same.length > 1) cx.report(explainRepeatedDiscriminant(adt, discriminants, same));
}

function checkWithoutRepr(cx: TypeContext, adt: Def, discriminants: readonly Discriminant[]): void {
  const variants = cx.variantsOf(adt);
  const withParts = discriminants.filter((_, index) => variants[index].shape !== 'unit');
  const numberedWithParts = withParts.find(({ written }) => written)?.written;
  const numbered = discriminants.find(({ written }) => written)?.written;
  if (withParts.length === 0 || !numbered) return;
  const diagnostic = error(
    '`#[repr(inttype)]` must be specified for enums with explicit discriminants and non-unit variants',
    'E0732',
  ).primary(headSpanOf(adt));
  if (numberedWithParts)
    diagnostic.label(numberedWithParts.span, 'explicit discriminant on non-unit variant specified here');
  else {
    diagnostic
      .label(numbered.span, 'explicit discriminant specified here')
      .label(headSpanOf(withParts[0].variant), 'non-unit discriminant declared here');
  }
  cx.report(diagnostic);
}
