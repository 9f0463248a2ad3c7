// A value that belongs on the heap.

import { replace, surround } from '../../../../../diagnostics/edits.js';
import { textOf } from '../../../../../source/span.js';
import type { Type } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import { boxOf } from '../../../patterns/check.js';
import { peelBlocks } from '../../../syntax.js';
import { CERTAIN, CERTAIN_INLINE, inField, isStdType, VERBOSE } from '../../advice.js';
import type { Advice } from '../advise.js';

export function suggestBoxing({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  if (!isStdType(expected, 'Box') || isStdType(found, 'Box') || bx.frame.returns === null) return false;
  if (!canCoerce(bx, boxOf(bx, found, expr.span), expected)) return false;
  const isEmptyBlock = expr.kind === 'BlockExpr' && expr.block.statements.length === 0;
  const edits = isEmptyBlock
    ? [replace(expr.span, 'Box::new(())')]
    : inField(bx, expr, surround(peelBlocks(expr).span, 'Box::new(', ')'));
  diagnostic
    .note(
      'for more on the distinction between the stack and the heap, read https://doc.rust-lang.org/book/ch15-01-box.html, https://doc.rust-lang.org/rust-by-example/std/box.html, and https://doc.rust-lang.org/std/boxed/index.html',
    )
    .suggestEdits(edits, 'store this in the heap by calling `Box::new`', CERTAIN);
  return true;
}

export function suggestPinning({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const boxed = boxOf(bx, found, expr.span);
  const pinned = (pointer: Type): Type => bx.cx.adt(bx.cx.langItem('pin'), [pointer]);
  if (isStdType(expected, 'Pin')) {
    if (isStdType(found, 'Box') && canCoerce(bx, pinned(found), expected)) diagnostic.help('use `Box::pin`');
    else if (!canCoerce(bx, pinned(boxed), expected)) return false;
    else
      diagnostic.suggestEdits(
        inField(bx, expr, surround(expr.span, 'Box::pin(', ')')),
        'you need to pin and box this expression',
        VERBOSE,
      );
    return true;
  }
  const call = bx.parents.of(expr);
  const isPinNew = call?.kind === 'CallExpr' && /\bPin::new$/.test(textOf(call.callee.span));
  if (!isPinNew || !isStdType(expected, 'Box') || !canCoerce(bx, boxed, expected)) return false;
  diagnostic.suggest(call.callee.span, 'Box::pin', 'use `Box::pin` to pin and box this expression', CERTAIN_INLINE);
  return true;
}
