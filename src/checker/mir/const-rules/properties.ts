// The two properties of values that constants must be careful with.
import type { Def } from '../../resolve/index.js';
import { causeAt, type Inference, implementsTrait, normalizeFully } from '../../traits/index.js';
import { type AdtType, hasDestructor, isLangItem, type Type } from '../../types/index.js';
import type { Constant } from '../body.js';
import { bodyOf } from '../build/bodies.js';
import { type Property, Taint } from './taint.js';

abstract class Structural implements Property {
  protected readonly inference: Inference;
  readonly #known = new Map<Type, boolean>();
  readonly #inConstants = new Map<Def, boolean>();

  constructor(inference: Inference) {
    this.inference = inference;
  }

  abstract readonly endsWithValue: boolean;
  abstract isInherentIn(type: AdtType): boolean;
  /** Of a type whose parts cannot be seen. */
  protected abstract mayBeInUnknown(type: Type): boolean;
  protected abstract looksInto(type: AdtType): boolean;

  mayBeIn(type: Type): boolean {
    const known = this.#known.get(type);
    if (known !== undefined) return known;
    this.#known.set(type, false);
    const answer = this.#decide(type);
    this.#known.set(type, answer);
    return answer;
  }

  /** A trait's constant may have any value. */
  isIn(constant: Constant): boolean {
    if (constant.kind !== 'named' || !this.mayBeIn(constant.type)) return false;
    const { def } = constant.instance;
    if (def.parent?.kind === 'trait' || !('value' in def.node && def.node.value)) return !def.crate.isStd;
    if (!this.#inConstants.has(def)) this.#inConstants.set(def, false).set(def, this.#isInResultOf(def));
    return this.#inConstants.get(def) === true;
  }

  #isInResultOf(def: Def): boolean {
    const body = bodyOf(this.inference.cx, def);
    const last = body?.blocks.find(({ terminator }) => terminator.kind === 'return');
    if (!body || !last) return false;
    const taint = new Taint(body, this);
    taint.enter(last);
    for (const { place, value } of last.statements) taint.assign(place, value);
    return taint.isIn({ local: 0, steps: [], type: body.locals[0].type });
  }

  #decide(type: Type): boolean {
    const { cx } = this.inference;
    switch (type.kind) {
      case 'adt': {
        const fields = this.looksInto(type) ? cx.variantsOf(type.def).flatMap((variant) => variant.fields) : [];
        const typeOf = (field: Def): Type =>
          normalizeFully(this.inference, cx.typeOf(field, type.args), causeAt(field.nameSpan)) ?? cx.error;
        return this.isInherentIn(type) || fields.some((field) => this.mayBeIn(typeOf(field)));
      }
      case 'tuple':
        return type.elements.some((element) => this.mayBeIn(element));
      case 'array':
        return (type.length.kind !== 'constValue' || type.length.value > 0n) && this.mayBeIn(type.element);
      case 'closure':
        return this.mayBeIn(type.captures);
      default:
        return (type.kind === 'param' || type.kind === 'projection') && this.mayBeInUnknown(type);
    }
  }

  protected implements(type: Type, langItem: string): boolean {
    return implementsTrait(this.inference, type, this.inference.cx.langItem(langItem));
  }
}

export class NeedsDrop extends Structural {
  readonly endsWithValue = true;

  isInherentIn({ def }: AdtType): boolean {
    return hasDestructor(this.inference.cx, this.inference.cx.typeOf(def));
  }

  protected mayBeInUnknown(type: Type): boolean {
    return !this.implements(type, 'copy');
  }

  protected looksInto({ def }: AdtType): boolean {
    return def.kind !== 'union' && !isLangItem(def, 'manually_drop');
  }
}

export class HasCell extends Structural {
  readonly endsWithValue = false;

  isInherentIn({ def }: AdtType): boolean {
    return isLangItem(def, 'unsafe_cell');
  }

  protected mayBeInUnknown(type: Type): boolean {
    return !this.implements(type, 'freeze');
  }

  protected looksInto(): boolean {
    return true;
  }
}
