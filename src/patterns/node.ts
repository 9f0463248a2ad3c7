import { arityOf, type Constructor, type Pattern } from './pattern.js';

/** One occurrence of a pattern. A caller may use the same object in many places, and each has its own fate. */
export interface PatternNode<Extra> {
  /** Counts up in reading order. */
  readonly id: number;
  readonly pattern: Pattern<Extra>;
  readonly head: Constructor;
  /** `null` where the pattern leaves a field out. */
  readonly fields: readonly (PatternNode<Extra> | null)[];
}

export function toNodes<Extra>(patterns: readonly Pattern<Extra>[]): PatternNode<Extra>[] {
  let count = 0;
  const toNode = (pattern: Pattern<Extra>): PatternNode<Extra> => ({
    id: count++,
    pattern,
    head: constructorOf(pattern),
    fields: Array.from(pattern.fields ?? [], (field) => (field ? toNode(field) : null)),
  });
  return patterns.map(toNode);
}

/** Without the fields, and without what the caller has added. */
function constructorOf(pattern: Constructor): Constructor {
  switch (pattern.kind) {
    case 'variant':
      return { kind: 'variant', index: pattern.index };
    case 'boolean':
      return { kind: 'boolean', value: pattern.value };
    case 'string':
      return { kind: 'string', value: pattern.value };
    case 'range':
      return { kind: 'range', low: pattern.low, high: pattern.high };
    case 'float':
      return { kind: 'float', low: pattern.low, high: pattern.high, excludesHigh: pattern.excludesHigh };
    case 'slice':
      return { kind: 'slice', prefix: pattern.prefix, suffix: pattern.suffix };
    case 'opaque':
      return { kind: 'opaque', id: pattern.id };
    default:
      return { kind: pattern.kind };
  }
}

/** What a pattern asks of a field of a value that `head` builds. A slice's suffix lines up with the value's end. */
export function fieldOf<Extra>(
  node: PatternNode<Extra> | null,
  head: Constructor,
  index: number,
): PatternNode<Extra> | null {
  if (!node) return null;
  const { pattern, fields } = node;
  if (pattern.kind !== 'slice' || head.kind !== 'slice' || index < pattern.prefix) return fields[index] ?? null;
  const shifted = index - (arityOf(head) - arityOf(pattern));
  return shifted < pattern.prefix ? null : (fields[shifted] ?? null);
}
