import { error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, remove, replace, surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE, VERBOSE } from '../../../session/styles.js';
import { plural } from '../../../session/wording.js';
import type { AnonConst, FnHeader, GenericParam, Lifetime, Type } from '../../ast/index.js';
import { expectedThing, foundToken } from '../../errors/tokens.js';
import { parseOuterAttributes } from '../../parser/attributes.js';
import { isPlus, parseBounds } from '../../parser/bounds.js';
import { anonConst, errorExpr } from '../../parser/expressions/nodes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { fail } from '../../parser/failure.js';
import { parseGenerics } from '../../parser/generics.js';
import { parseLifetime } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { leafType, objectType, parseType, parseTypeNoPlus, pathType, type TypePlace } from '../../parser/types.js';
import { withLeadingWhitespace, withTrailingWhitespace } from '../../source-text.js';
import { spanOfAll, spanTo, spanUntil, withEnd } from '../../spans.js';
import { beginsType } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { misplacedAttributes } from '../attributes.js';
import { recoverMissingTurbofish } from '../expressions/comparisons.js';
import { explainUnexpected } from '../unexpected.js';
import { recoverUnbracketedType } from './paths.js';

/** Takes in what follows a type and was meant to be part of it. */
export function recoverTypeEnd(p: Parser, type: Type, start: Span, place: TypePlace): Type {
  if (p.at('::') && p.recovers && p.peek(1).kind === 'ident') {
    const { qself, path } = recoverUnbracketedType(p, type, p.since(start));
    return pathType(p, qself, path);
  }
  if (place === 'plus' && isPlus(p.token)) return recoverBoundsAfterType(p, type);
  if (place === 'cast' || !p.at('?') || !p.recovers) return type;
  const { span } = p.bump();
  const advice = 'if you meant to express that the type might not contain a value, use the `Option` wrapper type';
  p.error(span, 'invalid `?` in type')
    .label(span, '`?` is only allowed on expressions, not types')
    .suggestEdits([insertBefore(type.span, 'Option<'), replace(span, '>')], advice, CERTAIN_INLINE);
  return leafType(p, 'ErrorType', p.since(start));
}

function recoverBoundsAfterType(p: Parser, type: Type): Type {
  p.bump();
  parseBounds(p);
  const diagnostic = p.error(type.span, 'expected a path on the left-hand side of `+`', 'E0178');
  if (type.kind === 'ReferenceType')
    diagnostic.suggestEdits(surround(p.since(type.type.span), '(', ')'), 'try adding parentheses', CERTAIN_INLINE);
  else
    diagnostic.label(
      type.span,
      type.kind === 'PointerType' || type.kind === 'FnPointerType'
        ? 'perhaps you forgot parentheses?'
        : 'expected a path',
    );
  return type;
}

export function checkPlusIsClear(p: Parser, type: Type): void {
  if (type.kind !== 'ImplTraitType' && !(type.kind === 'TraitObjectType' && type.hasDyn)) return;
  if (type.bounds.length > 1 || p.previous.kind === '+')
    p.error(type.span, 'ambiguous `+` in a type').suggestEdits(
      surround(type.span, '(', ')'),
      'try adding parentheses',
      CERTAIN_INLINE,
    );
}

export function checkPlusAfterLifetime(p: Parser): void {
  const { span } = p.token;
  const next = p.peek(1);
  if (next.kind === 'ident')
    p.error(span, `expected \`+\` between lifetime and ${next.text}`).suggest(endOf(span), ' +', 'add `+`', VERBOSE);
}

export function parseTypeAfterAttributes(p: Parser): Type {
  if (!p.recovers || p.peek(1).kind !== '[') fail(expectedThing(p, 'type'));
  const attrs = parseOuterAttributes(p);
  const type = p.speculate(parseType);
  p.report(misplacedAttributes(attrs, type ? 'to types' : 'here'));
  return type ?? leafType(p, 'ErrorType', spanOfAll(attrs));
}

export function rejectTypeof(p: Parser): Type {
  const start = p.bump().span;
  p.expect('(');
  parseExpr(p);
  p.expect(')');
  p.error(p.since(start), '`typeof` is a reserved keyword but unimplemented', 'E0516').note(
    'consider replacing `typeof(...)` with an actual type',
  );
  return leafType(p, 'ErrorType', p.since(start));
}

/** `const* T` */
export function recoverCPointer(p: Parser): Type {
  const { text, span } = p.bump();
  const star = p.bump().span;
  p.error(span, `raw pointer types must be written as \`*${text} T\``).suggestEdits(
    [replace(span, `*${text}`), remove(star)],
    `put the \`*\` before \`${text}\``,
    CERTAIN_INLINE,
  );
  const type = parseTypeNoPlus(p);
  return { kind: 'PointerType', id: p.id(), span: p.since(span), mutable: text === 'mut', type };
}

export function reportBarePointer(p: Parser, star: Span): void {
  const alternatives = ['mut ', 'const '].map((word) => [insertAfter(star, word)]);
  p.error(star, 'expected `mut` or `const` keyword in raw pointer type').suggestAlternatives(
    alternatives,
    'add `mut` or `const` here',
    INCOMPLETE,
  );
}

/** Gives `null` if the lifetime is left to be read as a trait object. */
export function recoverLifetimeAsType(p: Parser): Type | null {
  const { span } = p.token;
  const diagnostic = error('expected type, found lifetime').primary(span, 'expected type');
  const reference = p.speculate((): Type => {
    const lifetime = parseLifetime(p);
    const mutable = p.eatKeyword('mut') !== null;
    const type = parseTypeNoPlus(p);
    return { kind: 'ReferenceType', id: p.id(), span: p.since(span), lifetime, mutable, type };
  });
  if (reference) diagnostic.suggest(startOf(span), '&', 'you might have meant to write a reference type here', VERBOSE);
  if (reference || p.tokenEdition >= 2021) {
    p.report(diagnostic);
    return reference ?? leafType(p, 'ErrorType', p.bump().span);
  }
  p.error(span, 'lifetimes must be followed by `+` to form a trait object type').suggest(
    endOf(span),
    ' + /* Trait */',
    'consider adding a trait bound after the potential lifetime bound',
    INCOMPLETE,
  );
  return null;
}

