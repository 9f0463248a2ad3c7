import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { insertBefore, replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf } from '../../../../source/span.js';
import { shapeOf } from '../../../resolve/describe.js';
import { type Def, isVisibleFrom } from '../../../resolve/index.js';
import { findSimilarName } from '../../../session/similar-name.js';
import { counted, listOf, plural, quoted } from '../../../session/wording.js';
import type { Expr, ExprField, RangeExpr, StructExpr } from '../../../syntax/ast/index.js';
import { isMultiline } from '../../../syntax/source-text.js';
import { spanBetween, withStart } from '../../../syntax/spans.js';
import { mayHold } from '../../../traits/index.js';
import { type AdtType, definitionOfType, hasSelfParam } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { isAccessible } from '../../expressions/fields.js';
import type { StructPath } from '../../expressions/structs.js';
import { CERTAIN, INCOMPLETE, isHiddenAbroad, stdTrait, VERBOSE } from '../advice.js';
import { someOf } from './alternatives.js';

export function nonExhaustiveLiteral({ span }: StructExpr, variant: Def): DiagnosticBuilder {
  return error(`cannot create non-exhaustive ${variant.kind} using struct expression`, 'E0639').primary(span);
}

export function unionFieldCount({ path }: StructExpr): DiagnosticBuilder {
  return error('union expressions should have exactly one field', 'E0784').primary(path.span);
}

/** `featureSite` is where a `#![feature]` would go, if the fields that are left out all have defaults. */
export function baseRequired(rest: Span, isComplete: boolean, featureSite: Span | null): DiagnosticBuilder {
  const diagnostic = error('base expression required after `..`', 'E0797').primary(endOf(rest));
  if (featureSite) {
    const attribute = '#![feature(default_field_values)]';
    const advice = `add \`${attribute}\` to the crate attributes to enable default values on \`struct\` fields`;
    diagnostic.suggest(featureSite, `${attribute}\n`, advice, CERTAIN);
  }
  if (isComplete) return diagnostic.suggest(rest, '', 'remove the `..` as all the fields are already present', CERTAIN);
  return diagnostic.suggest(endOf(rest), '/* expr */', 'add a base expression here', INCOMPLETE);
}

export function repeatedField(name: string, span: Span, earlier: Span): DiagnosticBuilder {
  return error(`field \`${name}\` specified more than once`, 'E0062')
    .primary(span, 'used more than once')
    .label(earlier, `first use of \`${name}\``);
}

export function updateOfNonStruct(span: Span): DiagnosticBuilder {
  return error('functional record update syntax requires a struct', 'E0436').primary(span);
}

export function explainUnknownField(
  bx: BodyContext,
  expr: StructExpr,
  { ident }: ExprField,
  { type, variant }: StructPath,
): DiagnosticBuilder {
  const isVariant = variant.kind === 'variant';
  const owner = isVariant ? `${bx.print(type)}::${variant.name}` : bx.print(type);
  const diagnostic = error(
    `${variant.kind} \`${owner}\` has no field named \`${ident.name}\``,
    isVariant ? 'E0559' : 'E0560',
  ).primary(ident.span);
  if (shapeOf(variant) === 'tuple') {
    const holes = variant.children.map((field) => `/* ${bx.print(bx.cx.typeOf(field))} */`).join(', ');
    return diagnostic
      .label(variant.nameSpan, `\`${owner}\` defined here`)
      .label(ident.span, 'field does not exist')
      .suggest(
        expr.span,
        `${owner}(${holes})`,
        `\`${owner}\` is a tuple ${variant.kind}, use the appropriate syntax`,
        INCOMPLETE,
      );
  }
  const isGiven = (field: Def): boolean => expr.fields.some((given) => given.ident.name === field.name);
  const available = variant.children
    .filter((field) => isAccessible(bx, field) && !isHiddenAbroad(field) && !isGiven(field))
    .map(({ name }) => name);
  const similar = findSimilarName(available, ident.name);
  if (similar)
    return diagnostic
      .label(ident.span, 'unknown field')
      .suggest(ident.span, similar, 'a field with a similar name exists', VERBOSE);
  return diagnostic
    .label(ident.span, `\`${owner}\` does not have this field`)
    .note(
      available.length === 0 ? 'all struct fields are already assigned' : `available fields are: ${someOf(available)}`,
    );
}

const MOST_MISSING_NAMED = 3;

export function explainMissingFields(
  bx: BodyContext,
  expr: StructExpr,
  { type }: StructPath,
  missing: readonly Def[],
): DiagnosticBuilder {
  const names = missing.map(({ name }) => quoted(name)).sort();
  const unnamed = names.length - MOST_MISSING_NAMED;
  const list = listOf(unnamed > 0 ? [...names.slice(0, MOST_MISSING_NAMED), counted(unnamed, 'other field')] : names);
  const diagnostic = error(
    `missing field${plural(names.length)} ${list} in initializer of \`${bx.print(type)}\``,
    'E0063',
  ).primary(expr.path.span, `missing ${list}`);
  const last = expr.fields.at(-1)?.value;
  if (last) suggestCommaBeforeBase(bx, diagnostic, last);
  return diagnostic;
}

