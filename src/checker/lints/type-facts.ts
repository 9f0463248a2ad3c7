// Questions about types that several lints ask.

import type { Instance } from '../infer/results.js';
import type { Def } from '../resolve/index.js';
import type { Expr, Node } from '../syntax/ast/index.js';
import { causeAt, inferenceIn, normalizeFully, obligation, select } from '../traits/index.js';
import {
  type AdtType,
  HAS_PARAM,
  Has,
  has,
  hasDestructor,
  implItemFor,
  isDiagnosticItem,
  isLangItem,
  isScalar,
  type Type,
} from '../types/index.js';
import type { LateContext } from './late-context.js';

export function isCopy(cx: LateContext, type: Type, at: Node): boolean {
  return cx.implements(type, cx.program.langItem('copy'), at);
}

/** The types of all the fields of all the variants. */
export function fieldTypesOf(cx: LateContext, type: Type): Type[] {
  if (type.kind !== 'adt') return [];
  return cx.types
    .variantsOf(type.def)
    .flatMap(({ fields }) => fields.map((field) => cx.types.typeOf(field, type.args)));
}

/** Whether dropping a value may run any code. */
export function needsDrop(cx: LateContext, type: Type, at: Node, enclosing: readonly Type[] = []): boolean {
  if (isScalar(type) || type.kind === 'ref' || type.kind === 'str' || type.kind === 'never') return false;
  if (enclosing.includes(type)) return false;
  const anyOf = (parts: readonly Type[]) => parts.some((part) => needsDrop(cx, part, at, [...enclosing, type]));
  if (type.kind === 'tuple') return anyOf(type.elements);
  if (type.kind === 'array' || type.kind === 'slice') return anyOf([type.element]);
  if (type.kind === 'closure') return anyOf([type.captures]);
  if (type.kind !== 'adt') return !isCopy(cx, type, at);
  if (isLangItem(type.def, 'manually_drop')) return false;
  return hasDestructor(cx.types, type) || (type.def.kind !== 'union' && anyOf(fieldTypesOf(cx, type)));
}

/** The name of the type or the trait of std that a method belongs to: `Vec`, `Iterator`, `pointer`. */
export function stdOwnerOf(cx: LateContext, { crate, parent }: Def): string | null {
  if (!crate.isStd || !parent) return null;
  if (parent.kind !== 'impl') return parent.name;
  const type = cx.types.typeOf(parent);
  return type.kind === 'adt' ? type.def.name : type.kind;
}

/** Whether the type is one that std marks with this name, such as `Result`. */
export function isStdType(type: Type, name: string): type is AdtType {
  return type.kind === 'adt' && (isDiagnosticItem(type.def, name) || isLangItem(type.def, name));
}

/** The first type among the arguments of a struct or an enum: the `T` of `Box<T>`. */
export function contentOf({ args }: AdtType): Type | null {
  return args.find((arg): arg is Type => arg.sort === 'type') ?? null;
}

/** Whether the expression is a call of the function that std marks with this name. */
export function isCallOf(cx: LateContext, call: Expr, name: string): boolean {
  const callee = cx.calleeOf(call)?.def;
  return callee !== undefined && isDiagnosticItem(callee, name);
}

/** Whether code at `at` can see that the type has no values. */
export function isUninhabited(cx: LateContext, type: Type, at: Node): boolean {
  return !cx.inhabitednessAt(at).ofType(type);
}

/** The function that a call runs, if the arguments of a trait's method are enough to tell. */
export function resolveCallee(cx: LateContext, { def, args }: Instance, at: Node): Def | null {
  const trait = def.parent;
  if (trait?.kind !== 'trait') return def;
  const bound = cx.types.traitRef(trait, args.slice(0, cx.types.identityArgs(trait).length));
  const selected = select(inferenceIn(cx.types, cx.itemAt(at)), obligation(bound, causeAt(at.span)));
  if (!('candidate' in selected) || selected.candidate.kind !== 'impl') return null;
  return implItemFor(selected.candidate.impl, def) ?? def;
}

/** A type of known size that takes no room. */
export function isZeroSized(cx: LateContext, type: Type): boolean {
  if (type.kind === 'tuple') return type.elements.every((element) => isZeroSized(cx, element));
  if (type.kind === 'array') {
    const length = cx.types.evaluate(type.length);
    return (length.kind === 'constValue' && length.value === 0n) || isZeroSized(cx, type.element);
  }
  if (type.kind !== 'adt') return type.kind === 'never' || type.kind === 'fnDef';
  if (isLangItem(type.def, 'phantom_data')) return true;
  return cx.types.variantsOf(type.def).length <= 1 && fieldTypesOf(cx, type).every((field) => isZeroSized(cx, field));
}

export function isSized(cx: LateContext, type: Type, at: Node): boolean {
  return cx.implements(type, cx.program.langItem('sized'), at);
}

/** With associated types replaced by what they stand for at the node. */
export function normalized(cx: LateContext, type: Type, at: Node): Type {
  if (!has(type, Has.Projection)) return type;
  return normalizeFully(inferenceIn(cx.types, cx.itemAt(at)), type, causeAt(at.span)) ?? type;
}

/** Whether the size of the type cannot be told without knowing some parameter. */
export function hasGenericLayout(cx: LateContext, type: Type, at: Node): boolean {
  if (!has(type, HAS_PARAM) || type.kind === 'fnPointer' || type.kind === 'fnDef') return false;
  if ('pointee' in type)
    return type.pointee.kind !== 'slice' && type.pointee.kind !== 'dyn' && !isSized(cx, type.pointee, at);
  const parts = type.kind === 'tuple' ? type.elements : type.kind === 'adt' ? fieldTypesOf(cx, type) : null;
  return parts?.some((part) => hasGenericLayout(cx, part, at)) ?? true;
}

/** Leaves out padding, and counts an enum as its largest variant. */
export function leastSizeOf(cx: LateContext, type: Type): number {
  const total = (parts: readonly Type[]) => parts.reduce((sum, part) => sum + leastSizeOf(cx, part), 0);
  if (type.kind === 'tuple') return total(type.elements);
  if (type.kind === 'int' || type.kind === 'float') return Number(/\d+/.exec(type.name)?.[0] ?? 64) / 8;
  if (type.kind === 'array') {
    const length = cx.types.evaluate(type.length);
    return length.kind === 'constValue' ? Number(length.value) * leastSizeOf(cx, type.element) : 0;
  }
  if (type.kind !== 'adt') return 'pointee' in type ? 8 : 1;
  return Math.max(
    0,
    ...cx.types
      .variantsOf(type.def)
      .map(({ fields }) => total(fields.map((field) => cx.types.typeOf(field, type.args)))),
  );
}
