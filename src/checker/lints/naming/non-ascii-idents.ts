import { warning } from '../../../diagnostics/builder.js';
import type { EarlyLint } from '../context.js';

export const nonAsciiIdents: EarlyLint = {
  names: ['non_ascii_idents'],
  checks: {
    Crate(cx, crate) {
      const seen = new Set<string>();
      for (const node of cx.tree.nodes) {
        const ident = 'ident' in node ? node.ident : null;
        if (!ident || seen.has(ident.name) || !/\P{ASCII}/u.test(ident.name)) continue;
        seen.add(ident.name);
        cx.lint('non_ascii_idents', crate, warning('identifier contains non-ASCII characters').primary(ident.span));
      }
    },
  },
};