/** `S { a: 1..base }` makes a range of what was meant as the last field and the base. */
export function isRangeToBase(bx: BodyContext, value: Expr): value is RangeExpr & { start: Expr; end: Expr } {
  if (value.kind !== 'RangeExpr' || !value.start || !value.end || value.inclusive) return false;
  const [field, literal] = bx.parents.above(value);
  if (field?.kind !== 'ExprField' || literal?.kind !== 'StructExpr' || literal.fields.at(-1) !== field) return false;
  const type = bx.typeOf(value.end);
  return (
    /\bDefault::default\(\)$/.test(textOf(value.end.span)) ||
    (type?.kind === 'adt' && type.def === bx.results.pathOf(literal)?.def)
  );
}

export function suggestCommaBeforeBase(bx: BodyContext, diagnostic: DiagnosticBuilder, value: Expr): void {
  if (!isRangeToBase(bx, value)) return;
  const { start, end, span } = value;
  const gap = spanBetween(start.span, end.span);
  const child = note('this expression may have been misinterpreted as a `..` range expression');
  if (!isMultiline(gap)) child.primary(span);
  else {
    child
      .primary(start.span, 'this expression does not end in a comma...')
      .primary(
        withStart(span, gap.start + textOf(gap).indexOf('..')),
        '... so this is interpreted as a `..` range expression, instead of functional record update syntax',
      );
  }
  const source =
    textOf(end.span).length < LONGEST_BASE_QUOTED && !isMultiline(end.span) ? ` from \`${textOf(end.span)}\`` : '';
  diagnostic
    .child(child)
    .suggest(
      endOf(start.span),
      ', ',
      `to set the remaining fields${source}, separate the last named field with a comma`,
      VERBOSE,
    );
}

const LONGEST_BASE_QUOTED = 25;

export function explainPrivateFields(
  bx: BodyContext,
  expr: StructExpr,
  { type }: StructPath,
  hidden: readonly Def[],
): DiagnosticBuilder {
  const diagnostic = error(
    `cannot construct \`${bx.print(type)}\` with struct literal syntax due to private fields`,
  ).primary(expr.path.span);
  suggestMakers(bx, diagnostic, expr, type);
  const given = expr.fields.filter(({ ident }) => hidden.some(({ name }) => name === ident.name));
  for (const { span } of given) diagnostic.label(span, 'private field');
  const names = hidden
    .filter(({ name }) => !given.some(({ ident }) => ident.name === name))
    .map(({ name }) => quoted(name));
  if (names.length === 0) return diagnostic;
  const list = names.length > 6 ? '' : `${listOf(names)} `;
  return diagnostic.note(
    `${expr.fields.length > 0 ? '...and other ' : ''}private field${plural(names.length)} ${list}that ${names.length === 1 ? 'was' : 'were'} not provided`,
  );
}

/** The functions that make a value of the type, for code that may not use a literal. */
function suggestMakers(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { path, span }: StructExpr,
  type: AdtType,
): void {
  const { cx } = bx;
  const isMaker = (item: Def): boolean => {
    if (
      item.kind !== 'associated-function' ||
      hasSelfParam(item) ||
      item.name.startsWith('_') ||
      !isVisibleFrom(item.visibility, bx.owner)
    )
      return false;
    return definitionOfType(cx.signatureOf(item).output) === type.def;
  };
  const rank = ({ name }: Def): number => Number(!name.startsWith('new'));
  const makers = cx
    .inherentImpls(type, null)
    .flatMap(({ children }) => children.filter(isMaker))
    .sort((a, b) => rank(a) - rank(b));
  const calls = makers.map((maker) => [
    replace(
      withStart(span, path.span.end),
      `::${maker.name}(${cx
        .signatureOf(maker)
        .inputs.map(() => '_')
        .join(', ')})`,
    ),
  ]);
  const which =
    makers.length === 1 ? `the \`${makers[0].name}\` associated function` : 'an associated function to build this type';
  if (makers.length > 0) diagnostic.suggestAlternatives(calls, `you might have meant to use ${which}`, VERBOSE);
  if (!mayHold(bx.inference, cx.traitRef(stdTrait(bx, 'Default'), [type]))) return;
  const edits = [
    insertBefore(path.span, '<'),
    replace(withStart(span, path.span.end), ' as std::default::Default>::default()'),
  ];
  diagnostic.suggestEdits(edits, 'consider using the `Default` trait', CERTAIN);
}
