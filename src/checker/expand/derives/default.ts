// `#[derive(Default)]` and its `#[default]` attribute.

import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { type Attribute, type EnumItem, findAttribute, NONE, type Variant, walk } from '../../syntax/ast/index.js';
import type { TokenStream } from '../../syntax/tokens/token.js';
import { copyNode } from '../quote.js';
import * as explain from './errors.js';
import { casesOf, construct, type Derive, type Field } from './subject.js';

export function defaultMethod(derive: Derive): TokenStream {
  checkPlacement(derive);
  return derive.quote`fn default() -> Self { ${defaultValue(derive)} }`;
}

function defaultValue(derive: Derive): TokenStream {
  const { session, item, assembly, span } = derive;
  const fault = item.kind === 'EnumItem' ? findFault(derive, item) : null;
  if (fault) session.report(fault);
  const subject = casesOf(derive).find(({ node }) => node === item || findAttribute(node.attrs, 'default'));
  if (fault || !subject)
    return [assembly.embed({ kind: 'ErrorExpr', id: session.nextNodeId(), span, attrs: NONE }, span)];
  const initial = ({ def, quote }: Field): TokenStream =>
    def.default
      ? [assembly.embed(copyNode(session, def.default.value), span)]
      : quote`$crate::default::Default::default()`;
  return construct(derive, subject, initial);
}

function marksOf({ attrs }: { readonly attrs: readonly Attribute[] }): Attribute[] {
  return attrs.filter(({ name }) => name === 'default');
}

function checkPlacement({ session, item }: Derive): void {
  const variants: readonly Variant[] = item.kind === 'EnumItem' ? item.variants : NONE;
  walk(item, (node) => {
    if (!('attrs' in node) || (node.kind === 'Variant' && variants.includes(node))) return;
    for (const { span } of marksOf(node)) session.report(explain.defaultNotOnUnitVariant(span));
  });
}

function findFault({ span }: Derive, item: EnumItem): DiagnosticBuilder | null {
  const marked = item.variants.filter((variant) => marksOf(variant).length > 0);
  if (marked.length === 0) return explain.noDefaultVariant(span, item);
  if (marked.length > 1) return explain.severalDefaultVariants(span, marked);
  const [variant] = marked;
  if (variant.shape !== 'unit') return explain.defaultNotOnUnitVariant(variant.ident.span);
  const open = findAttribute(variant.attrs, 'non_exhaustive');
  if (open) return explain.nonExhaustiveDefault(variant, open);
  const marks = marksOf(variant);
  if (marks.length > 1) return explain.repeatedDefault(variant, marks);
  return marks[0].args.kind === 'empty' ? null : explain.defaultWithValue(marks[0]);
}
