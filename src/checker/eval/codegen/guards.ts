// What the code of a constant does beyond a program's, so that undefined behaviour is noticed where it happens.
import type { Span } from '../../../source/span.js';
import type { Effect, Operand, Statement } from '../../mir/index.js';
import { headSpanOf } from '../../resolve/index.js';
import { isDiagnosticItem, type Type } from '../../types/index.js';
import { withoutSharing } from '../checked/allocations.js';
import { validate } from '../checked/validity.js';
import * as faults from '../errors/faults.js';
import { type Layout, type Tag, variantWithTag } from '../layout/layout.js';
import { isCharacter } from '../numbers.js';
import type { Runtime } from '../runtime.js';
import { NoLayout } from '../stops.js';
import type { Frame } from './frame.js';

/** Records where in the user's code the call now is. */
export function emitSite(f: Frame, span: Span): void {
  if (f.owner) f.emit(`m.sites[d]=${f.refer({ span, owner: f.owner, args: f.args })};`);
}

/** A panic names where a method's name is; an error in a constant shows the whole call. */
export function siteOf({ machine, owner }: Frame, step: Effect & { readonly span: Span }): Span {
  if (!machine.checked || step.kind !== 'call') return step.span;
  // Bytes that are transmuted straight into an integer constant are first looked at when that is finished.
  const { callee, result } = step;
  const isFinal = owner && owner.node.kind !== 'FnItem' && result.local === 0 && result.type.kind === 'int';
  if (isFinal && callee.type.kind === 'fnDef' && isDiagnosticItem(callee.type.def, 'transmute'))
    return headSpanOf(owner);
  return step.origin?.wholeSpan ?? step.span;
}

export function emitThrow(f: Frame, stop: unknown): void {
  f.emit(`throw ${f.refer(stop)};`);
}

/** A type that has no layout is an error only if the step that needs it is reached. */
export function emitOrFail(f: Frame, emitStep: () => void): void {
  const length = f.lines.length;
  try {
    emitStep();
  } catch (stop) {
    if (!(stop instanceof NoLayout)) throw stop;
    f.lines.length = length;
    emitThrow(f, stop);
  }
}

/** No value of an uninhabited type may come out of memory. */
export function guardInhabited(f: Frame, { place, value }: Statement, address: () => string): void {
  const { machine } = f;
  const { checked } = machine;
  if (!checked) return;
  const type = f.resolve(place.type);
  const isCopy = value.kind === 'use' ? 'place' in value.operand : value.kind === 'cast';
  if (isCopy && f.layoutOf(type).isUninhabited)
    f.emit(`${f.refer((at: number) => validate(machine, checked, type, at))}(${address()});`);
}

function validBool(value: number): number {
  if (value > 1) throw faults.invalidBool(value);
  return value;
}

function validChar(value: number): number {
  if (!isCharacter(value)) throw faults.invalidChar(value);
  return value;
}

export function validVariant(runtime: Runtime, layout: Layout, { offset, size }: Tag, address: number): number {
  const bits = runtime.tagAt(size, address + offset);
  const variant = variantWithTag(layout, bits);
  if (variant === null) throw faults.invalidTag(bits, size);
  return variant;
}

/** The value of an operand that is computed with, not merely moved. */
export function guardScalar(f: Frame, operand: Operand, value: string): string {
  if (!f.machine.checked || !('place' in operand)) return value;
  const { kind } = f.resolve(operand.type);
  if (kind === 'pointer' && f.layoutOf(f.resolve(operand.type)).scalar) return `${f.refer(withoutSharing)}(${value})`;
  return kind === 'bool' || kind === 'char' ? `${f.refer(kind === 'bool' ? validBool : validChar)}(${value})` : value;
}

/** The address in a raw pointer of the user's that is about to be read or written through. */
export function guardAlignment(f: Frame, pointee: Type, address: string): string {
  if (!f.machine.checked || !f.owner) return address;
  const { size, align } = f.layoutOf(pointee);
  return align > 1 ? `m.requireAligned(${address},${size},${align})` : address;
}

function validOffset(index: bigint, size: number): number {
  if (index * BigInt(size) >= 1n << 63n) throw faults.offsetOverflow();
  return Number(index);
}

/** An index as a `number`. The length that it was checked against may itself be absurd. */
export function guardIndex(f: Frame, element: Type, index: string): string {
  return f.machine.checked && f.owner
    ? `${f.refer(validOffset)}(${index},${f.layoutOf(element).size})`
    : `Number(${index})`;
}
