import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { listOf, plural, quoted } from '../../session/wording.js';
import { withEnd } from '../../syntax/spans.js';
import type { TypeContext } from '../context.js';
import type { BoundSyntax } from '../lower/bounds.js';
import type { Lowering } from '../lower/lowering.js';
import type { NeededItem } from '../lower/object-items.js';
import type { ObjectBound } from '../lower/objects.js';
import { printTraitPath } from '../print/index.js';
import type { GenericParam } from '../queries/generics.js';
import { associatedItem, hasParenSugar } from '../queries/items.js';
import { surroundingsOf } from './syntax.js';

export function explainNoTrait(span: Span): DiagnosticBuilder {
  return error('at least one trait is required for an object type', 'E0224').primary(span);
}

export function explainExtraPrincipals(cx: TypeContext, traits: readonly ObjectBound[]): DiagnosticBuilder {
  const supertraits = traits.map(({ traitRef }) => printTraitPath(cx, traitRef, 'trimmed', false)).join(' + ');
  return error('only auto traits can be used as additional traits in a trait object', 'E0225')
    .label(traits[0].syntax.span, 'first non-auto trait')
    .primary(traits[1].syntax.span, 'additional non-auto trait')
    .help(
      `consider creating a new trait with all of these as supertraits and using that trait here instead: \`trait NewTrait: ${supertraits} {}\``,
    )
    .note(
      'auto-traits like `Send` and `Sync` are traits that have special properties; for more information on them, visit <https://doc.rust-lang.org/reference/special-types-and-traits.html#auto-traits>',
    );
}

export function explainSelfDefault(
  trait: Def,
  params: readonly GenericParam[],
  { path, span }: BoundSyntax,
): DiagnosticBuilder {
  const names = listOf(params.map(({ name }) => quoted(name)));
  const s = plural(params.length);
  const diagnostic = error(`the type parameter${s} ${names} must be explicitly specified`, 'E0393')
    .primary(span)
    .label(headSpanOf(trait), `type parameter${s} ${names} must be specified for this`);
  if (path.segments.at(-1)?.args) diagnostic.label(span, `missing reference${s} to ${names}`);
  else {
    const placeholders = params.map(({ name }) => `/* ${name} */`).join(', ');
    diagnostic.suggest(endOf(span), `<${placeholders}>`, `explicitly specify the type parameter${s}`, {
      style: 'verbose',
      applicability: 'has-placeholders',
    });
  }
  return diagnostic.note(
    `because the parameter default${s} reference${s ? '' : 's'} \`Self\`, the parameter${s} must be specified on the trait object type`,
  );
}

export function explainMissingAssociatedTypes(
  lx: Lowering,
  principal: ObjectBound,
  missing: readonly NeededItem[],
  areGivenUnnamed: boolean,
): DiagnosticBuilder {
  const { span, path } = principal.syntax;
  const traitOf = ({ bound }: NeededItem): string => printTraitPath(lx.cx, bound, 'trimmed', false);
  const groups = [...new Set(missing.map(traitOf))].sort().map((trait) => {
    const names = missing.filter((needed) => traitOf(needed) === trait).map(({ item }) => quoted(item.name));
    return `${listOf(names)} in \`${trait}\``;
  });
  const s = plural(missing.length);
  const diagnostic = error(
    `the value of the associated type${s} ${groups.join(', ')} must be specified`,
    'E0191',
  ).primary(span);
  const isRepeated = ({ item }: NeededItem): boolean =>
    missing.filter((other) => other.item.name === item.name).length > 1;
  const args = path.segments.at(-1)?.args;
  const constraints = args?.kind === 'AngleArgs' ? args.args.filter((arg) => arg.kind === 'AssocConstraint') : [];
  const shadowOf = (item: Def): Def | null =>
    constraints.some(({ ident, value }) => value && ident.name === item.name)
      ? associatedItem(principal.traitRef.def, item.name, 'type')
      : null;
  for (const needed of missing) {
    const { item, bound } = needed;
    const shadow = shadowOf(item) === item ? null : shadowOf(item);
    const name = quoted(isRepeated(needed) || shadow ? `${lx.cx.printPath(bound.def)}::${item.name}` : item.name);
    if (item.crate.isLocal)
      diagnostic.label(headSpanOf(item), `${name} defined here${shadow ? ', consider renaming it' : ''}`);
    if (shadow?.crate.isLocal) diagnostic.label(headSpanOf(shadow), `${name} shadowed here, consider renaming it`);
  }
  if (areGivenUnnamed || missing.some((needed) => isRepeated(needed) || shadowOf(needed.item))) {
    const names = missing.map(
      (needed) => quoted(needed.item.name) + (isRepeated(needed) ? ` (from trait \`${traitOf(needed)}\`)` : ''),
    );
    diagnostic.label(span, `associated type${s} ${names.join(', ')} must be specified`);
    if (missing.some(isRepeated))
      diagnostic.help(
        'consider introducing a new type parameter, adding `where` constraints using the fully-qualified path to the associated types',
      );
    return diagnostic;
  }
  return hasParenSugar(principal.traitRef.def) && args && args.kind !== 'AngleArgs'
    ? diagnostic
    : suggestValues(lx, diagnostic, principal.syntax, missing);
}

function suggestValues(
  lx: Lowering,
  diagnostic: DiagnosticBuilder,
  syntax: BoundSyntax,
  missing: readonly NeededItem[],
): DiagnosticBuilder {
  const values = missing.map(({ item }) => `${item.name} = /* Type */`).join(', ');
  const { span } = syntax;
  const inValue = /Expr|Pattern/.test(surroundingsOf(lx, syntax.path)[0]?.kind ?? '');
  const [at, text] = textOf(span).endsWith('>')
    ? [withEnd(span, span.end - 1), `, ${values}`]
    : [span, `${inValue ? '::' : ''}<${values}>`];
  return diagnostic.suggest(endOf(at), text, `specify the associated type${plural(missing.length)}`, {
    style: 'verbose',
    applicability: 'has-placeholders',
  });
}

export function explainUnusedValue(span: Span): DiagnosticBuilder {
  return warning('unnecessary associated type bound for dyn-incompatible associated type')
    .primary(span)
    .note(
      'this associated type has a `where Self: Sized` bound, and while the associated type can be specified, it cannot be used because trait objects are never `Sized`',
    )
    .suggest(span, '', 'remove this bound');
}

export function explainAmbiguousObjectLifetime(span: Span): DiagnosticBuilder {
  return error('ambiguous lifetime bound, explicit lifetime bound required', 'E0227').primary(span);
}

export function explainUndeducedObjectLifetime(span: Span): DiagnosticBuilder {
  return error('cannot deduce the lifetime bound for this trait object type from context', 'E0228')
    .primary(span)
    .suggest(endOf(span), " + /* 'a */", 'please supply an explicit bound', {
      style: 'verbose',
      applicability: 'has-placeholders',
    });
}
