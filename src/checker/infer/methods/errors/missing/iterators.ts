// Well-known mistakes with iterators, strings and writers.

import { note } from '../../../../../diagnostics/builder.js';
import { startOf, withRange } from '../../../../../source/span.js';
import { literalValue } from '../../../../syntax/literals/value.js';
import { implementsTrait } from '../../../../traits/index.js';
import { isLangItem, langNameOf, peelRefs } from '../../../../types/index.js';
import { bare } from '../../../syntax.js';
import { CERTAIN, type Missing, VERBOSE } from '../failure.js';

function needsIterator({ unsatisfied, receiver }: Missing): boolean {
  return unsatisfied.some(
    ({ predicate }) =>
      predicate.kind === 'trait' && isLangItem(predicate.def, 'iterator') && predicate.args[0] === receiver,
  );
}

/** `count` on something that has a `len`. */
export function suggestLength({ bx, name, steps, receiver, diagnostic, search, unsatisfied, call }: Missing): boolean {
  if (name !== 'count' || !call || !steps.some(({ type }) => type.kind === 'slice')) return false;
  const type = bx.print(receiver);
  if (unsatisfied.length > 0)
    diagnostic.label(search.span, `method cannot be called on \`${type}\` due to unsatisfied trait bounds`);
  diagnostic.suggest(search.span, 'len', 'consider using `len` instead', {
    style: 'inline-message',
    applicability: 'machine-applicable',
  });
  diagnostic.note(`\`count\` is defined on \`Iterator\`, which \`${type}\` does not implement`);
  return true;
}

/** The receiver is not an iterator, but can be turned into one. */
export function explainIteratorNeeded(missing: Missing): boolean {
  const { bx, call, receiver, diagnostic, search } = missing;
  if (!call || !needsIterator(missing) || !implementsTrait(bx.inference, receiver, bx.cx.langItem('IntoIterator')))
    return false;
  diagnostic.label(search.span, `\`${bx.print(receiver)}\` is not an iterator`);
  if (!search.span.expansion)
    diagnostic.suggest(startOf(search.span), 'into_iter().', 'call `.into_iter()` first', VERBOSE);
  return true;
}

export function suggestBoundedRange(missing: Missing): void {
  const { call, receiver, diagnostic } = missing;
  const range = call && bare(call.receiver);
  if (range?.kind !== 'RangeExpr' || range.start || !range.end || receiver.kind !== 'adt' || !needsIterator(missing))
    return;
  const bounded = langNameOf(receiver.def) === 'RangeToInclusive' ? 'RangeInclusive' : 'Range';
  const start = range.end.span.start - (range.inclusive ? '..=' : '..').length;
  const startsAtZero = range.end.kind === 'LiteralExpr' && literalValue(range.end.literal).kind === 'int';
  diagnostic.suggest(
    withRange(range.span, start, start),
    startsAtZero ? '0' : '/* start */',
    `consider using a bounded \`${bounded}\` by adding a concrete starting value`,
    VERBOSE,
  );
}

export function suggestChars({ name, receiver, diagnostic, search }: Missing): void {
  const type = peelRefs(receiver);
  if (name !== 'iter' || (type.kind !== 'str' && !(type.kind === 'adt' && isLangItem(type.def, 'String')))) return;
  const message =
    'because of the in-memory representation of `&str`, to obtain an `Iterator` over each of its codepoint use method `chars`';
  diagnostic.suggest(search.span, 'chars', message, CERTAIN);
}

/** The first argument of `write!` has no `write_fmt`. */
export function explainUnwritable({ bx, call, name, receiver, diagnostic, search }: Missing): void {
  const macro = search.span.expansion?.name.replace(/.*::/, '');
  if (!call || name !== 'write_fmt' || (macro !== 'write' && macro !== 'writeln')) return;
  const { span } = call.receiver;
  diagnostic.message = `cannot write into \`${bx.print(receiver)}\``;
  diagnostic.primarySpans = [span];
  diagnostic.child(note('must implement `io::Write`, `fmt::Write`, or have a `write_fmt` method').primary(span));
  if (call.receiver.kind === 'LiteralExpr')
    diagnostic.help('a writer is needed before this format string', startOf(span));
}
