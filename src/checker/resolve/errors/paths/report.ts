// Errors for the paths in signatures and bodies. They wait until all of those are walked, as rustc's do.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { VERBOSE } from '../../../session/styles.js';
import { spanTo, spanUntil } from '../../../syntax/spans.js';

import { describeDef, describeRes } from '../../describe.js';
import type { PathUse } from '../../late/paths.js';
import type { Walker } from '../../late/walker.js';
import type { PathFailure } from '../../lookup/path.js';
import { defOfRes, type Res } from '../../res.js';
import { findImportable, type Importable, itemOf } from '../../suggest/importable.js';
import { offerImports } from '../../suggest/offer-imports.js';
import { explainPathFailure } from '../path-failure.js';
import { isEditable } from '../spans.js';
import { type BadPath, describeBadPath, expectedNoun, placeOf, plainLabel } from './bad-path.js';
import { addHints, LAST_RESORTS } from './hints.js';
import { documentedAlias } from './names.js';

export function reportBadPath(w: Walker, use: PathUse, res: Res | null): void {
  if (w.cx.hasFailedGlob || (!res && isLostField(w, use))) return;
  const bad = describeBadPath(w, use, res);
  const report = startReport(bad);
  const candidates = addHints(report, bad, () => importableAs(bad));
  if (candidates.length > 0) offerCandidates(report, bad, candidates);
  const isHelped = candidates.length > 0 || (!res && LAST_RESORTS.some((hint) => hint(report, bad)));
  // The type checker may find that the function is a method of its first argument.
  if (!isHelped && bad.isLone && bad.call) w.cx.session.stash(use.path.id, report);
  else w.cx.pathErrors.push(report);
}

/** A syntax error cut a struct pattern short, and the name is that of one of the struct's fields. */
function isLostField(w: Walker, { segments, role }: PathUse): boolean {
  const patterns =
    role === 'value' && segments.length === 1
      ? w.frame.withinItem().flatMap(({ partialPatterns }) => partialPatterns ?? [])
      : [];
  return patterns.some(
    ({ recovered, path }) =>
      recovered && defOfRes(w.tables.ofPath(path).base)?.children.some(({ name }) => name === segments[0].ident.name),
  );
}

function startReport(bad: BadPath): DiagnosticBuilder {
  const { res, span, wanted, ident, text } = bad;
  if (res)
    return error(`expected ${expectedNoun(bad)}, found ${describeRes(res)} \`${text}\``, wanted.wrongKindCode).primary(
      span,
    );
  const { module, name } = placeOf(bad);
  const where = module?.def ? `${describeDef(module.def)} ${name}` : name;
  return error(
    `cannot find ${expectedNoun(bad)} \`${bad.w.cx.spelled(ident)}\` in ${where}`,
    wanted.notFoundCode,
  ).primary(ident.span);
}

function importableAs({ w, ident, wanted, res }: BadPath): Importable[] {
  const found = findImportable(w.cx, ident, wanted.namespace, w.scope.module, wanted.accepts);
  return found.filter((candidate) => !defOfRes(res) || itemOf(candidate.res) !== defOfRes(res));
}

function offerCandidates(
  report: DiagnosticBuilder,
  { w, res, segments, ident }: BadPath,
  candidates: readonly Importable[],
): void {
  const prefix = spanUntil(segments[0].ident.span, ident.span);
  if (offerImports(report, candidates, w.owner, res !== null) && segments.length > 1 && isEditable(prefix)) {
    report.suggest(prefix, '', `if you import \`${ident.name}\`, refer to it directly`, VERBOSE);
  }
}

/** The path fails before its last name. What comes before that name gets the suggestions of a missing type. */
export function reportBadPrefix(w: Walker, use: PathUse, failure: PathFailure): void {
  if (w.cx.hasFailedGlob) return;
  const report = explainPathFailure(w.cx, failure);
  const bad = describeStart(w, use, use.segments.length - 1);
  const scratch = error(plainLabel(bad));
  const candidates = addHints(scratch, bad, () => {
    const types = importableAs(bad);
    return types.length > 0 ? types : modulesHolding(bad, use.segments[use.segments.length - 1].ident.name);
  });
  const isAlias =
    failure.index < bad.segments.length - 1 && documentedAlias(scratch, describeStart(w, use, failure.index + 1));
  report.suggestions.unshift(...scratch.suggestions);
  if (candidates.length > 0 && !isAlias) {
    offerCandidates(report, bad, candidates);
    w.cx.pathErrors.push(report);
  } else if (bad.isLone) {
    // The type checker may find that the first name is a variable, and the second its method.
    w.cx.session.stash(use.path.id, report);
  } else {
    w.report(report);
  }
}

function describeStart(w: Walker, { path, segments }: PathUse, length: number): BadPath {
  const start = segments.slice(0, Math.max(length, 1));
  const span = spanTo(start[0].ident.span, start[start.length - 1].ident.span);
  return describeBadPath(w, { path, segments: start, span, role: 'type' }, null);
}

function modulesHolding({ w, ident }: BadPath, name: string): Importable[] {
  return findImportable(w.cx, ident, 'type', w.scope.module, (res) => {
    const def = defOfRes(res);
    return (
      def?.kind === 'module' &&
      def !== w.scope.module.def &&
      (['type', 'value', 'macro'] as const).some((namespace) => def.scope?.find(name, namespace))
    );
  });
}
