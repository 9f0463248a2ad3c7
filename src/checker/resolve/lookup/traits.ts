// The traits whose methods and associated items can be used at a place.

import type { Def } from '../def.js';
import { type Binding, defOfBinding } from '../graph/binding.js';
import type { Import } from '../graph/import.js';
import { bestBinding, type Module } from '../graph/module.js';
import type { TraitInScope } from '../program.js';
import type { TraitScope } from '../resolutions.js';
import type { Resolver } from '../resolver.js';

export class BoundTrait implements TraitInScope {
  readonly trait: Def;
  /** From the one in scope to the one nearest the trait. */
  readonly imports: Import[] = [];

  constructor(trait: Def, binding: Binding | null) {
    this.trait = trait;
    for (let link = binding; link?.import; link = link.source) this.imports.push(link.import);
  }

  markUsed(): void {
    for (const each of this.imports) each.usage = 'other';
  }
}

/** This spares the prelude's macros and functions from being loaded. */
function mayNameStdTrait(name: string): boolean {
  return /^[A-Z]/.test(name);
}

function traitsOf(module: Module): readonly BoundTrait[] {
  module.traits ??= module.allSlots(mayNameStdTrait).flatMap((slot) => {
    const binding = slot.namespace === 'type' ? bestBinding(slot) : null;
    const def = defOfBinding(binding);
    return def?.kind === 'trait' || def?.kind === 'trait-alias' ? new BoundTrait(def, binding) : [];
  });
  return module.traits;
}

function mayHave({ scope, unmodelled }: Def, name: string | null): boolean {
  if (unmodelled?.unstable) return false;
  return name === null || !scope || scope.find(name, 'value') !== undefined || scope.find(name, 'type') !== undefined;
}

/** The blocks around a place, then its `mod`. */
function enclosingModules(innermost: Module): Module[] {
  return innermost.def?.kind === 'module' || !innermost.parent
    ? [innermost]
    : [innermost, ...enclosingModules(innermost.parent)];
}

export function traitsInScope(cx: Resolver, { module, implemented }: TraitScope, name: string | null): BoundTrait[] {
  const found = implemented && mayHave(implemented, name) ? [new BoundTrait(implemented, null)] : [];
  const sources = enclosingModules(module);
  if (module.hasPrelude && cx.prelude) sources.push(cx.prelude);
  for (const source of sources) for (const bound of traitsOf(source)) if (mayHave(bound.trait, name)) found.push(bound);
  return found;
}

/** The imports of traits that have an item of a name which some code in their scope asks for. */
export function importsOffering(cx: Resolver): Set<Import> {
  const offering = new Set<Import>();
  for (const [module, names] of cx.wantedItems) {
    for (const { trait, imports } of enclosingModules(module).flatMap(traitsOf)) {
      if (imports.length > 0 && [...names].some((name) => mayHave(trait, name)))
        for (const each of imports) offering.add(each);
    }
  }
  return offering;
}
