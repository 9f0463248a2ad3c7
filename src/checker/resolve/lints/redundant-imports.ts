// `redundant_imports`: an import of what is in scope without it.

import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Binding, isAmbiguous } from '../graph/binding.js';
import type { SingleImport } from '../graph/import.js';
import { lookUpInScope } from '../lookup/in-scope.js';
import { bindingOf } from '../lookup/query.js';
import type { Resolver } from '../resolver.js';

export function lintRedundantImports(cx: Resolver): void {
  for (const each of cx.imports) {
    if (
      each.kind !== 'single' ||
      (each.usage !== 'scope' && !cx.traitImports.includes(each)) ||
      each.scope.invocation ||
      each.source.name !== each.target.name
    )
      continue;
    const others = otherSources(cx, each);
    if (others.length === 0 || cx.visibilities.isExported(each)) continue;
    const item = `the item \`${each.source.name}\``;
    const lint = warning(`${item} is imported redundantly`).primary(each.span);
    const places = new Map<Span | null, Binding>(others.map((other) => [other.span, other]));
    for (const [span, other] of places) {
      lint.label(
        span ?? each.span,
        `${item} is already ${other.import ? 'imported' : 'defined'} ${span ? 'here' : 'by the extern prelude'}`,
      );
    }
    cx.session.lint('redundant_imports', each.item.id, lint);
  }
}

/** Empty unless something else supplies the name in every namespace that the import fills. */
function otherSources(cx: Resolver, { bindings, source, scope }: SingleImport): Binding[] {
  const others: Binding[] = [];
  for (const [namespace, own] of bindings) {
    if (!own) continue;
    const other = bindingOf(lookUpInScope(cx, source, namespace, { scope, final: null, ignoredBinding: own }));
    if (other?.res !== own.res || isAmbiguous(other)) return [];
    others.push(other);
  }
  return others;
}
