import { IMPORT_SEARCH_LIMIT } from '../../session/limits.js';
import type { Module } from '../graph/module.js';
import type { Lookup } from './query.js';

/** One search through unresolved imports for whatever may yet define a name. It visits each name of a module once. */
export class Search {
  wasCutShort = false;
  readonly #answers = new Map<Module, Map<string, Lookup>>();
  #depth = 0;

  visit(module: Module, name: string, lookUp: () => Lookup): Lookup {
    const answers = this.#answers.get(module) ?? new Map<string, Lookup>();
    const known = answers.get(name);
    if (known !== undefined) return known;
    if (this.#depth >= IMPORT_SEARCH_LIMIT) {
      this.wasCutShort = true;
      return 'undetermined';
    }
    // A cycle of imports that comes back here defines nothing.
    this.#answers.set(module, answers.set(name, null));
    this.#depth++;
    const answer = lookUp();
    answers.set(name, answer);
    if (--this.#depth === 0) this.#answers.clear();
    return answer;
  }
}
