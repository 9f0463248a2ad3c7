// A value becomes the pattern that spells it out.
import type { Constructor } from '../../../patterns/index.js';
import type { Span } from '../../../source/span.js';
import type { Type, ValueTree } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { type TypedPattern, typedPattern } from '../typed-pattern.js';

export function spellOut(mx: MatchContext, value: ValueTree, type: Type, span: Span): TypedPattern {
  const fields = partsOfValue(mx, value, type).map(([part, partType]) => spellOut(mx, part, partType, span));
  return typedPattern(headOfValue(value, type), type, span, fields);
}

function headOfValue(value: ValueTree, type: Type): Constructor {
  switch (value.kind) {
    case 'scalar':
      if (type.kind === 'bool') return { kind: 'boolean', value: value.value === 1n };
      if (type.kind === 'pointer') return { kind: 'opaque', id: value.value };
      return { kind: 'range', low: value.value, high: value.value };
    case 'float':
      return { kind: 'float', low: value.value, high: value.value };
    case 'string':
      return type.kind === 'str' ? value : { kind: 'opaque', id: value.value };
    case 'branch':
      if (type.kind === 'array' || type.kind === 'slice')
        return { kind: 'slice', prefix: value.fields.length, suffix: null };
      return type.kind === 'adt' && type.def.kind === 'enum'
        ? { kind: 'variant', index: value.variant }
        : { kind: 'single' };
    case 'unreadable':
      return { kind: 'opaque', id: value };
  }
}

export function partsOfValue({ host }: MatchContext, value: ValueTree, type: Type): (readonly [ValueTree, Type])[] {
  if (value.kind !== 'branch') return [];
  const head = headOfValue(value, type);
  return value.fields.map((field, index) => [
    field,
    head.kind === 'slice' ? host.elementOf(type) : host.fieldsOf(type, head)[index],
  ]);
}
