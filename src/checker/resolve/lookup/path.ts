import { type Ident, PATH_ROOT, type PathSegment } from '../../syntax/ast/index.js';
import { isPathSegmentKeyword } from '../../syntax/tokens/keywords.js';
import { toolModuleThroughImport } from '../errors/macros.js';
import type { Binding } from '../graph/binding.js';
import type { Place } from '../graph/import.js';
import { Module } from '../graph/module.js';
import { ROLES } from '../late/roles.js';
import { defOfRes, ERROR_RES, type Namespace, type PathResolution, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { TOOL_ATTRIBUTE } from './builtins.js';
import { lintUnanchoredPath } from './edition-lints.js';
import { lookUpIn } from './in-module.js';
import { placeOfKeyword } from './keywords.js';
import type { Query } from './query.js';

export interface PathQuery extends Query {
  /** That of the last segment. `null` if the path is the prefix of an import, and so must name a module. */
  readonly namespace: Namespace | null;
  /** Looks up the first segment where variables and generic parameters are in scope too. */
  readonly lookUpLexically?: (ident: Ident, namespace: Namespace, final: Query['final']) => Binding | Res | null;
}

export interface PathFailure {
  readonly kind: 'failed';
  readonly reason: 'not-found' | 'not-a-module' | 'misplaced-keyword' | 'too-many-supers';
  readonly segments: readonly PathSegment[];
  /** That of the segment at fault. */
  readonly index: number;
  /** Where that segment was looked up. */
  readonly place: Place;
  /** What it named, if that is not a module. */
  readonly res: Res | null;
  readonly query: PathQuery;
}

export type PathResult =
  | { readonly kind: 'module'; readonly place: Place }
  | { readonly kind: 'item'; readonly resolution: PathResolution }
  | { readonly kind: 'undetermined' }
  | PathFailure;

/** A keyword that is out of place is a fault of the path's form, wherever it stands. */
export function isLastSegment({ index, segments, reason }: PathFailure): boolean {
  return index === segments.length - 1 && reason !== 'misplaced-keyword' && reason !== 'too-many-supers';
}

function item(base: Res, unresolvedSegments = 0): PathResult {
  return { kind: 'item', resolution: { base, unresolvedSegments: base.kind === 'error' ? 0 : unresolvedSegments } };
}

export function resolvePath(cx: Resolver, segments: readonly PathSegment[], query: PathQuery): PathResult {
  const privateUses = cx.privateUses.length;
  let place: Place = 'scope';
  let secondBinding: Binding | null = null;
  const fail = (reason: PathFailure['reason'], index: number, res: Res | null = null): PathFailure => {
    return { kind: 'failed', reason, segments, index, place, res, query };
  };
  for (let index = 0; index < segments.length; index++) {
    const { ident, id } = segments[index];
    const remaining = segments.length - index - 1;
    const namespace = remaining === 0 ? (query.namespace ?? 'type') : 'type';

    if (ident.name === PATH_ROOT || isPathSegmentKeyword(ident.name)) {
      const climbs = ident.name === 'super' && segments.slice(0, index).every(isRelativeKeyword);
      if (index > 0 && !(climbs && namespace === 'type')) return fail('misplaced-keyword', index);
      const next: Place | null = namespace === 'type' ? enterKeyword(cx, ident, place, query) : null;
      if (!next && climbs && namespace === 'type') return fail('too-many-supers', index);
      if (next) {
        place = next;
        if (query.final && next instanceof Module && next.def) cx.crate.resolutions.segments.set(id, next.def.res);
        continue;
      }
    }

    const found: Binding | Res | null | 'undetermined' =
      place === 'scope' && query.lookUpLexically && namespace !== 'macro'
        ? query.lookUpLexically(ident, namespace, query.final)
        : lookUpIn(cx, place, ident, namespace, query);
    if (found === 'undetermined') return { kind: 'undetermined' };
    if (!found) {
      const owner = place instanceof Module ? place.def : null;
      if ((place instanceof Module ? place : query.scope.module.home.scope)?.isIncomplete) return item(ERROR_RES);
      // An enum or a trait also has the associated items that the type checker finds.
      return query.namespace && owner && owner.kind !== 'module'
        ? item(owner.res, remaining + 1)
        : fail('not-found', index);
    }
    const res: Res = 'res' in found ? found.res : found;
    if (index === 1 && 'res' in found) secondBinding = found;
    if (query.final) {
      cx.crate.resolutions.segments.set(id, res);
      for (let next = privateUses; next < cx.privateUses.length; next++) cx.privateUses[next].target = { res, ident };
    }
    const module: Module | null | undefined = defOfRes(res)?.scope;
    if (module) {
      requireKnownNames(cx, module, ident);
      place = module;
    } else if (res.kind === 'tool-module' && remaining > 0 && query.namespace) {
      if ('import' in found && found.import) cx.session.report(toolModuleThroughImport(ident, found));
      return item(TOOL_ATTRIBUTE.res);
    } else if (
      res.kind === 'error' ||
      (query.namespace && (remaining === 0 || (query.namespace !== 'macro' && ROLES.type.accepts(res))))
    ) {
      lintUnanchoredPath(cx, query.final, segments, secondBinding);
      return item(res, remaining);
    } else {
      return fail('not-a-module', index, res);
    }
  }
  lintUnanchoredPath(cx, query.final, segments, secondBinding);
  return { kind: 'module', place };
}

/** The index of std leaves out the contents of a few modules, such as those for processors. */
function requireKnownNames({ session, crate, dependencies }: Resolver, { def }: Module, { span }: Ident): void {
  const path = def?.kind === 'module' && !crate.isStd && def.unmodelled?.path;
  if (path && !dependencies.library.source.names.childrenOf(path)) session.unsupported(`\`${path}\``, span);
}

function isRelativeKeyword({ ident }: PathSegment): boolean {
  return ident.name === 'self' || ident.name === 'super';
}

function enterKeyword(cx: Resolver, ident: Ident, place: Place, query: Query): Place | null {
  if (ident.name === PATH_ROOT && cx.editionAt(ident) > 2015) return 'extern-prelude';
  if (ident.name === PATH_ROOT && cx.session.options.edition > 2015) return 'root-or-extern-prelude';
  return placeOfKeyword(cx, ident, place, query.scope);
}
