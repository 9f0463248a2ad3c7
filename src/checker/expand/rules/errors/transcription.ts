import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { findSimilarName } from '../../../session/similar-name.js';
import type { Matcher } from '../matcher.js';
import { type Repetition, type Variable, variablesOf } from '../template.js';

export function explainStillRepeating({ name, span }: Variable): DiagnosticBuilder {
  return error(`variable \`${name.text}\` is still repeating at this depth`).primary(span);
}

export function explainEmptyRepetition({ span }: Repetition): DiagnosticBuilder {
  return error('this must repeat at least once').primary(span);
}

interface Repeats {
  readonly variable: Variable;
  readonly count: number;
}

export function explainUnequalRepetitions({ span }: Repetition, a: Repeats, b: Repeats): DiagnosticBuilder {
  const describe = ({ variable, count }: Repeats): string =>
    `\`${variable.name.text}\` repeats ${count} time${count === 1 ? '' : 's'}`;
  return error(`meta-variable ${describe(a)}, but ${describe(b)}`).primary(span);
}

export function explainNothingRepeats({ span, parts }: Repetition, { variables }: Matcher): DiagnosticBuilder {
  const report = error(
    'attempted to repeat an expression containing no syntax variables matched as repeating at this depth',
  ).primary(span);
  const namesAt = (repeating: boolean) =>
    variables.filter(({ depth }) => depth > 0 === repeating).map(({ variable }) => variable.name);
  const repeatable = namesAt(true).map(({ text }) => text);
  const single = namesAt(false);
  const unknown = variablesOf(parts).find(({ name }) => !repeatable.includes(name.text))?.name;
  if (!unknown) return report;
  const meant = findSimilarName(repeatable, unknown.text);
  if (meant)
    return report.suggest(unknown.span, meant, "there's a macro metavariable with a similar name", {
      style: 'verbose',
    });
  const lookalike = findSimilarName(
    single.map(({ text }) => text),
    unknown.text,
  );
  const unrepeatable = single.find(({ text }) => text === lookalike);
  if (unrepeatable) {
    return report
      .label(unknown.span, 'argument not found')
      .label(unrepeatable.span, 'this similarly named macro metavariable is unrepeatable');
  }
  if (repeatable.length === 0) {
    return report.label(
      unknown.span,
      'this macro metavariable is not repeatable and there are no other repeatable metavariables',
    );
  }
  return report.label(
    unknown.span,
    `expected a repeatable metavariable: ${repeatable.map((name) => `\`$${name}\``).join(' or ')}`,
  );
}
