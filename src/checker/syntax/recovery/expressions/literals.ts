// Literals of all kinds, arrays and structs included, that are written nearly right.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { remove, replace, surround } from '../../../../diagnostics/edits.js';
import { type Span, startOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE, INCOMPLETE_INLINE, VERBOSE } from '../../../session/styles.js';
import {
  type Block,
  type Expr,
  type Ident,
  type LiteralExpr,
  loneIdent,
  type Path,
  type QualifiedSelf,
} from '../../ast/index.js';
import { foundToken, tokenSource } from '../../errors/tokens.js';
import { BEFORE_BLOCK, type ExprContext, IN_STATEMENT } from '../../parser/expressions/context.js';
import { errorBlock, errorExpr, literalExpr } from '../../parser/expressions/nodes.js';
import { infixOperatorOf } from '../../parser/expressions/operators.js';
import { parseArray } from '../../parser/expressions/primary.js';
import { parseStructBody, type StructBody, structExpr } from '../../parser/expressions/structs.js';
import { errorAt, fail } from '../../parser/failure.js';
import { identOf } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { endPoint, startPoint } from '../../source-text.js';
import { spanTo, withStart } from '../../spans.js';
import { isName } from '../../tokens/classify.js';
import type { TokenKind } from '../../tokens/token.js';
import { mayBeCharacter, recoverCharacter } from '../names.js';
import { skipRestOfBlock, touches } from '../skipping.js';
import { adviseNewEdition } from '../token-hints.js';

/** `.5` */
export function recoverBareFraction(p: Parser): LiteralExpr | null {
  const digits = p.peek(1);
  if (!digits.literal || !touches(p.token, digits) || !/^[\d_]+([eE][+-]?[\d_]+)?(f\d+)?$/.test(digits.text))
    return null;
  const span = spanTo(p.bump().span, p.bump().span);
  p.error(span, 'float literals must have an integer part').suggest(
    startOf(span),
    '0',
    'must have an integer part',
    CERTAIN,
  );
  return literalExpr(p, span, { ...digits.literal, kind: 'float', text: `0.${digits.literal.text}` });
}

export function recoverLiteral(p: Parser): Expr {
  const diagnostic = errorAt(p.token.span, `unexpected token: ${foundToken(p)}`);
  return p.at('lifetime') && mayBeCharacter(identOf(p.token))
    ? recoverCharacter(p, identOf(p.bump()), () => diagnostic)
    : fail(diagnostic);
}

function atFields(p: Parser, ...separators: TokenKind[]): boolean {
  return (
    p.recovers &&
    p.peekTree(0)?.kind === 'group' &&
    p.group?.trees[0]?.kind === 'ident' &&
    separators.some((kind) => p.group?.trees[1]?.kind === kind)
  );
}

function speculateFields(p: Parser): StructBody | null {
  return p.speculate(() => parseStructBody(p, null));
}

/** `{ 1, 2 }` for an array, or `{ a: 1 }` for a struct. */
export function recoverMisbracedExpr(p: Parser, context: ExprContext): Expr | null {
  const { group } = p;
  if (!group || !p.recovers) return null;
  const { span, open, close, trees } = group;
  if (
    trees[1]?.kind === ',' &&
    (trees[0].kind === 'ident' || trees[0].kind === 'literal') &&
    p.speculate(() => parseArray(p, '}'))
  ) {
    const brackets = [replace(open.span, '['), replace(close.span, ']')];
    p.error(span, 'this is a block expression, not an array').suggestEdits(
      brackets,
      'to make an array, use square brackets instead of curly braces',
    );
    return errorExpr(p, span);
  }
  if (context & IN_STATEMENT || !atPathlessFields(p) || !speculateFields(p)) return null;
  p.error(span, 'struct literal body without path')
    .label(span, 'struct name missing for struct literal')
    .suggest(startOf(span), '/* Type */ ', 'add the correct type', INCOMPLETE);
  return errorExpr(p, span);
}

/** Not `{ a:b() }` or `{ a: loop {} }`, which are nearer to statements. */
function atPathlessFields(p: Parser): boolean {
  if (!atFields(p, ':')) return false;
  const value = p.peek(3);
  return !(value.kind === 'ident' && touches(p.peek(2), value)) && !['loop', 'for', 'while'].includes(value.text);
}

