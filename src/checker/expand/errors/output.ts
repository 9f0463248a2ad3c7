import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span, sameSpan, textOf } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { pathText } from '../../syntax/ast/index.js';
import { attempt, describeToken, ParseFailure, type Parser, parseStatement } from '../../syntax/index.js';
import { nextPoint } from '../../syntax/source-text.js';
import { withExpansion } from '../../syntax/spans.js';
import type { Token } from '../../syntax/tokens/token.js';
import type { PendingCall } from '../expander.js';
import type { WrittenTokens } from '../output.js';

const AT_END = ', found `<eof>`';

export function movePrimary(report: DiagnosticBuilder, span: Span): void {
  const old = report.primarySpans;
  report.labels = report.labels.map((label) =>
    old.some((primary) => sameSpan(primary, label.span)) ? { span, text: label.text } : label,
  );
  report.primarySpans = [span];
}

/** Adds to a syntax error in a macro's output. */
export function explainBadOutput(
  session: Session,
  report: DiagnosticBuilder,
  pending: PendingCall,
  { trees, arm }: WrittenTokens,
  parsers: { readonly stopped: Parser; readonly fresh: Parser },
): DiagnosticBuilder {
  const { call, position } = pending;
  const { token, atEnd } = parsers.stopped;
  if (atEnd && report.message.endsWith(AT_END)) {
    report.message = `macro expansion ends with an incomplete expression: ${report.message.slice(0, -AT_END.length)}`;
    if (trees.length > 0) movePrimary(report, withExpansion(endOf(token.span), null));
  }
  if (trees.length === 0) {
    if (!arm.file.foreign) report.label(arm, 'in this macro arm');
  } else if (token.span.file.foreign) report.label(call.span, 'in this macro invocation');
  if (position === 'expression' && parsesAsStatement(session, parsers.fresh))
    suggestStatement(report, call.span, token);
  return labelPosition(report, pending);
}

function labelPosition(report: DiagnosticBuilder, { call, position }: PendingCall): DiagnosticBuilder {
  if (position !== 'type' && position !== 'pattern') return report;
  return report.label(call.span, `this macro call doesn't expand to a ${position}`);
}

function parsesAsStatement(session: Session, parser: Parser): boolean {
  return parser.atEnd || !(silently(session, () => attempt(() => parseStatement(parser))) instanceof ParseFailure);
}

function suggestStatement(report: DiagnosticBuilder, call: Span, token: Token): void {
  report.note("the macro call doesn't expand to an expression, but it can expand to a statement");
  if (token.kind !== ';') {
    report.suggest(endOf(call), ';', 'add `;` to interpret the expansion as a statement', { style: 'verbose' });
    return;
  }
  const edits = [{ span: call, replacement: `{ ${textOf(call)}; }` }];
  report.suggestEdits(edits, 'surround the macro invocation with `{}` to interpret the expansion as a statement', {
    style: 'verbose',
  });
}

export function explainLeftover(session: Session, token: Token, { call, position }: PendingCall): DiagnosticBuilder {
  const report = error(
    `macro expansion ignores ${describeToken(token, session.options.edition)} and any tokens following`,
  )
    .primary(withExpansion(token.span, null))
    .label(call.span, 'caused by the macro expansion here')
    .note(`the usage of \`${pathText(call.path)}!\` is likely invalid in ${position} context`);
  if (token.kind === '=>' && (position === 'pattern' || position === 'expression'))
    report.note('macros cannot expand to match arms');
  if (position !== 'expression' || textOf(nextPoint(call.span)) === ';') return report;
  return report.suggest(endOf(call.span), ';', 'you might be missing a semicolon here', { style: 'verbose' });
}

export function explainTrailingSemicolon(semicolon: Span, { call, slot }: PendingCall): DiagnosticBuilder {
  const report = warning('trailing semicolon in macro used in expression position').primary(semicolon);
  if (slot.owner.kind !== 'ExprStatement') return report;
  const name = call.path.segments.at(-1)?.ident.name;
  return report
    .note('macro invocations at the end of a block are treated as expressions')
    .note(`to ignore the value produced by \`${name}\`, try adding a semicolon after the invocation of \`${name}\``);
}

export function explainWrongPosition({ call, position }: PendingCall): DiagnosticBuilder {
  return error(`non-${position} macro in ${position} position: ${pathText(call.path)}`).primary(call.span);
}

/** Runs a trial whose errors are no faults of the program. */
export function silently<Result>(session: Session, trial: () => Result): Result {
  const { errorCount, diagnostics } = session;
  const reported = diagnostics.length;
  const result = trial();
  diagnostics.length = reported;
  session.errorCount = errorCount;
  return result;
}
