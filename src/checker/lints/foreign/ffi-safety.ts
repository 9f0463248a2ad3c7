// Whether C could make sense of a type.

import type { Def } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import { type AdtType, eraseRegions, findTerm, isLangItem, isUnit, reprWords, type Type } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { contentOf, fieldTypesOf, isSized, isZeroSized, normalized } from '../type-facts.js';

export interface Objection {
  readonly type: Type;
  readonly reason: string;
  readonly help: string | null;
}

/** `phantom` is for a type that is made of `PhantomData` alone, which is fine as a field. */
export type FfiVerdict = 'safe' | 'phantom' | Objection;

const object = (type: Type, reason: string, help: string | null = null): Objection => ({ type, reason, help });
const NULLABLE = ['NonNull', 'NonZero'];

export function isRustAbi(abi: string): boolean {
  return abi === 'Rust' || abi.startsWith('rust-');
}

/** Judges the types of one signature. In a `declaration`, C holds the other end, and sees what pointers point at. */
export class FfiCheck {
  readonly #cx: LateContext;
  readonly #site: Node;
  readonly #side: 'declaration' | 'definition';
  readonly #seen = new Set<Type>();
  #whole: Type | null = null;

  constructor(cx: LateContext, site: Node, side: 'declaration' | 'definition') {
    this.#cx = cx;
    this.#site = site;
    this.#side = side;
  }

