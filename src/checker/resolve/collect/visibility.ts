import { startOf } from '../../../source/span.js';
import { PATH_ROOT, type Path, type Visibility as VisibilityNode } from '../../syntax/ast/index.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import type { Visibility } from '../def.js';
import { badVisibility, relativeVisibility } from '../errors/declarations.js';
import { impliedSegment } from '../graph/import.js';
import { Module } from '../graph/module.js';
import { resolvePath } from '../lookup/path.js';
import { type Collector, currentScope } from './walk.js';

/** A restriction that cannot be resolved counts as `pub`, so that it causes no more errors. */
export function resolveVisibility(at: Collector, node: VisibilityNode, { quiet = false } = {}): Visibility {
  if (node.scope === 'public') return 'public';
  return node.path ? resolveRestriction(at, node.path, quiet) : at.module.home;
}

function resolveRestriction(at: Collector, path: Path, quiet: boolean): Visibility {
  const { cx } = at;
  const first = path.segments[0].ident;
  const anchored = first.name === PATH_ROOT || isPathSegmentKeyword(first.name);
  if (!anchored && cx.editionAt(first) > 2015) {
    if (!quiet) cx.session.report(relativeVisibility(path));
    return 'public';
  }
  const segments = anchored ? path.segments : [impliedSegment(PATH_ROOT, startOf(path.span)), ...path.segments];
  const query = {
    scope: currentScope(at),
    namespace: null,
    final: quiet ? null : { node: path.id, span: path.span },
  } as const;
  const result = resolvePath(cx, segments, query);
  const def = result.kind === 'module' && result.place instanceof Module ? result.place.def : null;
  if (def?.kind === 'module' && at.module.home.isWithin(def)) return def;
  if (!quiet) cx.session.report(badVisibility(cx, path, result));
  return 'public';
}
