// `method(..)` in a bound or a path, which is unstable, and what is written for it by mistake.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { addGateNotes } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { VERBOSE } from '../../session/styles.js';
import type { ParenArgs } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';

export function explainMistakenNotation(session: Session, args: ParenArgs): DiagnosticBuilder {
  const { inputs, inputsSpan, output } = args;
  const [message, blamed, edited, advice] =
    inputs.length > 0
      ? ['argument types not allowed with return type notation', inputsSpan, inputsSpan, 'remove the input types']
      : output
        ? [
            'return type not allowed with return type notation',
            spanTo(endOf(inputsSpan), output.span),
            spanTo(inputsSpan, output.span),
            'use the right argument notation and remove the return type',
          ]
        : [
            'return type notation arguments must be elided with `..`',
            inputsSpan,
            inputsSpan,
            'use the correct syntax by adding `..` to the arguments',
          ];
  return addGateNotes(session, 'return_type_notation', error(message).primary(blamed)).suggest(
    edited,
    '(..)',
    advice,
    VERBOSE,
  );
}
