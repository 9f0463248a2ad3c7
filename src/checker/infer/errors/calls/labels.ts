// The labels on arguments that are extra, missing or out of place.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Label } from '../../../../diagnostics/diagnostic.js';
import { quoted } from '../../../session/wording.js';
import { spanTo, trimStart } from '../../../syntax/spans.js';
import { Has, has, type Type } from '../../../types/index.js';
import type { Pair } from '../../calls/pairing.js';
import type { FaultyCall } from './faulty-call.js';

/** More would hide the call. The suggestion shows it all. */
const MOST_LABELS = 5;

export function labelSlips(faulty: FaultyCall, diagnostic: DiagnosticBuilder): void {
  const { extra, missing, swaps, rotations } = faulty.pairing;
  const labels = [
    ...extra.map((arg) => extraLabel(faulty, arg)),
    ...runsOf(missing).map((run) => missingLabel(faulty, run)),
    ...[...swaps, ...rotations].flat().map((pair) => misplacedLabel(faulty, pair)),
  ];
  if (labels.length <= MOST_LABELS) for (const { span, text } of labels) diagnostic.label(span, text);
}

/** Groups the numbers that follow one another. */
function runsOf(positions: readonly number[]): number[][] {
  const runs: number[][] = [];
  for (const position of positions) {
    if (!positions.includes(position - 1)) runs.push([]);
    runs[runs.length - 1].push(position);
  }
  return runs;
}

function isWorthShowing(type: Type): boolean {
  return type.kind !== 'variable' && !has(type, Has.Error);
}

function extraLabel({ bx, args }: FaultyCall, arg: number): Label {
  const { span, type } = args[arg];
  const number = args.length > 1 ? ` #${arg + 1}` : '';
  return { span, text: `unexpected argument${number}${isWorthShowing(type) ? ` of type \`${bx.print(type)}\`` : ''}` };
}

function missingLabel({ bx, args, params, span, nameSpan }: FaultyCall, run: readonly number[]): Label {
  const [first, last] = [args.at(run[0]), args.at(run[run.length - 1])];
  const place = first && last ? spanTo(first.span, last.span) : (trimStart(span, nameSpan) ?? span);
  const types = run.map((param) => params[param].expected);
  const names = types.map((type) => quoted(bx.print(type)));
  const list = names.length === 3 ? `${names[0]}, ${names[1]}, and ${names[2]}` : names.join(' and ');
  const typed = types.every(isWorthShowing) ? ` of type ${list}` : '';
  const subjects = [`argument #${run[0] + 1}${typed} is`, `two arguments${typed} are`, `three arguments${typed} are`];
  return { span: place, text: `${subjects[run.length - 1] ?? 'multiple arguments are'} missing` };
}

function misplacedLabel({ bx, args, params }: FaultyCall, { arg, param }: Pair): Label {
  const { span, type } = args[arg];
  const found = isWorthShowing(type) ? `, found \`${bx.print(type)}\`` : '';
  return { span, text: `expected \`${bx.print(params[param].expected)}\`${found}` };
}
