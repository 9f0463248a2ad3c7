// The steps of resolving one crate, before and after its expansion.

import { sameSpan } from '../../source/span.js';
import type { Crate } from './crate.js';
import { resolveMain } from './entry-point.js';
import { explainAmbiguity } from './errors/ambiguity.js';
import { explainPrivateUse } from './errors/privacy.js';
import { makeBinding } from './graph/binding.js';
import { tryDefine } from './graph/define.js';
import { finalizeImports } from './imports/finalize.js';
import { resolveImports } from './imports/fixed-point.js';
import { visitChildren } from './late/visit.js';
import { Walker } from './late/walker.js';
import { lintExternCrates } from './lints/extern-crates.js';
import { lintNeedlessPrefixes } from './lints/qualifications.js';
import { lintRedundantImports } from './lints/redundant-imports.js';
import { lintGlobReexports } from './lints/reexports.js';
import { lintUnusedLabels, lintUnusedMacros } from './lints/unused.js';
import { lintUnusedImports } from './lints/unused-imports.js';
import { finalizeMacros } from './macros/resolve-macro.js';
import { type Dependencies, Resolver } from './resolver.js';

/** A resolver that knows the preludes, and nothing of the crate's own items yet. */
export function openCrate(crate: Crate, dependencies: Dependencies): Resolver {
  const cx = new Resolver(crate, dependencies);
  const { edition, externs } = cx.session.options;
  const standard = crate.root.attribute('no_std') ? ['core'] : ['core', 'std'];
  dependencies.library.installPrelude(cx, standard[standard.length - 1]);
  for (const name of [...standard, ...externs])
    cx.externPrelude.set(name, { fromFlag: true, flagBinding: null, itemBinding: null });
  if (crate.root.attribute('no_implicit_prelude')) cx.root.hasPrelude = false;
  const root = cx.standardCrate?.root;
  if (edition === 2015 && root) tryDefine(cx.root, root.name, 'type', makeBinding(root.res, crate.root, null));
  return cx;
}

/** Resolves every name in the expanded crate. */
export function resolveCrate(cx: Resolver): void {
  const { root, isLocal } = cx.crate;
  resolveImports(cx);
  finalizeImports(cx);
  if (isLocal) lintGlobReexports(cx);
  finalizeMacros(cx);
  visitChildren(new Walker(cx, cx.root, root), root.node);
  cx.main = resolveMain(cx);
  if (isLocal) lintUnused(cx);
  reportPostponed(cx);
}

function lintUnused(cx: Resolver): void {
  lintUnusedMacros(cx);
  lintUnusedLabels(cx);
  lintExternCrates(cx);
  cx.traitImports = lintUnusedImports(cx);
  lintRedundantImports(cx);
  lintNeedlessPrefixes(cx);
}

function reportPostponed(cx: Resolver): void {
  const { session, pathErrors, ambiguities, privateUses } = cx;
  for (const report of pathErrors) session.report(report);
  for (const ambiguity of ambiguities) {
    if (ambiguity.lint) session.lint(ambiguity.lint, null, explainAmbiguity(cx, ambiguity));
    else session.report(explainAmbiguity(cx, ambiguity));
  }
  for (const use of [...privateUses]) {
    if (privateUses.find((other) => sameSpan(other.pathSpan, use.pathSpan) || other.ident === use.ident) === use)
      session.report(explainPrivateUse(cx, use));
  }
}
