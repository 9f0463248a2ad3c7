// What `#[repr]` and `union` ask of fields.

import type { Def } from '../../resolve/index.js';
import { causeAt, type Inference, implementsTrait, inferenceIn, normalizeFully } from '../../traits/index.js';
import { Has, has, isLangItem, reprNumber, reprWords, type Type, type TypeContext } from '../../types/index.js';
import {
  explainAlignedInPacked,
  explainTransparentFields,
  explainTransparentVariants,
  explainUnionField,
} from '../errors/data.js';
import { fieldsOf } from '../syntax.js';
import { hasFiniteSize } from './recursion.js';

export function checkTransparent(cx: TypeContext, adt: Def): void {
  if (!reprWords(adt).includes('transparent')) return;

  const variants = cx.variantsOf(adt);
  if (variants.length !== 1) {
    cx.report(explainTransparentVariants(cx, adt));
    return;
  }
  const inference = inferenceIn(cx, adt);
  const significant = variants[0].fields.filter((field) => !takesNoRoom(inference, cx.typeOf(field)));
  if (significant.length > 1) cx.report(explainTransparentFields(adt, significant));
}

/** Whether a type is known to have size 0 and alignment 1. */
function takesNoRoom(inference: Inference, declared: Type, sizeMatters = true): boolean {
  const { cx } = inference;
  const type = normalizeFully(inference, declared, causeAt(cx.program.syntax.span)) ?? cx.error;
  switch (type.kind) {
    case 'never':
    case 'fnDef':
    case 'error':
      return true;
    case 'bool':
      return !sizeMatters;
    case 'int':
      return !sizeMatters && type.bits === 8;
    case 'tuple':
      return type.elements.every((element) => takesNoRoom(inference, element, sizeMatters));
    case 'array':
      return (
        type.length.kind === 'constValue' && takesNoRoom(inference, type.element, sizeMatters && type.length.value > 0n)
      );
    case 'opaque':
      return takesNoRoom(inference, cx.typeOf(type.def, type.args), sizeMatters);
    case 'adt':
      if (!hasFiniteSize(cx, type.def)) return true;
      if (alignmentOf(type.def) > 1 || (sizeMatters && hasTag(cx, type.def))) return false;
      return fieldsOf(cx, type.def).every((field) => takesNoRoom(inference, cx.typeOf(field, type.args), sizeMatters));
    default:
      return false;
  }
}

function hasTag(cx: TypeContext, adt: Def): boolean {
  return (
    adt.kind === 'enum' &&
    (cx.variantsOf(adt).length > 1 || reprWords(adt).some((word) => /^(C|[iu]\d+|[iu]size)$/.test(word)))
  );
}

function alignmentOf(adt: Def): number {
  return reprNumber(adt, 'align') ?? 1;
}

export function checkPacked(cx: TypeContext, adt: Def): void {
  const words = reprWords(adt);
  const path =
    words.includes('packed') && !words.includes('align') && adt.kind !== 'enum' && pathToAligned(cx, adt, new Set());
  if (path) cx.report(explainAlignedInPacked(cx, adt, path));
}

/** A field, and the struct or union that it holds. */
export interface Containment {
  readonly field: Def;
  readonly held: Def;
}

function pathToAligned(cx: TypeContext, adt: Def, seen: Set<Def>): Containment[] | null {
  if (reprWords(adt).includes('align')) return [];
  seen.add(adt);
  for (const field of adt.children) {
    const type = cx.typeOf(field);
    if (type.kind !== 'adt' || type.def.kind === 'enum' || seen.has(type.def)) continue;
    const rest = pathToAligned(cx, type.def, seen);
    if (rest) return [{ field, held: type.def }, ...rest];
  }
  return null;
}

/** Nothing knows which field of a union is in use, so none may need dropping. */
export function checkUnionFields(cx: TypeContext, union: Def): void {
  const inference = inferenceIn(cx, union);
  const isAllowed = (type: Type): boolean => {
    if (type.kind === 'tuple') return type.elements.every(isAllowed);
    if (type.kind === 'array') return isAllowed(type.element);
    if (type.kind === 'ref' || (type.kind === 'adt' && isLangItem(type.def, 'manually_drop'))) return true;
    return has(type, Has.Error) || implementsTrait(inference, type, cx.langItem('copy'));
  };
  const offender = union.children.find((field) => {
    const type = normalizeFully(inference, cx.typeOf(field), causeAt(field.node.span));
    return type && !isAllowed(type);
  });
  if (offender) cx.report(explainUnionField(offender));
}
