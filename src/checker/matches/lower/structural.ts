// A constant may be a pattern only if matching it field by field means the same as `==`.
import type { Def } from '../../resolve/index.js';
import { implementsTrait } from '../../traits/index.js';
import type { AdtType, Type, ValueTree } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { partsOfValue } from './values.js';

export type ConstantFault =
  | { readonly kind: 'nan' | 'pointer' }
  | { readonly kind: 'unmatchable' | 'unsized'; readonly type: Type }
  /** The value holds one of this type, which does not derive `PartialEq`. */
  | { readonly kind: 'not-derived'; readonly type: AdtType; readonly manualImpl: Def | null }
  /** The value is fine, but its type has no `==` because of the `culprits`. */
  | {
      readonly kind: 'not-comparable';
      readonly type: Type;
      readonly culprits: readonly Def[];
      readonly manualImpls: readonly Def[];
    };

export function findConstantFault(mx: MatchContext, value: ValueTree, type: Type): ConstantFault | null {
  const fault = findValueFault(mx, value, type);
  if (fault || implementsTrait(mx.inference, type, mx.cx.langItem('eq'), [type])) return fault;
  const underived = adtsIn(mx, type).filter((adt) => !derivesEquality(mx, adt));
  const culprits = underived.filter((adt) => equalityImplsOf(mx, adt).length === 0).map(({ def }) => def);
  return { kind: 'not-comparable', type, culprits, manualImpls: underived.flatMap((adt) => equalityImplsOf(mx, adt)) };
}

function findValueFault(mx: MatchContext, value: ValueTree, type: Type): ConstantFault | null {
  const fault = findOwnFault(mx, value, type);
  if (fault) return fault;
  for (const [part, partType] of partsOfValue(mx, value, type)) {
    const inner = findValueFault(mx, part, partType);
    if (inner) return inner;
  }
  return null;
}

function findOwnFault(mx: MatchContext, value: ValueTree, type: Type): ConstantFault | null {
  switch (type.kind) {
    case 'float':
      return value.kind === 'float' && Number.isNaN(value.value) ? { kind: 'nan' } : null;
    case 'pointer':
    case 'fnPointer':
      return value.kind === 'scalar' ? null : { kind: 'pointer' };
    case 'adt':
      if (type.def.kind === 'union') return { kind: 'unmatchable', type };
      return derivesEquality(mx, type)
        ? null
        : { kind: 'not-derived', type, manualImpl: equalityImplsOf(mx, type)[0] ?? null };
    case 'ref': {
      const { pointee } = type;
      const isUnsized = pointee.kind === 'adt' && !implementsTrait(mx.inference, pointee, mx.cx.langItem('sized'));
      return isUnsized ? { kind: 'unsized', type: pointee } : null;
    }
    default:
      return ['dyn', 'opaque', 'closure', 'coroutine', 'fnDef'].includes(type.kind)
        ? { kind: 'unmatchable', type }
        : null;
  }
}

function implsFor({ cx }: MatchContext, langItem: string, type: AdtType): Def[] {
  return cx.implsOfTrait(cx.langItem(langItem), type).filter((impl) => {
    const self = cx.typeOf(impl);
    return self.kind === 'adt' && self.def === type.def;
  });
}

function equalityImplsOf(mx: MatchContext, type: AdtType): Def[] {
  return implsFor(mx, 'eq', type);
}

function derivesEquality(mx: MatchContext, type: AdtType): boolean {
  return implsFor(mx, 'structural_peq', type).length > 0;
}

function adtsIn(mx: MatchContext, type: Type): AdtType[] {
  const inner =
    type.kind === 'fnPointer' || type.kind === 'dyn' ? [] : type.parts.filter((part) => part.sort === 'type');
  return [...(type.kind === 'adt' ? [type] : []), ...inner.flatMap((part) => adtsIn(mx, part))];
}