  check(type: Type, role: 'parameter' | 'result' | 'static'): Objection | null {
    const opaque = findTerm(type, (part): part is Type => part.kind === 'opaque');
    if (opaque) return object(opaque, 'opaque types have no C equivalent');
    const whole = eraseRegions(this.#cx.types, normalized(this.#cx, type, this.#site));
    const wrapsUnit =
      whole.kind === 'adt' &&
      reprWords(whole.def).includes('transparent') &&
      fieldTypesOf(this.#cx, whole).every(isUnit);
    if (role === 'result' && (isUnit(whole) || wrapsUnit)) return null;
    if (role !== 'static' && whole.kind === 'array') {
      return object(whole, 'passing raw arrays by value is not FFI-safe', 'consider passing a pointer to the array');
    }
    this.#whole = whole;
    const verdict = this.#judge(whole);
    return verdict === 'safe'
      ? null
      : verdict === 'phantom'
        ? object(whole, 'composed only of `PhantomData`')
        : verdict;
  }

  #judge(type: Type): FfiVerdict {
    if (this.#seen.has(type)) return 'safe';
    this.#seen.add(type);
    switch (type.kind) {
      case 'adt':
        return this.#judgeAdt(type);
      case 'char':
        return object(type, 'the `char` type has no C equivalent', 'consider using `u32` or `libc::wchar_t` instead');
      case 'slice':
        return object(type, 'slices have no C equivalent', 'consider using a raw pointer instead');
      case 'str':
        return object(type, 'string slices have no C equivalent', 'consider using `*const u8` and a length instead');
      case 'dyn':
        return object(type, 'trait objects have no C equivalent');
      case 'tuple':
        return object(type, 'tuples have unspecified layout', 'consider using a struct instead');
      case 'ref':
      case 'pointer':
        if (this.#side === 'definition' && isSized(this.#cx, type.pointee, this.#site)) return 'safe';
        return type.kind === 'pointer' && isUnit(type.pointee) ? 'safe' : this.#judge(type.pointee);
      case 'array':
        return this.#judge(type.element);
      case 'fnPointer': {
        const { abi, inputs, output } = type.signature;
        const help = 'consider using an `extern fn(...) -> ...` function pointer instead';
        if (isRustAbi(abi)) return object(type, 'this function pointer has Rust-specific calling convention', help);
        return (
          [...inputs, ...(isUnit(output) ? [] : [output])]
            .map((part) => this.#judge(part))
            .find((verdict) => verdict !== 'safe') ?? 'safe'
        );
      }
      default:
        return 'safe';
    }
  }

  #judgeAdt(type: AdtType): FfiVerdict {
    const { def } = type;
    const boxed = this.#side === 'definition' && isLangItem(def, 'owned_box') ? contentOf(type) : null;
    if (boxed)
      return isSized(this.#cx, boxed, this.#site)
        ? 'safe'
        : object(type, 'box cannot be represented as a single pointer');
    if (isLangItem(def, 'phantom_data')) return 'phantom';
    if (def.kind === 'enum') return this.#judgeEnum(type);
    const isMutable = this.#whole !== null && 'mutable' in this.#whole && this.#whole.mutable;
    if (def.crate.isStd && (def.name === 'CStr' || def.name === 'CString') && !isMutable) {
      const help = 'consider passing a `*const std::ffi::c_char` instead, and use `CStr::as_ptr()`';
      return object(type, '`CStr`/`CString` do not have a guaranteed layout', help);
    }
    if (!reprWords(def).some((word) => word === 'C' || word === 'transparent')) {
      const help = `consider adding a \`#[repr(C)]\` or \`#[repr(transparent)]\` attribute to this ${def.kind}`;
      return object(type, `this ${def.kind} has unspecified layout`, help);
    }
    if (isOpenEnded(def)) return object(type, `this ${def.kind} is non-exhaustive`);
    if (def.children.length > 0) return this.#judgeFields(type, def);
    return object(type, `this ${def.kind} has no fields`, `consider adding a member to this ${def.kind}`);
  }

  #judgeEnum(type: AdtType): FfiVerdict {
    const variants = type.def.children;
    if (variants.length === 0) return 'safe';
    if (!reprWords(type.def).some((word) => word === 'C' || word === 'transparent' || /^[iu](\d|size)/.test(word))) {
      const payload = nullablePayloadOf(this.#cx, type, this.#site, this.#side);
      const help =
        'consider adding a `#[repr(C)]`, `#[repr(transparent)]`, or integer `#[repr(...)]` attribute to this enum';
      return payload ? this.#judge(payload) : object(type, 'enum has no representation hint', help);
    }
    for (const variant of variants) {
      if (isOpenEnded(type.def) && variant.children.length > 0) return object(type, 'this enum is non-exhaustive');
      if (isOpenEnded(variant)) return object(type, 'this enum has non-exhaustive variants');
      const verdict = variant.children.length > 0 ? this.#judgeFields(type, variant) : 'safe';
      if (verdict !== 'safe') return verdict;
    }
    return 'safe';
  }

  #judgeFields(type: AdtType, variant: Def): FfiVerdict {
    const fields = variant.children.map((field) =>
      normalized(this.#cx, this.#cx.types.typeOf(field, type.args), this.#site),
    );
    const isTransparent = reprWords(type.def).includes('transparent');
    const wrapped = isTransparent ? fields.find((field) => !isZeroSized(this.#cx, field)) : null;
    if (wrapped) return this.#judge(wrapped);
    const verdicts = fields.map((field) => (isUnit(field) ? 'safe' : this.#judge(field)));
    const objection = verdicts.find((verdict) => typeof verdict !== 'string');
    if (objection) return objection;
    if (verdicts.every((verdict) => verdict === 'phantom')) return 'phantom';
    return isTransparent ? object(type, 'this struct contains only zero-sized fields') : 'safe';
  }
}

function isOpenEnded(def: Def): boolean {
  return !def.crate.isLocal && def.attribute('non_exhaustive') !== null;
}

/** The `T` of an enum like `Option<T>` that stores its other variant as a null or a zero. */
export function nullablePayloadOf(
  cx: LateContext,
  type: AdtType,
  at: Node,
  side: 'declaration' | 'definition',
): Type | null {
  const fields = fieldTypesOf(cx, type).filter((field) => !isZeroSized(cx, field));
  const hasShape = type.def.children.length === 2 && type.def.children.every(({ children }) => children.length <= 1);
  if (!hasShape || fields.length !== 1) return null;
  for (let inner: Type | undefined = fields[0]; inner; ) {
    if (inner.kind === 'fnPointer') return inner;
    const target = inner.kind === 'ref' ? inner.pointee : inner.kind === 'adt' ? contentOf(inner) : null;
    if (inner.kind === 'adt' && inner.def.crate.isStd && inner.def.name === 'NonZero') return target;
    const isPointer =
      inner.kind === 'ref' ||
      (inner.kind === 'adt' &&
        inner.def.crate.isStd &&
        (NULLABLE.includes(inner.def.name) || (inner.def.name === 'Box' && side === 'definition')));
    if (isPointer)
      return target && isSized(cx, target, at) && normalized(cx, target, at).kind !== 'projection'
        ? cx.types.pointer(target, false)
        : null;
    if (
      inner.kind !== 'adt' ||
      inner.def.kind === 'union' ||
      isLangItem(inner.def, 'unsafe_cell') ||
      !reprWords(inner.def).includes('transparent')
    )
      return null;
    inner = fieldTypesOf(cx, inner).find((field) => !isZeroSized(cx, field));
  }
  return null;
}
