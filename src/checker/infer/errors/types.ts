// What explanations ask of types.

import type { Def } from '../../resolve/index.js';
import { boundsOfAlias, implementsTrait } from '../../traits/index.js';
import {
  type Folded,
  findTerm,
  fold,
  HAS_VARIABLE,
  Has,
  has,
  isFloating,
  isIntegral,
  isLangItem,
  isVariable,
  type Term,
  type Type,
  typeAt,
} from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { isStdType, stdTrait } from './advice.js';

/** Whether two types are the same, taking any variable for whatever stands opposite it. */
export function looksAlike(a: Term, b: Term): boolean {
  if (a === b || a.sort === 'region' || a.kind === 'variable' || b.kind === 'variable') return true;
  if (a.sort === 'type' && b.sort === 'type' && (isVariable(a) || isVariable(b)))
    return (isIntegral(a) && isIntegral(b)) || (isFloating(a) && isFloating(b));
  if (a.kind !== b.kind || a.parts.length === 0 || a.parts.length !== b.parts.length) return false;
  if (('def' in a && 'def' in b && a.def !== b.def) || ('mutable' in a && 'mutable' in b && a.mutable !== b.mutable))
    return false;
  return a.kind !== 'constValue' && a.parts.every((part, index) => looksAlike(part, b.parts[index]));
}

/** The prelude's variants need no path. */
export function pathOfVariant({ cx }: BodyContext, variant: Def): string {
  return variant.crate.isStd && ['Some', 'None', 'Ok', 'Err'].includes(variant.name)
    ? variant.name
    : cx.printPath(variant, 'full');
}

/** With `i32` and `f64` for the numbers that are still open. */
export function withDefaultNumbers<T extends Term>({ cx, inference }: BodyContext, term: T): Folded<T> {
  return fold(cx, inference.resolve(term) as T, Has.TypeVariable, ({ kind }) =>
    kind === 'intVariable' ? cx.ints.i32 : kind === 'floatVariable' ? cx.floats.f64 : null,
  );
}

/** Whether the user could write the type. */
export function isNameable(type: Type): boolean {
  return !has(type, HAS_VARIABLE | Has.Closure | Has.Error) && !findTerm(type, ({ kind }) => kind === 'fnDef');
}

/** What `.await` would give, if the type is an `impl Future`. */
export function outputOfFuture(bx: BodyContext, type: Type): Type | null {
  if (type.kind !== 'opaque' && !(type.kind === 'projection' && type.def.kind === 'opaque-type')) return null;
  const bound = boundsOfAlias(bx.cx, type).find(
    (each) => each.kind === 'projects' && isLangItem(each.alias.def, 'future_output'),
  );
  return bound?.kind === 'projects' ? bound.type : null;
}

const EMPTY_VALUES: ReadonlyMap<string, string> = new Map([
  ['Vec', 'vec![]'],
  ['String', 'String::new()'],
  ['Option', 'None'],
]);

/** A value that the user could write for the type, as a place to start from. */
export function sampleValueOf(bx: BodyContext, written: Type): string {
  const type = bx.inference.resolve(written);
  const of = (inner: Type): string => sampleValueOf(bx, inner);
  switch (type.kind) {
    case 'bool':
      return 'false';
    case 'char':
      return "'x'";
    case 'int':
      return '42';
    case 'float':
      return '3.14159';
    case 'slice':
      return '[]';
    case 'ref':
      return type.pointee.kind === 'str' ? '""' : `&${type.mutable ? 'mut ' : ''}${of(type.pointee)}`;
    case 'array':
      return type.length.kind === 'constValue' && type.length.value === 0n
        ? '[]'
        : `[${of(type.element)}; ${bx.print(type.length)}]`;
    case 'tuple':
      return `(${type.elements.map(of).join(', ')}${type.elements.length === 1 ? ',' : ''})`;
    case 'adt':
      if (isStdType(type, 'Result')) return `Ok(${of(typeAt(type.args, 0))})`;
      if (isStdType(type, 'Box')) return `Box::new(${of(typeAt(type.args, 0))})`;
      return (
        (type.def.crate.isStd && EMPTY_VALUES.get(type.def.name)) ||
        (implementsTrait(bx.inference, type, stdTrait(bx, 'Default')) ? 'Default::default()' : '/* value */')
      );
    default:
      return '/* value */';
  }
}
