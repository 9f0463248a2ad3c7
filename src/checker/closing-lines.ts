import { DiagnosticBuilder, error, warning } from '../diagnostics/builder.js';
import type { Diagnostic, Level } from '../diagnostics/diagnostic.js';

const MOST_CODES_LISTED = 9;

/** What rustc prints after the last diagnostic: the counts, and where to read about the error codes. */
export function closingLines(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const summary = summarize(countLevel(diagnostics, 'error'), countLevel(diagnostics, 'warning'));
  if (!summary) return [];
  const codes = [...new Set(diagnostics.flatMap((diagnostic) => diagnostic.code ?? []))].sort();
  return [summary, ...pointToExplanations(codes).map((line) => new DiagnosticBuilder('failure-note', line))];
}

export function isClosingLine({ level, message, primarySpans }: Diagnostic): boolean {
  if (primarySpans.length > 0) return false;
  return level === 'failure-note' || /^(aborting due to \d+ previous|\d+ warnings? emitted)/.test(message);
}

function countLevel(diagnostics: readonly Diagnostic[], level: Level): number {
  return diagnostics.filter((diagnostic) => diagnostic.level === level).length;
}

function summarize(errors: number, warnings: number): Diagnostic | null {
  const emitted = `${warnings} ${warnings === 1 ? 'warning' : 'warnings'} emitted`;
  if (errors === 0) return warnings === 0 ? null : warning(emitted);
  const aborting = `aborting due to ${errors} previous ${errors === 1 ? 'error' : 'errors'}`;
  return error(warnings === 0 ? aborting : `${aborting}; ${emitted}`);
}

function pointToExplanations(codes: readonly string[]): string[] {
  if (codes.length === 0) return [];
  const command = `\`rustc --explain ${codes[0]}\``;
  if (codes.length === 1) return [`For more information about this error, try ${command}.`];
  const listed = codes.slice(0, MOST_CODES_LISTED).join(', ');
  return [
    `Some errors have detailed explanations: ${listed}${codes.length > MOST_CODES_LISTED ? '...' : '.'}`,
    `For more information about an error, try ${command}.`,
  ];
}
