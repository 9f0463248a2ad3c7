import type { Span } from '../../../source/span.js';
import {
  type Bound,
  type GenericParam,
  type Lifetime,
  NONE,
  type Path,
  type TraitBound,
  type UseBound,
} from '../ast/index.js';
import { expectedThing } from '../errors/tokens.js';
import {
  atMistakenBound,
  checkModifiers,
  closeBareBound,
  parseTraitPath,
  recoverEarlyAsyncBound,
  recoverParenthesizedBounds,
  rejectLifetimeModifiers,
  skipDynInBounds,
} from '../recovery/types/bounds.js';
import { isKeyword, type Token } from '../tokens/token.js';
import { fail } from './failure.js';
import { expectClosingAngle } from './generic-args.js';
import { parseGenericParams } from './generics.js';
import { checkIdent, checkLifetime, checkPath, identOf, parseIdent, parseLifetime } from './names.js';
import type { Parser } from './parser.js';
import { pathOfIdent } from './paths.js';

export function isPlus({ kind }: Token): boolean {
  return kind === '+' || kind === '+=';
}

export function checkPlus(p: Parser): boolean {
  return p.lookFor('+', isPlus(p.token));
}

export function checkBound(p: Parser): boolean {
  return (
    checkPath(p) ||
    checkLifetime(p) ||
    p.check('!') ||
    p.check('~') ||
    p.check('?') ||
    p.checkKeyword('for') ||
    p.check('(') ||
    checkConditionalConst(p) ||
    p.checkKeyword('const') ||
    p.checkKeyword('async') ||
    p.checkKeyword('use')
  );
}

function checkConditionalConst(p: Parser): boolean {
  return p.check('[') && isKeyword(p.peek(1), 'const') && p.peek(2).kind === ']';
}

export function parseBounds(p: Parser, allowPlus = true): Bound[] {
  const bounds: Bound[] = [];
  while (checkBound(p) || atMistakenBound(p)) {
    if (p.atKeyword('dyn') && p.tokenEdition >= 2018) skipDynInBounds(p);
    bounds.push(parseBound(p));
    if (!allowPlus || !p.eatLeading('+')) break;
  }
  return bounds;
}

export function parseLifetimeBounds(p: Parser): Lifetime[] {
  const bounds: Lifetime[] = [];
  while (checkLifetime(p)) {
    bounds.push(parseLifetime(p));
    if (!p.eatLeading('+')) break;
  }
  return bounds;
}

function parseBound(p: Parser): Bound {
  const before = p.previous;
  const start = p.token.span;
  const parenthesized = p.eat('(') !== null;
  if (p.eatKeyword('use')) return closeBareBound(p, parseUseBound(p, start), parenthesized ? start : null);
  const early = parseSpannedBinder(p);
  const modifiers = parseModifiers(p);
  const late = parseSpannedBinder(p);
  if (p.at('lifetime')) {
    rejectLifetimeModifiers(p, modifiers, early ?? late);
    return closeBareBound(p, parseLifetime(p), parenthesized ? start : null);
  }
  if (modifiers.polarity || late) checkModifiers(p, modifiers, early, late);
  const { path, lifetimes } = parseTraitPath(p);
  if (parenthesized && p.at('+')) recoverParenthesizedBounds(p, before, start);
  else if (parenthesized) p.expect(')');
  const binder = lifetimes ?? (early ?? late)?.params ?? NONE;
  const { polarity, constness, async } = modifiers;
  return {
    kind: 'TraitBound',
    id: p.id(),
    span: p.since(start),
    binder,
    polarity,
    constness,
    async,
    path,
    parenthesized,
  };
}

export type BoundModifiers = Pick<TraitBound, 'constness' | 'async' | 'polarity'>;

function parseModifiers(p: Parser): BoundModifiers {
  const constness = parseBoundConstness(p);
  const async = p.tokenEdition >= 2018 ? p.eatKeyword('async') : recoverEarlyAsyncBound(p);
  if (async) p.gate('async_trait_bounds', async);
  return { constness, async, polarity: parsePolarity(p) };
}

export interface Binder {
  readonly params: readonly GenericParam[];
  /** The `<...>`. */
  readonly span: Span;
}

function parseSpannedBinder(p: Parser): Binder | null {
  const open = p.atKeyword('for') ? p.peek(1).span : null;
  const params = parseBinder(p);
  return open && params && { params, span: p.since(open) };
}

export function plainBound(
  p: Parser,
  span: Span,
  binder: readonly GenericParam[],
  path: Path,
  parenthesized: boolean,
): TraitBound {
  return {
    kind: 'TraitBound',
    id: p.id(),
    span,
    binder,
    polarity: null,
    constness: null,
    async: null,
    path,
    parenthesized,
  };
}

function parseBoundConstness(p: Parser): TraitBound['constness'] {
  const start = p.token.span;
  let word: 'const' | '[const]' = '[const]';
  if (p.eat('~')) p.expectKeyword('const');
  else if (checkConditionalConst(p)) p.takeTree();
  else if (p.eatKeyword('const')) word = 'const';
  else return null;
  p.gate('const_trait_impl', p.since(start));
  return { word, span: p.since(start) };
}

function parsePolarity(p: Parser): TraitBound['polarity'] {
  if (p.eat('?')) return { word: '?', span: p.previous.span };
  if (!p.eat('!')) return null;
  p.gate('negative_bounds', p.previous.span);
  return { word: '!', span: p.previous.span };
}

function parseUseBound(p: Parser, start: Span): UseBound {
  if (!p.eatLeading('<')) p.unexpected();
  const args: (Lifetime | Path)[] = [];
  while (!p.check('>') && p.token.text[0] !== '>') {
    if (p.checkKeyword('Self')) args.push(pathOfIdent(p, identOf(p.bump())));
    else if (checkIdent(p)) args.push(pathOfIdent(p, parseIdent(p)));
    else if (checkLifetime(p)) args.push(parseLifetime(p));
    else fail(expectedThing(p, 'lifetime or identifier'));
    if (!p.eat(',')) break;
  }
  expectClosingAngle(p);
  return { kind: 'UseBound', id: p.id(), span: p.since(start), args };
}

/** `for<'a>` */
export function parseBinder(p: Parser): GenericParam[] | null {
  if (!p.eatKeyword('for')) return null;
  if (!p.eatLeading('<')) p.unexpected();
  p.descend();
  const params = p.ascend(parseGenericParams(p));
  expectClosingAngle(p);
  return params;
}
