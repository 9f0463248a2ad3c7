import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Attribute, CHILD_KEYS, type Node, type NodeKind } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { EarlyContext, EarlyLint } from '../context.js';
import { onEach } from '../lint.js';

const EXPRESSIONS = (Object.keys(CHILD_KEYS) as NodeKind[]).filter((kind) => kind.endsWith('Expr'));

const UNDOCUMENTED = new Map<NodeKind, string>([
  ...EXPRESSIONS.map((kind) => [kind, 'expressions'] as const),
  ['LetStatement', 'statements'],
  ['Arm', 'match arms'],
  ['ExprField', 'expression fields'],
  ['PatternField', 'pattern fields'],
  ['LifetimeParam', 'generic parameters'],
  ['TypeParam', 'generic parameters'],
  ['ConstParam', 'generic parameters'],
  ['ForeignModItem', 'extern blocks'],
]);

export const unusedDocComments: EarlyLint = {
  names: ['unused_doc_comments'],
  checks: onEach([...UNDOCUMENTED.keys()], (cx: EarlyContext, node) => {
    if ('attrs' in node && node.attrs.length > 0) checkAttributes(cx, node, node.attrs);
  }),
};

function checkAttributes(cx: EarlyContext, node: Node, attrs: readonly Attribute[]): void {
  for (let at = 0; at < attrs.length; at++) {
    if (attrs[at].name !== 'doc') continue;
    const first = attrs[at];
    while (first.comment && attrs[at + 1]?.comment) at++;
    const diagnostic = warning('unused doc comment')
      .primary(spanTo(first.span, attrs[at].span))
      .label(spanOf(node), `rustdoc does not generate documentation for ${UNDOCUMENTED.get(node.kind)}`)
      .help(`use \`${attrs[at].comment === 'block' ? '/* */' : '//'}\` for a plain comment`);
    cx.lint('unused_doc_comments', node, diagnostic);
  }
}

function spanOf(node: Node): Span {
  if (node.kind === 'Arm' && node.body) return spanTo(node.pattern.span, node.body.span);
  return node.kind.endsWith('Param') && 'ident' in node && node.ident ? node.ident.span : node.span;
}