export function recoverLifetimeAfterMut(p: Parser, ampersand: Span): Lifetime | null {
  if (!p.at('lifetime') || isPlus(p.peek(1))) return null;
  const span = spanTo(ampersand, p.token.span);
  p.error(span, 'lifetime must precede `mut`').suggest(
    span,
    `&${textOf(p.token.span)} mut`,
    'place the lifetime before `mut`',
    VERBOSE,
  );
  return parseLifetime(p);
}

export function recoverMutAfterDyn(p: Parser, ampersand: Span): boolean {
  if (!p.atKeyword('dyn') || !isKeyword(p.peek(1), 'mut')) return false;
  const keyword = p.bump();
  const span = spanTo(ampersand, p.token.span);
  p.error(span, '`mut` must precede `dyn`').suggest(span, '&mut dyn', 'place `mut` before `dyn`', CERTAIN);
  p.replaceToken(keyword);
  return true;
}

export function recoverBinderBeforeKeyword(p: Parser, start: Span, binder: readonly GenericParam[]): Type {
  const { text, span } = p.bump();
  const edits = [remove(spanUntil(span, p.token.span)), insertBefore(start, `${text} `)];
  p.error(span, `\`for<...>\` expected after \`${text}\`, not before`).suggestEdits(
    edits,
    `move \`${text}\` before the \`for<...>\``,
    VERBOSE,
  );
  const bounds = parseBounds(p).map((bound, index) =>
    index === 0 && bound.kind === 'TraitBound' ? { ...bound, binder } : bound,
  );
  return text === 'dyn'
    ? objectType(p, start, true, bounds)
    : { kind: 'ImplTraitType', id: p.id(), span: p.since(start), bounds };
}

/** The element of a slice or an array. `[]T` is the slice of other languages. */
export function parseElementType(p: Parser): Type {
  if (!p.at(']') || !beginsType(p.peek(1), p.edition)) return parseType(p);
  const diagnostic = expectedThing(p, 'type');
  const close = p.bump().span;
  const { span } = p.speculate(parseType) ?? fail(diagnostic);
  return fail(
    diagnostic.suggestEdits(
      [remove(close), insertAfter(span, ']')],
      'you might have meant to write a slice or array type',
      CERTAIN_INLINE,
    ),
  );
}

export function recoverArrayLength(p: Parser): AnonConst {
  const diagnostic = error(`expected \`;\` or \`]\`, found ${foundToken(p)}`).primary(
    p.token.span,
    'expected `;` or `]`',
  );
  const separator = p.at(',') || p.at(':') || p.at('*') ? p.token.span : null;
  const gap = separator ? withLeadingWhitespace(separator) : endOf(p.previous.span);
  const length = p.speculate(() => {
    if (separator) p.bump();
    const value = p.recovers ? parseExpr(p) : null;
    return p.at(']') ? value : null;
  });
  if (!length) fail(diagnostic);
  p.report(diagnostic.suggest(gap, ';', 'you might have meant to use `;` as the separator', VERBOSE));
  return anonConst(p, length);
}

export function recoverGenericsInLength(p: Parser, { value, span }: AnonConst): AnonConst {
  const diagnostic = explainUnexpected(p);
  return recoverMissingTurbofish(p, diagnostic, value) ? anonConst(p, errorExpr(p, p.since(span))) : fail(diagnostic);
}

export function recoverReturnArrow(p: Parser): boolean {
  if (!p.at('=>') && !p.at(':')) return false;
  const { span } = p.bump();
  p.error(span, 'return types are denoted using `->`').suggest(
    withLeadingWhitespace(span),
    ' ->',
    'use `->` instead',
    CERTAIN,
  );
  return true;
}

export function rejectPointerQualifiers(p: Parser, header: FnHeader): void {
  for (const qualifier of [header.const && { word: 'const', span: header.const }, header.coroutine]) {
    if (!qualifier) continue;
    const { word, span } = qualifier;
    p.error(span, `an \`fn\` pointer type cannot be \`${word}\``)
      .label(span, `\`${word}\` because of this`)
      .note('allowed qualifiers are: `unsafe` and `extern`')
      .suggest(withTrailingWhitespace(span), '', `remove the \`${word}\` qualifier`, VERBOSE);
  }
}

/** `fn<'a>(..)`. Gives the binder that was meant. */
export function recoverPointerGenerics(
  p: Parser,
  start: Span,
  binder: readonly GenericParam[],
): readonly GenericParam[] {
  const { params, span } = parseGenerics(p);
  const diagnostic = p.error(span, 'function pointer types may not have generic parameters');
  const lifetimes = params.filter(({ kind }) => kind === 'LifetimeParam');
  if (lifetimes.length === 0) return binder;
  const list = lifetimes.map(({ ident }) => ident.name).join(', ');
  const head = /^for\s*<[^>]*/.exec(textOf(spanUntil(start, span)))?.[0];
  const add = head
    ? insertAfter(withEnd(start, start.start + head.length), binder.length > 0 ? `, ${list}` : list)
    : insertBefore(start, `for<${list}> `);
  diagnostic.suggestEdits(
    [add, remove(span)],
    `consider moving the lifetime parameter${plural(params.length)} to ${head ? 'the' : 'a'} \`for\` parameter list`,
  );
  return [...binder, ...lifetimes];
}
