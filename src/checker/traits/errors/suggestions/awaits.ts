import { endOf, isEmptySpan, startOf, textOf, withRange } from '../../../../source/span.js';
import { headSpanOf } from '../../../resolve/index.js';
import { extendBackWhile, withTrailingWhitespace } from '../../../syntax/source-text.js';
import { isAutoTrait, isLangItem, opaqueOwnerOf, printValuePath } from '../../../types/index.js';
import { rootReasonOf } from '../../cause.js';
import { futureOutputOf } from '../../solve/builtin/calls.js';
import { hasLangTrait, mayHoldFor, tryNormalize } from '../questions.js';
import type { Missing } from '../unimplemented/context.js';
import { CERTAIN, VERBOSE, wrapping } from './edits.js';

export function suggestRemovingAwait({ cx, inference, diagnostic, self, span, reason }: Missing): undefined {
  const root = rootReasonOf(reason);
  if (root.kind !== 'await') return;
  const { operand } = root;
  const dot = withRange(span, span.file.text.lastIndexOf('.', span.start), span.end);
  if (span.expansion) diagnostic.label(span, 'remove the `.await`');
  else
    diagnostic.suggest(
      extendBackWhile(dot, (character) => character === ' '),
      '',
      'remove the `.await`',
      CERTAIN,
    );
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

/** The future of an `async fn` in a trait has an auto trait only if the trait says so. */
export function suggestPromisingFuture({ cx, diagnostic, bound, self }: Missing): void {
  if (
    !isAutoTrait(bound.def) ||
    self.kind !== 'projection' ||
    self.def.kind !== 'opaque-type' ||
    self.def.node.kind !== 'FnItem'
  )
    return;
  const method = opaqueOwnerOf(self.def);
  const { header, returnType, returnSpan, body } = self.def.node;
  const trait = cx.printPath(bound.def);
  if (!method.crate.isLocal || !header.coroutine) {
    const path = printValuePath(cx, method, self.args);
    diagnostic.note(
      `\`${path}\` is an \`async fn\` in trait, which does not automatically imply that its future is \`${trait}\``,
      headSpanOf(method),
    );
    return;
  }
  const future = (output: string) => `impl std::future::Future<Output = ${output}> + ${trait}`;
  const edits = [
    { span: withTrailingWhitespace(header.coroutine.span), replacement: '' },
    { span: returnSpan, replacement: returnType ? future(textOf(returnType.span)) : ` -> ${future('()')}` },
    ...(body ? wrapping(body.span, textOf(body.span) === '{}' ? '{ async ' : '{async ', ' }') : []),
  ];
  diagnostic.suggestEdits(
    edits,
    `\`${trait}\` can be made part of the associated future's guarantees for all implementations of \`${cx.printPath(method)}\``,
    VERBOSE,
  );
}
