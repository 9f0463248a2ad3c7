// Macros, labels and crates that nothing uses.

import { warning } from '../../../diagnostics/builder.js';
import { withAttributes } from '../errors/spans.js';
import type { Resolver } from '../resolver.js';

export function lintUnusedMacros({ session, unusedMacros }: Resolver): void {
  for (const { name, nameSpan, node } of unusedMacros) {
    session.lint('unused_macros', node.id, warning(`unused macro definition: \`${name}\``).primary(nameSpan));
  }
}

export function lintUnusedLabels({ session, unusedLabels }: Resolver): void {
  for (const { id, label } of unusedLabels)
    if (label) session.lint('unused_labels', id, warning('unused label').primary(label.span));
}

export function lintExternCrates(cx: Resolver): void {
  for (const { kind, item, usage, visibility, span, def } of cx.imports) {
    if (item.kind !== 'ExternCrateItem') continue;
    if (kind === 'macro-use' && usage !== null) {
      const lint = warning('applying the `#[macro_use]` attribute to an `extern crate` item is deprecated')
        .primary(span)
        .help('remove it and import macros at use sites with a `use` item instead');
      cx.session.lint('macro_use_extern_crate', item.id, lint);
    }
    if (kind !== 'extern-crate' || usage !== null || visibility === 'public' || def.name.startsWith('_')) continue;
    const lint = warning('unused extern crate')
      .primary(span, 'unused')
      .suggest(withAttributes(item), '', 'remove the unused `extern crate`', {
        style: 'verbose',
        applicability: 'machine-applicable',
      });
    cx.session.lint('unused_extern_crates', item.id, lint);
  }
}
