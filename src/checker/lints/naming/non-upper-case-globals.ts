import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import { findAttribute, type Ident, type Node } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { isUpperCase, toUpperCase } from './cases.js';

export const nonUpperCaseGlobals: LateLint = {
  names: ['non_upper_case_globals'],
  checks: {
    StaticItem(cx, item) {
      if (cx.parentOf(item)?.kind === 'ForeignModItem' || findAttribute(item.attrs, 'no_mangle')) return;
      check(cx, 'static variable', item);
    },
    ConstItem(cx, item) {
      const parent = cx.parentOf(item);
      if (parent?.kind === 'ImplItem' && parent.trait) return;
      check(cx, parent?.kind === 'ImplItem' || parent?.kind === 'TraitItem' ? 'associated constant' : 'constant', item);
    },
    ConstParam: (cx, param) => check(cx, 'const parameter', param),
    IdentPattern(cx, pattern) {
      if (defOfRes(cx.resolutions.ofPattern(pattern))?.kind === 'const') check(cx, 'constant in pattern', pattern);
    },
  },
};

function check(cx: LateContext, noun: string, node: Node & { readonly ident: Ident }): void {
  const { name, span } = node.ident;
  if (isUpperCase(name) || cx.isAllowed('non_upper_case_globals', node)) return;
  const diagnostic = warning(`${noun} \`${name}\` should have an upper case name`).primary(span);
  const converted = toUpperCase(name);
  if (converted === name) diagnostic.label(span, 'should have an UPPER_CASE name');
  else {
    const message = 'convert the identifier to upper case';
    const uses = node.kind === 'IdentPattern' ? [] : usesOf(cx, cx.defOf(node));
    diagnostic.suggest(span, converted, message);
    for (const use of uses) diagnostic.suggest(use, converted, message, { style: 'hidden' });
  }
  cx.lint('non_upper_case_globals', node, diagnostic);
}

function usesOf(cx: LateContext, def: Def): Span[] {
  return cx.tree.nodes.flatMap((node) => {
    if (node.kind === 'IdentPattern') return defOfRes(cx.resolutions.ofPattern(node)) === def ? [node.span] : [];
    const last =
      node.kind === 'Path' && defOfRes(cx.resolutions.ofPath(node).base) === def ? node.segments.at(-1) : null;
    return last?.ident.name === def.name ? [last.ident.span] : [];
  });
}
