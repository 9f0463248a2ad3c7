import type { CastKind, Operand } from '../../mir/index.js';
import type { Type } from '../../types/index.js';
import { closurePointerOf } from '../shims/calls.js';
import { type Frame, inMemory, type Location } from './frame.js';
import { guardScalar } from './guards.js';
import { scalarOf, use } from './operands.js';
import { addressOf, fieldOf, loadFrom, pointeeOf, read, variantOf, write, writePointer } from './places.js';
import { convert } from './scalars.js';

export function emitCast(f: Frame, target: Location, cast: CastKind, operand: Operand): void {
  const type = f.resolve(operand.type);
  const isToNumber = cast === 'scalar' && target.type.kind !== 'pointer';
  const value = isToNumber ? guardScalar(f, operand, use(f, operand)) : use(f, operand);
  const source: Location = f.layoutOf(type).scalar ? { kind: 'variable', type, name: value } : inMemory(type, value);
  if (cast === 'reify') {
    const slot = type.kind === 'fnDef' ? f.machine.slotOf(type) : closurePointerOf(f.machine, type);
    write(f, target, `${f.machine.runtime.pointerTo('function', slot)}`);
  } else if (cast === 'unsize') emitUnsize(f, target, source);
  else if (cast === 'transmute') emitTransmute(f, target, source);
  else emitScalarCast(f, target, source);
}

function emitScalarCast(f: Frame, target: Location, source: Location): void {
  const { type } = source;
  const to = f.layoutOf(target.type).scalar;
  if (!to) write(f, target, read(f, source));
  else if (type.kind === 'adt') {
    const discriminant = `${f.refer(f.machine.layouts.discriminantsOf(type.def))}[${variantOf(f, source)}]`;
    write(f, target, convert(f, discriminant, to === 'i128' ? 'u128' : 'i128', to));
  } else if (source.kind === 'memory')
    write(f, target, convert(f, loadFrom(f, 'address', source.address), 'address', to));
  else write(f, target, convert(f, source.name, scalarOf(f, type), to));
}

function emitTransmute(f: Frame, target: Location, source: Location): void {
  if (f.layoutOf(source.type).size !== f.layoutOf(target.type).size) f.machine.types.giveUp(target.type);
  const slot = f.newSlot(source.type);
  write(f, inMemory(source.type, slot), read(f, source));
  write(f, target, read(f, inMemory(target.type, slot)));
}

/** A smart pointer is unsized in the one field whose type changes. */
function emitUnsize(f: Frame, target: Location, source: Location): void {
  const [from, to] = [source.type, target.type];
  if (from === to) write(f, target, read(f, source));
  else if ((from.kind === 'ref' || from.kind === 'pointer') && (to.kind === 'ref' || to.kind === 'pointer')) {
    const pointee = pointeeOf(f, source, from.pointee);
    const metadata = pointee.kind === 'memory' ? pointee.metadata : null;
    writePointer(
      f,
      target,
      inMemory(to.pointee, addressOf(pointee), metadata ?? `${metadataOf(f, from.pointee, to.pointee)}`),
    );
  } else {
    for (const [index, field] of f.layoutOf(to).variants[0].types.entries()) {
      if (f.layoutOf(field).size > 0) emitUnsize(f, fieldOf(f, target, 0, index), fieldOf(f, source, 0, index));
    }
  }
}

function metadataOf(f: Frame, sized: Type, unsized: Type): number {
  if (unsized.kind === 'dyn') return f.machine.runtime.pointerTo('vtable', f.machine.erase(sized));
  if (unsized.kind === 'slice') return f.machine.layouts.lengthOf(sized);
  const [from, to] = [sized, unsized].map((type) => f.machine.types.fieldsOf(type)[0].at(-1));
  return from && to ? metadataOf(f, from, to) : 0;
}
