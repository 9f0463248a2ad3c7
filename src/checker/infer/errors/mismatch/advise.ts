import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { BodyContext } from '../../context.js';
import type { ExprFault } from './report.js';

export function adviseOnCoercion(bx: BodyContext, diagnostic: DiagnosticBuilder, fault: ExprFault): void {
  const parent = bx.parents.of(fault.expr);
  if (parent?.kind === 'LetStatement' && parent.type) diagnostic.label(parent.type.span, 'expected due to this');
}

export const adviseOnSubtype = adviseOnCoercion;
export const adviseOnTry = adviseOnCoercion;