export function recoverFieldsAsBlock(p: Parser): Block | null {
  const span = p.group?.span;
  if (!span || !atPathlessFields(p) || !speculateFields(p)) return null;
  p.error(span, 'struct literal body without path').suggestEdits(
    surround(span, '{ SomeStruct ', ' }'),
    'you might have forgotten to add the struct literal inside the block',
    INCOMPLETE_INLINE,
  );
  return errorBlock(p, span);
}

export function recoverStructInCondition(p: Parser, qself: QualifiedSelf | null, path: Path): Expr | null {
  const body = atFields(p, ',', ':') ? speculateFields(p) : null;
  if (!body) return null;
  const expr = structExpr(p, qself, path, body);
  p.error(expr.span, 'struct literals are not allowed here').suggestEdits(
    surround(expr.span, '(', ')'),
    'surround the struct literal with parentheses',
    CERTAIN_INLINE,
  );
  return expr;
}

export function recoverUnderscoreStruct(p: Parser, context: ExprContext): Expr | null {
  const { span } = p.token;
  if (
    !p.recovers ||
    p.peek(1).kind !== '{' ||
    !p.speculate(() => p.bump() && (context & BEFORE_BLOCK && !atFields(p, ',', ':') ? null : parseStructBody(p, null)))
  )
    return null;
  p.error(span, 'placeholder `_` is not allowed for the path in struct literals')
    .label(span, 'not allowed in struct literals')
    .suggest(span, '/* Type */', 'replace it with the correct type', INCOMPLETE);
  return errorExpr(p, p.since(span));
}

export function recoverTryMacro(p: Parser): Expr | null {
  if (p.peek(1).kind !== '!' || p.peek(2).kind !== '(') return null;
  const keyword = p.bump().span;
  p.bump();
  const empty = p.peek(1).kind === ')';
  const args = p.takeTree().span;
  const diagnostic = p
    .error(p.since(keyword), 'use of deprecated `try` macro')
    .note('in the 2018 edition `try` is a reserved keyword, and the `try!()` macro is deprecated');
  if (!empty)
    diagnostic.suggestEdits(
      [remove(spanTo(keyword, startPoint(args))), replace(endPoint(args), '?')],
      'you can use the `?` operator instead',
      CERTAIN_INLINE,
    );
  diagnostic.suggest(
    startOf(keyword),
    'r#',
    `${empty ? '' : 'alternatively, '}you can still access the deprecated \`try!()\` macro using the "raw identifier" syntax`,
    CERTAIN,
  );
  return errorExpr(p, p.since(keyword));
}

/** Says which struct an error is in. Before 2018, `async { .. }` reads as one. */
export function labelStruct(diagnostic: DiagnosticBuilder, path: Path): DiagnosticBuilder {
  if (loneIdent(path)?.name !== 'async') return diagnostic.label(path.span, 'while parsing this struct');
  return adviseNewEdition(diagnostic.label(path.span, '`async` blocks are only allowed in Rust 2018 or later'));
}

export function hintFieldName(p: Parser, diagnostic: DiagnosticBuilder): void {
  const next = p.peek(1);
  if (!isName(p.token, p.edition) || (infixOperatorOf(next) === null && !['(', '[', '{', '.'].includes(next.kind)))
    return;
  diagnostic.suggest(startOf(p.token.span), `${p.token.text}: `, 'try naming a field', VERBOSE);
}

export function rejectUnnamedField(p: Parser): void {
  const next = p.peek(1);
  if (!isName(p.token, p.edition) || [':', '=', ',', '}', ')'].includes(next.kind)) return;
  const wanted = 'expected one of `,`, `:`, or `}`';
  fail(
    error(`${wanted}, found \`${tokenSource(next)}\``)
      .primary(next.span, wanted)
      .label(p.token.span, 'while parsing this struct field'),
  );
}

export function reportEqualsInField(p: Parser, name: Ident): void {
  const { span } = p.token;
  p.error(span, 'expected `:`, found `=`').suggest(
    withStart(span, name.span.end),
    ':',
    'replace equals symbol with a colon',
    CERTAIN,
  );
}

export function recoverThreeDotBase(p: Parser): boolean {
  if (!p.at('...') || p.peek(1).kind === '}') return false;
  const { span } = p.bump();
  p.error(span, 'expected `..`, found `...`').suggest(
    span,
    '..',
    'use `..` to fill in the rest of the fields',
    VERBOSE,
  );
  return true;
}

export function skipAfterBase(p: Parser, dots: Span): void {
  p.error(p.since(dots), 'cannot use a comma after the base struct')
    .note('the base struct must always be the last field')
    .suggest(p.token.span, '', 'remove this comma', CERTAIN);
  skipRestOfBlock(p);
}
