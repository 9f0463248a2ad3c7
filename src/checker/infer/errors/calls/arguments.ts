import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { counted } from '../../../session/wording.js';
import { loneIdent } from '../../../syntax/ast/index.js';
import { findAncestorInSameContext } from '../../../syntax/spans.js';
import { describeItem, Has, has, type Type } from '../../../types/index.js';
import type { ArgumentFault, Call } from '../../calls/arguments.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { expectingValue } from '../../expectation.js';
import { adviceOf, adviseOnCoercion } from '../mismatch/advise.js';
import { typeError } from '../mismatch/plain.js';
import { mismatchOfCoercion } from '../mismatch/report.js';

export function reportArguments(bx: BodyContext, fault: ArgumentFault): void {
  const { call, target, expectedInputs, fits } = fault;
  const isKnown = (type: Type | null): boolean => type !== null && !has(bx.inference.resolve(type), Has.Error);
  const wrong = call.args.flatMap((arg, index) =>
    fits[index] || !isKnown(bx.typeOf(arg)) || !isKnown(expectedInputs[index] ?? null) ? [] : [index],
  );
  const isMiscounted =
    call.args.length < target.inputs.length || (call.args.length > target.inputs.length && !target.variadic);
  bx.taint();
  if (isMiscounted) bx.report(wrongCount(fault));
  else if (wrong.length === 1) bx.report(wrongArgument(bx, fault, wrong[0]));
  else if (wrong.length > 1) bx.report(wrongArguments(bx, fault, wrong));
}

/** The name of the function, or as much of the callee as there is. */
export function calleeSpanOf(call: Call): Span {
  return call.kind === 'CallExpr' ? call.callee.span : call.method.span;
}

function nounOfCall({ call, target: { def } }: ArgumentFault): string {
  const isSelf =
    call.kind === 'CallExpr' && call.callee.kind === 'PathExpr' && loneIdent(call.callee.path)?.name === 'Self';
  if (def?.kind === 'constructor' && !isSelf) return def.parent?.kind === 'variant' ? 'enum variant' : 'struct';
  return call.kind === 'MethodCallExpr' ? 'method' : 'function';
}

function wrongCount(fault: ArgumentFault): DiagnosticBuilder {
  const { call, target } = fault;
  const taken = `${target.variadic ? 'at least ' : ''}${counted(target.inputs.length, 'argument')}`;
  const given = `${counted(call.args.length, 'argument')} ${call.args.length === 1 ? 'was' : 'were'}`;
  const code = target.variadic ? 'E0060' : target.isOverloaded ? 'E0057' : 'E0061';
  const diagnostic = error(`this ${nounOfCall(fault)} takes ${taken} but ${given} supplied`, code).primary(
    calleeSpanOf(call),
  );
  noteDefinition(diagnostic, fault, []);
  return diagnostic;
}

function wrongArgument(bx: BodyContext, fault: ArgumentFault, index: number): DiagnosticBuilder {
  const { call, target, expectedInputs } = fault;
  const expr = call.args[index];
  const found = bx.typeOf(expr) ?? bx.cx.error;
  const hint = bx.inference.resolve(expectedInputs[index]);
  const expected =
    expectingValue(bx, hint)?.kind === 'type' && !canCoerce(bx, found, hint)
      ? hint
      : bx.inference.resolve(target.inputs[index]);
  const clash = {
    span: findAncestorInSameContext(expr.span, call.span) ?? expr.span,
    expected,
    found,
    mismatch: mismatchOfCoercion(bx, found, expected),
  };
  const diagnostic = typeError(bx, clash).label(
    calleeSpanOf(call),
    `arguments to this ${nounOfCall(fault)} are incorrect`,
  );
  adviseOnCoercion(adviceOf(bx, diagnostic, { ...clash, expr }));
  noteDefinition(diagnostic, fault, [index]);
  return diagnostic;
}

function wrongArguments(bx: BodyContext, fault: ArgumentFault, wrong: readonly number[]): DiagnosticBuilder {
  const diagnostic = error(`arguments to this ${nounOfCall(fault)} are incorrect`, 'E0308').primary(
    calleeSpanOf(fault.call),
  );
  for (const index of wrong) {
    const arg = fault.call.args[index];
    diagnostic.label(
      arg.span,
      `expected \`${bx.print(fault.expectedInputs[index])}\`, found \`${bx.print(bx.typeOf(arg) ?? bx.cx.error)}\``,
    );
  }
  noteDefinition(diagnostic, fault, wrong);
  return diagnostic;
}

/** Shows the callee, with the parameters at `positions` underlined. */
function noteDefinition(
  diagnostic: DiagnosticBuilder,
  { call, target }: ArgumentFault,
  positions: readonly number[],
): void {
  const { def } = target;
  if (def?.node.kind === 'ClosureExpr') {
    const param = positions.length === 1 ? def.node.params[positions[0]] : null;
    diagnostic.note(`closure ${param ? 'parameter ' : ''}defined here`, param?.span ?? def.node.headSpan);
  } else if (def && !target.isOverloaded) {
    const child = note(`${describeItem(def)} defined here`).primary(def.nameSpan);
    const params =
      def.node.kind === 'FnItem' && def.crate.isLocal
        ? def.node.params.slice(Number(call.kind === 'MethodCallExpr'))
        : [];
    for (const position of positions)
      if (params[position])
        child.label(
          def.parent?.kind === 'trait' && def.node.kind === 'FnItem' && !def.node.body
            ? params[position].pattern.span
            : params[position].span,
        );
    diagnostic.child(child);
  }
}
