import { type Span, startOf } from '../../../source/span.js';
import {
  type GenericArgs,
  type Ident,
  NONE,
  PATH_ROOT,
  type Path,
  type PathSegment,
  type QualifiedSelf,
} from '../ast/index.js';
import {
  recoverColonAfterQualifier,
  recoverExtraAngle,
  recoverSingleColon,
  skipExtraClosingAngles,
  skipThirdColon,
  withoutGenericArgs,
} from '../recovery/types/paths.js';
import { spanTo } from '../spans.js';
import { beginsQualifiedPath, isFragment, isPathSegment } from '../tokens/classify.js';
import type { Token } from '../tokens/token.js';
import { parseAngleArgs, parseParenArgs } from './generic-args.js';
import { identOf, parseIdent } from './names.js';
import type { Parser } from './parser.js';
import { parseInvisible } from './sequences.js';
import { parseType } from './types.js';

/** A `type` path takes `<` and `(` with no `::` before them. A `module` path takes no arguments. */
export type PathStyle = 'expr' | 'pattern' | 'type' | 'module';

export interface QualifiedPath {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
}

export function makeSegment(p: Parser, ident: Ident, args: GenericArgs | null = null): PathSegment {
  return { kind: 'PathSegment', id: p.id(), span: args ? spanTo(ident.span, args.span) : ident.span, ident, args };
}

export function makePath(p: Parser, span: Span, segments: readonly PathSegment[]): Path {
  return { kind: 'Path', id: p.id(), span, segments };
}

export function pathOfIdent(p: Parser, ident: Ident): Path {
  return makePath(p, ident.span, [makeSegment(p, ident)]);
}

export function parsePath(p: Parser, style: PathStyle): Path {
  if (p.at('open-invisible')) {
    const path = eatPathFragment(p);
    if (path) return style === 'module' ? withoutGenericArgs(p, path) : path;
  }
  const start = p.token.span;
  const segments: PathSegment[] = [];
  if (eatPathSeparator(p)) segments.push(makeSegment(p, { name: PATH_ROOT, span: startOf(start) }));
  parseSegments(p, style, segments);
  return makePath(p, p.since(start), segments);
}

function eatPathFragment(p: Parser): Path | null {
  if (isFragment(p.token, 'path')) return parseInvisible(p, () => parsePath(p, 'type'));
  if (!isFragment(p.token, 'ty')) return null;
  return p.speculate(() => {
    const type = parseInvisible(p, parseType);
    return type.kind === 'PathType' && type.qself === null ? type.path : null;
  });
}

/** A path that may start with `<T as Trait>`. */
export function parseQualifiedPath(p: Parser, style: PathStyle): QualifiedPath {
  if (!beginsQualifiedPath(p.token)) return { qself: null, path: parsePath(p, style) };
  p.eatLeading('<');
  const start = p.previous.span;
  const type = parseType(p);
  const trait = p.eatKeyword('as') ? parsePath(p, 'type') : null;
  const pathSpan = trait?.span ?? p.token.span;
  p.expect('>');
  if (trait) recoverExtraAngle(p);
  const segments = [...(trait?.segments ?? NONE)];
  const qself: QualifiedSelf = {
    kind: 'QualifiedSelf',
    id: p.id(),
    span: p.since(start),
    type,
    position: segments.length,
    pathSpan,
  };
  if (!trait || !recoverColonAfterQualifier(p)) p.expect('::');
  parseSegments(p, style, segments);
  return { qself, path: makePath(p, p.since(start), segments) };
}

export function parseSegments(p: Parser, style: PathStyle, segments: PathSegment[]): void {
  do {
    const segment = parseSegment(p, style);
    if (style === 'expr' || style === 'pattern') skipExtraClosingAngles(p, segment, '::');
    segments.push(segment);
  } while (
    !(style === 'module' && atImportBranch(p)) &&
    (eatPathSeparator(p) || (style === 'expr' && recoverSingleColon(p)))
  );
}

export function eatPathSeparator(p: Parser): boolean {
  if (!p.eat('::')) return false;
  if (p.at(':')) skipThirdColon(p);
  return true;
}

/** The `::{` or `::*` of a `use`. */
export function atImportBranch(p: Parser): boolean {
  if (!p.check('::')) return false;
  const { kind } = p.peek(p.peek(1).kind === ':' ? 2 : 1);
  return kind === '{' || kind === '*';
}

function beginsArguments({ kind }: Token): boolean {
  return kind === '<' || kind === '(' || kind === '<<' || kind === '<-';
}

export function parseSegment(p: Parser, style: PathStyle): PathSegment {
  const ident = isPathSegment(p.token, p.edition) ? identOf(p.bump()) : parseIdent(p);
  if (style === 'type' && !beginsArguments(p.token)) {
    p.lookFor('<');
    p.lookFor('(');
  }
  const direct = style === 'type' && beginsArguments(p.token);
  if (!direct && (style === 'module' || !p.check('::') || !beginsArguments(p.peek(p.peek(1).kind === ':' ? 2 : 1))))
    return makeSegment(p, ident);
  if (!direct) eatPathSeparator(p);
  p.descend();
  return makeSegment(p, ident, p.ascend(p.at('(') ? parseParenArgs(p, ident.span, style) : parseAngleArgs(p, style)));
}
