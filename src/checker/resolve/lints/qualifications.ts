// `unused_qualifications`: a path that starts with more names than it needs.

import { warning } from '../../../diagnostics/builder.js';
import { PATH_ROOT } from '../../syntax/ast/index.js';
import { spanUntil } from '../../syntax/spans.js';
import { lookUpLexically } from '../late/lexical.js';
import type { PathUse } from '../late/paths.js';
import { ROLES } from '../late/roles.js';
import type { Walker } from '../late/walker.js';
import type { PathResolution } from '../res.js';
import type { Resolver } from '../resolver.js';

export function noteNeedlessPrefix(
  w: Walker,
  { path, segments, span, role }: PathUse,
  { unresolvedSegments }: PathResolution,
): void {
  const { name } = segments[0].ident;
  if (!w.cx.crate.isLocal || name === '$crate' || segments.some(({ ident }) => ident.span.expansion)) return;
  if (name === PATH_ROOT) return;
  const firstWithArgs = segments.findIndex(({ args }) => args !== null);
  const last = Math.min(segments.length - unresolvedSegments - 1, firstWithArgs < 0 ? segments.length : firstWithArgs);
  for (let index = last; index > 0; index--) {
    const { ident } = segments[index];
    const binding = lookUpLexically(w, ident, index === segments.length - 1 ? ROLES[role].namespace : 'type', null);
    if (!binding || !('res' in binding) || binding.res !== w.tables.ofSegment(segments[index])) continue;
    w.cx.needlessPrefixes.push({
      binding,
      node: path.id,
      path: span,
      prefix: spanUntil(segments[0].ident.span, ident.span),
    });
    return;
  }
}

/** A shorter path that needs an unused import is not suggested, as that import is to be removed. */
export function lintNeedlessPrefixes(cx: Resolver): void {
  for (const { binding, node, path, prefix } of cx.needlessPrefixes) {
    if (binding.import?.usage === null && binding.import.visibility !== 'public') continue;
    const lint = warning('unnecessary qualification')
      .primary(path)
      .suggest(prefix, '', 'remove the unnecessary path segments', {
        style: 'verbose',
        applicability: 'machine-applicable',
      });
    cx.session.lint('unused_qualifications', node, lint);
  }
}
