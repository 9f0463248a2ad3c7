// Rust's types, as the pattern library sees them from one body.

import type { Constructor, ConstructorSet, Host, VariantState } from '../../patterns/index.js';
import { type Def, isVisibleFrom } from '../resolve/index.js';
import { unstableFeatureOf } from '../resolve/stability.js';
import {
  type AdtType,
  attributeWords,
  isBox,
  limitsOf,
  type Type,
  type TypeContext,
  typeAt,
  type Variant,
} from '../types/index.js';
import { Inhabitedness, isForeignNonExhaustiveEnum } from './inhabited.js';
import { isPointerSized, LAST_CHAR } from './scalars.js';

const CHARS: ConstructorSet = {
  kind: 'integers',
  ranges: [
    { low: 0n, high: 0xd7ffn },
    { low: 0xe000n, high: LAST_CHAR },
  ],
};

/** What a reference or a box points at. */
export function pointeeOf(type: Type): Type | null {
  if (type.kind === 'ref') return type.pointee;
  return type.kind === 'adt' && isBox(type) ? typeAt(type.args, 0) : null;
}

export class RustHost implements Host<Type> {
  readonly cx: TypeContext;
  readonly module: Def;
  /** Also reveals the opaque types that the body may see through. */
  readonly normalize: (type: Type) => Type;
  readonly inhabitedness: Inhabitedness;
  readonly #constructors = new Map<Type, ConstructorSet>();
  readonly #fields = new Map<Type, (readonly Type[])[]>();

  constructor(cx: TypeContext, module: Def, normalize: (type: Type) => Type) {
    this.cx = cx;
    this.module = module;
    this.normalize = normalize;
    this.inhabitedness = new Inhabitedness(cx, module, normalize);
  }

  isEmpty(type: Type): boolean {
    return !this.inhabitedness.ofType(type);
  }

  constructorsOf(type: Type): ConstructorSet {
    const set = this.#constructors.get(type) ?? this.#listConstructors(type);
    this.#constructors.set(type, set);
    return set;
  }

  fieldsOf(type: Type, head: Constructor): readonly Type[] {
    const byVariant = this.#fields.get(type) ?? [];
    this.#fields.set(type, byVariant);
    const index = head.kind === 'variant' ? head.index : 0;
    byVariant[index] ??= this.#listFields(type, head).map(this.normalize);
    return byVariant[index];
  }

  elementOf(type: Type): Type {
    return type.kind === 'array' || type.kind === 'slice' ? this.normalize(type.element) : this.cx.error;
  }

  mayHoldInvalid(type: Type): boolean {
    return pointeeOf(type) !== null || (type.kind === 'adt' && type.def.kind === 'union');
  }

  hidesEmptiness(type: Type, head: Constructor, index: number): boolean {
    if (type.kind !== 'adt' || type.def.kind === 'enum' || isBox(type)) return false;
    const isPrivate = !isVisibleFrom(type.def.children[index].visibility, this.module);
    return isPrivate && this.isEmpty(this.fieldsOf(type, head)[index]);
  }

  variantOf(type: AdtType, head: Constructor): Variant {
    return this.cx.variantsOf(type.def)[head.kind === 'variant' ? head.index : 0];
  }

  #listFields(type: Type, head: Constructor): readonly Type[] {
    const pointee = pointeeOf(type);
    if (pointee) return [pointee];
    if (type.kind === 'adt') return this.variantOf(type, head).fields.map((field) => this.cx.typeOf(field, type.args));
    return type.kind === 'tuple' ? type.elements : [];
  }

  #listConstructors(type: Type): ConstructorSet {
    switch (type.kind) {
      case 'bool':
        return { kind: 'booleans' };
      case 'char':
        return CHARS;
      case 'int': {
        const { min, max } = limitsOf(type);
        const range = isPointerSized(type) ? { low: type.signed ? null : min, high: null } : { low: min, high: max };
        return { kind: 'integers', ranges: [range] };
      }
      case 'array':
      case 'slice': {
        const length = type.kind === 'array' && type.length.kind === 'constValue' ? Number(type.length.value) : null;
        return { kind: 'slices', length, hasEmptyElements: this.isEmpty(type.element) };
      }
      case 'adt':
        return type.def.kind === 'enum' ? this.#listVariants(type) : { kind: 'single', isEmpty: this.isEmpty(type) };
      case 'tuple':
      case 'ref':
        return { kind: 'single', isEmpty: this.isEmpty(type) };
      default:
        return { kind: type.kind === 'never' ? 'none' : 'unlistable' };
    }
  }

  #listVariants(type: AdtType): ConstructorSet {
    const isNonExhaustive = isForeignNonExhaustiveEnum(type);
    const variants = type.def.children.map((variant): VariantState => {
      if (!this.inhabitedness.ofVariant(variant, type.args)) return 'empty';
      return this.#isHidden(variant) ? 'hidden' : 'visible';
    });
    return variants.length > 0 || isNonExhaustive ? { kind: 'variants', variants, isNonExhaustive } : { kind: 'none' };
  }

  #isHidden(variant: Def): boolean {
    if (variant.crate.isLocal) return false;
    const feature = unstableFeatureOf(variant);
    return (
      (feature !== null && !this.cx.session.features.has(feature)) || attributeWords(variant, 'doc').includes('hidden')
    );
  }
}
