import { fieldTypes, type Host } from '../host.js';
import { arityOf, type Constructor } from '../pattern.js';
import type { Place } from './decision.js';

/** Makes each place once. */
export class Places<Type> {
  readonly scrutinee: Place<Type>;
  readonly #host: Host<Type>;
  readonly #known = new Map<string, Place<Type>>();

  constructor(host: Host<Type>, type: Type) {
    this.#host = host;
    this.scrutinee = { id: 0, type, parent: null, variant: null, index: 0 };
  }

  /** The fields of `parent`, where `head` built it. */
  fieldsOf(parent: Place<Type>, head: Constructor): Place<Type>[] {
    const variant = head.kind === 'variant' ? head.index : null;
    return fieldTypes(this.#host, parent.type, head).map((type, position) => {
      const index = head.kind === 'slice' && position >= head.prefix ? position - arityOf(head) : position;
      const key = `${parent.id} ${variant} ${index}`;
      const place = this.#known.get(key) ?? { id: this.#known.size + 1, type, parent, variant, index };
      this.#known.set(key, place);
      return place;
    });
  }
}
