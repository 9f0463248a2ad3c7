import { error } from '../../../diagnostics/builder.js';
import type { Inference } from '../inference/inference.js';
import type { UnmetObligation } from '../obligation.js';

/** Reports obligations that turned out false or stayed ambiguous. */
export function reportUnmet(inference: Inference, unmet: readonly UnmetObligation[]): void {
  const { cx } = inference;
  for (const { obligation, fault } of unmet) {
    if (fault.kind === 'ambiguous' && inference.tainted) continue;
    const text = cx.print(inference.resolve(obligation.predicate));
    const diagnostic =
      fault.kind === 'ambiguous'
        ? error('type annotations needed', 'E0283')
        : error(`the trait bound \`${text}\` is not satisfied`, 'E0277');
    cx.report(diagnostic.primary(obligation.cause.span));
    inference.tainted = true;
  }
}
