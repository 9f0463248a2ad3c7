// How far each definition and import of a crate can really be seen, which private modules limit and re-exports extend.

import { type Def, isAtLeast, type Visibility } from './def.js';
import { defOfBinding } from './graph/binding.js';
import type { Import } from './graph/import.js';
import { bestBinding, type Module } from './graph/module.js';
import type { EffectiveVisibility } from './program.js';

function narrower(a: Visibility, b: Visibility): Visibility {
  return isAtLeast(a, b) ? b : a;
}

function directVisibility({ visibility, parent, kind, module }: Def): Visibility {
  if (!parent) return 'public';
  if (kind === 'impl' || kind === 'foreign-module') return directVisibility(parent);
  if (kind === 'macro' && visibility === 'public') return visibility;
  return holdsItems(parent) ? narrower(visibility, directVisibility(parent)) : module;
}

/** What is written in a body cannot be named from outside it. */
function holdsItems({ kind }: Def): boolean {
  return ['module', 'foreign-module', 'enum', 'variant', 'struct', 'union', 'trait', 'impl'].includes(kind);
}

export class Visibilities {
  readonly #modules: readonly Module[];
  #reach: Map<Def | Import, Visibility> | null = null;

  constructor(modules: readonly Module[]) {
    this.#modules = modules;
  }

  of(def: Def): EffectiveVisibility {
    return { direct: directVisibility(def), reexported: this.#reexported(def) };
  }

  /** Whether other crates can name something through the import. */
  isExported(each: Import): boolean {
    if (each.visibility !== 'public') return false;
    return this.#reached().get(each) === 'public' || (each.kind !== 'glob' && this.#reexported(each.def) === 'public');
  }

  #reexported(def: Def): Visibility {
    const { parent, visibility } = def;
    const reach = this.#reached().get(def);
    if (reach || !parent || !holdsItems(parent)) return reach ?? directVisibility(def);
    const outer = this.#reexported(parent);
    return def.kind === 'impl' || def.kind === 'foreign-module' ? outer : narrower(visibility, outer);
  }

  #reached(): Map<Def | Import, Visibility> {
    if (this.#reach) return this.#reach;
    this.#reach = new Map();
    // A module is visited again whenever a re-export turns out to make it more visible.
    const pending = this.#modules.flatMap(({ def }) => def ?? []).reverse();
    for (let owner = pending.pop(); owner; owner = pending.pop()) this.#spreadFrom(owner, this.#reach, pending);
    return this.#reach;
  }

  #spreadFrom(owner: Def, reach: Map<Def | Import, Visibility>, pending: Def[]): void {
    const outer = reach.get(owner) ?? directVisibility(owner);
    const widen = (key: Def | Import, visibility: Visibility): boolean => {
      const known = reach.get(key);
      return (!known || (known !== visibility && isAtLeast(visibility, known))) && Boolean(reach.set(key, visibility));
    };
    for (const slot of owner.scope?.slots ?? []) {
      const binding = bestBinding(slot);
      if (!binding) continue;
      const visibility = narrower(binding.visibility, outer);
      for (let link = binding; link.import && link.source; link = link.source) widen(link.import, visibility);
      const def = defOfBinding(binding);
      if (def?.parent && def.crate === owner.crate && widen(def, visibility) && def.scope) pending.push(def);
    }
  }
}
