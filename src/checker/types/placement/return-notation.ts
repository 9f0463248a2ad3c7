// `method(..)` in a bound or a path, which is unstable, and what is written for it by mistake.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { addGateNotes } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { VERBOSE } from '../../session/styles.js';
import type { ParenArgs } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';

export function explainMistakenNotation(
  session: Session,
  { inputs, inputsSpan, output }: ParenArgs,
): DiagnosticBuilder {
  const explain = (message: string, advice: string, blamed = inputsSpan, edited = inputsSpan): DiagnosticBuilder =>
    addGateNotes(session, 'return_type_notation', error(message).primary(blamed)).suggest(
      edited,
      '(..)',
      advice,
      VERBOSE,
    );
  if (inputs.length > 0)
    return explain('argument types not allowed with return type notation', 'remove the input types');
  if (!output)
    return explain(
      'return type notation arguments must be elided with `..`',
      'use the correct syntax by adding `..` to the arguments',
    );
  return explain(
    'return type not allowed with return type notation',
    'use the right argument notation and remove the return type',
    spanTo(endOf(inputsSpan), output.span),
    spanTo(inputsSpan, output.span),
  );
}
