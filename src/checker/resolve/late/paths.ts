import type { Span } from '../../../source/span.js';
import { requireFeature } from '../../session/features.js';
import type { Ident, Node, Path, PathSegment, QualifiedSelf } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { Def } from '../def.js';
import { reportBadPath, reportBadPrefix } from '../errors/paths/report.js';
import { Module } from '../graph/module.js';
import { noteNeedlessPrefix } from '../lints/qualifications.js';
import { PRIMITIVES } from '../lookup/builtins.js';
import { isLastSegment, type PathFailure, type PathResult, resolvePath } from '../lookup/path.js';
import type { FinalUse } from '../lookup/query.js';
import { defOfRes, ERROR_RES, type Namespace, type PathResolution } from '../res.js';
import { lookUpLexically } from './lexical.js';
import { resolveHiddenLifetimes } from './lifetimes.js';
import { ROLES, type RoleName } from './roles.js';
import { visit } from './visit.js';
import type { Walker } from './walker.js';

/** A path, or the start of one, in its place. */
export interface PathUse {
  readonly path: Path;
  readonly segments: readonly PathSegment[];
  readonly span: Span;
  readonly role: RoleName;
}

const FAILED: PathResolution = { base: ERROR_RES, unresolvedSegments: 0 };

/** Resolves a path, then the types inside it. */
export function resolvePathNode(w: Walker, qself: QualifiedSelf | null, path: Path, role: RoleName): PathResolution {
  const resolution = resolvePathOnly(w, qself, path, role);
  visitPathParts(w, qself, path);
  return resolution;
}

export function visitPathParts(w: Walker, qself: QualifiedSelf | null, path: Path): void {
  visit(w, qself);
  for (const { args } of path.segments) visit(w, args);
}

export function resolvePathOnly(w: Walker, qself: QualifiedSelf | null, path: Path, role: RoleName): PathResolution {
  const { segments } = path;
  const use: PathUse = { path, segments, span: path.span, role };
  const resolution = qself ? resolveQualified(w, qself, use) : resolveUse(w, use);
  w.tables.paths.set(path.id, resolution);
  if (resolution.unresolvedSegments > 0) noteTraitScope(w, path, segments[segments.length - 1].ident);
  if (resolution.base.kind !== 'error') resolveHiddenLifetimes(w, use, segments.length - resolution.unresolvedSegments);
  return resolution;
}

export function noteTraitScope(w: Walker, site: Node, { name }: Ident): void {
  const { module } = w.traitScope;
  w.tables.traitScopes.set(site.id, w.traitScope);
  if (w.cx.crate.isLocal) w.cx.wantedItems.set(module, (w.cx.wantedItems.get(module) ?? new Set<string>()).add(name));
}

export function requireModelled(w: Walker, def: Def | null, span: Span): void {
  if (def?.unmodelled && def.kind !== 'module') w.cx.session.unsupported(`\`${def.unmodelled.path}\``, span);
}

function resolveQualified(w: Walker, { position, pathSpan }: QualifiedSelf, use: PathUse): PathResolution {
  const { path, segments } = use;
  if (position === 0) return { base: ERROR_RES, unresolvedSegments: segments.length };
  const privateUses = w.cx.privateUses.length;
  const trait = resolveUse(w, { path, segments: segments.slice(0, position), span: pathSpan, role: 'trait' });
  if (trait.base.kind === 'error') return FAILED;
  // The trait's path is resolved again as part of the item's.
  w.cx.privateUses.length = privateUses;
  const unresolvedSegments = segments.length - position - 1;
  const role = unresolvedSegments === 0 && ROLES[use.role].namespace === 'value' ? 'trait-value' : 'trait-type';
  const { base } = resolveUse(w, { ...use, segments: segments.slice(0, position + 1), role }, pathSpan);
  if (base.kind === 'error') return FAILED;
  if (unresolvedSegments > 0 || ROLES[use.role].accepts(base)) return { base, unresolvedSegments };
  reportBadPath(w, { ...use, span: spanTo(w.ancestor(0)?.span ?? use.span, use.span) }, base);
  return FAILED;
}

