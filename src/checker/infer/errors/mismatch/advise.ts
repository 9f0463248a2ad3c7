// All that is said about an expression of the wrong type, in order.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import type { Mismatch } from '../../../traits/index.js';
import { isUnit, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { type BareExpr, bare, peelBlocks } from '../../syntax.js';
import { mayHaveEffects } from '../advice.js';
import { explainSelfLiteral, labelExpectation, labelLoopExpectation } from './expectations.js';
import { noteInfluentialArgument, noteSourceOfParameter, noteSourceOfType } from './influences.js';
import { suggestBoxing, suggestPinning } from './remedies/boxes.js';
import {
  noteCapturingClosure,
  noteMutationInPlace,
  suggestAssociatedConstant,
  suggestCall,
  suggestConversionMethod,
  suggestInto,
  suggestLazyAlternative,
  suggestRemovingField,
  suggestRemovingLastCall,
} from './remedies/calls.js';
import { noteClonedReference, suggestCloning } from './remedies/clones.js';
import { noteUnitLoop, suggestValueAfterLoop } from './remedies/loops.js';
import {
  suggestFloatLiteral,
  suggestNonZero,
  suggestNullPointer,
  suggestNumericConversion,
} from './remedies/numbers.js';
import { suggestAssigningThrough, suggestBorrowOrDeref, suggestMutablePointee } from './remedies/references.js';
import {
  noteMissingTail,
  suggestArrayForBlock,
  suggestArrayLength,
  suggestLet,
  suggestMethodCallForRange,
  suggestParenthesizedStatement,
  suggestRepeatExpression,
  suggestSwappingOperands,
} from './remedies/slips.js';
import {
  suggestConvertingError,
  suggestCopyingContent,
  suggestIsSome,
  suggestUnwrapping,
  suggestViewOfOption,
  suggestWrapping,
} from './remedies/wrappers.js';
import type { ExprFault } from './report.js';

export interface Advice {
  readonly bx: BodyContext;
  readonly diagnostic: DiagnosticBuilder;
  readonly expr: BareExpr;
  readonly expected: Type;
  readonly found: Type;
  readonly mismatch: Mismatch;
}

/** Returns whether it settles the matter, so that no later remedy is offered. */
type Remedy = (advice: Advice) => boolean;

const CONVERSIONS: readonly Remedy[] = [
  suggestBorrowOrDeref,
  suggestLazyAlternative,
  suggestCall,
  suggestNumericConversion,
  suggestConversionMethod,
  suggestViewOfOption,
];

const REMEDIES: readonly Remedy[] = [
  suggestParenthesizedStatement,
  suggestUnwrapping,
  suggestRemovingLastCall,
  suggestAssociatedConstant,
  suggestRemovingField,
  (advice) => CONVERSIONS.some((remedy) => remedy({ ...advice, expr: peelBlocks(advice.expr) })),
  suggestIsSome,
  suggestWrapping,
  suggestNonZero,
  suggestPinning,
  noteCapturingClosure,
  suggestBoxing,
  suggestArrayForBlock,
  suggestCopyingContent,
  suggestCloning,
  suggestInto,
  suggestFloatLiteral,
  suggestNullPointer,
  suggestConvertingError,
  suggestValueAfterLoop,
  adviseOnSourceOfType,
];

/** Where an argument gave a variable the wrong type, it may be that argument that needs converting. */
function adviseOnSourceOfType(advice: Advice): boolean {
  const { bx, expected, found } = advice;
  const source = noteSourceOfType(advice);
  const given = source && bx.typeOf(source);
  if (!source || !given || expected.kind !== 'adt' || found.kind !== 'adt') return source !== null;
  const position = found.args.findIndex((arg) => arg.sort === 'type' && bx.inference.canEquate(arg, given));
  const wanted = expected.def === found.def ? expected.args[position] : null;
  if (wanted?.sort === 'type')
    CONVERSIONS.some((remedy) => remedy({ ...advice, expr: bare(source), expected: wanted, found: given }));
  return true;
}

/** Each of these is added whenever it applies. */
const REMARKS: readonly ((advice: Advice) => void)[] = [
  noteClonedReference,
  noteMutationInPlace,
  suggestMethodCallForRange,
  noteMissingTail,
  noteInfluentialArgument,
  noteSourceOfParameter,
  suggestRepeatExpression,
  suggestSwappingOperands,
  suggestLet,
];

export function adviceOf(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  { expr, expected, found, mismatch }: ExprFault,
): Advice {
  return {
    bx,
    diagnostic,
    expr: bare(expr),
    expected: bx.inference.resolve(expected),
    found: bx.inference.resolve(found),
    mismatch,
  };
}

export function adviseOnCoercion(advice: Advice): void {
  labelExpectation(advice);
  labelLoopExpectation(advice);
  noteUnitLoop(advice);
  suggestArrayLength(advice);
  suggestAssigningThrough(advice);
  if (suggestMutablePointee(advice)) return;
  explainSelfLiteral(advice);
  REMEDIES.some((remedy) => remedy(advice));
  for (const remark of REMARKS) remark(advice);
}

/** Where no coercion could apply: a condition, or a statement without a semicolon. */
export function adviseOnSubtype(advice: Advice): void {
  const { bx, diagnostic, expr, expected } = advice;
  const parent = bx.parents.of(expr);
  suggestLet(advice);
  REMEDIES.some((remedy) => remedy(advice));
  if (parent?.kind === 'ExprStatement' && isUnit(expected) && mayHaveEffects(expr)) {
    diagnostic.suggest(endOf(expr.span), ';', 'consider using a semicolon here', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
  }
}
