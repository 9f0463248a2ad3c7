import { warning } from '../../../diagnostics/builder.js';
import { argumentsOf } from '../../expand/index.js';
import type { Ident, Node } from '../../syntax/ast/index.js';
import type { EarlyContext, EarlyLint } from '../context.js';
import { onEach } from '../lint.js';
import { isCamelCase, toCamelCase } from './cases.js';

export const nonCamelCaseTypes: EarlyLint = {
  names: ['non_camel_case_types'],
  checks: {
    ...onEach(['StructItem', 'EnumItem', 'UnionItem'], (cx: EarlyContext, item) => {
      // Such a type often mirrors one of C, name and all.
      if (!argumentsOf(item.attrs, 'repr').some(({ name }) => name === 'C')) check(cx, 'type', item);
    }),
    TypeAliasItem(cx, item) {
      const parent = cx.parentOf(item);
      if (parent?.kind === 'ForeignModItem' || (parent?.kind === 'ImplItem' && parent.trait)) return;
      check(cx, parent?.kind === 'ImplItem' || parent?.kind === 'TraitItem' ? 'associated type' : 'type', item);
    },
    TraitItem: (cx, item) => check(cx, 'trait', item),
    TraitAliasItem: (cx, item) => check(cx, 'trait alias', item),
    Variant: (cx, variant) => check(cx, 'variant', variant),
    TypeParam: (cx, param) => check(cx, 'type parameter', param),
  },
};

function check(cx: EarlyContext, noun: string, node: Node & { readonly ident: Ident }): void {
  const { name, span } = node.ident;
  if (isCamelCase(name)) return;
  const diagnostic = warning(`${noun} \`${name}\` should have an upper camel case name`).primary(span);
  const converted = toCamelCase(name);
  if (converted === name) diagnostic.label(span, 'should have an UpperCamelCase name');
  else diagnostic.suggest(span, converted, 'convert the identifier to upper camel case');
  cx.lint('non_camel_case_types', node, diagnostic);
}
