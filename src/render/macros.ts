import { note } from '../diagnostics/builder.js';
import type { Label, Message } from '../diagnostics/diagnostic.js';
import { backtrace, contains, type Expansion, type Span, sameRange } from '../source/span.js';

const MACRO_KINDS = { macro: 'macro', attribute: 'attribute macro', derive: 'derive macro' };
const CALL_LABELS = {
  macro: 'in this macro invocation',
  attribute: 'in this attribute macro expansion',
  derive: 'in this derive macro expansion',
};

/** Moves spans out of other people's macros, labels the calls of one's own, and notes where the fault came from. */
export function explainMacros(messages: readonly Message[]): readonly Message[] {
  const isExpanded = (message: Message): boolean =>
    message.primarySpans.some((span) => span.expansion) || message.labels.some(({ span }) => span.expansion);
  if (!messages.some(isExpanded)) return messages;
  const explained = messages.map(moveToOwnCode).map(labelCalls);
  const origin = describeOrigin(messages);
  return origin ? [...explained, note(origin)] : explained;
}

function moveToOwnCode({ level, message, primarySpans, labels }: Message): Message {
  return {
    level,
    message,
    primarySpans: primarySpans.map(nearestOwnCode),
    labels: labels.map(({ span, text }) => ({ span: nearestOwnCode(span), text })),
  };
}

function nearestOwnCode(span: Span): Span {
  if (!span.file.foreign) return span;
  return backtrace(span).find(({ callSite }) => !callSite.file.foreign)?.callSite ?? span;
}

function labelCalls(message: Message): Message {
  const calls: Label[] = [];
  for (const span of message.primarySpans) {
    const outermost = backtrace(span).findLast((step) => step.definition !== null);
    if (!outermost || contains(outermost.callSite, span)) continue;
    const { kind, name, callSite } = outermost;
    const text = kind === 'desugaring' ? `in this ${name} desugaring` : CALL_LABELS[kind];
    if (!calls.some((call) => sameRange(call.span, callSite) && call.text === text))
      calls.push({ span: callSite, text });
  }
  return { ...message, labels: [...message.labels, ...calls] };
}

function describeOrigin(messages: readonly Message[]): string | null {
  const steps = messages.flatMap(({ primarySpans }) => primarySpans.flatMap(backtrace));
  const macros = steps.filter((step) => step.kind !== 'desugaring');
  const [innermost, outermost] = [macros[0], macros[macros.length - 1]];
  if (!innermost || outermost.unremarkable) return null;
  const caller = outermost.name === innermost.name ? '' : ` which comes from the expansion of ${describe(outermost)}`;
  const advice = '(in Nightly builds, run with -Z macro-backtrace for more info)';
  return `this ${messages[0].level} originates in ${describe(innermost)}${caller} ${advice}`;
}

function describe({ kind, name }: Expansion): string {
  return `the ${kind === 'desugaring' ? kind : MACRO_KINDS[kind]} \`${name}\``;
}
