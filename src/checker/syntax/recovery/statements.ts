import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { replace, surround } from '../../../diagnostics/edits.js';
import { endOf, type Span, startOf } from '../../../source/span.js';
import { BRIEF, CERTAIN, CERTAIN_BRIEF, CERTAIN_INLINE, VERBOSE } from '../../session/styles.js';
import { type Expr, type LetStatement, loneIdent, type Pattern, pathText, walk } from '../ast/index.js';
import { foundToken } from '../errors/tokens.js';
import type { Place } from '../parser/cursor.js';
import { parseBlock } from '../parser/expressions/blocks.js';
import { errorExpr } from '../parser/expressions/nodes.js';
import { parseExpr, precedenceOfOperator } from '../parser/expressions/operators.js';
import { parseArguments } from '../parser/expressions/postfix.js';
import { fail, ParseFailure } from '../parser/failure.js';
import type { Parser } from '../parser/parser.js';
import { parseSegment } from '../parser/paths.js';
import { expectSemicolon } from '../parser/sequences.js';
import { parseInitializer } from '../parser/statements.js';
import { parseType } from '../parser/types.js';
import { ASSIGNMENT, lastOperand } from '../precedence.js';
import { printPattern } from '../print/patterns.js';
import { isMultiline } from '../source-text.js';
import { spanBetween, spanOfAll, spanTo, withEnd } from '../spans.js';
import { isName } from '../tokens/classify.js';
import { isKeyword, type Token } from '../tokens/token.js';
import { recoverMissingTurbofish } from './expressions/comparisons.js';
import { recoverUntickedLoop } from './expressions/loops.js';
import { recoverColonAsSemicolon } from './lists.js';
import { skipRestOfBlock } from './skipping.js';
import { recoverOrFail, rejectTernary } from './unexpected.js';

const DECLARATION_WORDS = new Set(['mut', 'auto', 'var']);

/** Whether a word from another language starts a `let` here. The current token then stands for `let`. */
export function recoverDeclarationKeyword(p: Parser): boolean {
  if (!DECLARATION_WORDS.has(p.word) || !p.recovers) return false;
  const { text, span } = p.token;
  const next = p.peek(1);
  if (text === 'mut' && isKeyword(next, 'let')) {
    const both = spanTo(p.bump().span, next.span);
    p.error(both, 'invalid variable declaration').suggest(
      both,
      'let mut',
      'switch the order of `mut` and `let`',
      VERBOSE,
    );
    return true;
  }
  if (!isName(next, p.edition)) return false;
  const advice =
    text === 'mut' ? 'missing keyword' : `write \`let\` instead of \`${text}\` to introduce a new variable`;
  p.error(span, 'invalid variable declaration').suggest(span, text === 'mut' ? 'let mut' : 'let', advice, CERTAIN);
  return true;
}

export function reportConstLet(p: Parser, first: Span): void {
  const span = spanTo(first, p.bump().span);
  p.error(span, '`const` and `let` are mutually exclusive').suggest(span, 'const', 'remove `let`', VERBOSE);
}

export function hintMissingLet(p: Parser, diagnostic: DiagnosticBuilder): void {
  const name = p.previous.span;
  if (p.at(':') && p.probe(() => p.bump() && parseType(p) && p.at('=')))
    diagnostic.suggest(startOf(name), 'let ', 'you might have meant to introduce a new binding', VERBOSE);
}

export function recoverCompoundInitializer(p: Parser): boolean {
  if (precedenceOfOperator(p.token.kind) !== ASSIGNMENT) return false;
  const { span } = p.bump();
  p.error(span, "can't reassign to an uninitialized variable")
    .help('if you meant to overwrite, remove the `let` binding')
    .suggest(withEnd(span, span.end - 1), '', 'initialize the variable', VERBOSE);
  return true;
}

export function labelLetType(diagnostic: DiagnosticBuilder, pattern: Pattern, colon: Span): DiagnosticBuilder {
  const text = printPattern(pattern);
  const name = /^[\p{L}\d_]+$/u.test(text) ? `\`${text}\`` : 'the binding';
  return diagnostic.label(colon, `while parsing the type for ${name}`);
}

const USE_EQUALS = 'use `=` if you meant to assign';

/** What failed as a type may be the value, after a `:` that should be `=`. */
export function recoverLetType(
  p: Parser,
  diagnostic: DiagnosticBuilder,
  start: Place,
): Pick<LetStatement, 'type' | 'init'> {
  const colon = start.previous.span;
  if (p.at('=')) {
    p.report(diagnostic);
    return { type: null, init: parseInitializer(p) };
  }
  const init = p.speculate(() => {
    p.rewind(start);
    return parseExpr(p);
  });
  if (!init) fail(diagnostic);
  p.report(diagnostic.suggest(colon, ' =', USE_EQUALS, CERTAIN_BRIEF));
  return { type: null, init };
}

export function checkValueBeforeElse(p: Parser, init: Expr, last: Token): void {
  const wrap = (diagnostic: DiagnosticBuilder, span: Span): unknown =>
    diagnostic.suggestEdits(surround(span, '(', ')'), 'wrap the expression in parentheses', CERTAIN_INLINE);
  if (init.kind === 'BinaryExpr' && (init.operator === '&&' || init.operator === '||')) {
    wrap(
      p.error(init.span, `a \`${init.operator}\` expression cannot be directly assigned in \`let...else\``),
      init.span,
    );
  }
  if (last.kind !== '}') return;
  let tail = init;
  for (let inner = lastOperand(tail); inner; inner = lastOperand(tail)) tail = inner;
  const call = tail.kind === 'CastExpr' ? tail.type : tail;
  const diagnostic = p.error(last.span, 'right curly brace `}` before `else` in a `let...else` statement not allowed');
  if (call.kind !== 'MacroCall') wrap(diagnostic, tail.span);
  else
    diagnostic.suggestEdits(
      [replace(call.args.open.span, '('), replace(last.span, ')')],
      'use parentheses instead of braces for this macro',
      CERTAIN_INLINE,
    );
}

