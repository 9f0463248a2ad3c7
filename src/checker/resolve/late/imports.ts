// An import is resolved among items alone, so it may not start with the name of a variable or a generic parameter.

import { error } from '../../../diagnostics/builder.js';
import type { UseTree } from '../../syntax/ast/index.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import type { Namespace } from '../res.js';
import { lookUpLexically } from './lexical.js';
import type { Walker } from './walker.js';

export function checkImportStart(w: Walker, { prefix: { segments }, form, children }: UseTree): void {
  const ident = segments.at(0)?.ident;
  if (!ident) for (const child of children) checkImportStart(w, child);
  if (!ident || isPathSegmentKeyword(ident.name) || w.cx.editionAt(ident) === 2015) return;
  const namespaces: Namespace[] = form === 'simple' && segments.length === 1 ? ['type', 'value'] : ['type'];
  for (const namespace of namespaces) {
    const found = lookUpLexically(w, ident, namespace, null);
    if (!found || 'res' in found) continue;
    const what = namespace === 'type' ? 'type parameters' : 'local variables';
    w.report(error(`imports cannot refer to ${what}`).primary(ident.span));
  }
}
