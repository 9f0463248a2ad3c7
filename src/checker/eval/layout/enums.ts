// An enum has a tag of its own, or hides it in a niche of its largest variant, whichever is smaller.
import type { Type } from '../../types/index.js';
import { alignUp, type Layout, makeLayout, type Niche } from './layout.js';
import { packFields, type Record } from './records.js';

export interface EnumShape {
  readonly types: readonly (readonly Type[])[];
  readonly fields: readonly (readonly Layout[])[];
  readonly discriminants: readonly bigint[];
  readonly isC: boolean;
  /** The size that `#[repr(u8)]` and the like ask for. */
  readonly tagSize: number | null;
}

const TAG_SIZES = [1, 2, 4, 8, 16];

export function layOutEnum(shape: EnumShape): Layout {
  const records = shape.fields.map((fields) => packFields(fields, { order: 'falling' }));
  const isFixed = shape.isC || shape.tagSize !== null;
  const present = [...records.keys()].filter(
    (index) => shape.isC || !records[index].isUninhabited || records[index].end > 0,
  );
  if (present.length === 0 || (present.length === 1 && !isFixed)) {
    return combine(shape, records, { untagged: present[0] ?? 0, niche: records[present[0]]?.niche ?? null });
  }
  const tagged = withOwnTag(shape, present, isFixed);
  const hidden = isFixed ? null : withHiddenTag(shape, records, present);
  if (!hidden || hidden.size > tagged.size) return tagged;
  return hidden.size < tagged.size || (hidden.niche?.count ?? 0n) > (tagged.niche?.count ?? 0n) ? hidden : tagged;
}

function combine({ types }: EnumShape, records: readonly Record[], more: Partial<Layout>, leastAlign = 1): Layout {
  const align = records.reduce((most, record) => Math.max(most, record.align), leastAlign);
  const size = alignUp(
    records.reduce((most, { end }) => Math.max(most, end), 0),
    align,
  );
  const variants = records.map(({ offsets }, index) => ({ types: types[index], offsets }));
  return makeLayout(size, align, {
    variants,
    isUninhabited: records.every(({ isUninhabited }) => isUninhabited),
    ...more,
  });
}

function withOwnTag(shape: EnumShape, present: readonly number[], isFixed: boolean): Layout {
  const used = present.map((index) => shape.discriminants[index]);
  const sorted = used.toSorted((a, b) => Number(a - b));
  const [min, max] = [sorted[0], sorted[sorted.length - 1]];
  const fits = (size: number): boolean =>
    [min, max].every((value) => (min < 0n ? BigInt.asIntN : BigInt.asUintN)(size * 8, value) === value);
  const size = shape.tagSize ?? TAG_SIZES.find((each) => fits(each) && (!shape.isC || each >= 4)) ?? 16;
  // Under `repr(C)` the variants form a union, so they all start at one offset.
  const start = shape.isC ? shape.fields.flat().reduce((at, { align }) => alignUp(at, align), size) : size;
  const records = shape.fields.map((fields) => packFields(fields, { order: isFixed ? 'written' : 'rising', start }));
  const values = shape.discriminants.map((value, index) =>
    used.length < records.length && !present.includes(index) ? null : BigInt.asUintN(size * 8, value),
  );
  const niche = {
    offset: 0,
    size,
    start: BigInt.asUintN(size * 8, max + 1n),
    count: (1n << BigInt(size * 8)) - (max - min + 1n),
  };
  return combine(shape, records, { tag: { offset: 0, size, values }, untagged: present[0], niche }, size);
}

function withHiddenTag(shape: EnumShape, records: readonly Record[], present: readonly number[]): Layout | null {
  const untagged = present.reduce((best, index) => (records[index].end >= records[best].end ? index : best));
  const others = present.filter((index) => index !== untagged);
  const { niche } = records[untagged];
  const needed = BigInt(others[others.length - 1] - others[0] + 1);
  if (!niche || niche.count < needed) return null;
  const moved = records.map((record, index) => (index === untagged ? record : besideNiche(record, niche)));
  const valueAt = (offset: bigint): bigint => BigInt.asUintN(niche.size * 8, niche.start + offset);
  const values = records.map((_, index) => (others.includes(index) ? valueAt(BigInt(index - others[0])) : null));
  const left = { ...niche, start: valueAt(needed), count: niche.count - needed };
  const layout = combine(shape, moved, {
    tag: { offset: niche.offset, size: niche.size, values },
    untagged,
    niche: left,
  });
  return layout.size <= alignUp(records[untagged].end, layout.align) ? layout : null;
}

function besideNiche(record: Record, { offset, size }: Niche): Record {
  if (record.end <= offset) return record;
  const shift = alignUp(offset + size, record.align);
  return { ...record, offsets: record.offsets.map((at) => at + shift), end: record.end + shift };
}
