// The size, alignment and field offsets of concrete types, as rustc chooses them for x86-64.
import type { Def } from '../../resolve/index.js';
import { sizedConstraintOf } from '../../traits/solve/builtin/tail.js';
import { type AdtType, discriminantTypeOf, isDiagnosticItem, isLangItem, type Type } from '../../types/index.js';
import type { ConcreteTypes } from '../concrete.js';
import { NoLayout } from '../stops.js';
import { layOutEnum } from './enums.js';
import { alignUp, LARGEST_SIZE, type Layout, makeLayout, POINTER_SIZE, type Scalar } from './layout.js';
import { type Packing, packFields } from './records.js';
import { reprOf } from './repr.js';

const NOT_NULL = { offset: 0, size: POINTER_SIZE, start: 0n, count: 1n };
/** A vector's capacity is at most `isize::MAX`. */
const CAPACITY = makeLayout(8, 8, { niche: { offset: 0, size: 8, start: 1n << 63n, count: 1n << 63n } });
const FIRST_NON_CHAR = 0x110000n;

export class Layouts {
  readonly #types: ConcreteTypes;
  /** `null` while it is being worked out. */
  readonly #known = new Map<Type, Layout | null>();
  readonly #discriminants = new Map<Def, readonly bigint[]>();

  constructor(types: ConcreteTypes) {
    this.#types = types;
  }

  of(type: Type): Layout {
    const known = this.#known.get(type);
    if (known) return known;
    if (known === null) this.#types.cx.session.unsupported('the layout of a type that depends on itself', null);
    this.#known.set(type, null);
    try {
      const layout = this.#compute(type);
      if (layout.size >= LARGEST_SIZE) throw new NoLayout(type, 'too-big');
      if (!Number.isSafeInteger(layout.size)) this.#types.cx.session.unsupported('the layout of so large a type', null);
      this.#known.set(type, layout);
      return layout;
    } catch (stop) {
      this.#known.delete(type);
      throw stop;
    }
  }

