import type { Span } from '../../../../source/span.js';
import { type Expr, loneIdent, NONE } from '../../ast/index.js';
import {
  lintLoopAfterLabel,
  recoverDoCatch,
  recoverUntickedLabel,
  reportLabeledBreakValue,
} from '../../recovery/expressions/loops.js';
import { beginsExpression } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { eatLabel, identOf } from '../names.js';
import type { Parser } from '../parser.js';
import type { ExprContext } from './context.js';
import { atOptionalOperand, parseExpr } from './operators.js';

/** `return`, `break` and their kin, or `null` at any other word. */
export function parseJump(p: Parser, context: ExprContext): Expr | null {
  const start = p.token.span;
  switch (p.word) {
    case 'return':
      return parseExit(p, 'ReturnExpr', start, null);
    case 'become':
      return parseExit(p, 'BecomeExpr', start, 'explicit_tail_calls');
    case 'yield':
      return parseExit(p, 'YieldExpr', start, 'yield_expr');
    case 'do':
      if (!isKeyword(p.peek(1), 'yeet')) return recoverDoCatch(p);
      p.bump();
      return parseExit(p, 'YeetExpr', start, 'yeet_expr');
    case 'break':
      return parseBreak(p, context);
    case 'continue': {
      p.bump();
      const label =
        eatLabel(p) ??
        (p.at('ident') && !p.atKeyword('as') && !p.atKeyword('else') && p.recovers
          ? recoverUntickedLabel(p, identOf(p.bump()))
          : null);
      return { kind: 'ContinueExpr', id: p.id(), span: p.since(start), attrs: NONE, label };
    }
    default:
      return null;
  }
}

function parseExit(
  p: Parser,
  kind: 'ReturnExpr' | 'BecomeExpr' | 'YieldExpr' | 'YeetExpr',
  start: Span,
  feature: string | null,
): Expr {
  p.bump();
  const value = kind === 'BecomeExpr' || beginsExpression(p.token, p.edition) ? parseExpr(p) : null;
  if (feature) p.gate(feature, p.since(start));
  return { kind, id: p.id(), span: p.since(start), attrs: NONE, value };
}

function parseBreak(p: Parser, context: ExprContext): Expr {
  const start = p.bump().span;
  const labelsValue = p.at('lifetime') && p.peek(1).kind === ':';
  let label = labelsValue ? null : eatLabel(p);
  let value = atOptionalOperand(p, context) ? parseExpr(p) : null;
  if (value && labelsValue) reportLabeledBreakValue(p, value);
  if (value && label) lintLoopAfterLabel(p, start, value);
  const name =
    !label && value?.kind === 'PathExpr' && p.recovers && atOptionalOperand(p, context) ? loneIdent(value.path) : null;
  if (name) [label, value] = [recoverUntickedLabel(p, name), parseExpr(p)];
  return { kind: 'BreakExpr', id: p.id(), span: p.since(start), attrs: NONE, label, value };
}
