// Slips of syntax that only show as a wrong type.

import { replace } from '../../../../../diagnostics/edits.js';
import { startOf, textOf } from '../../../../../source/span.js';
import { type Expr, loneIdent, NONE, type Statement } from '../../../../syntax/ast/index.js';
import { endPoint, startPoint } from '../../../../syntax/source-text.js';
import { spanBetween } from '../../../../syntax/spans.js';
import { implementsTrait } from '../../../../traits/index.js';
import { isUnit, peelRefs } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import type { BodyContext } from '../../../context.js';
import { localNamedBy } from '../../../expressions/place-syntax.js';
import { findMethod } from '../../../methods/index.js';
import { branchesOf, isSameNode } from '../../../syntax.js';
import { CERTAIN, CERTAIN_BRIEF, isCopy, isInForeignMacro, VERBOSE } from '../../advice.js';
import { suggestCommaBeforeBase } from '../../fields/literals.js';
import { suggestParenthesizingStatement } from '../../places.js';
import type { Advice } from '../advise.js';
import { removableSemicolon } from '../blocks.js';

export function suggestParenthesizedStatement({ bx, diagnostic, expr }: Advice): boolean {
  if (diagnostic.suggestions.some(({ message }) => message.startsWith('parentheses are required'))) return true;
  if (suggestParenthesizingStatement(bx, diagnostic, expr)) return true;
  // The statement itself is at fault too, as it has a value.
  const next = statementAfter(bx, expr);
  return next?.kind === 'ExprStatement' && suggestParenthesizingStatement(bx, diagnostic, next.expr);
}

/** `{ value }` for `[value]`. */
export function suggestArrayForBlock({ bx, diagnostic, expr, expected, found }: Advice): boolean {
  const [, block] = bx.parents.above(expr);
  const braces =
    expr.kind === 'BlockExpr' ? expr.block : block?.kind === 'Block' && block.statements.length === 1 ? block : null;
  const sequence = peelRefs(expected);
  if (
    !braces ||
    bx.parents.of(braces)?.kind !== 'BlockExpr' ||
    (sequence.kind !== 'array' && sequence.kind !== 'slice')
  )
    return false;
  if (!canCoerce(bx, peelRefs(found), sequence.element)) return false;
  diagnostic.suggestEdits(
    [replace(startPoint(braces.span), '['), replace(endPoint(braces.span), ']')],
    'to create an array, use square brackets instead of curly braces',
    VERBOSE,
  );
  return true;
}

/** `a..b()` for `a.b()`. */
export function suggestMethodCallForRange({ bx, diagnostic, expr }: Advice): void {
  if (expr.kind !== 'RangeExpr' || !expr.start || !expr.end) return;
  suggestCommaBeforeBase(bx, diagnostic, expr);
  let call = expr.end;
  while (call.kind === 'MethodCallExpr') call = call.receiver;
  const ident = call.kind === 'CallExpr' && call.callee.kind === 'PathExpr' ? loneIdent(call.callee.path) : null;
  const receiver = bx.typeOf(expr.start);
  if (!ident || !receiver || !findMethod(bx, receiver, ident.name, null)) return;
  diagnostic.suggest(
    spanBetween(expr.start.span, expr.end.span),
    '.',
    'you likely meant to write a method call instead of a range',
    CERTAIN,
  );
}

/** `["a", 10]` for `["a"; 10]`. */
export function suggestRepeatExpression({ bx, diagnostic, expr, expected, found }: Advice): void {
  const array = bx.parents.of(expr);
  if (array?.kind !== 'ArrayExpr' || array.elements.length !== 2 || !isSameNode(array.elements[1], expr)) return;
  if (
    found !== bx.cx.ints.usize &&
    !(expr.kind === 'LiteralExpr' && expr.literal.kind === 'int' && !expr.literal.suffix)
  )
    return;
  const [first] = array.elements;
  const isVector = array.span.expansion?.name === 'vec';
  const named = bx.results.pathOf(expr)?.def.kind;
  const callee = expr.kind === 'CallExpr' ? bx.results.pathOf(expr.callee)?.def.node : null;
  const isConstant =
    expr.kind === 'LiteralExpr' || named === 'const' || (callee?.kind === 'FnItem' && callee.header.const !== null);
  if (
    isVector ? !implementsTrait(bx.inference, expected, bx.cx.langItem('clone')) : !isConstant || !isCopy(bx, expected)
  )
    return;
  diagnostic.suggest(
    spanBetween(first.span, expr.span),
    '; ',
    `replace the comma with a semicolon to create ${isVector ? 'a vector' : 'an array'}`,
    VERBOSE,
  );
}

