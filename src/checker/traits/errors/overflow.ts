import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Type, TypeContext } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';

export function explainOverflow(inference: Inference, { predicate, cause }: Obligation): DiagnosticBuilder {
  const { cx } = inference;
  const subject = inference.resolve(predicate.kind === 'wellFormed' ? predicate.arg : predicate);
  return error(`overflow evaluating the requirement \`${cx.print(subject)}\``, 'E0275')
    .primary(cause.span)
    .help(raiseLimit(cx));
}

export function explainAutoderefOverflow(cx: TypeContext, type: Type, span: Span): DiagnosticBuilder {
  return error(`reached the recursion limit while auto-dereferencing \`${cx.print(type)}\``, 'E0055')
    .primary(span, 'deref recursion limit reached')
    .help(raiseLimit(cx));
}

function raiseLimit({ session, program }: TypeContext): string {
  const attribute = `#![recursion_limit = "${session.recursionLimit * 2 || 2}"]`;
  return `consider increasing the recursion limit by adding a \`${attribute}\` attribute to your crate (\`${program.local.name}\`)`;
}
