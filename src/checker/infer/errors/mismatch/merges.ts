import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { mismatchError } from '../../../traits/index.js';
import type { MergeFault } from '../../coercion/merge.js';
import type { BodyContext } from '../../context.js';

export function explainMergeFault(bx: BodyContext, fault: MergeFault): DiagnosticBuilder {
  return mismatchError(bx.inference, fault);
}
