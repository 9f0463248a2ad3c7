import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { plural } from '../../../session/wording.js';
import type { Path, PathSegment, QualifiedSelf, Type } from '../../ast/index.js';
import type { Place } from '../../parser/cursor.js';
import { errorAt } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { makePath, makeSegment, parseSegments, type QualifiedPath } from '../../parser/paths.js';
import { parseTypeWith } from '../../parser/types.js';
import { isName } from '../../tokens/classify.js';
import type { TokenKind } from '../../tokens/token.js';
import { touches } from '../skipping.js';

export const USE_TURBOFISH = 'use `::<...>` instead of `<...>` to specify lifetime, type, or const arguments';

export function singleColonInPath(colon: Span, gap = endOf(colon)): DiagnosticBuilder {
  return errorAt(colon, 'path separator must be a double colon').suggest(
    gap,
    ':',
    'use a double colon instead',
    CERTAIN,
  );
}

/** Whether the path goes on after a `:`. With white space around it, the next segment then fails. */
export function recoverSingleColon(p: Parser): boolean {
  if (!p.at(':') || !p.recovers || !isName(p.peek(1), p.edition)) return false;
  if (touches(p.previous, p.token) && touches(p.token, p.peek(1))) p.report(singleColonInPath(p.bump().span));
  return true;
}

export function skipThirdColon(p: Parser): void {
  if (!p.recovers) p.unexpected();
  const { span } = p.bump();
  p.error(span, 'path separator must be a double colon').suggest(span, '', 'use a double colon instead', VERBOSE);
}

export function recoverColonAfterQualifier(p: Parser): boolean {
  if (!p.at(':') || !isName(p.peek(1), p.edition)) return false;
  const { span } = p.bump();
  p.error(span, 'found single colon before projection in qualified path').suggest(
    span,
    '::',
    'use double colon',
    CERTAIN_INLINE,
  );
  return true;
}

export function recoverExtraAngle(p: Parser): void {
  if (p.at('>') && p.peek(1).kind === '::') reportUnmatchedAngles(p, p.bump().span, 1);
}

export function reportUnmatchedAngles(p: Parser, span: Span, count: number): void {
  p.error(span, `unmatched angle bracket${plural(count)}`).suggest(
    span,
    '',
    `remove extra angle bracket${plural(count)}`,
    CERTAIN,
  );
}

/** Skips a run of `>` after generic arguments, if one of `followers` comes after it. */
export function skipExtraClosingAngles(p: Parser, { args }: PathSegment, ...followers: TokenKind[]): boolean {
  if (args?.kind !== 'AngleArgs' || !p.recovers) return false;
  let distance = 0;
  let count = 0;
  for (; p.peek(distance).kind === '>' || p.peek(distance).kind === '>>'; distance++)
    count += p.peek(distance).kind.length;
  if (count === 0 || !followers.includes(p.peek(distance).kind)) return false;
  const start = p.token.span;
  for (; distance > 0; distance--) p.bump();
  reportUnmatchedAngles(p, p.since(start), count);
  return true;
}

export function skipExtraAnglesAfterType(p: Parser, type: Type, ...followers: TokenKind[]): boolean {
  const last = type.kind === 'PathType' ? type.path.segments.at(-1) : undefined;
  return last !== undefined && skipExtraClosingAngles(p, last, ...followers);
}

export function withoutGenericArgs(p: Parser, path: Path): Path {
  const lists = path.segments.flatMap(({ args }) => args ?? []);
  if (lists.length === 0) return path;
  const diagnostic = error('unexpected generic arguments in path');
  for (const { span } of lists) diagnostic.primary(span);
  p.report(diagnostic);
  return makePath(
    p,
    path.span,
    path.segments.map(({ ident }) => makeSegment(p, ident)),
  );
}

/** `[u8]::len`, from the `::`. */
export function recoverUnbracketedType(p: Parser, type: Type, typeSpan: Span = type.span): QualifiedPath {
  p.bump();
  const segments: PathSegment[] = [];
  parseSegments(p, 'expr', segments);
  const advice =
    "types that don't start with an identifier need to be surrounded with angle brackets in qualified paths";
  p.error(typeSpan, 'missing angle brackets in associated item path').suggestEdits(
    surround(typeSpan, '<', '>'),
    advice,
    CERTAIN_INLINE,
  );
  const qself: QualifiedSelf = {
    kind: 'QualifiedSelf',
    id: p.id(),
    span: typeSpan,
    type,
    position: 0,
    pathSpan: endOf(typeSpan),
  };
  return { qself, path: makePath(p, p.since(typeSpan), segments) };
}

/** The same where an expression or a pattern was read from `start`, if its text also reads as a type. */
export function recoverTypeBeforePath(p: Parser, start: Place): QualifiedPath | null {
  if (!p.recovers || p.peek(1).kind !== 'ident' || start.token.kind === 'lifetime') return null;
  const separator = p.token;
  const type = p.speculate(() => {
    p.rewind(start);
    const read = parseTypeWith(p, 'plus', false);
    return p.token === separator ? read : null;
  });
  return type && recoverUnbracketedType(p, type, p.since(start.token.span));
}
