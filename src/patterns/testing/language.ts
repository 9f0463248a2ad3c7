// A tiny language whose types are small enough to list every value, as an oracle for the algorithms.
import fc from 'fast-check';

export const BOOLEAN = { kind: 'boolean' };
export const STRING = { kind: 'string' };
export const FLOAT = { kind: 'float' };
export const integer = (high) => ({ kind: 'integer', high });
export const tuple = (...fields) => ({ kind: 'tuple', fields });
export const union = (...variants) => ({ kind: 'union', variants });
export const list = (element, length = null) => ({ kind: 'list', element, length });

/** Patterns fix at most three elements and have at most two on each side of a rest. */
const LONGEST_LIST = 4;

function isEmpty(type) {
  if (type.kind === 'tuple') return type.fields.some(isEmpty);
  if (type.kind === 'union') return type.variants.every((fields) => fields.some(isEmpty));
  return type.kind === 'list' && type.length > 0 && isEmpty(type.element);
}

export const HOST = {
  constructorsOf(type) {
    switch (type.kind) {
      case 'boolean':
        return { kind: 'booleans' };
      case 'integer':
        return { kind: 'integers', ranges: [{ low: 0n, high: BigInt(type.high) }] };
      case 'tuple':
        return { kind: 'single', isEmpty: isEmpty(type) };
      case 'union':
        if (type.variants.length === 0) return { kind: 'none' };
        type.states ??= type.variants.map((fields) => (fields.some(isEmpty) ? 'empty' : 'visible'));
        return { kind: 'variants', variants: type.states };
      case 'list':
        return { kind: 'slices', length: type.length, hasEmptyElements: isEmpty(type.element) };
      default:
        return { kind: 'unlistable' };
    }
  },
  fieldsOf: (type, head) => (type.kind === 'tuple' ? type.fields : type.variants[head.index]),
  elementOf: (type) => type.element,
};

const upTo = (last) => Array.from({ length: last + 1 }, (_, index) => index);
const product = (lists) =>
  lists.reduce((rows, items) => rows.flatMap((row) => items.map((item) => [...row, item])), [[]]);

/** A value is `{ tag, fields }`, where `tag` is the variant or the scalar. */
export function valuesOf(type) {
  const scalars = (tags) => tags.map((tag) => ({ tag, fields: [] }));
  const built = (tag, types) => product(types.map(valuesOf)).map((fields) => ({ tag, fields }));
  if (type.kind === 'boolean') return scalars([true, false]);
  if (type.kind === 'integer') return scalars(upTo(type.high).map(BigInt));
  if (type.kind === 'string') return scalars(['a', 'b', 'other']);
  if (type.kind === 'float') return scalars([-1, -0.5, -0, 0.5, 1, Number.NaN]);
  if (type.kind === 'tuple') return built(null, type.fields);
  if (type.kind === 'union') return type.variants.flatMap((fields, index) => built(index, fields));
  const lengths = type.length === null ? upTo(LONGEST_LIST) : [type.length];
  return lengths.flatMap((length) => built(null, Array(length).fill(type.element)));
}

export function admits(head, { tag, fields }) {
  if (head.kind === 'variant') return tag === head.index;
  if (head.kind === 'boolean' || head.kind === 'string') return tag === head.value;
  if (head.kind === 'non-exhaustive') return tag === 'other';
  if (head.kind === 'range' || head.kind === 'float') return head.low <= tag && tag <= head.high;
  if (head.kind !== 'slice') return true;
  return head.suffix === null ? fields.length === head.prefix : fields.length >= head.prefix + head.suffix;
}

/** Every way in which `pattern` matches, in order, each as a list of `[pattern, value]` bindings. */
export function matchesOf(pattern, value) {
  if (!admits(pattern, value)) return [];
  const fields = pattern.fields ?? [];
  const fieldAt = (index) =>
    value.fields.at(pattern.kind === 'slice' && index >= pattern.prefix ? index - fields.length : index);
  const ways =
    pattern.kind === 'or'
      ? fields.flatMap((alternative) => matchesOf(alternative, value))
      : product(fields.map((field, index) => matchesOf(field, fieldAt(index)))).map((parts) => parts.flat());
  return ways.map((bindings) => (pattern.binds ? [[pattern, value], ...bindings] : bindings));
}

function anyType(depth, scalars) {
  const scalar = fc.constantFrom(BOOLEAN, integer(3), union(), ...scalars);
  if (depth === 0) return scalar;
  const fields = fc.array(anyType(depth - 1, scalars), { maxLength: 2 });
  return fc.oneof(
    fields.map((types) => tuple(BOOLEAN, ...types)),
    fc.array(fields, { minLength: 1, maxLength: 3 }).map((variants) => union(...variants)),
    fc
      .tuple(fc.constantFrom(BOOLEAN, union()), fc.option(fc.nat(3), { freq: 2 }))
      .map(([element, length]) => list(element, length)),
    scalar,
  );
}

function anyPattern(type, depth = 2) {
  const withFields = (head, types) =>
    fc.tuple(...types.map((field) => anyPattern(field, depth))).map((fields) => ({ ...head, fields }));
  const shapes = [fc.constant({ kind: 'wildcard' }), ...headsOf(type).map(([head, types]) => withFields(head, types))];
  if (depth > 0)
    shapes.push(fc.tuple(anyPattern(type, 0), anyPattern(type, depth - 1)).map((fields) => ({ kind: 'or', fields })));
  return fc.tuple(fc.oneof(...shapes), fc.boolean()).map(([pattern, binds]) => ({ ...pattern, binds }));
}

function headsOf(type) {
  const ranges = (kind, ends) =>
    product([ends, ends]).flatMap(([low, high]) => (low <= high ? [[{ kind, low, high }, []]] : []));
  if (type.kind === 'boolean') return [true, false].map((value) => [{ kind: 'boolean', value }, []]);
  if (type.kind === 'string') return ['a', 'b'].map((value) => [{ kind: 'string', value }, []]);
  if (type.kind === 'integer') return ranges('range', upTo(type.high).map(BigInt));
  if (type.kind === 'float') return ranges('float', [-1, 0, 1]);
  if (type.kind === 'tuple') return [[{ kind: 'single' }, type.fields]];
  if (type.kind === 'union') return type.variants.map((fields, index) => [{ kind: 'variant', index }, fields]);
  const fits = ([prefix, suffix]) =>
    suffix === null ? (type.length ?? prefix) === prefix : prefix + suffix <= (type.length ?? 4);
  return [...product([upTo(3), [null]]), ...product([upTo(2), upTo(2)])]
    .filter(fits)
    .map(([prefix, suffix]) => [{ kind: 'slice', prefix, suffix }, Array(prefix + suffix).fill(type.element)]);
}

/** A type, and arms for it. */
export function anyMatch(...scalars) {
  return anyType(2, scalars).chain((type) => {
    const arm = fc.record({ pattern: anyPattern(type), hasGuard: fc.constantFrom(false, false, true) });
    return fc.tuple(fc.constant(type), fc.array(arm, { maxLength: 6 }));
  });
}
