import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';

/** E0276: an item of an impl has a clause that the trait's item does not imply. */
export function explainExtraRequirement(
  { cx }: Inference,
  { predicate, cause }: Obligation,
  traitItem: Def,
): DiagnosticBuilder {
  const diagnostic = error('impl has stricter requirements than trait', 'E0276').primary(
    cause.span,
    `impl has extra requirement \`${cx.print(predicate)}\``,
  );
  return traitItem.crate.isLocal
    ? diagnostic.label(headSpanOf(traitItem), `definition of \`${traitItem.name}\` from trait`)
    : diagnostic;
}
