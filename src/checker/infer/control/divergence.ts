// Which code cannot be reached, judging by types alone.

import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Node } from '../../syntax/ast/index.js';
import type { BodyContext } from '../context.js';

export interface Divergence {
  readonly span: Span;
  readonly label: string;
  /** One warning is enough for all that follows. */
  readonly warned: boolean;
}

export function divergenceAt(span: Span, label = 'any code following this expression is unreachable'): Divergence {
  return { span, label, warned: false };
}

/** After running both pieces of code. Of two causes the later is blamed, which is also the inner. */
export function afterBoth(a: Divergence | null, b: Divergence | null): Divergence | null {
  if (!a || !b) return a ?? b;
  if (a.warned || b.warned) return a.warned ? a : b;
  if (a.span.file !== b.span.file) return b.span.expansion && !a.span.expansion ? b : a;
  return (b.span.start - a.span.start || b.span.end - a.span.end) > 0 ? b : a;
}

/** After running one of two branches. */
export function afterEither(a: Divergence | null, b: Divergence | null): Divergence | null {
  return a && b && (afterBoth(a, b) === a ? b : a);
}

export function warnIfUnreachable(bx: BodyContext, node: Node, span: Span, noun: string): void {
  const { divergence } = bx;
  if (!divergence || divergence.warned) return;
  bx.divergence = { ...divergence, warned: true };
  const message = `unreachable ${noun}`;
  bx.session.lint(
    'unreachable_code',
    node.id,
    warning(message).primary(span, message).label(divergence.span, divergence.label),
  );
}
