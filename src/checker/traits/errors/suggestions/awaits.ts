import { endOf, isEmptySpan, startOf, withRange } from '../../../../source/span.js';
import { isLangItem } from '../../../types/index.js';
import { rootReasonOf } from '../../cause.js';
import { futureOutputOf } from '../../solve/builtin/calls.js';
import { hasLangTrait, mayHoldFor, tryNormalize } from '../questions.js';
import type { Missing } from '../unimplemented/context.js';
import { CERTAIN, VERBOSE } from './edits.js';

export function suggestRemovingAwait({ cx, inference, diagnostic, self, span, reason }: Missing): undefined {
  const root = rootReasonOf(reason);
  if (root.kind !== 'await') return;
  const { operand } = root;
  if (operand.span.expansion === span.expansion)
    diagnostic.suggest(withRange(span, operand.span.end, span.end), '', 'remove the `.await`', CERTAIN);
  if (operand.kind !== 'CallExpr') return;
  diagnostic.label(operand.span, `this call returns \`${cx.print(self)}\``);
  const callee = inference.body?.pathOf(operand.callee)?.def;
  if (callee?.kind !== 'function' || !callee.crate.isLocal || callee.node.kind !== 'FnItem') return;
  const { visibility } = callee.node;
  const [place, text] = isEmptySpan(visibility.span)
    ? [startOf(callee.node.span), 'async ']
    : [endOf(visibility.span), ' async'];
  diagnostic.suggest(place, text, `alternatively, consider making \`fn ${callee.name}\` asynchronous`, VERBOSE);
}

export function suggestAwaitBeforeTry({ cx, inference, diagnostic, bound, self, span }: Missing): undefined {
  const node = inference.owner?.node;
  if (
    !isLangItem(bound.def, 'Try') ||
    node?.kind !== 'FnItem' ||
    !node.header.coroutine ||
    !hasLangTrait(inference, self, 'future_trait')
  )
    return;
  const output = tryNormalize(inference, futureOutputOf(cx, self));
  if (output && mayHoldFor(inference, bound, output))
    diagnostic.suggest(
      withRange(span, span.end - 1, span.end - 1),
      '.await',
      'consider `await`ing on the `Future`',
      VERBOSE,
    );
}
