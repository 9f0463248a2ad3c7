import { type DiagnosticBuilder, error } from '../../diagnostics/builder.js';
import { type Span, startOf } from '../../source/span.js';
import { type Def, headSpanOf, type Visibility } from '../resolve/index.js';
import { listOf, plural, quoted } from '../session/wording.js';
import { isMultiline } from '../syntax/source-text.js';
import { spanTo } from '../syntax/spans.js';
import { adtOf, describeItem, printTraitPath, type TypeContext } from '../types/index.js';
import type { Mention } from './mentions.js';
import type { HiddenField } from './uses.js';

function describeMention(cx: TypeContext, { def, term }: Mention): { noun: string; name: string } {
  if (term.kind === 'trait') return { noun: 'trait', name: quoted(printTraitPath(cx, term, 'trimmed', false)) };
  if (term.kind === 'projection') return { noun: 'associated type', name: quoted(cx.printPath(def)) };
  return { noun: 'type', name: quoted(cx.print(term)) };
}

/** As it would be written on `def`. */
function visibilityText(cx: TypeContext, visibility: Visibility, def: Def): string {
  if (visibility === 'public') return '`pub`';
  if (!visibility.parent) return '`pub(crate)`';
  return visibility === def.module ? '`pub(self)`' : `\`pub(in crate::${cx.printPath(visibility, 'defined')})\``;
}

export function explainLeak(cx: TypeContext, item: Def, mention: Mention): DiagnosticBuilder {
  const { noun, name } = describeMention(cx, mention);
  const { visibility } = mention.def;
  const scope =
    visibility === mention.def.module ? 'private' : visibility === item.crate.root ? 'crate-private' : 'restricted';
  return error(`${scope} ${noun} ${name} in public interface`, 'E0446')
    .primary(headSpanOf(item), `can't leak ${scope} ${noun}`)
    .label(headSpanOf(mention.def), `${name} declared as ${scope}`);
}

export function explainMorePrivate(cx: TypeContext, item: Def, reach: Visibility, mention: Mention): DiagnosticBuilder {
  const { noun, name } = describeMention(cx, mention);
  const path = quoted(cx.printPath(item));
  return error(`${noun} ${name} is more private than the item ${path}`)
    .primary(
      headSpanOf(item),
      `${describeItem(item)} ${path} is reachable at visibility ${visibilityText(cx, reach, item)}`,
    )
    .note(
      `but ${noun} ${name} is only usable at visibility ${visibilityText(cx, mention.def.visibility, mention.def)}`,
      headSpanOf(mention.def),
    );
}

export function explainUnnameable(cx: TypeContext, def: Def, named: Visibility): DiagnosticBuilder {
  return error(`${describeItem(def)} \`${def.name}\` is reachable but cannot be named`).primary(
    headSpanOf(def),
    `reachable at visibility \`pub\`, but can only be named at visibility ${visibilityText(cx, named, def)}`,
  );
}

export function explainPrivateType(cx: TypeContext, mention: Mention, span: Span): DiagnosticBuilder {
  const { noun, name } = describeMention(cx, mention);
  return error(`${noun} ${name} is private`).primary(span, `private ${noun}`);
}

export function explainPrivateFields(
  cx: TypeContext,
  variant: Def,
  fields: readonly HiddenField[],
  pathSpan: Span,
  baseSpan: Span,
): DiagnosticBuilder {
  const namesOf = (some: readonly HiddenField[]): string =>
    `field${plural(some.length)} ${listOf(some.map(({ field }) => quoted(field.name)))}`;
  const isPrivate = ({ length }: readonly HiddenField[]): string => `${length === 1 ? 'is' : 'are'} private`;
  const adt = adtOf(variant);
  const diagnostic = error(
    `${namesOf(fields)} of ${variant.kind} \`${cx.printPath(adt)}\` ${isPrivate(fields)}`,
    'E0451',
  );
  const implied = fields.filter(({ span }) => !span);
  for (const { span } of fields) if (span) diagnostic.primary(span, 'private field');
  if (implied.length > 0) diagnostic.primary(baseSpan, `${namesOf(implied)} ${isPrivate(implied)}`);
  if (diagnostic.primarySpans.some((span) => isMultiline(spanTo(pathSpan, startOf(span)))))
    diagnostic.label(pathSpan, 'in this type');
  return diagnostic;
}