export function skipAssignmentElse(p: Parser, start: Span): void {
  p.bump();
  parseBlock(p);
  p.error(p.since(start), '<assignment> ... else { ... } is not allowed');
}

/** No `;` follows a `let`. */
export function recoverLetEnd(p: Parser, statement: LetStatement): LetStatement {
  const failure = p.attempt(expectSemicolon);
  if (!(failure instanceof ParseFailure)) return statement;
  const { diagnostic } = failure;
  const { init, colon, pattern } = statement;
  if (init && recoverMissingTurbofish(p, diagnostic, init)) {
    expectSemicolon(p);
    return { ...statement, init: errorExpr(p, p.since(init.span)) };
  }
  if (init) {
    hintMissingDot(p, diagnostic);
    if (p.at('{') && !statement.else) hintConditionalLet(p, diagnostic, statement);
  } else if (colon) {
    labelLetType(diagnostic, pattern, colon);
    if (p.at('.') && readsAsValue(p)) diagnostic.suggest(colon, '=', USE_EQUALS, BRIEF);
  }
  throw failure;
}

function readsAsValue(p: Parser): boolean {
  return (
    p.probe(
      () => p.bump() && parseSegment(p, 'expr') && (!p.at('(') || (parseArguments(p) && p.previous.kind === ')')),
    ) === true
  );
}

function hintMissingDot(p: Parser, diagnostic: DiagnosticBuilder): void {
  const gap = spanBetween(p.previous.span, p.token.span);
  const next = p.peek(1).kind;
  const afterValue = p.previous.kind === ')' || p.previous.kind === '?' || isName(p.previous, p.edition);
  if (!afterValue || !isName(p.token, p.edition) || isMultiline(gap) || !['(', ';', '?', '.'].includes(next)) return;
  diagnostic.suggest(
    gap,
    '.',
    `you might have meant to write a ${next === '(' ? 'method call' : 'field access'}`,
    VERBOSE,
  );
}

/** `let Some(x) = y { .. }` */
function hintConditionalLet(p: Parser, diagnostic: DiagnosticBuilder, { pattern, span }: LetStatement): void {
  const block = pattern.kind === 'IdentPattern' || pattern.kind === 'WildcardPattern' ? null : p.probe(parseBlock);
  if (!block) return;
  const bound = new Set<string>();
  walk(pattern, (node) => node.kind !== 'IdentPattern' || bound.add(node.ident.name));
  let uses = false;
  let returns = false;
  walk(block, (node) => {
    uses ||= node.kind === 'PathExpr' && bound.has(pathText(node.path));
    returns ||= node.kind === 'ReturnExpr';
  });
  if (uses || !returns) diagnostic.suggest(startOf(span), 'if ', 'you might have meant to use `if let`', VERBOSE);
  if (!uses)
    diagnostic.suggest(
      startOf(block.span),
      'else ',
      `${returns ? '' : 'alternatively, '}you might have meant to use \`let...else\``,
      VERBOSE,
    );
}

/** Neither `;` nor `}` follows an expression statement. Gives what to keep of it. */
export function recoverExprEnd(p: Parser, expr: Expr): Expr {
  if (expr.attrs.length > 0) return reportAttributeBeforeMore(p, expr);
  rejectTernary(p, expr.span);
  const failure = p.attempt(() => recoverOrFail(p));
  if (failure instanceof ParseFailure) {
    if (recoverColonAsSemicolon(p)) return expr;
    const name = expr.kind === 'PathExpr' && p.at(':') ? loneIdent(expr.path) : null;
    const labeled = name && recoverUntickedLoop(p, name);
    if (labeled) return labeled;
    if (!recoverMissingTurbofish(p, failure.diagnostic, expr)) {
      // At the top of a macro's expansion there is no block to give up.
      if (!p.enclosingGroup) throw failure;
      hintMissingDot(p, failure.diagnostic);
      p.report(failure.diagnostic);
      skipRestOfBlock(p);
    }
  }
  return errorExpr(p, p.since(expr.span));
}

function reportAttributeBeforeMore(p: Parser, expr: Expr): Expr {
  const gap = endOf(p.previous.span);
  const diagnostic = p
    .error(gap, `expected \`;\`, found ${foundToken(p)}`)
    .label(gap, 'expected `;` here')
    .label(p.token.span, 'unexpected token')
    .label(
      spanOfAll(expr.attrs),
      `only \`;\` terminated statements or tail expressions are allowed after ${expr.attrs.length > 1 ? 'these attributes' : 'this attribute'}`,
    )
    .suggest(gap, ';', 'add `;` here', CERTAIN);
  if (p.at('#') && p.peek(1).kind === '[')
    diagnostic.suggestEdits(
      surround(expr.span, '{ ', ' }'),
      'alternatively, consider surrounding the expression with a block',
      CERTAIN_INLINE,
    );
  return errorExpr(p, expr.span);
}
