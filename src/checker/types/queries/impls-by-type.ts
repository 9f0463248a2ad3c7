import type { Def } from '../../resolve/index.js';
import type { Type } from '../core/index.js';

/** Impls filed by the struct, enum or union that they are for, so that a trait may have thousands. */
export class ImplsByType {
  readonly #all: Def[] = [];
  readonly #byAdt = new Map<Def, Def[]>();
  readonly #others: Def[] = [];

  add(impl: Def, selfType: Type): void {
    this.#all.push(impl);
    if (selfType.kind !== 'adt') this.#others.push(impl);
    else if (!this.#byAdt.get(selfType.def)?.push(impl)) this.#byAdt.set(selfType.def, [impl]);
  }

  /** All but those that are plainly for another type. */
  possiblyFor(type: Type): readonly Def[] {
    return type.kind === 'adt' ? this.#others.concat(this.#byAdt.get(type.def) ?? []) : this.#all;
  }
}
