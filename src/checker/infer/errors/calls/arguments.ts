// A call whose arguments do not fit its parameters.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore } from '../../../../diagnostics/edits.js';
import { counted } from '../../../session/wording.js';
import { type Clash, describeMismatch, type Mismatch } from '../../../traits/index.js';
import type { ArgumentFault } from '../../calls/arguments.js';
import type { Pair } from '../../calls/pairing.js';
import { canCoerce } from '../../coercion/coerce.js';
import type { BodyContext } from '../../context.js';
import { CERTAIN } from '../advice.js';
import { adviceOf, adviseOnCoercion } from '../mismatch/advise.js';
import { typeError } from '../mismatch/plain.js';
import { mismatchOfCoercion } from '../mismatch/report.js';
import { noteDefinition } from './definition.js';
import { type FaultyCall, mismatchOf, studyCall } from './faulty-call.js';
import { helpWithRest, suggestConfusedMethod, suggestMapOr } from './hints.js';
import { labelSlips } from './labels.js';
import { suggestMendedCall } from './mend.js';
import { labelDecidingArguments } from './parameters.js';

export function reportArguments(bx: BodyContext, fault: ArgumentFault): void {
  bx.taint();
  const faulty = studyCall(bx, fault);
  const diagnostic = explainUntupled(faulty) ?? explainSlips(faulty);
  if (diagnostic) bx.report(diagnostic);
}

function explainSlips(faulty: FaultyCall): DiagnosticBuilder | null {
  const { wrong, extra, missing, swaps, rotations } = faulty.pairing;
  if ([extra, missing, swaps, rotations].some(({ length }) => length > 0) || wrong.length > 1)
    return explainList(faulty);
  const mismatch = wrong.length > 0 ? mismatchOf(faulty, wrong[0]) : null;
  return mismatch && explainWrongArgument(faulty, wrong[0], mismatch);
}

function clashOf({ args, params }: FaultyCall, { arg, param }: Pair, mismatch: Mismatch): Clash {
  const [{ span, type: found }, { expected, declared }] = [args[arg], params[param]];
  return { span, expected: expected === found ? declared : expected, found, mismatch };
}

function advise({ bx, args, params }: FaultyCall, diagnostic: DiagnosticBuilder, pair: Pair): void {
  const [{ expr, type: found }, { target: expected }] = [args[pair.arg], params[pair.param]];
  adviseOnCoercion(
    adviceOf(bx, diagnostic, { expr, expected, found, mismatch: mismatchOfCoercion(bx, found, expected) }),
  );
}

function incorrect({ noun }: FaultyCall): string {
  return `arguments to this ${noun} are incorrect`;
}

function explainWrongArgument(faulty: FaultyCall, pair: Pair, mismatch: Mismatch): DiagnosticBuilder {
  const diagnostic = typeError(faulty.bx, clashOf(faulty, pair, mismatch));
  if (diagnostic.code !== 'E0308') return diagnostic;
  advise(faulty, diagnostic, pair);
  diagnostic.label(faulty.nameSpan, incorrect(faulty));
  labelDecidingArguments(faulty, diagnostic);
  suggestMapOr(faulty, diagnostic, pair);
  noteDefinition(faulty, diagnostic, pair.param);
  helpWithRest(faulty, diagnostic, pair.arg);
  suggestConfusedMethod(faulty, diagnostic);
  return diagnostic;
}

function miscounted({ call, target, noun, nameSpan }: FaultyCall, article: string): DiagnosticBuilder {
  const taken = `${target.variadic ? 'at least ' : ''}${counted(target.inputs.length, 'argument')}`;
  const given = `${counted(call.args.length, 'argument')} ${call.args.length === 1 ? 'was' : 'were'}`;
  const code = target.variadic ? 'E0060' : target.isOverloaded ? 'E0057' : 'E0061';
  return error(`${article}${noun} takes ${taken} but ${given} supplied`, code).primary(nameSpan);
}

function explainList(faulty: FaultyCall): DiagnosticBuilder {
  const { bx, args, params, pairing } = faulty;
  const diagnostic =
    args.length === params.length
      ? error(incorrect(faulty), 'E0308').primary(faulty.nameSpan)
      : miscounted(faulty, 'this ');
  suggestConfusedMethod(faulty, diagnostic);
  for (const pair of pairing.wrong) {
    const mismatch = mismatchOf(faulty, pair);
    if (mismatch)
      describeMismatch(bx.inference, diagnostic, { ...clashOf(faulty, pair, mismatch), prefersLabels: true });
    advise(faulty, diagnostic, pair);
    helpWithRest(faulty, diagnostic, pair.arg);
  }
  for (const arg of pairing.extra) helpWithRest(faulty, diagnostic, arg);
  labelDecidingArguments(faulty, diagnostic);
  labelSlips(faulty, diagnostic);
  noteDefinition(faulty, diagnostic, null);
  suggestMendedCall(faulty, diagnostic);
  return diagnostic;
}

/** `Some(1, 2)`: the elements of a tuple, without its parentheses. */
function explainUntupled(faulty: FaultyCall): DiagnosticBuilder | null {
  const { bx, args, params, mismatches } = faulty;
  const first = mismatches.findIndex(Boolean);
  const [tuple, mismatch] = [params[first]?.expected, mismatches[first]];
  const size = tuple?.kind === 'tuple' ? tuple.elements.length : 0;
  if (!mismatch || size === 0 || args.length !== params.length - 1 + size) return null;
  const types = args.slice(first).map(({ type }) => type);
  const regrouped = [bx.cx.tuple(types.slice(0, size)), ...types.slice(size)];
  if (!regrouped.every((type, index) => canCoerce(bx, type, params[first + index].expected))) return null;

  const [start, end] = [args[first].span, args[first + size - 1].span];
  const diagnostic =
    size === 1
      ? typeError(bx, clashOf(faulty, { arg: first, param: first }, mismatch)).label(faulty.nameSpan, incorrect(faulty))
      : miscounted(faulty, '').suggestEdits(
          [insertBefore(start, '('), insertAfter(end, ')')],
          'wrap these arguments in parentheses to construct a tuple',
          CERTAIN,
        );
  noteDefinition(faulty, diagnostic, first);
  suggestConfusedMethod(faulty, diagnostic);
  return diagnostic;
}
