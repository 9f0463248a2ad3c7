import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { remove, surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { BRIEF, CERTAIN, CERTAIN_BRIEF, CERTAIN_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Arm, type Expr, NONE, type Pattern } from '../../ast/index.js';
import { errorExpr } from '../../parser/expressions/nodes.js';
import { fail } from '../../parser/failure.js';
import type { Parser } from '../../parser/parser.js';
import { leafPattern, parsePattern } from '../../parser/patterns.js';
import { parseBareStatement } from '../../parser/statements.js';
import { endPoint, nextPoint, startPoint, textAfter } from '../../source-text.js';
import { skipPastCloser, skipRestOfBlock } from '../skipping.js';
import { explainUnexpected } from '../unexpected.js';

export const IN_ARM = 'while parsing the `match` arm starting here';

export function explainMissingArms(p: Parser, keyword: Span): DiagnosticBuilder {
  const diagnostic = explainUnexpected(p);
  if (p.at(';')) diagnostic.suggest(keyword, '', 'try removing this `match`', BRIEF);
  return diagnostic.label(keyword, 'while parsing this `match` expression');
}

/** Gives an arm that matches all, so that none of the lost ones is missed. */
export function abandonArms(p: Parser): Arm {
  skipRestOfBlock(p);
  const { span } = p.token;
  return {
    kind: 'Arm',
    id: p.id(),
    span,
    attrs: NONE,
    pattern: leafPattern(p, 'ErrorPattern', span),
    guard: null,
    body: errorExpr(p, span),
  };
}

export function recoverParenthesizedGuard(p: Parser, written: Pattern): Pick<Arm, 'pattern' | 'guard'> | null {
  if (
    written.kind !== 'ParenPattern' ||
    written.pattern.kind !== 'GuardPattern' ||
    p.session.features.has('guard_patterns')
  )
    return null;
  const { pattern, condition } = written.pattern;
  const [open, close] = [startPoint(written.span), endPoint(written.span)];
  p.session.gatedSyntax.pop();
  p.error(open, 'unexpected parentheses surrounding `match` arm pattern')
    .primary(close)
    .suggestEdits([remove(open), remove(close)], 'remove parentheses surrounding the pattern', CERTAIN_INLINE);
  return { pattern, guard: condition };
}

export function hintArrowAfterGuard(p: Parser, diagnostic: DiagnosticBuilder): void {
  const brace = p.previous;
  if (brace.kind !== '{') return;
  skipPastCloser(p, '}');
  diagnostic.suggest(
    startOf(brace.span),
    '=> ',
    'you might have meant to start a match arm after the match guard',
    VERBOSE,
  );
}

export function recoverArrow(p: Parser): void {
  // The error for `..=>` has been given.
  if (p.previous.kind === '..=' && p.eatQuietly('>')) return;
  const diagnostic = explainUnexpected(p);
  if (!p.at('=') && !p.at('->') && !p.at('>=')) fail(diagnostic);
  p.report(diagnostic.suggest(p.bump().span, '=>', 'use a fat arrow to start a match arm', CERTAIN_INLINE));
}

/** `pattern => a; b;`, from the first `;`. */
export function recoverUnbracedStatements(p: Parser, arrow: Span, first: Expr): boolean {
  const semicolon = p.token.span;
  const count = p.speculate(() => {
    p.bump();
    for (let read = 1; !p.at(','); read++) {
      if (p.at('}') || atArm(p)) return read;
      if (!parseBareStatement(p)) break;
      p.eat(';');
    }
    return null;
  });
  if (count === null) return false;
  const span = count > 1 ? p.since(first.span) : first.span;
  const diagnostic = p
    .error(span, '`match` arm body without braces')
    .label(span, `${count > 1 ? 'these statements are' : 'this statement is'} not surrounded by a body`)
    .label(arrow, IN_ARM);
  if (count > 1)
    diagnostic.suggestEdits(surround(span, '{ ', ' }'), 'surround the statements with a body', CERTAIN_INLINE);
  else diagnostic.suggest(semicolon, ',', 'replace `;` with `,` to end a `match` arm expression', CERTAIN);
  return true;
}

function atArm(p: Parser): boolean {
  const reported = p.session.diagnostics.length;
  const { errorCount } = p.session;
  const found = p.probe(() => parsePattern(p) && p.at('=>')) === true;
  p.session.diagnostics.length = reported;
  p.session.errorCount = errorCount;
  return found;
}

interface ArmBody {
  readonly arrow: Span;
  readonly first: Span;
  readonly expr: Expr;
}

/** Neither `,` nor `}` follows an arm. */
export function recoverArmEnd(p: Parser, body: ArmBody | null): void {
  const diagnostic = explainUnexpected(p);
  const advice = 'missing a comma here to end this `match` arm';
  if (atArm(p)) {
    const gap = endOf(p.previous.span);
    p.error(gap, 'expected `,` following `match` arm').suggest(gap, ',', advice, CERTAIN);
    return;
  }
  if (!body) fail(diagnostic);
  if (!p.at('=>')) fail(diagnostic.label(body.arrow, IN_ARM));
  const { file, start, end } = body.expr.span;
  if (file.lineAt(end) !== file.lineAt(start) + 1) fail(diagnostic);
  const typo = nextPoint(body.first);
  if (/^[./<]\s*(\/\/.*)?\n/.test(textAfter(body.first)))
    fail(diagnostic.suggest(typo, ',', 'you might have meant to write a `,` to end this `match` arm', CERTAIN));
  fail(
    /^\s*(\/\/.*)?\n/.test(textAfter(body.first))
      ? diagnostic.suggest(endOf(body.first), ',', advice, CERTAIN_BRIEF)
      : diagnostic,
  );
}
