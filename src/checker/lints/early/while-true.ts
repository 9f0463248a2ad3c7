import { warning } from '../../../diagnostics/builder.js';
import { CERTAIN_BRIEF } from '../../session/styles.js';
import { withoutParens } from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import type { EarlyLint } from '../context.js';

export const whileTrue: EarlyLint = {
  names: ['while_true'],
  checks: {
    WhileExpr(cx, loop) {
      const condition = withoutParens(loop.condition);
      if (condition.kind !== 'LiteralExpr' || condition.literal.kind !== 'bool' || condition.literal.text !== 'true')
        return;
      if (loop.span.expansion || condition.span.expansion) return;
      const head = withEnd(loop.span, loop.condition.span.end);
      const diagnostic = warning('denote infinite loops with `loop { ... }`').primary(head);
      diagnostic.suggest(head, loop.label ? `${loop.label.name}: loop` : 'loop', 'use `loop`', CERTAIN_BRIEF);
      cx.lint('while_true', loop, diagnostic);
    },
  },
};
