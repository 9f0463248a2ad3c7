// The error for two types that do not agree, with the advice that needs no expression.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, replace, surround } from '../../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../../source/span.js';
import { NONE } from '../../../syntax/ast/index.js';
import { endPoint, startPoint } from '../../../syntax/source-text.js';
import { type Clash, mismatchError } from '../../../traits/index.js';
import type { Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { CERTAIN, VERBOSE } from '../advice.js';
import { looksAlike, outputOfFuture } from '../types.js';

/** Where a value of the expected type comes from, if not from a written type: earlier branches, or a scrutinee. */
export type Sources = readonly Span[];

export function typeError(bx: BodyContext, clash: Clash, message?: string, sources: Sources = NONE): DiagnosticBuilder {
  const title =
    message ?? (clash.mismatch.kind === 'intrinsic' ? 'cannot coerce intrinsics to function pointers' : undefined);
  const diagnostic = mismatchError(bx.inference, clash, title);
  const [expected, found] = [bx.inference.resolve(clash.expected), bx.inference.resolve(clash.found)];
  if (expected.sort !== 'type' || found.sort !== 'type') return diagnostic;
  if (bx.frame.isAsync) suggestAwaiting(bx, diagnostic, clash.span, sources, [expected, found]);
  if (expected.kind === 'tuple' && expected.elements.length === 1 && looksAlike(expected.elements[0], found))
    suggestTrailingComma(diagnostic, clash.span);
  suggestOtherQuotes(diagnostic, clash.span, expected, found);
  return diagnostic;
}

function suggestAwaiting(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  span: Span,
  sources: Sources,
  [expected, found]: readonly Type[],
): void {
  const [wanted, got] = [outputOfFuture(bx, expected), outputOfFuture(bx, found)];
  const awaiting = (spans: readonly Span[]): Edit[] => spans.map((each) => insertAfter(each, '.await'));
  const message = 'consider `await`ing on the `Future`';
  if (wanted && got && looksAlike(wanted, got)) {
    if (sources.length === 0) diagnostic.help('consider `await`ing on both `Future`s');
    else
      diagnostic.suggestEdits(awaiting([...sources.slice(-1), span]), 'consider `await`ing on both `Future`s', VERBOSE);
  } else if (got && looksAlike(expected, got)) {
    diagnostic
      .note('calling an async function returns a future', span)
      .suggestEdits(awaiting([span]), message, VERBOSE);
  } else if (wanted && looksAlike(wanted, found) && sources.length > 0)
    diagnostic.suggestEdits(awaiting(sources), message, VERBOSE);
}

function suggestTrailingComma(diagnostic: DiagnosticBuilder, span: Span): void {
  const edits = /^\(.*\)$/s.test(textOf(span)) ? [insertBefore(endPoint(span), ',')] : surround(span, '(', ',)');
  diagnostic.suggestEdits(edits, 'use a trailing comma to create a tuple with one element', CERTAIN);
}

function suggestOtherQuotes(diagnostic: DiagnosticBuilder, span: Span, expected: Type, found: Type): void {
  const text = textOf(span);
  const content = text.slice(1, -1);
  const isStr = (type: Type): boolean => type.kind === 'ref' && type.pointee.kind === 'str';
  if (expected.kind === 'char' && isStr(found) && /^".*"$/s.test(text) && [...content].length === 1) {
    diagnostic.suggest(
      span,
      `'${content === "'" ? "\\'" : content}'`,
      'if you meant to write a `char` literal, use single quotes',
      CERTAIN,
    );
  } else if (found.kind !== 'char' || !/^'.*'$/s.test(text)) return;
  else if (isStr(expected)) {
    diagnostic.suggestEdits(
      [replace(startPoint(span), '"'), replace(endPoint(span), '"')],
      'if you meant to write a string literal, use double quotes',
      CERTAIN,
    );
  } else if (
    expected.kind === 'int' &&
    expected.name === 'u8' &&
    /^[ -~]+$/.test(content) &&
    !content.startsWith('\\u')
  ) {
    diagnostic.suggest(span, `b${text}`, 'if you meant to write a byte literal, prefix with `b`', CERTAIN);
  }
}