export function suggestSwappingOperands({ bx, diagnostic, expr, found }: Advice): void {
  const parent = bx.parents.of(expr);
  if (
    parent?.kind !== 'BinaryExpr' ||
    parent.operator !== '==' ||
    isInForeignMacro(bx, parent.span) ||
    !isSameNode(parent.right, expr)
  )
    return;
  const left = bx.typeOf(parent.left);
  if (!left || !implementsTrait(bx.inference, found, bx.cx.langItem('eq'), [left])) return;
  diagnostic
    .note(`\`${bx.print(found)}\` implements \`PartialEq<${bx.print(left)}>\``)
    .suggestEdits(
      [replace(parent.left.span, textOf(expr.span)), replace(expr.span, textOf(parent.left.span))],
      'consider swapping the equality',
      VERBOSE,
    );
}

/** A variable is `()` because the blocks that it was given end in a semicolon. */
export function noteMissingTail({ bx, diagnostic, expr, expected, found }: Advice): void {
  const local = isUnit(found) ? localNamedBy(bx, expr) : null;
  const declaration = local && bx.parents.of(local.pattern);
  const init = declaration?.kind === 'LetStatement' && !declaration.type ? declaration.init : null;
  for (const branch of init ? branchesOf(init) : NONE) {
    if (branch.kind !== 'BlockExpr') continue;
    const semicolon = removableSemicolon(bx, branch.block, expected);
    if (semicolon)
      diagnostic.suggest(
        semicolon,
        '',
        `remove this semicolon${branch.id === init?.id ? '' : ' to return this value'}`,
        CERTAIN_BRIEF,
      );
    else if (branch.id === init?.id) diagnostic.label(branch.span, 'this block is missing a tail expression');
  }
}

/** `if Some(x) = value`, with no `let`. */
export function suggestLet({ bx, diagnostic, expr, expected }: Advice): void {
  if (expr.kind !== 'AssignExpr' || expected.kind !== 'bool') return;
  const holder = [...bx.parents.above(expr)].find(({ kind }) => kind !== 'BinaryExpr');
  if (holder?.kind === 'IfExpr' || holder?.kind === 'WhileExpr')
    diagnostic.suggest(startOf(expr.span), 'let ', 'consider adding `let`', CERTAIN);
}

/** The statement after the one that holds `expr`, if that one ends without a semicolon. */
function statementAfter(bx: BodyContext, expr: Expr): Statement | null {
  for (const node of bx.parents.above(expr)) {
    if (node.kind !== 'ExprStatement' || node.semicolon) continue;
    const block = bx.parents.of(node);
    const next = block?.kind === 'Block' ? block.statements[block.statements.indexOf(node) + 1] : null;
    if (next) return next;
  }
  return null;
}

export function suggestArrayLength({ bx, diagnostic, expr, mismatch }: Advice): void {
  const parent = bx.parents.of(expr);
  const written =
    parent?.kind === 'LetStatement' || parent?.kind === 'ConstItem' || parent?.kind === 'StaticItem'
      ? parent.type
      : null;
  const array = written?.kind === 'ReferenceType' ? written.type : written;
  if (
    mismatch.kind !== 'arraySize' ||
    mismatch.found.kind !== 'constValue' ||
    array?.kind !== 'ArrayType' ||
    array.length.value.kind === 'PathExpr'
  )
    return;
  diagnostic.suggest(array.length.span, bx.print(mismatch.found), 'consider specifying the actual array length');
}
