import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Attribute, FnItem, Node, NodeKind } from '../../syntax/ast/index.js';

const ITEM_NOUNS: Partial<Record<NodeKind, string>> = {
  ConstItem: 'a constant item',
  EnumItem: 'an enum',
  ExternCrateItem: 'an extern crate',
  ForeignModItem: 'an extern block',
  ImplItem: 'an implementation',
  MacroCallItem: 'an item macro invocation',
  MacroDefItem: 'a macro definition',
  ModItem: 'a module',
  StaticItem: 'a static item',
  StructItem: 'a struct',
  TraitItem: 'a trait',
  TypeAliasItem: 'a type alias',
  UnionItem: 'a union',
  UseItem: 'a `use` import',
};

export function explainMisplacedTest({ span }: Attribute, name: string, target: Node, owner: Node): DiagnosticBuilder {
  const report = error(`the \`#[${name}]\` attribute may only be used on a free function`).primary(span);
  const noun = owner.kind === 'ImplItem' || owner.kind === 'TraitItem' ? null : ITEM_NOUNS[target.kind];
  if (noun) report.label(target.span, `expected a non-associated function, found ${noun}`);
  report.label(
    span,
    `the \`#[${name}]\` macro causes a function to be run as a test and has no effect on non-functions`,
  );
  if (name !== 'test') return report;
  return report.suggest(
    span,
    '#[cfg(test)]',
    'replace with conditional compilation to make the item only exist when tests are being run',
    { style: 'verbose' },
  );
}

export function explainBadTestSignature({
  span,
  header,
  params,
  generics,
  attrs,
  returnType,
}: FnItem): DiagnosticBuilder | null {
  const qualified = (word: string, cause: Span): DiagnosticBuilder =>
    error(`${word} functions cannot be used for tests`).primary(span).label(cause, `\`${word}\` because of this`);
  if (header.safety?.word === 'unsafe') return qualified('unsafe', header.safety.span);
  if (header.coroutine) return qualified(header.coroutine.word, header.coroutine.span);
  if (params.length > 0) return error('functions used as tests can not have any arguments').primary(span);
  if (returnType && attrs.some(({ name }) => name === 'should_panic'))
    return error('functions using `#[should_panic]` must return `()`').primary(span);
  const isGeneric = generics.params.some(({ kind }) => kind !== 'LifetimeParam');
  return isGeneric
    ? error('functions used as tests can not have any non-lifetime generic parameters').primary(span)
    : null;
}