  /** The types whose layouts are being worked out, outermost first. */
  unfinished(): Type[] {
    return [...this.#known].flatMap(([type, layout]) => (layout ? [] : [type]));
  }

  discriminantsOf(adt: Def): readonly bigint[] {
    let previous = -1n;
    const values =
      this.#discriminants.get(adt) ??
      adt.children.map(({ node, resolutions }) => {
        const written = node.kind === 'Variant' && node.discriminant;
        previous = written ? this.#types.integerOf(resolutions.defOf(written)) : previous + 1n;
        return previous;
      });
    this.#discriminants.set(adt, values);
    return values;
  }

  /** Evaluates no discriminant but the one that it counts on from. */
  discriminantOf(variant: Def): bigint {
    const earlier = variant.parent?.children.slice(0, variant.parent.children.indexOf(variant) + 1).reverse() ?? [];
    for (const [distance, { node, resolutions }] of earlier.entries()) {
      if (node.kind === 'Variant' && node.discriminant)
        return this.#types.integerOf(resolutions.defOf(node.discriminant)) + BigInt(distance);
    }
    return BigInt(earlier.length - 1);
  }

  /** How many elements an array has. */
  lengthOf(array: Type): number {
    return array.kind === 'array' && array.length.kind === 'constValue'
      ? Number(array.length.value)
      : this.#types.giveUp(array);
  }

  /** Looks at the last fields alone, so that a type may point at itself. */
  tailOf(type: Type): Type | null {
    if (type.kind === 'slice' || type.kind === 'str' || type.kind === 'dyn') return type;
    if (type.kind === 'param' || type.kind === 'projection') return null;
    const last =
      type.kind === 'tuple'
        ? type.elements.at(-1)
        : type.kind === 'adt' && this.#mayBeUnsized(type) && this.#types.fieldsOf(type)[0].at(-1);
    return last ? this.tailOf(last) : null;
  }

  #mayBeUnsized(type: AdtType): boolean {
    return type.def.kind === 'struct' && sizedConstraintOf(this.#types.cx, type).length > 0;
  }

  /** Only the last field of a tuple, or of a struct that allows for it, may be unsized. Else an error has been reported. */
  #hasMisplacedTail(type: Type): boolean {
    if (this.#types.cx.session.errorCount === 0) return false;
    const mayEndUnsized = type.kind === 'tuple' || (type.kind === 'adt' && this.#mayBeUnsized(type));
    const parts = type.kind === 'array' ? [type.element] : this.#types.fieldsOf(type).flat();
    return parts.slice(0, mayEndUnsized ? -1 : undefined).some((part) => this.of(part).tail);
  }

  #compute(type: Type): Layout {
    if (this.#hasMisplacedTail(type)) throw new NoLayout(type, 'unknown');
    switch (type.kind) {
      case 'bool':
        return makeLayout(1, 1, { scalar: 'u8', niche: { offset: 0, size: 1, start: 2n, count: 254n } });
      case 'char':
        return makeLayout(4, 4, {
          scalar: 'u32',
          niche: { offset: 0, size: 4, start: FIRST_NON_CHAR, count: (1n << 32n) - FIRST_NON_CHAR },
        });
      case 'int':
        return makeLayout(type.bits / 8, type.bits / 8, { scalar: `${type.signed ? 'i' : 'u'}${type.bits}` as Scalar });
      case 'float':
        if (type.name !== 'f32' && type.name !== 'f64')
          return this.#types.cx.session.unsupported(`computing with \`${type.name}\``, null);
        return type.name === 'f32' ? makeLayout(4, 4, { scalar: 'f32' }) : makeLayout(8, 8, { scalar: 'f64' });
      case 'ref':
      case 'pointer':
      case 'fnPointer': {
        const isWide = type.kind !== 'fnPointer' && this.tailOf(type.pointee) !== null;
        return makeLayout(POINTER_SIZE * (isWide ? 2 : 1), POINTER_SIZE, {
          scalar: isWide ? null : 'address',
          niche: type.kind === 'pointer' ? null : NOT_NULL,
        });
      }
      case 'array': {
        const [{ size, align, niche, isUninhabited }, length] = [this.of(type.element), this.lengthOf(type)];
        return makeLayout(size * length, align, length > 0 ? { niche, isUninhabited } : {});
      }
      case 'slice':
      case 'str':
      case 'dyn':
        return makeLayout(0, type.kind === 'slice' ? this.of(type.element).align : 1, { tail: type });
      case 'never':
      case 'fnDef':
        return makeLayout(0, 1, { isUninhabited: type.kind === 'never' });
      case 'tuple':
      case 'closure':
        return this.#record(this.#types.fieldsOf(type)[0], { order: 'falling', keepsLast: type.kind === 'tuple' }, 1);
      case 'adt':
        return this.#adt(type);
      default:
        return this.#types.giveUp(type);
    }
  }

  #record(
    types: readonly Type[],
    packing: Packing,
    leastAlign: number,
    fields = types.map((field) => this.of(field)),
  ): Layout {
    const { offsets, end, niche, isUninhabited, ...record } = packFields(fields, packing);
    const align = Math.max(record.align, leastAlign);
    const tail = fields.at(-1)?.tail ?? null;
    return makeLayout(tail ? end : alignUp(end, align), align, {
      variants: [{ types, offsets }],
      niche,
      isUninhabited,
      tail,
    });
  }

  #adt(type: AdtType): Layout {
    const { def } = type;
    const { isC, hasInteger, leastAlign, maxAlign } = reprOf(def);
    const types = this.#types.fieldsOf(type);
    if (isDiagnosticItem(def, 'Vec')) {
      const fields = types[0].map((field, at) => (def.children[at].name === 'capacity' ? CAPACITY : this.of(field)));
      return this.#record(types[0], { order: 'falling' }, 1, fields);
    }
    if (def.kind === 'struct') {
      const layout = this.#record(
        types[0],
        { order: isC ? 'written' : 'falling', keepsLast: this.#mayBeUnsized(type), maxAlign },
        leastAlign,
      );
      if (isLangItem(def, 'unsafe_cell')) return { ...layout, niche: null };
      const isNonZero = isDiagnosticItem(def, 'NonNull') || isDiagnosticItem(def, 'NonZero');
      return isNonZero ? { ...layout, niche: { ...NOT_NULL, size: layout.align } } : layout;
    }
    const fields = types.map((variant) => variant.map((field) => this.of(field)));
    const tagSize = hasInteger ? this.of(discriminantTypeOf(this.#types.cx, def)).size : null;
    const layout =
      def.kind === 'union'
        ? layOutUnion(types[0], fields[0], maxAlign)
        : layOutEnum({ types, fields, discriminants: this.discriminantsOf(def), isC, tagSize });
    const align = Math.max(layout.align, leastAlign);
    return { ...layout, align, size: alignUp(layout.size, align) };
  }
}

function layOutUnion(types: readonly Type[], fields: readonly Layout[], maxAlign: number): Layout {
  const align = Math.min(maxAlign, Math.max(1, ...fields.map((field) => field.align)));
  return makeLayout(Math.max(0, ...fields.map(({ size }) => size)), align, {
    variants: [{ types, offsets: fields.map(() => 0) }],
  });
}
