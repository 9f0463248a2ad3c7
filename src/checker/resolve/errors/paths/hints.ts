import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Importable } from '../../suggest/importable.js';
import { type BadPath, type Hint, plainLabel } from './bad-path.js';

export const LAST_RESORTS: readonly Hint[] = [];

export function addHints(report: DiagnosticBuilder, bad: BadPath, findCandidates: () => Importable[]): Importable[] {
  report.label(bad.res ? bad.span : bad.ident.span, plainLabel(bad));
  return findCandidates();
}
