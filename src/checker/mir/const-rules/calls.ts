import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Def } from '../../resolve/index.js';
import { associatedItem, isLangItem, type Type, type TypeContext } from '../../types/index.js';
import type { Statement, Terminator } from '../body.js';
import * as explain from './errors/calls.js';
import { featureOfCall } from './std-constness.js';

export function runsAtCompileTime({ kind, node }: Def): boolean {
  return node.kind === 'FnItem'
    ? node.header.const !== null && !node.header.coroutine
    : kind === 'static' || kind.endsWith('const');
}

export function findCallFaults(
  cx: TypeContext,
  caller: Def,
  { callee: { type }, args, result, origin, span }: Extract<Terminator, { kind: 'call' }>,
): DiagnosticBuilder[] {
  if (type.kind !== 'fnDef') return [explain.pointerCall(caller, span)];
  const { def } = type;
  if (def.kind === 'constructor') return [];
  if (!runsAtCompileTime(def)) {
    const { source = 'written', wholeSpan = span } = origin ?? {};
    return forbid(cx, { caller, callee: type, source, span, wholeSpan, output: result.type });
  }
  const depth = isLangItem(def, 'begin_panic') ? 1 : isLangItem(def, 'panic_display') ? 2 : 0;
  return depth > 0 && !isStrBehind(args[0].type, depth) ? [explain.panicWithoutStr(span)] : [];
}

/** Two of our statements are calls in rustc: matching on a string, and formatting a value. */
export function findHiddenCallFaults(
  cx: TypeContext,
  caller: Def,
  { place, value, span }: Statement,
): DiagnosticBuilder[] {
  const { type } = place;
  if (value.kind === 'aggregate' && type.kind === 'adt' && type.def.crate.isStd && type.def.name === 'Options')
    return [explain.formatting(caller, span)];
  const eq =
    value.kind === 'binary' && value.left.type.kind === 'ref' && associatedItem(cx.langItem('eq'), 'eq', 'value');
  if (!eq) return [];
  const callee = cx.fnDef(eq, [cx.str, cx.str]);
  return forbid(cx, { caller, callee, source: 'pattern', span, wholeSpan: span, output: type });
}

function forbid(cx: TypeContext, call: explain.ForbiddenCall): DiagnosticBuilder[] {
  const { def } = call.callee;
  if (def.crate.isStd && def.name === 'from_array' && def.module.name === 'vec') return explain.vectorLiteral(cx, call);
  const feature = featureOfCall(call.callee);
  return feature ? explain.unstableCall(cx, call, feature) : [explain.nonConstCall(cx, call)];
}

function isStrBehind(type: Type, references: number): boolean {
  return references === 0 ? type.kind === 'str' : type.kind === 'ref' && isStrBehind(type.pointee, references - 1);
}
