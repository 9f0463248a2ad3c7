// Imports can depend on each other in any order, so each is tried again until none makes progress.

import { requireFeature } from '../../session/features.js';
import { defOfBinding, importedBinding } from '../graph/binding.js';
import { define, importThroughGlobs, updateSlot } from '../graph/define.js';
import {
  type GlobImport,
  type Import,
  keyOfImport,
  namespacesOf,
  type Place,
  type SingleImport,
} from '../graph/import.js';
import { Module, settledBinding } from '../graph/module.js';
import { lookUpIn, seenFrom } from '../lookup/in-module.js';
import { resolvePath } from '../lookup/path.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';

export function resolveImports(cx: Resolver): void {
  for (let before = Number.POSITIVE_INFINITY; cx.openImports.length > 0; ) {
    let unknowns = 0;
    for (const open of cx.openImports.splice(0)) {
      const left = advance(cx, open);
      unknowns += left;
      (left === 0 ? cx.settledImports : cx.openImports).push(open);
    }
    if (unknowns >= before) return;
    before = unknowns;
  }
}

/** An unknown prefix counts for more than all the namespaces, so that resolving it is progress. */
const UNKNOWN_PREFIX = 4;

/** Resolves as much of an import as it can, and returns how much is still unknown. */
function advance(cx: Resolver, open: Import): number {
  if (!open.place) {
    const result = resolvePath(cx, open.prefix, {
      scope: open.scope,
      namespace: null,
      final: null,
      ignoredImport: open,
    });
    if (result.kind !== 'module') return result.kind === 'undetermined' ? UNKNOWN_PREFIX : 0;
    open.place = result.place;
  }
  const { place } = open;
  if (open.kind === 'glob') copyNames(cx, open);
  if (open.kind !== 'single') return 0;
  return namespacesOf(open).filter((namespace) => !importName(cx, open, place, namespace)).length;
}

function importName(cx: Resolver, single: SingleImport, place: Place, namespace: Namespace): boolean {
  if (single.bindings.has(namespace)) return true;
  const { scope } = single;
  const source = lookUpIn(cx, place, single.source, namespace, { scope, final: null, ignoredImport: single });
  if (source === 'undetermined') return false;
  const binding = source && importedBinding(source, single);
  single.bindings.set(namespace, binding);
  if (defOfBinding(source)?.parent?.kind === 'trait' && !source?.import) gateImportFromTrait(cx, single);
  if (binding) define(cx, scope.module, keyOfImport(single), namespace, binding);
  withdraw(single, namespace);
  return true;
}

/** Notes that an import will define nothing more in a namespace. */
export function withdraw(single: SingleImport, namespace: Namespace): void {
  const { module } = single.scope;
  const slot = module.find(single.target.name, namespace);
  if (!slot) return;
  updateSlot(module, slot, () => {
    slot.pendingImports = slot.pendingImports.filter((pending) => pending !== single);
  });
}

function copyNames(cx: Resolver, glob: GlobImport): void {
  const from = glob.place;
  if (!(from instanceof Module) || from === glob.scope.module) return;
  if (from.def?.kind === 'trait') gateImportFromTrait(cx, glob);
  if (from.home.crate === cx.crate) from.importers.push(glob);
  for (const slot of [...from.allSlots()]) {
    const binding = settledBinding(slot);
    if (binding) importThroughGlobs([glob], slot, seenFrom(cx, from, binding));
  }
}

function gateImportFromTrait({ session }: Resolver, { span }: Import): void {
  requireFeature(session, 'import_trait_associated_functions', span, '`use` associated items of traits is unstable');
}
