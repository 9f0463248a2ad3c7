import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { type CallExpr, type Ident, type Node, PATH_ROOT, type PathSegment } from '../../../syntax/ast/index.js';
import { Module } from '../../graph/module.js';
import { lookUpPath, type PathUse } from '../../late/paths.js';
import { ROLES, type Role } from '../../late/roles.js';
import type { Walker } from '../../late/walker.js';
import type { Res } from '../../res.js';

/** A path that names nothing, or the wrong kind of thing, with what its hints need to know. */
export interface BadPath extends PathUse {
  readonly w: Walker;
  /** What it names, if anything. */
  readonly res: Res | null;
  readonly wanted: Role;
  readonly text: string;
  /** Its last name. */
  readonly ident: Ident;
  readonly isLone: boolean;
  /** The expression, type, pattern or bound that it is the path of, and the node around that. */
  readonly node: Node | null;
  readonly parent: Node | null;
  /** The call whose callee it is. */
  readonly call: CallExpr | null;
  /** Where the last name was looked up, unless it stands alone. */
  readonly module: Module | null;
}

/** Adds to the error. A truthy result says that it did, which some tables stop at. */
export type Hint = (report: DiagnosticBuilder, bad: BadPath) => unknown;

function segmentsText(segments: readonly PathSegment[]): string {
  return segments.map(({ ident }) => (ident.name === PATH_ROOT ? '' : ident.name)).join('::');
}

export function describeBadPath(w: Walker, use: PathUse, res: Res | null): BadPath {
  const { segments, role } = use;
  const [node, parent] = [w.ancestor(0), w.ancestor(1)];
  const prefix = segments.length > 1 ? lookUpPath(w, segments.slice(0, -1), 'type', null) : null;
  return {
    ...use,
    w,
    res,
    wanted: ROLES[role],
    text: segmentsText(segments),
    ident: segments[segments.length - 1].ident,
    isLone: segments.length === 1,
    node,
    parent,
    call: role === 'value' && parent?.kind === 'CallExpr' && parent.callee === node ? parent : null,
    module: prefix?.kind === 'module' && prefix.place instanceof Module ? prefix.place : null,
  };
}

/** The label for the path when no hint has anything better to say. */
export function plainLabel(bad: BadPath): string {
  if (bad.res) return `not a ${expectedNoun(bad)}`;
  if (bad.text === 'async' && bad.role === 'struct') return '`async` blocks are only allowed in Rust 2018 or later';
  return `not found in ${placeOf(bad).name}`;
}

export function expectedNoun({ w, call, wanted, segments, ident, res }: BadPath): string {
  const isGlobal = segments.length === 2 && segments[0].ident.name === PATH_ROOT;
  if (isGlobal && !res && w.cx.session.options.edition > 2015) return 'crate';
  if (!call) return wanted.noun;
  if (isGlobal) return 'external crate';
  return /^\p{Lu}/u.test(ident.name) ? 'function, tuple struct or tuple variant' : 'function';
}

export function placeOf({ w, segments, module }: BadPath): { readonly module: Module | null; readonly name: string } {
  const start = segments.length === 2 ? segments[0].ident.name : null;
  if (segments.length === 1) return { module: null, name: 'this scope' };
  if (start === PATH_ROOT && w.cx.session.options.edition > 2015)
    return { module: null, name: 'the list of imported crates' };
  if (start === PATH_ROOT || start === 'crate') return { module: null, name: 'the crate root' };
  return { module, name: `\`${segmentsText(segments.slice(0, -1))}\`` };
}
