import { insertBefore, remove, replace } from '../../../../diagnostics/edits.js';
import type { Span } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Bound, type GenericParam, NONE, type Path } from '../../ast/index.js';
import { type Binder, type BoundModifiers, parseBounds } from '../../parser/bounds.js';
import { errorAt, fail } from '../../parser/failure.js';
import { parseParenArgs } from '../../parser/generic-args.js';
import type { Parser } from '../../parser/parser.js';
import { makePath, makeSegment, parsePath } from '../../parser/paths.js';
import { parseTypeNoPlus } from '../../parser/types.js';
import { spanOfAll, spanUntil, withStart } from '../../spans.js';
import { beginsPath, beginsType, isName, isReserved } from '../../tokens/classify.js';
import { identToken, type Token } from '../../tokens/token.js';
import { adviseNewEdition } from '../token-hints.js';

/** A type or a keyword where a bound may stand is read as one, to say what is wrong with it. */
export function atMistakenBound(p: Parser): boolean {
  return p.recovers && (beginsType(p.token, p.edition) || (isReserved(p.token, p.edition) && !p.atKeyword('where')));
}

export function skipDynInBounds(p: Parser): void {
  const { span } = p.bump();
  p.error(span, 'invalid `dyn` keyword')
    .help('`dyn` is only needed at the start of a trait `+`-separated list')
    .suggest(spanUntil(span, p.token.span), '', 'remove this keyword', CERTAIN);
}

/** A lifetime or a `use<...>` takes no parentheses. `open` is the one that was written. */
export function closeBareBound(p: Parser, bound: Bound, open: Span | null): Bound {
  if (!open) return bound;
  p.expect(')');
  const what = bound.kind === 'Lifetime' ? 'lifetime bounds' : 'precise capturing lists';
  p.error(p.since(open), `${what} may not be parenthesized`).suggestEdits(
    [remove(open), remove(p.previous.span)],
    'remove the parentheses',
    CERTAIN_INLINE,
  );
  return bound;
}

export function rejectLifetimeModifiers(
  p: Parser,
  { constness, async, polarity }: BoundModifiers,
  binder: Binder | null,
): void {
  const modifier =
    constness ??
    polarity ??
    (async && { word: 'async', span: async }) ??
    (binder && { word: 'for<...>', span: binder.span });
  if (modifier) p.error(modifier.span, `\`${modifier.word}\` may only modify trait bounds, not lifetime bounds`);
}

export function checkModifiers(
  p: Parser,
  { constness, async, polarity }: BoundModifiers,
  early: Binder | null,
  late: Binder | null,
): void {
  const written = [constness, async && { word: 'async', span: async }].filter((modifier) => modifier !== null);
  if (polarity && written.length > 0) {
    const words = written.map(({ word }) => word).join(' ');
    p.error(polarity.span, `\`${words}\` trait not allowed with \`${polarity.word}\` trait polarity modifier`).label(
      spanOfAll(written),
      `there is not a well-defined meaning for a \`${words} ${polarity.word}\` trait`,
    );
  }
  if (polarity && early) {
    p.error(polarity.span, `\`for<...>\` binder not allowed with \`${polarity.word}\` trait polarity modifier`).label(
      early.span,
      `there is not a well-defined meaning for a higher-ranked \`${polarity.word}\` trait`,
    );
  }
  const all = polarity ? [...written, polarity] : written;
  if (late && all.length > 0)
    p.error(late.span, '`for<...>` binder should be placed before trait bound modifiers').label(
      spanOfAll(all),
      'place the `for<...>` binder before any modifiers',
    );
}

export function recoverEarlyAsyncBound(p: Parser): Span | null {
  if (!p.atKeyword('async') || !p.recovers || !isName(p.peek(1), p.edition)) return null;
  const { span } = p.bump();
  adviseNewEdition(p.error(span, '`async` trait bounds are only allowed in Rust 2018 or later'));
  return span;
}

export interface TraitPath {
  readonly path: Path;
  /** Those of `Fn<'a>(..)`, which belong in a binder. */
  readonly lifetimes: readonly GenericParam[] | null;
}

export function parseTraitPath(p: Parser): TraitPath {
  if (p.atKeyword('fn') && p.peek(1).kind === '(') {
    const { span } = p.token;
    p.error(span, 'expected identifier, found keyword `fn`').suggest(
      span,
      'Fn',
      'use `Fn` to refer to the trait',
      CERTAIN,
    );
    p.replaceToken(identToken('Fn', span));
  }
  const isType = !beginsPath(p.token, p.edition) && !p.at('open-invisible') && beginsType(p.token, p.edition);
  const path = isType ? recoverTypeAsTrait(p) : parsePath(p, 'type');
  return p.at('(') && p.recovers ? recoverFnLifetimes(p, path) : { path, lifetimes: null };
}

function recoverTypeAsTrait(p: Parser): Path {
  const type = parseTypeNoPlus(p);
  const diagnostic = errorAt(type.span, 'expected a trait, found type');
  let inner = type;
  while (inner.kind === 'ReferenceType' || inner.kind === 'PointerType') inner = inner.type;
  const first = inner.kind === 'ImplTraitType' || inner.kind === 'TraitObjectType' ? inner.bounds[0] : inner;
  if (first?.kind !== 'TraitBound' && (first?.kind !== 'PathType' || inner === type)) fail(diagnostic);
  const advice = inner === type ? 'use the trait bounds directly' : 'consider removing the indirection';
  p.report(diagnostic.suggest(spanUntil(type.span, first.path.span), '', advice, VERBOSE));
  return first.path;
}

function recoverFnLifetimes(p: Parser, path: Path): TraitPath {
  const { ident, args } = path.segments[path.segments.length - 1];
  const written = args?.kind === 'AngleArgs' ? args.args.filter((arg) => arg.kind === 'Lifetime') : NONE;
  if (!args || written.length === 0 || !(ident.name.startsWith('Fn') || p.peekTree(1)?.kind === '->'))
    return { path, lifetimes: null };
  const segment = makeSegment(p, ident, parseParenArgs(p, ident.span, 'type'));
  const binder = `for<${written.map((lifetime) => lifetime.ident.name).join(', ')}> `;
  p.error(args.span, '`Fn` traits cannot take lifetime parameters').suggestEdits(
    [remove(args.span), insertBefore(path.span, binder)],
    'consider using a higher-ranked trait bound instead',
  );
  const lifetimes = written.map(
    ({ id, span, ident }): GenericParam => ({
      kind: 'LifetimeParam',
      id,
      span,
      attrs: NONE,
      ident,
      colon: null,
      bounds: NONE,
    }),
  );
  return { path: makePath(p, p.since(path.span), [...path.segments.slice(0, -1), segment]), lifetimes };
}

/** `dyn (A + B)`, from the `+`. */
export function recoverParenthesizedBounds(p: Parser, before: Token, open: Span): void {
  p.bump();
  parseBounds(p);
  p.expect(')');
  const edits = [replace(withStart(open, before.span.end), ' '), insertBefore(before.span, '(')];
  p.error(open, 'incorrect parentheses around trait bounds')
    .primary(p.previous.span)
    .suggestEdits(edits, 'fix the parentheses', CERTAIN_INLINE);
}
