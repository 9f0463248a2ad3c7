import { type DiagnosticBuilder, note } from '../../../diagnostics/builder.js';
import { Module } from '../graph/module.js';
import type { Resolver } from '../resolver.js';

/** Points at the items of this name that `cfg` took out of a module, or out of one that it imports with a glob. */
export function noteConfiguredOut(cx: Resolver, report: DiagnosticBuilder, name: string, module: Module): void {
  if (module.def?.kind === 'enum') return;
  const modules = new Set([module]);
  for (const { globs } of modules) for (const { place } of globs) if (place instanceof Module) modules.add(place);
  for (const { def, home } of modules) {
    for (const { ident, parent, conditionSpan, label } of cx.dependencies.resolverOf(home.crate).stripped) {
      if (ident.name !== name || parent !== (def ?? home).node.id) continue;
      report.child(note('found an item that was configured out').primary(ident.span).label(conditionSpan, label));
    }
  }
}
