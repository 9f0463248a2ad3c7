import type { Span } from '../../../source/span.js';
import type { Node } from '../../syntax/ast/index.js';
import { untilCharacter } from '../../syntax/source-text.js';
import { spanTo } from '../../syntax/spans.js';
import type { Def } from '../def.js';
import { headSpanOf } from '../describe.js';

/** All of a local definition, but only the head of one in another crate. */
export function definitionSpan(def: Def): Span {
  if (def.kind.endsWith('parameter')) return def.nameSpan;
  return def.crate.isLocal ? def.node.span : headSpanOf(def);
}

export function beforeBrace(span: Span): Span {
  return untilCharacter(span, '{');
}

export function withAttributes(node: Node): Span {
  const first = 'attrs' in node ? node.attrs.find(({ style }) => style === 'outer') : null;
  return first ? spanTo(first.span, node.span) : node.span;
}

/** Whether the user can edit the code there. */
export function isEditable({ expansion, file }: Span): boolean {
  return !file.hidden && expansion === null;
}
