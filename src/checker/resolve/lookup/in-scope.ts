// Looks up a lone name among the items, macros and preludes in scope. Variables and generic parameters are not seen here.

import type { MacroKind } from '../../expand/macro.js';
import type { Invocation } from '../../expand/resolver.js';
import type { Ident } from '../../syntax/ast/index.js';
import { macroKindOf } from '../describe.js';
import type { Ambiguity } from '../errors/ambiguity.js';
import { missingCrate } from '../errors/declarations.js';
import { type Binding, builtinBinding, defOfBinding, isSameRes, makeBinding } from '../graph/binding.js';
import { bestBinding, scopeOf } from '../graph/module.js';
import { ERROR_RES, type Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import { builtinAttribute, PRIMITIVES, TOOL_MODULE, TOOLS } from './builtins.js';
import { lookUpInModule } from './in-module.js';
import { type Layer, visitLayers } from './layers.js';
import { bindingOf, type Lookup, type Query } from './query.js';
import { recordUse } from './usage.js';

interface Hit {
  readonly binding: Binding;
  readonly layer: Layer;
}

/** With a `macroKind`, attributes and derives do not hide macros that are called, nor the other way round. */
export function lookUpInScope(
  cx: Resolver,
  ident: Ident,
  namespace: Namespace,
  query: Query,
  macroKind: MacroKind | null = null,
): Lookup {
  const hits: Hit[] = [];
  let undetermined = false;
  const checksAmbiguity = query.final !== null && !query.final.late;
  visitLayers(cx, query.scope, namespace, ident, (layer) => {
    // Only the innermost name is used: the others are just compared with it.
    const lookup = lookUpInLayer(cx, layer, ident, namespace, hits.length > 0 ? { ...query, final: null } : query);
    if (lookup === 'undetermined') undetermined = true;
    if (lookup === 'undetermined' || !lookup || !fitsCall(lookup, macroKind)) return false;
    hits.push({ binding: lookup, layer });
    const shadowed = layer.kind === 'module' && checksAmbiguity ? layer.module.find(ident.name, namespace)?.glob : null;
    if (shadowed && shadowed !== lookup && shadowed !== query.ignoredBinding) hits.push({ binding: shadowed, layer });
    if (layer.kind === 'extern-crates' && checksAmbiguity) {
      const flagged = crateFromFlag(cx, ident);
      if (flagged && flagged !== lookup) hits.push({ binding: flagged, layer: { ...layer } });
    }
    return !checksAmbiguity || !mayBeContested(hits[0], ident, namespace);
  });
  if (hits.length === 0) return undetermined && !query.final ? 'undetermined' : null;
  noteAmbiguity(cx, ident, hits, query.scope.invocation);
  return hits[0].binding;
}

function fitsCall(binding: Binding, kind: MacroKind | null): boolean {
  if (kind === null || binding.res.kind === 'error') return true;
  const def = defOfBinding(binding);
  return (def !== null && macroKindOf(def) === 'macro') === (kind === 'macro');
}

function lookUpInLayer(cx: Resolver, layer: Layer, ident: Ident, namespace: Namespace, query: Query): Lookup {
  const { name } = ident;
  switch (layer.kind) {
    case 'macro-rules':
      return layer.name === name ? layer.binding : null;
    case 'unexpanded-call':
      return 'undetermined';
    case 'module': {
      const final = query.final && { usage: 'scope' as const, ...query.final };
      return lookUpInModule(cx, layer.module, ident, namespace, { ...query, final }, true);
    }
    case 'imported-macros':
      return cx.importedMacros.get(name) ?? (cx.root.pendingCalls.size > 0 ? 'undetermined' : null);
    case 'extern-crates':
      return lookUpExternPrelude(cx, ident, query);
    case 'tools':
      return TOOLS.includes(name) ? TOOL_MODULE : null;
    case 'prelude': {
      const binding = lookUpPrelude(cx, name, namespace);
      return layer.builtinOnly && !defOfBinding(binding)?.macro?.builtin ? null : binding;
    }
    case 'primitives':
      return PRIMITIVES.get(name) ?? null;
    case 'builtin-attributes':
      return builtinAttribute(name);
  }
}

function lookUpPrelude(cx: Resolver, name: string, namespace: Namespace): Binding | null {
  const { prelude, standardCrate } = cx;
  if (!prelude || !standardCrate) return null;
  const exported = namespace === 'macro' ? bestBinding(scopeOf(standardCrate.root).find(name, namespace)) : null;
  const binding = exported ?? (prelude.loader?.has(name) ? bestBinding(prelude.find(name, namespace)) : null);
  return binding?.visibility === 'public' ? makeBinding(binding.res, 'public', prelude.home.node.span) : null;
}

export function lookUpExternPrelude(cx: Resolver, ident: Ident, query: Query): Lookup {
  // A crate of std adds to its extern prelude only as its `extern crate` items are loaded.
  if (!cx.externPrelude.has(ident.name)) cx.root.loader?.load(ident.name);
  const entry = cx.externPrelude.get(ident.name);
  if (!entry) return cx.root.pendingCalls.size > 0 && !query.final ? 'undetermined' : null;
  const { itemBinding } = entry;
  if (itemBinding && itemBinding !== query.ignoredBinding) {
    if (query.final) recordUse(cx, ident, itemBinding, 'scope');
    return itemBinding;
  }
  return crateFromFlag(cx, ident);
}

/** `::name`, where a macro has written an `extern crate` with the name of a flag's crate. */
export function lookUpGlobalCrate(cx: Resolver, ident: Ident, query: Query): Lookup {
  const lookup = lookUpExternPrelude(cx, ident, query);
  const first = query.final && !query.final.late ? bindingOf(lookup) : null;
  const second = first?.invocation && crateFromFlag(cx, ident);
  if (first && second && first.res !== second.res)
    cx.ambiguities.push({ reason: 'expanded-and-outer', ident, first, second });
  return lookup;
}

function crateFromFlag(cx: Resolver, ident: Ident): Binding | null {
  const entry = cx.externPrelude.get(ident.name);
  if (!entry?.fromFlag || entry.flagBinding) return entry?.flagBinding ?? null;
  const crate = cx.dependencies.load(ident.name, ident.span);
  if (!crate) cx.session.report(missingCrate(ident.name, ident.span));
  entry.flagBinding = builtinBinding(crate?.root.res ?? ERROR_RES);
  return entry.flagBinding;
}

/**
 * Imports and macros are resolved while names are still appearing. So that the order cannot matter, a name that might
 * have appeared late may not shadow another.
 */
function mayBeContested({ binding, layer }: Hit, ident: Ident, namespace: Namespace): boolean {
  if (layer.kind === 'macro-rules' || binding.invocation || binding.import?.kind === 'glob') return true;
  return namespace === 'macro' && builtinAttribute(ident.name) !== null;
}

function noteAmbiguity(cx: Resolver, ident: Ident, [inner, ...outers]: readonly Hit[], user: Invocation | null): void {
  for (const outer of outers) {
    const reason = isSameRes(inner.binding.res, outer.binding.res) ? null : findConflict(inner, outer, user);
    if (!reason) continue;
    const [firstLayer, secondLayer] = [inner.layer, outer.layer];
    const isPanicOfStd =
      ident.name === 'panic' && secondLayer.kind === 'prelude' && defOfBinding(inner.binding)?.crate.isStd;
    const lint = isPanicOfStd && reason === 'glob-and-outer' ? 'ambiguous_panic_imports' : undefined;
    cx.ambiguities.push({ reason, lint, ident, first: inner.binding, second: outer.binding, firstLayer, secondLayer });
    return;
  }
}

function findConflict(inner: Hit, outer: Hit, user: Invocation | null): Ambiguity['reason'] | null {
  if (outer.layer.kind === 'builtin-attributes') return 'builtin-attribute';
  if (inner.layer.kind === 'macro-rules' && outer.layer.kind === 'module') {
    const home = defOfBinding(inner.binding)?.module;
    if (home !== outer.layer.module.home) return 'macro-rules-and-module';
  }
  if (inner.binding.import?.kind === 'glob') return 'glob-and-outer';
  const { invocation } = inner.binding;
  if (!invocation) return null;
  if (!isWrittenWithin(outer.binding.invocation, invocation) && !isWrittenWithin(user, invocation))
    return 'expanded-and-outer';
  return inner.layer === outer.layer ? 'glob-and-expanded' : null;
}

function isWrittenWithin(inner: Invocation | null, outer: Invocation): boolean {
  return inner !== null && (inner === outer || isWrittenWithin(inner.parent, outer));
}
