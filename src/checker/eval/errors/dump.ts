// How messages show pointers and the bytes of an allocation.
import { type AddressSpace, type Allocation, isShared, Mark } from '../checked/allocations.js';
import { POINTER_SIZE } from '../layout/layout.js';

const BYTES_PER_LINE = 16;
const COLUMNS_PER_BYTE = 3;

/** With a `size`, it has two digits for each byte. */
export function hex(value: number | bigint, size = 0): string {
  return `0x${value.toString(16).padStart(2 * size, '0')}`;
}

export function pointerText(space: AddressSpace, pointer: number): string {
  const unsigned = (value: number): string => hex(BigInt.asUintN(64, BigInt(value)));
  if (!space.hasProvenance(pointer)) return `${unsigned(pointer)}[noalloc]`;
  const { id, offset } = space.originOf(pointer);
  return `alloc${id}${offset === 0 ? '' : `+${unsigned(offset)}`}${isShared(pointer) ? '<imm>' : ''}`;
}

export function dumpOf(space: AddressSpace, allocation: Allocation): string {
  const { size, align } = allocation;
  const lines: string[] = [];
  for (let start = 0; start < size; start += BYTES_PER_LINE) {
    const position = size > BYTES_PER_LINE ? `0x${start.toString(16).padStart(size.toString(16).length, '0')} │ ` : '';
    lines.push(`    ${position}${lineOf(space, allocation, start)}\n`);
  }
  return `the raw bytes of the constant (size: ${size}, align: ${align}) {${size > 0 ? '\n' : ''}${lines.join('')}}`;
}

function lineOf(space: AddressSpace, allocation: Allocation, start: number): string {
  const { bytes, marks } = allocation;
  const end = Math.min(allocation.size, start + BYTES_PER_LINE);
  let [digits, text] = ['', ''];
  for (let at = start; at < end; at++) {
    if (marks[at] === Mark.Pointer && marks[at + 7] === Mark.Pointer + 7 && at + POINTER_SIZE <= end) {
      digits += `${arrow(pointerText(space, allocation.pointerAt(at)), POINTER_SIZE * COLUMNS_PER_BYTE - 1)} `;
      text += arrow('', POINTER_SIZE);
      at += POINTER_SIZE - 1;
    } else if (marks[at] === Mark.Uninitialized) [digits, text] = [`${digits}__ `, `${text}░`];
    else {
      digits += `${hex(bytes[at], 1).slice(2)} `;
      text += bytes[at] >= 0x20 && bytes[at] < 0x7f ? String.fromCharCode(bytes[at]) : '.';
    }
  }
  return `${digits.padEnd(BYTES_PER_LINE * COLUMNS_PER_BYTE)}│ ${text}`;
}

function arrow(label: string, width: number): string {
  const room = Math.max(0, width - 2 - label.length);
  return `╾${'─'.repeat(Math.floor(room / 2))}${label}${'─'.repeat(Math.ceil(room / 2))}╼`;
}
