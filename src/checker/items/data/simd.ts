// `#[repr(simd)]` is for a struct that holds one array of numbers or pointers.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { isNumeric, reprWords, type TypeContext } from '../../types/index.js';

export function checkSimd(cx: TypeContext, adt: Def): void {
  const fault = adt.kind === 'struct' && reprWords(adt).includes('simd') ? findFault(cx, adt) : null;
  if (fault) cx.report(fault.primary(headSpanOf(adt)));
}

function findFault(cx: TypeContext, { children: [first, second] }: Def): DiagnosticBuilder | null {
  const empty = error('SIMD vector cannot be empty', 'E0075');
  if (!first) return empty;
  const type = cx.typeOf(first);
  if (type.kind !== 'array')
    return error("SIMD vector's only field must be an array", 'E0076').label(first.node.span, 'not an array');
  if (second) return error('SIMD vector cannot have multiple fields', 'E0075').label(second.node.span, 'excess field');
  const length = cx.evaluate(type.length);
  if (length.kind === 'constValue' && length.value === 0n) return empty;
  const { element } = type;
  if (isNumeric(element) || element.kind === 'pointer' || element.kind === 'param') return null;
  return error('SIMD vector element type should be a primitive scalar (integer/float/pointer) type', 'E0077');
}
