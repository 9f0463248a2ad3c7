// The one suggestion that puts all the arguments of a call right.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { remove, replace } from '../../../../diagnostics/edits.js';
import { contains, endOf, overlaps, type Span, textOf } from '../../../../source/span.js';
import { plural } from '../../../session/wording.js';
import { endPoint, indentationOf, isMultiline } from '../../../syntax/source-text.js';
import { findAncestorInSameContext, spanTo, spanUntil, withStart } from '../../../syntax/spans.js';
import { isUnit } from '../../../types/index.js';
import { INCOMPLETE, isInForeignMacro } from '../advice.js';
import { isNameable } from '../types.js';
import type { FaultyCall } from './faulty-call.js';
import { declaredParameters } from './parameters.js';

export function suggestMendedCall(faulty: FaultyCall, diagnostic: DiagnosticBuilder): void {
  const { missing, swaps, rotations } = faulty.pairing;
  const extra = faulty.pairing.extra.filter((arg) => isEditable(faulty.args[arg].span) && isEditable(faulty.span));
  const kinds = [extra, missing, swaps, rotations].filter(({ length }) => length > 0).length;
  if (kinds === 0) return;
  if (kinds === 1 && extra.length > 0) {
    const removals = removalsOf(faulty, extra);
    const edits = [...removals, ...replacementsOf(faulty, removals)];
    diagnostic.suggestEdits(edits, `remove the extra argument${plural(extra.length)}`, INCOMPLETE);
  } else if (!isInForeignMacro(faulty.bx, faulty.nameSpan)) {
    const isMixed = kinds > 1 || swaps.length > 1 || rotations.length > 1;
    const action = swaps.length > 0 ? 'swap these arguments' : 'reorder these arguments';
    const message = missing.length > 0 ? `provide the argument${plural(missing.length)}` : action;
    diagnostic.suggestEdits([rewrittenList(faulty)], isMixed ? 'did you mean' : message, INCOMPLETE);
  }
}

function isEditable({ expansion }: Span): boolean {
  return expansion === null || expansion.kind === 'desugaring';
}

/** Each goes with the comma before it. Those at the start of the list have none, so they and the last take the one after. */
function removalsOf({ args, call, pairing }: FaultyCall, extra: readonly number[]): Edit[] {
  const leading = pairing.wrong.length > 0 ? 0 : extra.filter((arg, index) => arg === index).length;
  return extra.map((arg) => {
    const span = arg > 0 ? spanTo(endOf(args[arg - 1].span), args[arg].span) : args[arg].span;
    const closesList = leading > 0 && (arg === leading - 1 || arg === extra.at(-1));
    return remove(closesList ? spanUntil(span, args.at(arg + 1)?.span ?? endPoint(call.span)) : span);
  });
}

/** Placeholders for the arguments that stay, but are of the wrong type. */
function replacementsOf(faulty: FaultyCall, removals: readonly Edit[]): Edit[] {
  const edits: Edit[] = [];
  let position = -1;
  for (const [param, arg] of faulty.pairing.argOf.entries()) {
    position = arg ?? position + 1;
    const span = arg === null ? faulty.args.at(position)?.span : null;
    if (span && !removals.some((removal) => contains(removal.span, span) || overlaps(removal.span, span)))
      edits.push(replace(span, placeholderFor(faulty, param)));
  }
  return edits;
}

function rewrittenList(faulty: FaultyCall): Edit {
  const { args, pairing, nameSpan, span } = faulty;
  const texts = pairing.argOf.map((arg, param) =>
    arg === null ? placeholderFor(faulty, param) : textOf(args[arg].span),
  );
  const name = findAncestorInSameContext(nameSpan, span);
  const place = name ? withStart(span, name.end) : span;
  const [first, second] = pairing.argOf.flatMap((arg) => (arg === null ? [] : [args[arg].span]));
  const list =
    second && isMultiline(spanTo(first, second))
      ? `${texts.map((text) => `\n${indentationOf(first)}${text},`).join('')}\n${indentationOf(place)}`
      : texts.join(', ');
  return replace(place, `${name ? '' : textOf(nameSpan)}(${list})`);
}

function placeholderFor(faulty: FaultyCall, param: number): string {
  const { bx, params } = faulty;
  const type = bx.inference.resolve(params[param].expected);
  if (isUnit(type)) return '()';
  return `/* ${isNameable(type) ? bx.print(type) : (declaredParameters(faulty).at(param)?.name ?? 'value')} */`;
}