function resolveUse(w: Walker, use: PathUse, rootSpan?: Span): PathResolution {
  const role = ROLES[use.role];
  const final: FinalUse = { node: use.path.id, span: use.span, rootSpan, late: true };
  const found = lookUpAnywhere(w, use, final);
  if (found && 'reason' in found) {
    reportBadPrefix(w, use, found);
    return FAILED;
  }
  if (!found || (found.unresolvedSegments > 0 && !role.allowsAssociated)) {
    reportBadPath(w, use, null);
    return FAILED;
  }
  const { base } = found;
  const def = defOfRes(base);
  if (
    def?.unmodelled &&
    def.kind !== 'macro' &&
    (found.unresolvedSegments > 0 || role.accepts(base) || role.namespace === 'value')
  ) {
    requireModelled(w, def, use.span);
  }
  if (found.unresolvedSegments > 0 || base.kind === 'error' || role.accepts(base)) {
    if (use.segments.length > 1) noteNeedlessPrefix(w, use, found);
    if (base.kind === 'primitive' && (base.name === 'f16' || base.name === 'f128') && w.cx.crate.isLocal)
      requireFeature(w.cx.session, base.name, use.segments[0].ident.span, `the type \`${base.name}\` is unstable`);
    return found;
  }
  reportBadPath(w, use, base);
  return FAILED;
}

/** A name that is missing from its own namespace is looked for in the others, to say what it is instead. */
function lookUpAnywhere(w: Walker, use: PathUse, final: FinalUse): PathResolution | PathFailure | null {
  const { namespace, allowsAssociated } = ROLES[use.role];
  let partial: PathResolution | null = null;
  for (const each of namespace === 'type' ? TYPES_FIRST : VALUES_FIRST) {
    const found = lookUpInNamespace(w, use.segments, each, final);
    if (found && ('reason' in found || found.unresolvedSegments === 0 || allowsAssociated)) return found;
    partial ??= found;
  }
  const textual =
    use.segments.length === 1 && w.cx.crate.defs.findLast((def) => isMacroBefore(def, use.segments[0].ident));
  if (textual) return { base: textual.res, unresolvedSegments: 0 };
  const macro = resolvePath(w.cx, use.segments, { scope: w.scope, namespace: 'macro', final: null });
  return macro.kind === 'item' && macro.resolution.unresolvedSegments === 0 ? macro.resolution : partial;
}

function isMacroBefore({ macro }: Def, { name, span }: Ident): boolean {
  return macro?.name === name && macro.span.start < span.start;
}

const TYPES_FIRST: readonly Namespace[] = ['type', 'value'];
const VALUES_FIRST: readonly Namespace[] = ['value', 'type'];

export function lookUpPath(
  w: Walker,
  segments: readonly PathSegment[],
  namespace: Namespace,
  final: FinalUse | null,
): PathResult {
  return resolvePath(w.cx, segments, {
    scope: w.scope,
    namespace,
    final,
    lookUpLexically: (ident, within, use) => lookUpLexically(w, ident, within, use),
  });
}

function lookUpInNamespace(
  w: Walker,
  segments: readonly PathSegment[],
  namespace: Namespace,
  final: FinalUse,
): PathResolution | PathFailure | null {
  const result = lookUpPath(w, segments, namespace, final);
  if (result.kind === 'item') return result.resolution;
  const def = result.kind === 'module' && result.place instanceof Module ? result.place.def : null;
  // After `use std::u8;` the name is still the type wherever the module will not do.
  const primitive = (namespace === 'type' || segments.length > 1) && PRIMITIVES.get(segments[0].ident.name);
  if (primitive && (!def || def.kind === 'module')) {
    w.tables.segments.set(segments[0].id, primitive.res);
    return { base: primitive.res, unresolvedSegments: segments.length - 1 };
  }
  if (def) return { base: def.res, unresolvedSegments: 0 };
  return result.kind === 'failed' && !isLastSegment(result) ? result : null;
}
