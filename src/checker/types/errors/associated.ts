import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { insertAfter, insertBefore, replace } from '../../../diagnostics/edits.js';
import { endOf, type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { findSimilarName } from '../../session/similar-name.js';
import { VERBOSE } from '../../session/styles.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanTo, spanUntil } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import { eraseBoundRegions, type TraitRef } from '../core/index.js';
import type { AssociatedMatch, AssociatedSearch } from '../lower/associated.js';
import type { Lowering } from '../lower/lowering.js';
import { printTraitPath } from '../print/index.js';
import { associatedItem, describeItem, parentOf, writtenGenericsOf } from '../queries/items.js';
import { supertraitDefs } from '../queries/supertraits.js';
import { visibleTraitsWith } from '../queries/visible-traits.js';
import { labelMacroVariable } from './syntax.js';

function subjectText(cx: TypeContext, { subject }: AssociatedSearch): string {
  if ('kind' in subject) return cx.printPath(subject.def);
  return subject.isSelf ? 'Self' : cx.print(subject.type);
}

function typesOf(trait: Def): Def[] {
  return trait.children.filter(({ kind }) => kind === 'associated-type');
}

export function explainAssociatedTypeNotFound(
  lx: Lowering,
  bounds: readonly TraitRef[],
  search: AssociatedSearch,
): DiagnosticBuilder {
  const { cx } = lx;
  const { name, span } = search.ident;
  const traits = [...new Set(bounds.flatMap(({ def }) => supertraitDefs(cx, def)))];
  const value = traits.map((trait) => associatedItem(trait, name, 'value')).find((item) => item !== null);
  if (value) return explainWrongKind(value, search);
  const subject = subjectText(cx, search);
  const diagnostic = error(`associated type \`${name}\` not found for \`${subject}\``, 'E0220').primary(span);
  labelMacroVariable(diagnostic, search.span, span);
  const own = traits.flatMap(typesOf).map((item) => item.name);
  const similar = findSimilarName(own, name);
  if (similar) return diagnostic.suggest(span, similar, 'there is an associated type with a similar name');
  if (suggestOtherTrait(lx, diagnostic, bounds, search)) return diagnostic;
  if (own.length === 1) return diagnostic.suggest(span, own[0], `\`${subject}\` has the following associated type`);
  return diagnostic.label(span, `associated type \`${name}\` not found`);
}

function explainWrongKind(item: Def, { ident, constraint }: AssociatedSearch): DiagnosticBuilder {
  const noun = item.kind === 'associated-const' ? 'constant' : 'function';
  const value = constraint?.value;
  const diagnostic = value
    ? error(`expected ${noun}, found type`)
        .primary(value.span, 'unexpected type')
        .label(ident.span, `expected a ${noun} because of this associated ${noun}`)
    : error(`expected type, found ${noun}`).primary(ident.span, `unexpected ${noun}`);
  if (constraint && !value && noun === 'constant')
    diagnostic.label(
      spanTo(endOf(ident.span), endOf(constraint.span)),
      'bounds are not allowed on associated constants',
    );
  return diagnostic.note(`the associated ${noun} is defined here`, headSpanOf(item));
}

/** Points to the one trait, of all that can be seen, that has such a type. */
function suggestOtherTrait(
  lx: Lowering,
  diagnostic: DiagnosticBuilder,
  bounds: readonly TraitRef[],
  { ident, subject }: AssociatedSearch,
): boolean {
  const { cx } = lx;
  const items = visibleTraitsWith(cx, lx.owner, 'associated-type').flatMap(typesOf);
  const name = findSimilarName(
    items.map((item) => item.name),
    ident.name,
  );
  const [item, ...others] = items.filter((each) => each.name === name);
  if (!item?.parent || others.length > 0) return false;
  const trait = cx.printPath(item.parent);
  const isRenamed = item.name !== ident.name;
  diagnostic.label(
    ident.span,
    `there is ${isRenamed ? 'a similarly named' : 'an'} associated type \`${item.name}\` in the trait \`${trait}\``,
  );
  const param = 'kind' in subject || subject.type.kind !== 'param' ? null : subject.type.def.node;
  if ('kind' in subject || param?.kind !== 'TypeParam') return true;
  const rename = isRenamed ? [replace(ident.span, item.name)] : [];
  if (lx.owner.kind === 'type-alias') {
    const qualified = [insertBefore(subject.span, '<'), insertAfter(subject.span, ` as ${trait}>`), ...rename];
    diagnostic.suggestEdits(
      qualified,
      `consider fully qualifying ${isRenamed ? 'and renaming ' : ''}the associated type`,
      VERBOSE,
    );
  } else if (
    bounds.some(({ def }) => def === item.parent) ||
    param.bounds.some((bound) => textOf(bound.span) === trait)
  ) {
    diagnostic.suggestEdits(
      rename,
      `change the associated type name to use \`${item.name}\` from \`${trait}\``,
      VERBOSE,
    );
  } else {
    const last = param.bounds.at(-1);
    const generics = writtenGenericsOf(lx.owner);
    const clause = generics?.predicates.length ? generics.whereSpan : null;
    const declared = clause
      ? insertAfter(clause, `${textOf(clause).endsWith(',') ? '' : ','} ${param.ident.name}: ${trait}`)
      : insertAfter(param.ident.span, `: ${trait}`);
    const added = last ? insertAfter(last.span, ` + ${trait}`) : declared;
    diagnostic.suggestEdits(
      [added],
      `consider ${last || clause ? 'further ' : ''}restricting type parameter \`${param.ident.name}\` with trait \`${item.parent.name}\``,
      VERBOSE,
    );
    if (isRenamed) diagnostic.suggestEdits(rename, '...and changing the associated type name', VERBOSE);
  }
  return true;
}

export function explainAmbiguousBounds(
  { cx }: Lowering,
  found: readonly AssociatedMatch[],
  search: AssociatedSearch,
): DiagnosticBuilder {
  const { ident, span, constraint } = search;
  const subject = subjectText(cx, search);
  const diagnostic = error(
    `ambiguous associated type \`${ident.name}\` in bounds of \`${subject}\``,
    constraint?.value ? 'E0222' : 'E0221',
  ).primary(span, `ambiguous associated type \`${ident.name}\``);
  const clauses: string[] = [];
  for (const { bound, item } of found) {
    const trait = printTraitPath(cx, bound);
    if (!item.crate.isLocal) {
      diagnostic.note(`associated type \`${ident.name}\` could derive from \`${trait}\``);
      continue;
    }
    diagnostic.label(headSpanOf(item), `ambiguous \`${ident.name}\` from \`${trait}\``);
    if (constraint?.value) clauses.push(`        T: ${trait}::${ident.name} = ${textOf(constraint.value.span)}`);
    else if (!constraint)
      diagnostic.suggest(
        spanUntil(span, ident.span),
        `<${subject} as ${trait}>::`,
        'use fully-qualified syntax to disambiguate',
        VERBOSE,
      );
  }
  if (clauses.length === 0) return diagnostic;
  return diagnostic.help(
    `consider introducing a new type parameter \`T\` and adding \`where\` constraints:\n    where\n        T: ${subject},\n${clauses.join(',\n')}`,
  );
}

export function explainVariantAsType(span: Span, { name }: ast.Ident): DiagnosticBuilder {
  return error(`expected type, found variant \`${name}\``).primary(span);
}

export function explainHigherRankedProjection(
  { cx, owner }: Lowering,
  bound: TraitRef,
  item: Def,
  span: Span,
  { ident }: ast.PathSegment,
): DiagnosticBuilder {
  const diagnostic = error(
    `cannot use the ${describeItem(item)} of a trait with uninferred generic parameters`,
    'E0212',
  ).primary(span);
  if (owner.kind === 'field') return diagnostic.help('use a fully qualified path with explicit lifetimes');
  const erased = eraseBoundRegions(cx, bound);
  const prefix = `<${cx.print(erased.args[0])} as ${printTraitPath(cx, erased)}>::`;
  return diagnostic.suggest(
    spanUntil(span, ident.span),
    prefix,
    'use a fully qualified path with inferred lifetimes',
    VERBOSE,
  );
}

export function explainVariantOrType(cx: TypeContext, span: Span, variant: Def, item: Def): DiagnosticBuilder {
  const qualified = `<${parentOf(variant).name} as ${cx.printPath(parentOf(item), 'short')}>::${item.name}`;
  return error('ambiguous associated item')
    .primary(span)
    .note(`\`${item.name}\` could refer to the variant defined here`, headSpanOf(variant))
    .note(`\`${item.name}\` could also refer to the associated type defined here`, headSpanOf(item))
    .suggest(span, qualified, 'use fully-qualified syntax', { applicability: 'machine-applicable' });
}
