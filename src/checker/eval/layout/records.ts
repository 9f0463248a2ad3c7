// Where the fields of a struct, a tuple or one variant go.
import { alignUp, type Layout, type Niche } from './layout.js';

export interface Packing {
  /** `falling` alignment leaves no padding; `rising` lets small fields fill the room after a tag. */
  readonly order: 'written' | 'falling' | 'rising';
  /** The last field may be unsized, so it stays last. */
  readonly keepsLast?: boolean;
  readonly start?: number;
  readonly maxAlign?: number;
}

export interface Record {
  readonly offsets: readonly number[];
  /** Where the last field ends. */
  readonly end: number;
  readonly align: number;
  readonly niche: Niche | null;
  readonly isUninhabited: boolean;
}

export function packFields(
  fields: readonly Layout[],
  { order, keepsLast = false, start = 0, maxAlign = Number.POSITIVE_INFINITY }: Packing,
): Record {
  const movable = [...fields.keys()];
  const last = keepsLast ? movable.splice(-1) : [];
  const room = (index: number): number => Number(fields[index].niche?.count ?? 0n);
  // The largest niche goes to one end, which leaves the most room for the other variants of an enum around it.
  if (order === 'falling') movable.sort((a, b) => fields[b].align - fields[a].align || room(b) - room(a));
  if (order === 'rising') movable.sort((a, b) => fields[a].align - fields[b].align || room(a) - room(b));
  const offsets = new Array<number>(fields.length);
  let [end, align] = [start, 1];
  let niche: Niche | null = null;
  for (const index of [...movable, ...last]) {
    const field = fields[index];
    const fieldAlign = Math.min(field.align, maxAlign);
    offsets[index] = alignUp(end, fieldAlign);
    [end, align] = [offsets[index] + field.size, Math.max(align, fieldAlign)];
    if (field.niche && field.niche.count > (niche?.count ?? 0n))
      niche = { ...field.niche, offset: field.niche.offset + offsets[index] };
  }
  return { offsets, end, align, niche, isUninhabited: fields.some(({ isUninhabited }) => isUninhabited) };
}
