import { isAtLeast, isVisibleFrom } from '../def.js';
import { reportRedefinition } from '../errors/redefinition.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import { type Binding, importedBinding, isAmbiguous, isSameRes } from './binding.js';
import type { Import } from './import.js';
import { bestBinding, type Module, type Slot, settledBinding } from './module.js';

/** Gives a name a meaning in a module, or reports that it already has one. */
export function define(cx: Resolver, module: Module, key: string, namespace: Namespace, binding: Binding): void {
  const previous = tryDefine(module, key, namespace, binding);
  // The model of std loads an item again for each name that it defines.
  if (previous && !module.loader) reportRedefinition(cx, module, key, namespace, previous, binding);
}

/** Returns the binding that is in the way, if one is. */
export function tryDefine(module: Module, key: string, namespace: Namespace, binding: Binding): Binding | null {
  const slot = module.findOrAdd(key, namespace);
  if (binding.res.kind === 'error' && (slot.explicit ?? slot.glob)) return null;
  if (slot.explicit) return slot.explicit;
  updateSlot(module, slot, () => {
    slot.explicit = binding;
  });
  return null;
}

function mergeGlobs(old: Binding, added: Binding, isRevision: boolean): Binding {
  if (isRevision && isAmbiguous(added) && !isAmbiguous(old)) {
    return old.import === added.import ? { ...added, isTolerated: true } : { ...old, rival: added, isTolerated: true };
  }
  if (old.import === added.import) return added.rival || !old.rival ? added : { ...added, rival: old.rival };
  if (!isSameRes(old.res, added.res)) return old.rival ? old : { ...old, rival: added };
  if (!isAtLeast(old.visibility, added.visibility)) return { ...added, rival: old.rival };
  return isAmbiguous(added) && !isAmbiguous(old) ? added : old;
}

/** Changes a slot, and passes its new meaning on to the globs that import from the module. */
export function updateSlot(module: Module, slot: Slot, change: () => void): void {
  const before = settledBinding(slot);
  change();
  const after = settledBinding(slot);
  if (after && module.importers.length > 0 && !isEquivalent(before, after))
    importThroughGlobs(module.importers, slot, after, before !== null);
}

/** Stops a cycle of globs from passing the same news round for ever. */
function isEquivalent(a: Binding | null, b: Binding): boolean {
  return a !== null && isSameRes(a.res, b.res) && a.visibility === b.visibility && isAmbiguous(a) === isAmbiguous(b);
}

/** Brings a name in through these globs, then through those that import from their modules, and so on. */
export function importThroughGlobs(
  globs: readonly Import[],
  { key, namespace }: Slot,
  source: Binding,
  isRevision = false,
): void {
  const pending = [{ globs, source, isRevision }];
  for (const news of pending) {
    for (const glob of news.globs) {
      const { module } = glob.scope;
      if (!isVisibleFrom(news.source.visibility, module.home)) continue;
      const slot = module.findOrAdd(key, namespace);
      const before = settledBinding(slot);
      const added = importedBinding(news.source, glob);
      if (added.res.kind !== 'error' || !bestBinding(slot))
        slot.glob = slot.glob ? mergeGlobs(slot.glob, added, news.isRevision) : added;
      const after = settledBinding(slot);
      if (after && !isEquivalent(before, after))
        pending.push({ globs: module.importers, source: after, isRevision: before !== null });
    }
  }
}
