import type { ArrayExpr, Expr, RangeExpr, RepeatExpr, TupleExpr } from '../../syntax/ast/index.js';
import { annotationsNeeded, causeAt } from '../../traits/index.js';
import { type Const, Has, has, isScalar, type Type, typeAt } from '../../types/index.js';
import { Merge } from '../coercion/merge.js';
import type { BodyContext } from '../context.js';
import { checkCoercible, checkHasType } from '../demand.js';
import { type Expectation, expecting, hintedType } from '../expectation.js';
import { bare } from '../syntax.js';
import { checkExpr } from './check.js';
import { lowerRepeatLength, recheckRepeatLength } from './repeat-length.js';

export function checkTuple(bx: BodyContext, { elements, span }: TupleExpr, expectation: Expectation): Type {
  if (elements.length === 0) return bx.cx.unit;
  const wanted = expectation?.kind === 'type' ? bx.resolve(expectation.type) : null;
  const types = elements.map((element, index) => {
    const expected = wanted?.kind === 'tuple' ? wanted.elements[index] : undefined;
    if (!expected) return checkExpr(bx, element, null);
    checkCoercible(bx, element, expected);
    return expected;
  });
  const tuple = bx.cx.tuple(types);
  if (has(tuple, Has.Error)) return bx.cx.error;
  bx.requireSized(tuple, span, 'sizedTupleLiteral');
  return tuple;
}

function expectedElement(bx: BodyContext, expectation: Expectation): Type | null {
  const hint = hintedType(bx, expectation);
  const type = hint?.kind === 'variable' ? bx.resolve(hint) : hint;
  return type?.kind === 'array' || type?.kind === 'slice' ? type.element : null;
}

export function checkArray(bx: BodyContext, { elements, span }: ArrayExpr, expectation: Expectation): Type {
  const length = bx.cx.usizeConst(elements.length);
  if (elements.length === 0) return bx.cx.array(bx.newType(span), length);
  // An open type is no hint: the first element would close it, before a type that suits them all is found.
  const hint = expectedElement(bx, expectation);
  const merge = new Merge(bx, hint && bx.resolve(hint).kind !== 'variable' ? hint : bx.newType(span));
  for (const element of elements)
    merge.add(element, checkExpr(bx, element, expecting(merge.expected)), { kind: 'element' });
  return bx.cx.array(merge.result, length);
}

export function checkRepeat(bx: BodyContext, expr: RepeatExpr, expectation: Expectation): Type {
  const { cx } = bx;
  const length = lowerRepeatLength(bx, expr);
  const expected = expectation?.kind === 'type' ? expectedElement(bx, expectation) : null;
  const element = expected ?? bx.newType(expr.element.span);
  const found = expected ? checkCoercible(bx, expr.element, expected) : checkHasType(bx, expr.element, element);
  if (has(found, Has.Error)) return cx.error;
  bx.defer('lengths', () => {
    const known = bx.resolve(length);
    if (known.kind !== 'constVariable') requireCopyable(bx, expr.element, element, known);
    else if (!bx.inference.tainted) bx.report(annotationsNeeded(bx.inference, known, expr.element.span));
  });
  recheckRepeatLength(bx, expr, element, length);
  const array = cx.array(element, length);
  bx.requireWellFormed(array, expr.span);
  return array;
}

/** Repeating a value copies it, unless it is a constant, which is evaluated afresh each time. */
function requireCopyable(bx: BodyContext, written: Expr, type: Type, length: Const): void {
  const element = bare(written);
  const named = bx.results.pathOf(element)?.def.kind;
  if (element.kind === 'ConstBlockExpr' || named === 'const' || named === 'associated-const') return;
  if (length.kind === 'constError' || (length.kind === 'constValue' && length.value <= 1n)) return;
  const callee = element.kind === 'CallExpr' ? bx.typeOf(element.callee) : null;
  const isConstFn =
    callee?.kind === 'fnDef' && (callee.def.node.kind !== 'FnItem' || callee.def.node.header.const !== null);
  const isConstable = isConstFn || (element.kind === 'PathExpr' && named === 'constructor');
  bx.require(
    bx.cx.traitRef(bx.cx.langItem('copy'), [type]),
    causeAt(element.span, { kind: 'repeatElement', element, isConstable }),
  );
}

export function checkRange(bx: BodyContext, expr: RangeExpr, expectation: Expectation): Type {
  const { cx } = bx;
  const { start, end, inclusive, span } = expr;
  const name = end ? `Range${start ? '' : 'To'}${inclusive ? 'Inclusive' : ''}` : start ? 'RangeFrom' : 'RangeFull';
  const def = cx.langItem(name);
  const args = bx.inference.freshArgs(def, span);
  if (args.length === 0) return cx.adt(def, args);
  const bound = typeAt(args, 0);
  const wanted = expectation?.kind === 'type' ? bx.resolve(expectation.type) : null;
  if (wanted?.kind === 'adt' && wanted.def === def) bx.inference.subtype(typeAt(wanted.args, 0), bound);
  for (const operand of [start, end]) if (operand) checkCoercible(bx, operand, bound);
  if (!isScalar(bx.inference.shallow(bound))) bx.requireBounds({ def, args }, span, null);
  return cx.adt(def, args);
}
