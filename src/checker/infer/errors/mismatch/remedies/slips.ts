// Slips of syntax that only show as a wrong type.

import { replace } from '../../../../../diagnostics/edits.js';
import { endOf, textOf } from '../../../../../source/span.js';
import { loneIdent, tailOf } from '../../../../syntax/ast/index.js';
import { endPoint, indentationOf, startPoint } from '../../../../syntax/source-text.js';
import { spanBetween } from '../../../../syntax/spans.js';
import { implementsTrait } from '../../../../traits/index.js';
import { isUnit, peelRefs } from '../../../../types/index.js';
import { canCoerce } from '../../../coercion/coerce.js';
import { findMethod } from '../../../methods/index.js';
import { isSameNode } from '../../../syntax.js';
import { CERTAIN, isCopy, VERBOSE } from '../../advice.js';
import { suggestCommaBeforeBase } from '../../fields/literals.js';
import { suggestParenthesizingStatement } from '../../places.js';
import type { Advice } from '../advise.js';
import { removableSemicolon } from '../blocks.js';
import { localNamedBy } from '../expectations.js';
import { isReturned } from '../returns.js';

export function suggestParenthesizedStatement({ bx, diagnostic, expr }: Advice): boolean {
  return suggestParenthesizingStatement(bx, diagnostic, expr);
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
  if (bx.parents.of(expr)?.kind === 'ExprField') {
    const literal = [...bx.parents.above(expr)][1];
    const baseType = bx.typeOf(expr.end);
    if (literal.kind === 'StructExpr' && baseType?.kind === 'adt' && baseType.def === bx.results.pathOf(literal)?.def)
      suggestCommaBeforeBase(bx, diagnostic, expr);
    return;
  }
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
  if (found.kind !== 'intVariable' && found !== bx.cx.ints.usize) return;
  const [first] = array.elements;
  const isVector = array.span.expansion?.name === 'vec';
  const named = bx.results.pathOf(expr)?.def.kind;
  const isConstant = expr.kind === 'LiteralExpr' || named === 'const';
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
    parent.span.expansion ||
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

/** A variable is `()` because the block that it was given ends in a semicolon. */
export function noteMissingTail({ bx, diagnostic, expr, expected, found }: Advice): void {
  const local = isUnit(found) ? localNamedBy(bx, expr) : null;
  const declaration = local && bx.parents.of(local.pattern);
  const init = declaration?.kind === 'LetStatement' && !declaration.type ? declaration.init : null;
  if (init?.kind !== 'BlockExpr' || tailOf(init.block)) return;
  const semicolon = removableSemicolon(bx, init.block, expected);
  if (semicolon)
    diagnostic.suggest(semicolon, '', 'remove this semicolon', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
  else diagnostic.label(init.block.span, 'this block is missing a tail expression');
}

export function suggestValueAfterLoop({ bx, diagnostic, expr, expected }: Advice): boolean {
  if (expr.kind !== 'ForExpr' && expr.kind !== 'WhileExpr') return false;
  diagnostic.note(`\`${expr.kind === 'ForExpr' ? 'for' : 'while'}\` loops evaluate to unit type \`()\``);
  const [, block, holder] = bx.parents.above(expr);
  if (block?.kind !== 'Block' || !isSameNode(tailOf(block), expr) || expr.span.expansion) return true;
  const line = `\n${indentationOf(expr.span)}`;
  if (expected.kind === 'never')
    diagnostic.suggest(
      endOf(expr.span),
      `${line}/* \`loop {}\` or \`panic!("...")\` */`,
      'consider adding a diverging expression here',
      VERBOSE,
    );
  else if (holder?.kind === 'FnItem' || isReturned(bx, expr))
    diagnostic.suggest(
      endOf(expr.span),
      `${line}/* \`${bx.print(expected)}\` value */`,
      'consider returning a value here',
      VERBOSE,
    );
  return true;
}
