// Macros and labels that nothing uses.

import { warning } from '../../../diagnostics/builder.js';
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
