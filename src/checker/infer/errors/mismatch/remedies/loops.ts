// A `for` or a `while` where a value is wanted.

import { endOf } from '../../../../../source/span.js';
import { tailOf } from '../../../../syntax/ast/index.js';
import { indentationOf, isMultiline } from '../../../../syntax/source-text.js';
import { isSameNode } from '../../../syntax.js';
import { VERBOSE } from '../../advice.js';
import type { Advice } from '../advise.js';
import { isReturned } from '../returns.js';

/** A loop that is not at the end of a block fails at its own `break`, which has no advice. */
export function noteUnitLoop({ bx, diagnostic, expr }: Advice): void {
  if (expr.kind !== 'ForExpr' && (expr.kind !== 'WhileExpr' || bx.parents.of(expr)?.kind !== 'ExprStatement')) return;
  diagnostic.note(`\`${expr.kind === 'ForExpr' ? 'for' : 'while'}\` loops evaluate to unit type \`()\``);
}

export function suggestValueAfterLoop({ bx, diagnostic, expr, expected }: Advice): boolean {
  if (expr.kind !== 'ForExpr' && expr.kind !== 'WhileExpr') return false;
  const [, block, holder] = bx.parents.above(expr);
  if (block?.kind !== 'Block' || !isSameNode(tailOf(block), expr) || expr.span.expansion) return true;
  const line = isMultiline(block.span) ? `\n${indentationOf(expr.span)}` : ' ';
  if (expected.kind === 'never')
    diagnostic.suggest(
      endOf(expr.span),
      `${line}/* \`loop {}\` or \`panic!("...")\` */`,
      'consider adding a diverging expression here',
      VERBOSE,
    );
  else if (holder?.kind === 'FnItem' || isReturned(bx, expr))
    diagnostic.suggest(
      endOf(expr.span),
      `${line}/* \`${bx.print(expected)}\` value */`,
      'consider returning a value here',
      VERBOSE,
    );
  return true;
}
