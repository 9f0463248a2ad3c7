import type { RustcDiagnostic, RustcSpan } from '../../../diagnostics/rustc-json.js';
import type { Dialect } from '../../format/dialect.js';
import type { Settings } from '../../format/settings.js';
import type { IsTestFile } from './remarks.js';

export interface Fixable {
  readonly source: string;
  readonly settings: Pick<Settings, 'appliesFixes' | 'onlyMachineApplicable'>;
}

/** The replacements of one child. */
type Solution = readonly RustcSpan[];

/** The source with its suggestions applied: once under compiletest, and for each alternative under ui_test. */
export function fixesFor(
  { source, settings }: Fixable,
  diagnostics: readonly RustcDiagnostic[],
  dialect: Dialect,
  isTestFile: IsTestFile,
): string[] {
  if (!settings.appliesFixes) return [];
  const applies = (span: RustcSpan): boolean =>
    span.suggested_replacement !== null &&
    isTestFile(span.file_name) &&
    (!settings.onlyMachineApplicable || span.suggestion_applicability === 'MachineApplicable');
  const suggested = diagnostics
    .map(({ children }) => children.map(({ spans }) => spans.filter(applies)).filter((spans) => spans.length > 0))
    .filter((solutions) => solutions.length > 0);
  if (dialect.name !== 'ui_test')
    return [
      apply(
        source,
        suggested.flatMap((solutions) => solutions.toReversed()),
      ),
    ];
  const alternatives = suggested.reduce((most, solutions) => Math.max(most, solutions.length), 0);
  return Array.from({ length: alternatives }, (_, nth) =>
    apply(
      source,
      suggested.map((solutions) => solutions[nth] ?? solutions[0]),
    ),
  );
}

function apply(source: string, solutions: readonly Solution[]): string {
  const keyOf = (span: RustcSpan): string => `${span.byte_start} ${span.byte_end} ${span.suggested_replacement}`;
  const distinct = new Map(solutions.flat().map((span) => [keyOf(span), span]));
  const inOrder = [...distinct.values()].sort((a, b) => a.byte_start - b.byte_start || a.byte_end - b.byte_end);
  const bytes = Buffer.from(source);
  let fixed = '';
  let copied = 0;
  for (const { byte_start, byte_end, suggested_replacement } of inOrder) {
    if (byte_start < copied) continue;
    fixed += bytes.toString('utf8', copied, byte_start) + suggested_replacement;
    copied = byte_end;
  }
  return fixed + bytes.toString('utf8', copied);
}
