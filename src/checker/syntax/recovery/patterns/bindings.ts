// Mistakes around names and the keywords before them.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertBefore, remove, replace } from '../../../../diagnostics/edits.js';
import { isEmptySpan, type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_BRIEF, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Pattern, type PatternField, walk } from '../../ast/index.js';
import { expectedThing, foundToken } from '../../errors/tokens.js';
import { parseOuterAttributes } from '../../parser/attributes.js';
import { errorAt, fail, type ParseFailure } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { bindingPattern, leafPattern, parseSinglePattern } from '../../parser/patterns.js';
import { parsePatternField } from '../../parser/struct-patterns.js';
import { printPattern } from '../../print/patterns.js';
import { spanBetween, spanTo, spanUntil } from '../../spans.js';
import { beginsType, isName, isReserved } from '../../tokens/classify.js';
import { skipRestOfBlock } from '../skipping.js';
import { USE_TURBOFISH } from '../types/paths.js';

const MUT_NOTE = '`mut` may be followed by `variable` and `variable @ pattern`';

export function recoverKeywordAsPattern(p: Parser, failure: ParseFailure): Pattern {
  if (!isReserved(p.token, p.edition) || p.atKeyword('in')) throw failure;
  p.report(failure.diagnostic);
  return leafPattern(p, 'WildcardPattern', p.bump().span);
}

export function skipLetInPattern(p: Parser): void {
  const { span } = p.bump();
  p.error(span, 'expected pattern, found `let`').suggest(
    spanUntil(span, p.token.span),
    '',
    'remove the unnecessary `let` keyword',
    CERTAIN,
  );
}

export function skipLifetimeInPattern(p: Parser): void {
  const { span, text } = p.bump();
  p.error(span, `unexpected lifetime \`${text}\` in pattern`).suggest(
    spanUntil(span, p.token.span),
    '',
    'remove the lifetime',
    CERTAIN,
  );
}

export function recoverBoxAsName(p: Parser, keyword: Span): Pattern {
  p.error(p.token.span, `expected pattern, found ${foundToken(p)}`)
    .note('`box` is a reserved keyword', keyword)
    .suggest(startOf(keyword), 'r#', 'escape `box` to use it as an identifier', VERBOSE);
  const subpattern = p.eat('@') ? parseSinglePattern(p) : null;
  return bindingPattern(p, p.since(keyword), { name: 'box', span: keyword }, false, null, subpattern);
}

export function skipRepeatedMut(p: Parser): void {
  const first = p.token.span;
  while (p.atKeyword('mut')) p.bump();
  p.error(p.since(first), '`mut` on a binding may not be repeated').suggest(
    spanUntil(first, p.token.span),
    '',
    'remove the additional `mut`s',
    CERTAIN,
  );
}

/** `mut (a, b)` is read as `(mut a, mut b)`. */
export function spreadMut(p: Parser, keyword: Span, pattern: Pattern): Pattern {
  let changed = false;
  walk(pattern, (node) => {
    if (node.kind !== 'IdentPattern' || node.mutable || node.byRef) return;
    Object.assign(node, { mutable: true });
    changed = true;
  });
  const span = changed ? p.since(keyword) : spanUntil(keyword, pattern.span);
  const diagnostic = p
    .error(span, `\`mut\` must be ${changed ? 'attached to each individual' : 'followed by a named'} binding`)
    .note(MUT_NOTE);
  diagnostic.suggest(
    span,
    changed ? printPattern(pattern) : '',
    changed ? 'add `mut` to each binding' : 'remove the `mut` prefix',
    CERTAIN,
  );
  return pattern;
}

export function rejectBareGenericsInPattern(p: Parser): void {
  if (!p.recovers || !beginsType(p.peek(1), p.edition)) return;
  fail(
    errorAt(p.token.span, 'generic args in patterns require the turbofish syntax').suggest(
      startOf(p.token.span),
      '::',
      USE_TURBOFISH,
      VERBOSE,
    ),
  );
}

export function reportMistypedRest(p: Parser): void {
  const { span, text } = p.token;
  p.error(span, `expected field pattern, found \`${text}\``).suggest(
    span,
    '..',
    'to omit remaining fields, use `..`',
    CERTAIN,
  );
}

/** From just after a `..` that is not last. */
export function recoverFieldsAfterRest(p: Parser, rest: Span): PatternField[] {
  const diagnostic = expectedThing(p, '`}`');
  const comma = p.eatQuietly(',')?.span ?? fail(diagnostic);
  diagnostic.label(spanTo(rest, comma), '`..` must be at the end and cannot have a trailing comma');
  if (p.at('}')) diagnostic.suggest(comma, '', 'remove this comma', CERTAIN_BRIEF);
  else if (!p.at('ident')) fail(diagnostic);
  p.report(diagnostic);
  const removal = remove(spanUntil(rest, p.token.span));
  const fields: PatternField[] = [];
  while (!p.at('}') && !p.eat('..')) {
    const field = parsePatternField(p, parseOuterAttributes(p));
    fields.push(field);
    if (!p.eat(',') && !p.at('}')) fail(explainAfterFieldPattern(p, field));
  }
  const ending =
    p.previous.kind === '..'
      ? []
      : [replace(spanBetween(p.previous.span, p.token.span), p.previous.kind === ',' ? ' .. ' : ', .. ')];
  if (fields.length > 0)
    diagnostic.suggestEdits(
      [removal, ...ending],
      ending.length > 0 ? 'move the `..` to the end of the field list' : 'remove the starting `..`',
      CERTAIN,
    );
  skipRestOfBlock(p);
  return fields;
}

export function explainAfterFieldPattern(
  p: Parser,
  { span, pattern, ident, shorthand }: PatternField,
): DiagnosticBuilder {
  if (p.at('@') && shorthand && p.peek(1).kind === '..') {
    const dots = p.peek(1).span;
    const advice = `bind to each field separately or, if you don't need them, just remove \`${ident.name} @\``;
    return errorAt(spanTo(span, dots), '`@ ..` is not supported in struct patterns').suggest(
      spanUntil(span, dots),
      '',
      advice,
      CERTAIN,
    );
  }
  if (p.at('@')) {
    return errorAt(spanTo(span, p.token.span), 'unexpected `@` in struct pattern')
      .note('struct patterns use `field: pattern` syntax to bind to fields')
      .help('consider replacing `new_name @ field_name` with `field_name: new_name` if that is what you intended');
  }
  const diagnostic = errorAt(p.token.span, 'expected `,`');
  const modifiers = spanUntil(pattern.span, ident.span);
  if (
    !shorthand ||
    !p.at(':') ||
    isEmptySpan(modifiers) ||
    !isName(p.peek(1), p.edition) ||
    ![',', '}'].includes(p.peek(2).kind)
  )
    return diagnostic;
  return diagnostic.suggestEdits(
    [remove(modifiers), insertBefore(p.peek(1).span, textOf(modifiers))],
    'the pattern modifiers belong after the `:`',
    CERTAIN_INLINE,
  );
}
