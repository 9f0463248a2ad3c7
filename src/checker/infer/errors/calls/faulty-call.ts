// What is known of a call with wrong arguments, gathered once for all that explains it.

import { type Span, sameRange } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import type { Expr } from '../../../syntax/ast/index.js';
import { findAncestorInsideSameContext, withEnd } from '../../../syntax/spans.js';
import { involvesError, type Mismatch, mismatch } from '../../../traits/index.js';
import type { Type } from '../../../types/index.js';
import type { ArgumentFault, Call } from '../../calls/arguments.js';
import { type Pair, type Pairing, pairArguments } from '../../calls/pairing.js';
import type { CallTarget } from '../../calls/targets.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { expectingValue } from '../../expectation.js';
import { bare } from '../../syntax.js';

export interface Argument {
  readonly expr: Expr;
  /** As it is written between the parentheses. */
  readonly span: Span;
  readonly type: Type;
}

export interface Parameter {
  readonly declared: Type;
  /** What the expected result makes of `declared`. */
  readonly expected: Type;
  /** The one of the two that an argument is coerced to. */
  readonly target: Type;
}

interface Sides {
  readonly bx: BodyContext;
  /** Without those that the `...` of a variadic function takes. */
  readonly args: readonly Argument[];
  readonly params: readonly Parameter[];
  readonly mismatches: ArgumentFault['mismatches'];
}

export interface FaultyCall extends Sides {
  readonly call: Call;
  readonly target: CallTarget;
  /** `function`, `method`, `struct` or `enum variant` */
  readonly noun: string;
  /** The callee, or the name of the method. */
  readonly nameSpan: Span;
  /** From there to the closing parenthesis. */
  readonly span: Span;
  readonly pairing: Pairing;
}

export function studyCall(bx: BodyContext, { call, target, expectedInputs, mismatches }: ArgumentFault): FaultyCall {
  const span = call.kind === 'CallExpr' ? call.span : call.callSpan;
  const written = target.variadic ? call.args.slice(0, target.inputs.length) : call.args;
  const args = written.map((expr) => argumentOf(bx, expr, span));
  const params = target.inputs.map((input, index) => parameterOf(bx, input, expectedInputs[index]));
  const sides = { bx, args, params, mismatches };
  const pairing = pairSides(sides);
  return { ...sides, call, target, noun: nounOf(bx, call), nameSpan: nameSpanOf(call), span, pairing };
}

function argumentOf(bx: BodyContext, expr: Expr, callSpan: Span): Argument {
  const written = findAncestorInsideSameContext(expr.span, callSpan);
  return {
    expr,
    span: written && !sameRange(written, callSpan) ? written : expr.span,
    type: bx.inference.resolve(bx.results.adjustedTypeOf(expr) ?? bx.cx.error),
  };
}

function parameterOf(bx: BodyContext, input: Type, hint: Type): Parameter {
  const [declared, expected] = [bx.inference.resolve(input), bx.inference.resolve(hint)];
  return { declared, expected, target: expectingValue(bx, expected)?.kind === 'type' ? expected : declared };
}

function nameSpanOf(call: Call): Span {
  if (call.kind === 'CallExpr') return call.callee.span;
  const { ident, args } = call.method;
  return args ? withEnd(ident.span, args.span.end) : ident.span;
}

function nounOf(bx: BodyContext, call: Call): string {
  if (call.kind === 'MethodCallExpr') return 'method';
  const callee = bare(call.callee);
  const isSelf = callee.kind === 'PathExpr' && callee.path.segments.at(-1)?.ident.name === 'Self';
  const def: Def | undefined = callee.kind === 'PathExpr' ? bx.results.pathOf(callee)?.def : undefined;
  if (def?.kind !== 'constructor' || isSelf) return 'function';
  return def.parent?.kind === 'variant' ? 'enum variant' : 'struct';
}

/** An argument with an error fits where it stands, and nowhere else. If the call is right without it, it is extra. */
function pairSides(sides: Sides): Pairing {
  const { bx, args, params, mismatches } = sides;
  const surelyFits = (pair: Pair): boolean => !involvesUnknown(sides, pair) && mismatchOf(sides, pair) === null;
  const without = (dropped: number, param: number): number => (param < dropped ? param : param + 1);
  const intruder = args.findIndex(
    ({ type }, dropped) =>
      args.length === params.length + 1 &&
      involvesError(bx.inference, type) &&
      params.every((_, param) => surelyFits({ arg: without(dropped, param), param })),
  );
  return pairArguments(args.length, params.length, (arg, param) => {
    if (intruder >= 0) return arg === without(intruder, param);
    return arg === param ? mismatches[arg] === null : surelyFits({ arg, param });
  });
}

function involvesUnknown({ bx, args, params }: Sides, { arg, param }: Pair): boolean {
  return involvesError(bx.inference, args[arg].type, params[param].declared, params[param].expected);
}

/** Why an argument does not fit a parameter. `null` if it does, or if an earlier error hides the answer. */
export function mismatchOf(sides: Sides, pair: Pair): Mismatch | null {
  if (involvesUnknown(sides, pair)) return null;
  const { bx, args, params, mismatches } = sides;
  if (pair.arg === pair.param) return mismatches[pair.arg];
  const [{ type }, { declared, target }] = [args[pair.arg], params[pair.param]];
  if (!canCoerce(bx, type, target)) return mismatch('types', target, type);
  return bx.inference.probe(() => bx.inference.subtype(declared, target));
}
