// The second look at each import, once expansion is over: it reports what is wrong, and records what is used.

import { IMPORT_SEARCH_LIMIT } from '../../session/limits.js';
import { PATH_ROOT } from '../../syntax/ast/index.js';
import { isAtLeast } from '../def.js';
import * as explain from '../errors/imports.js';
import { explainPathFailure } from '../errors/path-failure.js';
import * as reexports from '../errors/reexports.js';
import {
  type Binding,
  builtinBinding,
  defOfBinding,
  importedBinding,
  reexportsPrivateCrate,
} from '../graph/binding.js';
import { tryDefine } from '../graph/define.js';
import {
  type GlobImport,
  type Import,
  impliedSegment,
  keyOfImport,
  namespacesOf,
  type Place,
  type SingleImport,
} from '../graph/import.js';
import { Module, NAMESPACES } from '../graph/module.js';
import { lintUnanchoredPath } from '../lookup/edition-lints.js';
import { lookUpIn } from '../lookup/in-module.js';
import { isLastSegment, resolvePath } from '../lookup/path.js';
import { bindingOf, type FinalUse } from '../lookup/query.js';
import { ERROR_RES, type Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import { withdraw } from './fixed-point.js';

export function finalizeImports(cx: Resolver): void {
  let group: explain.ImportFault[] = [];
  const stuck = cx.openImports.splice(0);
  if (stuck.length > 0 && cx.search.wasCutShort)
    cx.session.unsupported(`a chain of over ${IMPORT_SEARCH_LIMIT} imports`, stuck[0].span);
  for (const current of [...cx.settledImports, ...stuck]) {
    const fault = finalizeImport(cx, current);
    fillWithErrors(current, stuck.includes(current));
    if (!fault) continue;
    cx.failedTrees.add(current.id);
    if (group.some(({ span }) => span === fault.span)) continue;
    if (current.kind === 'glob') cx.hasFailedGlob = true;
    // The faults of one `use` make one error.
    if (group.length > 0 && group[0].import.item !== current.item) {
      explain.reportUnresolvedImports(cx, group);
      group = [];
    }
    group.push(fault);
  }
  if (group.length === 0)
    group = stuck.filter((open) => open.prefix.some(({ ident }) => ident.name !== PATH_ROOT)).map(explain.stuckImport);
  explain.reportUnresolvedImports(cx, group);
}

/** A failed import still defines its name, so that the uses of the name are not errors too. */
function fillWithErrors(current: Import, wasStuck: boolean): void {
  if (current.kind !== 'single') {
    if (!current.place) current.usage = 'other';
    return;
  }
  if (!wasStuck && [...current.bindings.values()].some((binding) => binding !== null)) return;
  const binding = importedBinding(builtinBinding(ERROR_RES), current);
  for (const namespace of NAMESPACES) {
    tryDefine(current.scope.module, keyOfImport(current), namespace, binding);
    withdraw(current, namespace);
  }
  current.usage = 'other';
}

function finalizeImport(cx: Resolver, current: Import): explain.ImportFault | null {
  const final: FinalUse = { node: current.item.id, span: current.span, rootSpan: current.rootSpan };
  const ambiguities = cx.ambiguities.length;
  const privateUses = cx.privateUses.length;
  const ignoredBinding = current.kind === 'single' ? current.bindings.get('type') : null;
  const query = { scope: current.scope, namespace: null, final, ignoredImport: current, ignoredBinding };
  const result = resolvePath(cx, current.prefix, query);
  const isExplained = cx.ambiguities.length > ambiguities;
  if (result.kind === 'failed' && !isExplained) {
    if (isLastSegment(result)) return explain.unresolvedPrefix(cx, current, result);
    cx.session.report(explainPathFailure(cx, result));
  }
  if (result.kind !== 'module') return null;
  if (!current.place && !isExplained && cx.privateUses.length === 0)
    cx.session.report(reexports.undeterminedImport(current));
  if (current.kind === 'glob') return finalizeGlob(cx, current, result.place, final);
  if (current.kind !== 'single') return null;
  noteTargetOfPrivateUses(cx, current, result.place, privateUses);
  return finalizeSingle(cx, current, result.place, final);
}

function finalizeGlob(cx: Resolver, glob: GlobImport, place: Place, final: FinalUse): explain.ImportFault | null {
  if (!(place instanceof Module)) cx.session.report(reexports.globOfAllCrates(glob));
  else if (place === glob.scope.module) return explain.globOfItself(glob);
  if (glob.prefix.length === 1) lintUnanchoredPath(cx, final, [...glob.prefix, impliedSegment('', glob.span)], null);
  if (glob.widestImported && !isAtLeast(glob.widestImported, glob.visibility)) {
    cx.session.lint('unused_imports', glob.item.id, reexports.globReexportsNothing(glob, glob.widestImported));
  }
  return null;
}

/** If the prefix is private, its error can then suggest another way to an imported module, enum or trait. */
function noteTargetOfPrivateUses(cx: Resolver, single: SingleImport, place: Place, from: number): void {
  if (cx.privateUses.length === from || !(place instanceof Module)) return;
  const res = place.find(single.source.name, 'type')?.explicit?.res;
  if (res?.kind !== 'def' || !res.def.scope) return;
  for (const use of cx.privateUses.slice(from)) use.target = { res, ident: single.source };
}

function finalizeSingle(cx: Resolver, single: SingleImport, place: Place, final: FinalUse): explain.ImportFault | null {
  const lookUpAll = (hidesPrivate: boolean): [Namespace, Binding][] =>
    namespacesOf(single).flatMap((namespace) => {
      const ignoredBinding = hidesPrivate ? single.bindings.get(namespace) : null;
      const usage = place === 'scope' ? 'other' : undefined;
      const query = {
        scope: single.scope,
        final: { ...final, hidesPrivate, usage },
        ignoredImport: single,
        ignoredBinding,
      } as const;
      const binding = bindingOf(lookUpIn(cx, place, single.source, namespace, query));
      return binding ? [[namespace, binding]] : [];
    });
  const sources = lookUpAll(true);
  if (sources.length === 0) return lookUpAll(false).length > 0 ? null : explain.unresolvedName(cx, single, place);

  for (const [namespace, source] of sources) {
    const known = single.bindings.get(namespace);
    if (!known && source.res.kind !== 'error' && cx.ambiguities.length + cx.privateUses.length === 0) {
      cx.session.report(reexports.undeterminedImport(single));
    }
    // `use some_crate as _;` is there to link the crate.
    if (single.target.name === '_' && defOfBinding(source)?.parent === null && !source.import) single.usage = 'other';
    const name = defOfBinding(source)?.unmodelled;
    if (name?.unstable && !cx.crate.isStd) cx.session.unsupported(`\`${name.path}\``, single.span);
  }
  checkReexport(cx, single, sources);
  if (single.prefix.length === 1 && single.prefix[0].ident.name === PATH_ROOT) {
    const segments = [...single.prefix, impliedSegment(single.source.name, single.span)];
    for (const [, source] of sources) lintUnanchoredPath(cx, final, segments, source);
  }
  return null;
}

/** An import must be able to give the access that it declares in at least one namespace. */
function checkReexport(cx: Resolver, single: SingleImport, sources: readonly [Namespace, Binding][]): void {
  if (sources.some(([, source]) => isAtLeast(source.visibility, single.visibility))) return;
  const [namespace, source] = sources[sources.length - 1];
  if (reexportsPrivateCrate(source, single)) {
    cx.session.lint(
      'pub_use_of_private_extern_crate',
      single.item.id,
      reexports.privateCrateReexported(single, source),
    );
  } else {
    cx.session.report(reexports.privateReexport(single, namespace, source));
  }
}
