import type { Place, Step } from '../../mir/index.js';
import type { Type } from '../../types/index.js';
import { isBox } from '../../types/index.js';
import { type Layout, POINTER_SIZE, type Scalar, unsignedOfSize } from '../layout/layout.js';
import { VIEW_METHODS } from '../memory.js';
import { type Frame, inMemory, type Location } from './frame.js';
import { guardAlignment, guardIndex, validVariant } from './guards.js';
import { integerLiteral } from './scalars.js';

export function loadFrom(f: Frame, scalar: Scalar, address: string): string {
  if (scalar === 'address') return `m.address(${address})`;
  return f.machine.checked || scalar === 'i128' || scalar === 'u128'
    ? `m.load('${scalar}',${address})`
    : `m.view.get${VIEW_METHODS[scalar]}(${address},true)`;
}

function storeAt(f: Frame, scalar: Scalar, address: string, value: string): string {
  if (scalar === 'address') return `m.setAddress(${address},${value});`;
  if (f.machine.checked || scalar === 'i128' || scalar === 'u128') return `m.store('${scalar}',${address},${value});`;
  return `m.view.set${VIEW_METHODS[scalar]}(${address},${value},true);`;
}

export function addressOf(location: Location): string {
  if (location.kind === 'variable') throw new Error('a value in a variable has no address');
  return location.address;
}

/** A scalar's value, or the address of anything else: the way in which it is passed. */
export function read(f: Frame, location: Location): string {
  if (location.kind === 'variable') return location.name;
  const { scalar } = f.layoutOf(location.type);
  return scalar ? loadFrom(f, scalar, location.address) : location.address;
}

/** `value` is as `read` gives it. */
export function write(f: Frame, location: Location, value: string): void {
  const { scalar, size } = f.layoutOf(location.type);
  if (location.kind === 'variable') f.emit(`${location.name}=${value};`);
  else if (scalar) f.emit(storeAt(f, scalar, location.address, value));
  else if (size > 0 || f.machine.checked) f.emit(`m.copy(${location.address},${value},${size});`);
}

/** Stores a pointer to `target`. */
export function writePointer(f: Frame, location: Location, target: Location): void {
  const metadata = target.kind === 'memory' ? target.metadata : null;
  const { type } = location;
  const isShared =
    f.machine.checked && f.owner && type.kind === 'ref' && !type.mutable && !f.machine.types.hasCell(target.type);
  const address = isShared ? `m.space.share(${addressOf(target)})` : addressOf(target);
  if (f.layoutOf(type).scalar) write(f, location, address);
  else
    f.emit(
      storeAt(f, 'address', addressOf(location), address) +
        storeAt(f, 'address', `${addressOf(location)}+${POINTER_SIZE}`, metadata ?? '0'),
    );
}

/** A place that is only borrowed need not be aligned. */
export function locate(f: Frame, { local, steps }: Place, isAccessed = true): Location {
  return steps.reduce((outer, step) => {
    const part = follow(f, outer, step);
    const isRaw = isAccessed && step.kind === 'deref' && outer.type.kind === 'pointer';
    return isRaw && part.kind === 'memory' ? { ...part, address: guardAlignment(f, part.type, part.address) } : part;
  }, f.homeOf(local));
}

function follow(f: Frame, outer: Location, step: Step): Location {
  const type = f.resolve(step.type);
  if (step.kind === 'deref') return pointeeOf(f, outer, type);
  if (step.kind === 'field') return fieldOf(f, outer, step.variant, step.index);
  if (step.kind === 'index') return elementOf(f, outer, guardIndex(f, type, read(f, f.homeOf(step.local))));
  if (step.kind === 'element')
    return elementOf(f, outer, step.index < 0 ? `(${lengthOf(f, outer)}${step.index})` : `${step.index}`);
  const first = elementOf(f, outer, `${step.prefix}`);
  return inMemory(
    type,
    addressOf(first),
    type.kind === 'slice' ? `(${lengthOf(f, outer)}-${step.prefix + step.suffix})` : null,
  );
}

export function pointeeOf(f: Frame, pointer: Location, type: Type): Location {
  if (pointer.kind === 'variable') return inMemory(type, pointer.name);
  const at = isBox(pointer.type) ? addressOf(fieldOf(f, pointer, 0, 0)) : pointer.address;
  return inMemory(
    type,
    loadFrom(f, 'address', at),
    f.machine.layouts.tailOf(type) ? loadFrom(f, 'address', `${at}+${POINTER_SIZE}`) : null,
  );
}

export function fieldOf(f: Frame, outer: Location, variant: number, index: number): Location {
  const { types, offsets } = f.layoutOf(outer.type).variants[variant];
  const [type, offset] = [types[index], offsets[index]];
  const { tail } = f.layoutOf(type);
  const metadata = tail && outer.kind === 'memory' ? outer.metadata : null;
  if (tail?.kind !== 'dyn')
    return inMemory(type, offset === 0 ? addressOf(outer) : `${addressOf(outer)}+${offset}`, metadata);
  const alignedOffset = (erased: number): number => f.machine.offsetOfField(type, offset, erased);
  return inMemory(type, `${addressOf(outer)}+${f.refer(alignedOffset)}(${metadata})`, metadata);
}

export function elementOf(f: Frame, outer: Location, index: string): Location {
  const element =
    outer.type.kind === 'array' || outer.type.kind === 'slice' ? outer.type.element : f.machine.cx.ints.u8;
  return inMemory(element, `${addressOf(outer)}+${index}*${f.layoutOf(element).size}`);
}

export function lengthOf(f: Frame, location: Location): string {
  return (location.kind === 'memory' ? location.metadata : null) ?? `${f.machine.layouts.lengthOf(location.type)}`;
}

/** An expression for the index of an enum's variant. */
export function variantOf(f: Frame, location: Location): string {
  const layout = f.layoutOf(location.type);
  const { tag, untagged } = layout;
  if (!tag) return `${untagged}`;
  if (f.machine.checked) return `${f.refer(validVariant)}(m,${f.refer(layout)},${f.refer(tag)},${addressOf(location)})`;
  const scalar = unsignedOfSize(tag.size);
  const bits = loadFrom(f, scalar, `${addressOf(location)}+${tag.offset}`);
  if (tag.size < 8 && tag.values.every((value, index) => value === BigInt(index))) return bits;
  const named = tag.values.flatMap((value, index) =>
    value === null || index === untagged ? [] : [[value, index] as const],
  );
  if (named.length === 1) return `(${bits}===${integerLiteral(scalar, named[0][0])}?${named[0][1]}:${untagged})`;
  const indices = new Map(named.map(([value, index]) => [tag.size < 8 ? Number(value) : value, index]));
  return `(${f.refer(indices)}.get(${bits})??${untagged})`;
}

export function writeTag(f: Frame, address: string, { tag }: Layout, variant: number): void {
  const value = tag?.values[variant] ?? null;
  if (!tag || value === null) return;
  const scalar = unsignedOfSize(tag.size);
  f.emit(storeAt(f, scalar, `${address}+${tag.offset}`, integerLiteral(scalar, value)));
}
