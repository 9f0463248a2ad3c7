import type { Ident } from '../../syntax/ast/index.js';
import { isVisibleFrom } from '../def.js';
import { expandedMacroExportByPath } from '../errors/macros.js';
import { type Binding, exportedBinding, isSameRes } from '../graph/binding.js';
import type { Import, Place, SingleImport } from '../graph/import.js';
import { Module, type Slot } from '../graph/module.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import { lookUpGlobalCrate, lookUpInScope } from './in-scope.js';
import { placeOfKeyword } from './keywords.js';
import { bindingOf, type FinalUse, type Lookup, type Query } from './query.js';
import { recordUse } from './usage.js';

export function lookUpIn(cx: Resolver, place: Place, ident: Ident, namespace: Namespace, query: Query): Lookup {
  const keyword = namespace === 'type' ? placeOfKeyword(cx, ident, place, query.scope) : null;
  if (keyword?.def) return exportedBinding(keyword.def);
  if (place instanceof Module) return lookUpInModule(cx, place, ident, namespace, query);
  if (place === 'scope') return lookUpInScope(cx, ident, namespace, query);
  const inRoot = place === 'root-or-extern-prelude' ? lookUpInModule(cx, cx.root, ident, namespace, query) : null;
  return inRoot ?? (namespace === 'type' ? lookUpGlobalCrate(cx, ident, query) : null);
}

/** A binding of another crate shows only what it names. */
export function seenFrom(cx: Resolver, module: Module, binding: Binding): Binding {
  return module.loader || module.home.crate !== cx.crate ? exportedBinding(binding) : binding;
}

/** `lexical`: the module encloses the name, so a macro that would shadow what is found now is an error later. */
export function lookUpInModule(
  cx: Resolver,
  module: Module,
  ident: Ident,
  namespace: Namespace,
  query: Query,
  lexical = false,
): Lookup {
  const slot = module.find(ident.name, namespace);
  const found = candidateIn(slot, query);
  if (query.final) {
    if (!slot || !found) return null;
    return commit(cx, module, slot, found, ident, query, query.final);
  }
  const usable = found && isVisibleFrom(found.visibility, query.scope.module.home) ? seenFrom(cx, module, found) : null;
  if (module.loader || (found && found === slot?.explicit)) return usable;

  if (module.pendingCalls.size > 0 && !(found && (lexical || namespace === 'macro'))) return 'undetermined';
  if (!slot?.pendingImports.length && (found || module.globs.length === 0)) return usable;
  return cx.search.visit(module, `${namespace} ${ident.name}`, () => {
    const isOpen =
      slot?.pendingImports.some((pending) => mayDefine(cx, pending, namespace, query)) ||
      (!found && module.globs.some((glob) => mayBringIn(cx, glob, ident, namespace, query)));
    return isOpen ? 'undetermined' : usable;
  });
}

function candidateIn(slot: Slot | undefined, { ignoredBinding }: Query): Binding | null {
  if (!slot) return null;
  if (slot.explicit && slot.explicit !== ignoredBinding) return slot.explicit;
  return slot.glob === ignoredBinding ? null : slot.glob;
}

function commit(
  cx: Resolver,
  module: Module,
  slot: Slot,
  found: Binding,
  ident: Ident,
  { scope }: Query,
  final: FinalUse,
): Binding | null {
  const binding = seenFrom(cx, module, found);
  if (!isVisibleFrom(binding.visibility, scope.module.home)) {
    if (final.hidesPrivate) return null;
    const nested = !final.late && final.rootSpan !== undefined && final.rootSpan !== final.span;
    cx.privateUses.push({ ident, binding, scope, pathSpan: final.span, nested, target: null });
  }
  const { glob } = slot;
  if (slot.namespace === 'macro' && binding.invocation && glob && glob !== found && !isSameRes(glob.res, found.res)) {
    if (module !== scope.module)
      cx.ambiguities.push({ reason: 'glob-and-expanded', ident, first: found, second: glob });
  }
  if (binding.import?.kind === 'macro-export' && binding.invocation && !final.late && final.usage !== 'scope') {
    cx.session.lint(
      'macro_expanded_macro_exports_accessed_by_absolute_paths',
      0,
      expandedMacroExportByPath(final.span, binding),
    );
  }
  recordUse(cx, ident, binding, final.usage ?? 'other');
  return binding;
}

function mayDefine(cx: Resolver, pending: SingleImport, namespace: Namespace, query: Query): boolean {
  if (pending === query.ignoredImport || !isVisibleFrom(pending.visibility, query.scope.module.home)) return false;
  if (!pending.place) return true;
  return lookUpIn(cx, pending.place, pending.source, namespace, { ...query, scope: pending.scope }) !== null;
}

function mayBringIn(cx: Resolver, glob: Import, ident: Ident, namespace: Namespace, query: Query): boolean {
  if (glob === query.ignoredImport || !isVisibleFrom(glob.visibility, query.scope.module.home)) return false;
  if (!glob.place) return true;
  if (!(glob.place instanceof Module)) return false;
  const lookup = lookUpInModule(cx, glob.place, ident, namespace, query);
  const binding = bindingOf(lookup);
  return binding ? isVisibleFrom(binding.visibility, glob.scope.module.home) : lookup !== null;
}
