import { tailOf } from '../../../syntax/ast/index.js';
import { isMultiline } from '../../../syntax/source-text.js';
import type { EarlyContext, EarlyLint } from '../../context.js';
import { onEach } from '../../lint.js';
import { explainDelimiters } from './explain.js';
import { needsDelimiters } from './necessity.js';
import { PARENT_KINDS, positionsIn } from './positions.js';

export const unusedBraces: EarlyLint = {
  names: ['unused_braces'],
  checks: onEach(PARENT_KINDS, (cx: EarlyContext, node) => {
    for (const position of positionsIn(node, 'BlockExpr')) {
      const { value, noun, before } = position;
      if (value.kind !== 'BlockExpr' || value.label || value.block.unsafe || value.attrs.length > 0) continue;
      const inner = value.block.statements.length === 1 ? tailOf(value.block) : null;
      if (!inner || value.span.expansion || isMultiline(value.span) || needsDelimiters(inner, position)) continue;
      cx.lint('unused_braces', node, explainDelimiters('braces', noun, value.span, inner.span, before === 'block'));
    }
  }),
};
