// What messages call a type, by its kind.

import { describeDef } from '../../../resolve/index.js';
import {
  type CoroutineType,
  isLangItem,
  isNumeric,
  isUnit,
  type PathStyle,
  peelRefs,
  printWithin,
  type Type,
  type TypeContext,
} from '../../../types/index.js';

const LEAST_ROOM_IN_LABEL = 40;

/** For a label: "integer", "closure", or the type itself in backticks. */
export function describeType(cx: TypeContext, type: Type, style: PathStyle = 'trimmed'): string {
  switch (type.kind) {
    case 'foreign':
      return `extern type \`${cx.printPath(type.def, style)}\``;
    case 'dyn':
      return type.principal ? `\`dyn ${cx.printPath(type.principal.def, style)}\`` : 'trait object';
    case 'variable':
      return 'inferred type';
    case 'intVariable':
      return 'integer';
    case 'floatVariable':
      return 'floating-point number';
    case 'param':
      return `type parameter \`${cx.print(type)}\``;
    case 'opaque':
      return isOpaqueFuture(cx, type) ? 'future' : 'opaque type';
    case 'closure':
      return type.signature.output.kind === 'coroutine' && type.signature.output.def === type.def
        ? `\`${cx.print(type, style)}\``
        : 'closure';
    case 'error':
      return 'type error';
    case 'fnDef':
    case 'fnPointer':
    case 'coroutine':
    case 'projection':
      return nounOfType(cx, type);
    default:
      return `\`${printWithin(cx, type, Math.max(LEAST_ROOM_IN_LABEL, Math.floor(cx.session.options.diagnosticWidth / 4)), style)}\``;
  }
}

const NOUNS: Partial<Record<Type['kind'], string>> = {
  foreign: 'extern type',
  array: 'array',
  slice: 'slice',
  pointer: 'raw pointer',
  fnPointer: 'fn pointer',
  dyn: 'trait object',
  closure: 'closure',
  projection: 'associated type',
  param: 'type parameter',
  opaque: 'opaque type',
};

/** The word that goes before a type: "struct", "mutable reference". */
export function nounOfType(_: TypeContext, type: Type): string {
  switch (type.kind) {
    case 'adt':
      return describeDef(type.def);
    case 'tuple':
      return isUnit(type) ? 'unit type' : 'tuple';
    case 'ref':
      return type.mutable ? 'mutable reference' : 'reference';
    case 'fnDef':
      if (type.def.kind !== 'constructor') return 'fn item';
      return type.def.parent?.kind === 'variant' ? 'enum constructor' : 'struct constructor';
    case 'coroutine':
      return nounOfCoroutine(type);
    default:
      return NOUNS[type.kind] ?? 'type';
  }
}

export function nounOfCoroutine({ def }: CoroutineType): string {
  if (def.node.kind === 'AsyncBlockExpr') return '`async` block';
  return def.node.kind === 'ClosureExpr' ? '`async` closure body' : '`async` fn body';
}

export function isOpaqueFuture(cx: TypeContext, type: Type): boolean {
  return (
    type.kind === 'opaque' &&
    cx
      .itemBounds(type.def)
      .some(({ predicate }) => predicate.kind === 'trait' && isLangItem(predicate.def, 'future_trait'))
  );
}

/** Whether a label shows all of the type, so that no note needs to repeat it. */
export function isSimpleText(type: Type): boolean {
  if (type.kind === 'ref') return isSimpleText(type.pointee);
  return type.kind === 'adt' ? type.args.every((arg) => arg.sort === 'region') : isBuiltOfPrimitives(type);
}

function isBuiltOfPrimitives(type: Type): boolean {
  if (type.kind === 'array' || type.kind === 'slice') return isBuiltOfPrimitives(peelRefs(type.element));
  return type.kind === 'bool' || type.kind === 'char' || type.kind === 'str' || isNumeric(type) || isUnit(type);
}
