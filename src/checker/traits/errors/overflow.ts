import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { printTerm, type Type, type TypeContext } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';
import type { Obligation } from '../obligation.js';
import { noteCause } from './chain/notes.js';
import { spanOfUse } from './syntax.js';

const LONGEST_REQUIREMENT = 50;
const TYPES_IN_LONG_REQUIREMENT = 6;

/** E0275. A higher limit would not help a proof that goes round in a circle, so `isTooDeep` is then false. */
export function explainOverflow(inference: Inference, obligation: Obligation, isTooDeep: boolean): DiagnosticBuilder {
  const { cx } = inference;
  const predicate = inference.resolve(obligation.predicate);
  const subject = predicate.kind === 'wellFormed' && predicate.arg.kind === 'projection' ? predicate.arg : predicate;
  const text = cx.print(subject);
  const shown =
    text.length > LONGEST_REQUIREMENT
      ? printTerm(cx, subject, 'trimmed', { typeLimit: TYPES_IN_LONG_REQUIREMENT })
      : text;
  const diagnostic = error(`overflow evaluating the requirement \`${shown}\``, 'E0275').primary(
    spanOfUse(inference, obligation.cause.span),
  );
  return noteCause(inference, isTooDeep ? diagnostic.help(raiseLimit(cx)) : diagnostic, obligation);
}

export function explainAutoderefOverflow(cx: TypeContext, type: Type, span: Span): DiagnosticBuilder {
  return error(`reached the recursion limit while auto-dereferencing \`${cx.print(type)}\``, 'E0055')
    .primary(span, 'deref recursion limit reached')
    .help(raiseLimit(cx));
}

function raiseLimit({ session, program }: TypeContext): string {
  session.requireDeclaredRecursionLimit();
  const attribute = `#![recursion_limit = "${session.recursionLimit * 2 || 2}"]`;
  return `consider increasing the recursion limit by adding a \`${attribute}\` attribute to your crate (\`${program.local.name}\`)`;
}
