import type { Span } from '../../../source/span.js';
import type { CallExpr, Expr, MethodCallExpr } from '../../syntax/ast/index.js';
import { causeAt, type Mismatch, mayAllHold, obligation } from '../../traits/index.js';
import { findTerm, HAS_VARIABLE, has, type Type } from '../../types/index.js';
import { coerce } from '../coercion/coerce.js';
import type { BodyContext } from '../context.js';
import { warnIfUnreachable } from '../control/divergence.js';
import { reportArguments } from '../errors/calls/arguments.js';
import { invalidVariadicArgument } from '../errors/calls/variadic.js';
import { type Expectation, expectingValue } from '../expectation.js';
import { checkExpr } from '../expressions/check.js';
import { bare } from '../syntax.js';
import type { CallTarget } from './targets.js';

export type Call = CallExpr | MethodCallExpr;

/** A call whose arguments do not fit, in number or in type. */
export interface ArgumentFault {
  readonly call: Call;
  readonly target: CallTarget;
  /** For each parameter, what the expected result makes of its type. */
  readonly expectedInputs: readonly Type[];
  /** For each argument that has a parameter at its own position, why it does not fit there, or `null` if it does. */
  readonly mismatches: readonly (Mismatch | null)[];
}

export function checkArguments(bx: BodyContext, call: Call, target: CallTarget, expectation: Expectation): void {
  const { args } = call;
  const { inputs, variadic } = target;
  const expectedInputs = inputsForResult(bx, target, expectation, call.span);
  for (const [index, arg] of args.entries()) if (inputs[index]) bx.requireWellFormed(inputs[index], arg.span);

  // Closures go last, as the other arguments often decide the types of their parameters.
  const mismatches: (Mismatch | null)[] = [];
  for (const closures of [false, true]) {
    if (closures) bx.solve();
    for (const [index, arg] of args.entries()) {
      if (!closures) warnIfUnreachable(bx, arg, arg.span, 'expression');
      if (index >= inputs.length) break;
      if ((bare(arg).kind === 'ClosureExpr') !== closures) continue;
      mismatches[index] = checkArgument(bx, arg, inputs[index], expectedInputs[index]);
    }
  }
  for (let index = inputs.length; index < args.length; index++) {
    const found = checkExpr(bx, args[index], null);
    if (variadic) checkVariadicArgument(bx, args[index], found);
  }
  const isMiscounted = variadic ? args.length < inputs.length : args.length !== inputs.length;
  if (isMiscounted || mismatches.some(Boolean)) reportArguments(bx, { call, target, expectedInputs, mismatches });
}

/** What the parameters would be, were the result what is expected. That is only a hint, so nothing is inferred. */
function inputsForResult(
  bx: BodyContext,
  { inputs, output }: CallTarget,
  expectation: Expectation,
  span: Span,
): readonly Type[] {
  const { inference } = bx;
  if (expectation?.kind !== 'type' || !inputs.some((input) => has(input, HAS_VARIABLE))) return inputs;
  const result = bx.resolve(output);
  if (!has(result, HAS_VARIABLE) || inference.shallow(expectation.type).kind === 'variable') return inputs;
  return inference.probe(() => {
    if (inference.subtype(expectation.type, result)) return inputs;
    const hints = inputs.map((input) => inference.resolve(input));
    const conditions = hints.filter(mayBeIllFormed).map((hint) => obligation(bx.cx.wellFormed(hint), causeAt(span)));
    return conditions.length === 0 || mayAllHold(inference, conditions) ? hints : inputs;
  });
}

/** A result that is going to be unsized may put an unsized type where none can be. */
function mayBeIllFormed(hint: Type): boolean {
  return findTerm(hint, ({ kind }) => kind === 'dyn' || kind === 'slice' || kind === 'str') !== null;
}

function checkArgument(bx: BodyContext, arg: Expr, formal: Type, expected: Type): Mismatch | null {
  const expectation = expectingValue(bx, expected);
  const found = checkExpr(bx, arg, expectation);
  const target = bx.resolve(expectation?.kind === 'type' ? expected : formal);
  const outcome = coerce(bx, arg, found, target, true);
  return outcome.sort === 'mismatch' ? outcome : bx.inference.equate(formal, target);
}

/** C would widen these, and has nothing like a function item. */
function checkVariadicArgument(bx: BodyContext, arg: Expr, found: Type): void {
  const type = bx.known(found, arg.span);
  const isPromoted = (type.kind === 'int' && type.bits < 32) || type.kind === 'bool' || type === bx.cx.floats.f32;
  if (isPromoted || type.kind === 'fnDef') bx.report(invalidVariadicArgument(bx, arg, type));
}
