import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { insertAfter, replace } from '../../../../diagnostics/edits.js';
import { textOf } from '../../../../source/span.js';
import { shapeOf } from '../../../resolve/describe.js';
import type { Def } from '../../../resolve/index.js';
import { findSimilarName } from '../../../session/similar-name.js';
import { plural } from '../../../session/wording.js';
import type { PatternField, StructPattern } from '../../../syntax/ast/index.js';
import { endPoint } from '../../../syntax/source-text.js';
import { withStart } from '../../../syntax/spans.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { isAccessible } from '../../expressions/fields.js';
import type { FieldFaults } from '../../patterns/structs.js';
import { CERTAIN, CERTAIN_INLINE, isHiddenAbroad, quotedNames, VERBOSE } from '../advice.js';

export function fieldBoundTwice({ ident, span }: PatternField, earlier: PatternField): DiagnosticBuilder {
  return error(`field \`${ident.name}\` bound multiple times in the pattern`, 'E0025')
    .primary(span, `multiple uses of \`${ident.name}\` in pattern`)
    .label(earlier.span, `first use of \`${ident.name}\``);
}

/** From the last field to the end of the pattern, and the text that continues the list there. */
function endOfFields({ fields, span, path }: StructPattern, more: string): Edit {
  const last = fields.at(-1);
  return last
    ? replace(withStart(span, last.span.end), `, ${more} }`)
    : replace(withStart(span, path.span.end), ` { ${more} }`);
}

export function restRequired(pattern: StructPattern, variant: Def): DiagnosticBuilder {
  return error(`\`..\` required with ${variant.kind} marked as non-exhaustive`, 'E0638')
    .primary(pattern.span)
    .suggestEdits(
      [replace(endPoint(pattern.span), pattern.fields.length > 0 ? ', .. }' : '.. }')],
      'add `..` at the end of the field list to ignore all other fields',
      CERTAIN,
    );
}

export function reportUnionPattern(bx: BodyContext, { fields, rest, span }: StructPattern): void {
  if (fields.length !== 1) bx.report(error('union patterns should have exactly one field').primary(span));
  if (rest) bx.report(error('`..` cannot be used in union patterns').primary(span));
}

export function reportFieldFaults(bx: BodyContext, faults: FieldFaults, isComplete: boolean): void {
  const {
    pattern,
    path: { variant },
    unknown,
  } = faults;
  const isByName = unknown.some(({ ident }) => !/^\d/.test(ident.name));
  if (
    shapeOf(variant) === 'tuple' &&
    (isByName || (unknown.length === 0 && pattern.fields.length === 0) || (unknown.length > 0 && !isComplete))
  ) {
    bx.report(tupleWrittenAsStruct(pattern, variant));
    return;
  }
  const unmentioned = [...faults.unmentioned];
  if (unknown.length > 0) bx.report(unknownFields(bx, faults, unmentioned));
  if (isComplete || unmentioned.length === 0) return;
  const visible = unmentioned.filter((field) => isAccessible(bx, field) && !isHiddenAbroad(field));
  bx.report(
    visible.length === 0
      ? inaccessibleFields(pattern)
      : missingFields(pattern, visible, visible.length < unmentioned.length),
  );
}

function tupleWrittenAsStruct({ path, fields, span }: StructPattern, variant: Def): DiagnosticBuilder {
  const parts =
    fields.length === variant.children.length
      ? fields.map((field) => textOf(field.pattern.span))
      : variant.children.map(() => '_');
  return error(`tuple variant \`${textOf(path.span)}\` written as struct variant`, 'E0769')
    .primary(span)
    .suggest(
      withStart(span, path.span.end),
      `(${parts.join(', ')})`,
      'use the tuple variant pattern syntax instead',
      VERBOSE,
    );
}

/** A field that is suggested for a misspelt one is taken out of `unmentioned`. */
function unknownFields(
  bx: BodyContext,
  { path: { variant }, unknown }: FieldFaults,
  unmentioned: Def[],
): DiagnosticBuilder {
  const path = bx.cx.printPath(variant);
  const owner = `${variant.kind} \`${path}\``;
  const names = quotedNames(unknown.map(({ ident }) => ident.name));
  const diagnostic = error(
    `${owner} does not have ${unknown.length === 1 ? 'a field' : 'fields'} named ${names}`,
    'E0026',
  );
  for (const { ident } of unknown) diagnostic.primary(ident.span);
  const { ident, pattern } = unknown[unknown.length - 1];
  diagnostic.label(ident.span, `${owner} does not have ${unknown.length === 1 ? 'this field' : 'these fields'}`);
  if (unknown.length > 1 || unmentioned.length !== 1 || !isAccessible(bx, unmentioned[0])) return diagnostic;
  const [{ name }] = unmentioned;
  if (findSimilarName([name], ident.name)) {
    diagnostic.suggest(ident.span, name, 'a field with a similar name exists', VERBOSE);
    if (!/^\d/.test(name)) unmentioned.pop();
  } else if (
    pattern.kind !== 'LiteralPattern' ||
    canCoerce(bx, bx.typeOf(pattern.value) ?? bx.cx.error, bx.cx.typeOf(unmentioned[0]))
  ) {
    diagnostic.suggest(ident.span, name, `\`${path}\` has a field named \`${name}\``, { style: 'inline-message' });
  }
  return diagnostic;
}

function inaccessibleFields(pattern: StructPattern): DiagnosticBuilder {
  const last = pattern.fields.at(-1);
  return error('pattern requires `..` due to inaccessible fields')
    .primary(pattern.span)
    .suggestEdits(
      [last ? insertAfter(last.span, ', ..') : endOfFields(pattern, '..')],
      'ignore the inaccessible and unused fields',
      CERTAIN,
    );
}

function missingFields(pattern: StructPattern, missing: readonly Def[], hasHidden: boolean): DiagnosticBuilder {
  const names = missing.map(({ name }) => name);
  const fields = `field${plural(names.length)}`;
  const list = `${fields} ${quotedNames(names)}${hasHidden ? ' and inaccessible fields' : ''}`;
  const completed = (parts: readonly string[]): Edit[] => [
    endOfFields(pattern, [...parts, ...(hasHidden ? ['..'] : [])].join(', ')),
  ];
  const ignored = names.map((name) => `${name}: _`);
  const bound = names.map((name, index) => (/^\d/.test(name) ? ignored[index] : name));
  const these =
    names.length === 1
      ? 'this missing field, you can explicitly ignore it'
      : 'these missing fields, you can explicitly ignore them';
  return error(`pattern does not mention ${list}`, 'E0027')
    .primary(pattern.span, `missing ${list}`)
    .suggestEdits(
      completed(bound),
      `include the missing ${fields} in the pattern${hasHidden ? ' and ignore the inaccessible fields' : ''}`,
      CERTAIN_INLINE,
    )
    .suggestEdits(completed(ignored), `if you don't care about ${these}`, CERTAIN_INLINE)
    .suggestEdits([endOfFields(pattern, '..')], 'or always ignore missing fields here', CERTAIN_INLINE);
}
