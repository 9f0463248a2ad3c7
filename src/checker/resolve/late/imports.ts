// An import is resolved among items alone, so it may not start with the name of a variable or a generic parameter.

import { error } from '../../../diagnostics/builder.js';
import type { Ident, UseTree } from '../../syntax/ast/index.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import { bestBinding } from '../graph/module.js';
import type { Namespace } from '../res.js';
import type { Walker } from './walker.js';

export function checkImportStart(w: Walker, { prefix: { segments }, form, children }: UseTree): void {
  const ident = segments.at(0)?.ident;
  if (!ident) for (const child of children) checkImportStart(w, child);
  if (!ident || isPathSegmentKeyword(ident.name) || w.cx.editionAt(ident) === 2015) return;
  const namespaces: Namespace[] = form === 'simple' && segments.length === 1 ? ['type', 'value'] : ['type'];
  for (const namespace of namespaces) {
    if (!isLocalName(w, ident, namespace)) continue;
    const what = namespace === 'type' ? 'type parameters' : 'local variables';
    w.report(error(`imports cannot refer to ${what}`).primary(ident.span));
  }
}

function isLocalName(w: Walker, { name }: Ident, namespace: Namespace): boolean {
  for (const frame of w.frame.outward()) {
    if (frame.latest(name)?.namespace === namespace) return true;
    const item = bestBinding(frame.module?.find(name, namespace));
    // `use name;` does not hide the name from itself.
    if (frame.kind === 'module' || (item && item.import?.def !== w.owner)) return false;
  }
  return false;
}
