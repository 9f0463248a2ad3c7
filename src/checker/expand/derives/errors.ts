import { type DiagnosticBuilder, error, help } from '../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import type { Attribute, EnumItem, Variant } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { type Meta, stringOf } from '../attributes/meta.js';

const BY_HAND = 'consider a manual implementation of `Default`';

export function misplacedDerive(attribute: Attribute, target: Span): DiagnosticBuilder {
  return error('`derive` may only be applied to `struct`s, `enum`s and `union`s', 'E0774')
    .primary(attribute.span, 'not applicable here')
    .label(target, 'not a `struct`, `enum` or `union`');
}

export function malformedDerive({ span }: Attribute): DiagnosticBuilder {
  return error('malformed `derive` attribute input')
    .primary(span)
    .suggest(span, '#[derive(Trait1, Trait2, ...)]', 'must be of the form', { applicability: 'has-placeholders' });
}

/** For an entry of the list that is more or less than a path. */
export function badDeriveEntry(entry: Meta): DiagnosticBuilder {
  if (entry.form !== 'literal') {
    const span = spanTo(endOf(entry.nameSpan), entry.argsSpan);
    const [what, fix] = entry.form === 'list' ? ['arguments', 'remove the arguments'] : ['values', 'remove the value'];
    return error(`traits in \`#[derive(...)]\` don't accept ${what}`)
      .primary(span)
      .suggest(span, '', fix, { applicability: 'machine-applicable' });
  }
  const name = stringOf(entry) ?? '';
  return error('expected path to a trait, found literal', 'E0777')
    .primary(entry.span, 'not a trait')
    .help(
      /^[a-z_]\w*$/i.test(name)
        ? `try using \`#[derive(${name})]\``
        : 'for example, write `#[derive(Debug)]` for `Debug`',
    );
}

export function notForUnions(span: Span): DiagnosticBuilder {
  return error('this trait cannot be derived for unions').primary(span);
}

export function typeMacro(span: Span): DiagnosticBuilder {
  return error('`derive` cannot be used on items with type macros').primary(span);
}

export function defaultNotOnUnitVariant(span: Span): DiagnosticBuilder {
  return error('the `#[default]` attribute may only be used on unit enum variants').primary(span).help(BY_HAND);
}

export function noDefaultVariant(span: Span, item: EnumItem): DiagnosticBuilder {
  const report = error('`#[derive(Default)]` on enum with no `#[default]`', 'E0665')
    .primary(span)
    .label(item.span, 'this enum needs a unit variant marked with `#[default]`');
  for (const variant of item.variants) {
    if (variant.shape !== 'unit' || variant.attrs.some(({ name }) => name === 'non_exhaustive')) continue;
    report.suggest(
      startOf(variant.span),
      '#[default] ',
      'make this unit variant default by placing `#[default]` on it',
    );
  }
  return report;
}

export function severalDefaultVariants(span: Span, [first, ...others]: readonly Variant[]): DiagnosticBuilder {
  const report = error('multiple declared defaults').primary(span).label(first.span, 'first default');
  for (const other of others) report.label(other.span, 'additional default');
  return report.note('only one variant can be default');
}

export function nonExhaustiveDefault({ ident }: Variant, attribute: Attribute): DiagnosticBuilder {
  return error('default variant must be exhaustive')
    .primary(ident.span)
    .label(attribute.span, 'declared `#[non_exhaustive]` here')
    .help(BY_HAND);
}

export function repeatedDefault({ ident }: Variant, [first, ...others]: readonly Attribute[]): DiagnosticBuilder {
  const removal = help(`try removing ${others.length === 1 ? 'this' : 'these'}`);
  for (const { span } of others) removal.primary(span);
  return error('multiple `#[default]` attributes')
    .primary(ident.span)
    .label(first.span, '`#[default]` used here')
    .label(others[0].span, '`#[default]` used again here')
    .note('only one `#[default]` attribute is needed')
    .child(removal);
}

export function defaultWithValue({ span }: Attribute): DiagnosticBuilder {
  return error('`#[default]` attribute does not accept a value').primary(span).help('try using `#[default]`');
}
