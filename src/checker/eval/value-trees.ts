// Reads a value back out of memory, for patterns and for types.
import type { Type, ValueTree } from '../types/index.js';
import { type Layout, variantWithTag } from './layout/layout.js';
import type { Machine } from './machine.js';

const UNREADABLE: ValueTree = { kind: 'unreadable' };

function variantAt({ runtime }: Machine, layout: Layout, address: number): number {
  const { tag, untagged } = layout;
  return (tag && variantWithTag(layout, runtime.tagAt(tag.size, address + tag.offset))) ?? untagged;
}

/** `length` is that of a slice or a `str`. */
export function readValue(machine: Machine, type: Type, address: number, length = 0): ValueTree {
  const { runtime, layouts } = machine;
  const layout = layouts.of(type);
  switch (type.kind) {
    case 'ref': {
      const pointee = readValue(
        machine,
        type.pointee,
        runtime.address(address),
        layout.scalar ? 0 : runtime.address(address + 8),
      );
      return { kind: 'branch', variant: 0, fields: [pointee] };
    }
    case 'str':
      return {
        kind: 'string',
        value: new TextDecoder('utf-8', { ignoreBOM: true }).decode(runtime.slice(address, length)),
      };
    case 'array':
    case 'slice': {
      const { size } = layouts.of(type.element);
      const count = type.kind === 'array' ? layouts.lengthOf(type) : length;
      return {
        kind: 'branch',
        variant: 0,
        fields: Array.from({ length: count }, (_, index) => readValue(machine, type.element, address + index * size)),
      };
    }
    case 'tuple':
    case 'adt': {
      if (type.kind === 'adt' && type.def.kind === 'union') return UNREADABLE;
      const variant = variantAt(machine, layout, address);
      const { types = [], offsets = [] } = layout.variants[variant] ?? {};
      return {
        kind: 'branch',
        variant,
        fields: types.map((field, index) => readValue(machine, field, address + offsets[index], length)),
      };
    }
    default: {
      if (!layout.scalar || type.kind === 'fnPointer') return UNREADABLE;
      const value = runtime.load(layout.scalar, address);
      if (type.kind === 'float') return { kind: 'float', value: Number(value) };
      if (type.kind !== 'pointer') return { kind: 'scalar', value: BigInt(value) };
      return runtime.isMapped(Number(value))
        ? UNREADABLE
        : { kind: 'scalar', value: BigInt.asUintN(64, BigInt(value)) };
    }
  }
}
