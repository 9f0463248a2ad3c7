// Mistakes in the bodies of structs, unions and enums.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, remove } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_BRIEF, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import type { Generics, HasFields, Ident, Type } from '../../ast/index.js';
import { expectedThing, foundToken } from '../../errors/tokens.js';
import { errorAt, fail } from '../../parser/failure.js';
import { type FieldOwner, parseTupleFields } from '../../parser/items/data.js';
import { atFunction } from '../../parser/items/functions.js';
import { parseItem } from '../../parser/items/item.js';
import { parseIdent } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { eatGroup } from '../../parser/sequences.js';
import { parseType } from '../../parser/types.js';
import { isMultiline } from '../../source-text.js';
import { spanTo, spanUntil, withStart } from '../../spans.js';
import { beginsPath, isDocComment, isName, isReserved } from '../../tokens/classify.js';
import { explainMissingName, uselessDocComment } from '../names.js';
import { skipRestOfBlock } from '../skipping.js';
import { skipExtraAnglesAfterType } from '../types/paths.js';
import { explainMissingToken } from '../unexpected.js';

export const VARIANT_FORMS =
  'enum variants can be `Variant`, `Variant = <integer>`, `Variant(Type, ..., TypeN)` or `Variant { fields: Types }`';

export function missingStructBody(p: Parser, wanted: string, owner: FieldOwner): DiagnosticBuilder {
  return expectedThing(p, `${wanted} after ${owner} name`);
}

/** `struct A<T> where T: Copy, (T);`, from the parenthesis. */
export function recoverFieldsAfterWhere(p: Parser, name: Ident, generics: Generics, keyword: Span): HasFields | null {
  const body = p.group?.span;
  if (!body || p.peekTree(1)?.kind !== ';') return null;
  const clause = p.since(keyword);
  const removal = withStart(body, p.previous.kind === ',' ? p.previous.span.start : clause.end);
  const fields = p.speculate(parseTupleFields);
  if (!fields) return null;
  p.error(clause, 'where clauses are not allowed before tuple struct bodies')
    .label(clause, 'unexpected where clause')
    .label(name.span, 'while parsing this tuple struct')
    .label(body, 'the struct body')
    .suggestEdits(
      [insertAfter(generics.span, textOf(body)), remove(removal)],
      'move the body before the where clause',
      CERTAIN_INLINE,
    );
  return fields;
}

export function hintStructForEnum(p: Parser, diagnostic: DiagnosticBuilder, keyword: Span, name: Ident): void {
  diagnostic.label(name.span, 'while parsing this enum');
  if (p.at(':') && p.probe(() => p.bump() && parseType(p)))
    diagnostic.suggest(keyword, 'struct', 'perhaps you meant to use `struct` here', VERBOSE);
  skipRestOfBlock(p);
}

export function skipNestedDefinition(p: Parser): boolean {
  const { word } = p;
  if ((word !== 'enum' && word !== 'struct' && word !== 'union') || p.peek(1).kind !== 'ident') return false;
  const { span } = p.token;
  const item = parseItem(p);
  const whole = p.at(',') ? spanTo(span, p.token.span) : (item?.span ?? span);
  p.error(span, `\`${word}\` definition cannot be nested inside \`enum\``).suggest(
    whole,
    '',
    `consider creating a new \`${word}\` definition instead of nesting`,
    VERBOSE,
  );
  return true;
}

function macroAsMember(p: Parser, what: string): DiagnosticBuilder {
  return error('unexpected token: `!`')
    .primary(p.token.span, 'unexpected token after this')
    .note(`macros cannot expand to ${what}`);
}

export function skipMacroAsVariant(p: Parser): null {
  p.report(macroAsMember(p, 'enum variants'));
  p.bump();
  return eatGroup(p) ? null : p.unexpected();
}

/** The name of a field or a variant. */
export function parseMemberName(p: Parser, owner: FieldOwner): Ident {
  if (!isReserved(p.token, p.edition)) return parseIdent(p);
  const { span } = p.token;
  if (p.atKeyword('let') && isName(p.peek(1), p.edition) && p.peek(2).kind === ':') {
    const diagnostic = explainMissingName(p)
      .note(`the \`let\` keyword is not allowed in \`${owner}\` fields`)
      .note('see <https://doc.rust-lang.org/book/ch05-01-defining-structs.html> for more information');
    p.bump();
    p.report(diagnostic.suggest(spanUntil(span, p.token.span), '', 'remove this `let` keyword', CERTAIN_INLINE));
    return parseIdent(p);
  }
  const item = atFunction(p, false) || p.atKeyword('struct') ? p.speculate(parseItem) : null;
  if (item?.kind === 'StructItem') {
    fail(
      errorAt(spanTo(span, item.ident.span), `structs are not allowed in ${owner} definitions`).help(
        'consider creating a new `struct` definition instead of nesting',
      ),
    );
  }
  if (!item) fail(explainMissingName(p));
  fail(
    errorAt(item.span, `functions are not allowed in ${owner} definitions`)
      .help('unlike in C++, Java, and C#, functions are declared in `impl` blocks')
      .help('see https://doc.rust-lang.org/book/ch05-03-method-syntax.html for more information'),
  );
}

export function recoverFieldColon(p: Parser, owner: FieldOwner): void {
  if (p.at('!')) fail(macroAsMember(p, `${owner} fields`));
  const diagnostic = explainMissingToken(p, ':');
  const next = p.peek(1);
  if ((!p.at('=') && !p.at(';')) || !beginsPath(next, p.edition) || isMultiline(spanUntil(p.token.span, next.span)))
    fail(diagnostic);
  p.report(diagnostic.suggest(p.bump().span, ':', 'field names and their types are separated with `:`', CERTAIN_BRIEF));
}

export function reportColonInFieldType(p: Parser): void {
  const { span } = p.token;
  p.error(span, 'found single colon in a struct field type path').suggest(
    span,
    '::',
    'write a path separator here',
    VERBOSE,
  );
}

/** Neither `,` nor `}` follows a field. */
export function recoverFieldEnd(p: Parser, owner: FieldOwner, type: Type): void {
  const gap = endOf(p.previous.span);
  const { span } = p.token;
  if (p.at(';'))
    fail(
      errorAt(span, `${owner} fields are separated by \`,\``).suggest(span, ',', 'replace `;` with `,`', CERTAIN_BRIEF),
    );
  if (isDocComment(p.token)) {
    const diagnostic = uselessDocComment(p.bump().span);
    if (!p.eat(',') && !p.at('}')) fail(diagnostic.suggest(gap, ',', 'missing comma here', CERTAIN));
    p.report(diagnostic);
    return;
  }
  if (skipExtraAnglesAfterType(p, type, ',', '}')) {
    p.eat(',');
    return;
  }
  const diagnostic = errorAt(gap, `expected \`,\`, or \`}\`, found ${foundToken(p)}`);
  if (!p.at('ident') && !(p.at('#') && p.peek(1).kind === '[')) fail(diagnostic);
  p.report(diagnostic.suggest(gap, ',', 'try adding a comma', CERTAIN_INLINE));
}
