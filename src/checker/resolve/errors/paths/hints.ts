// The order in which a bad path's hints are tried, and which of them leave out the rest.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { noteConfiguredOut } from '../../suggest/configured-out.js';
import type { Importable } from '../../suggest/importable.js';
import { type BadPath, type Hint, placeOf, plainLabel } from './bad-path.js';
import * as generics from './generics.js';
import * as members from './members.js';
import * as names from './names.js';
import * as self from './self.js';
import * as syntax from './syntax.js';
import { hintByKind } from './wrong-kind.js';

/** Each of these is given if it applies. */
const OPENING: readonly Hint[] = [
  syntax.fieldLeftOutOfPattern,
  syntax.restOfSlice,
  syntax.rangeDestructuring,
  generics.swappedImplHeader,
  generics.typeParameterFound,
  members.ownAssociatedItem,
  names.foreignSpelling,
  generics.constParameterMeant,
  syntax.callInPattern,
];

const BEFORE_SELF: readonly Hint[] = [self.otherNameForSelf, generics.boundMeantAsPath];
const ABOUT_SELF: readonly Hint[] = [self.selfTypeOutsideImpl, self.selfValueOutsideMethod];

/** The first of these that applies is the whole explanation. */
const DECISIVE: readonly Hint[] = [
  members.memberOfSelf,
  members.callWithSelf,
  withSimilarName(hintByKind),
  names.variableOfEarlierBlock,
];

/** For a name that nothing can be imported for. The first that applies is given. */
export const LAST_RESORTS: readonly Hint[] = [syntax.rangeMeantAsField, generics.missingParameter];

function withSimilarName(hint: Hint): Hint {
  return (report, bad) => hint(report, bad) && (names.similarName(report, bad) || true);
}

function labelPlainly(report: DiagnosticBuilder, bad: BadPath): void {
  report.label(report.primarySpans.at(0) ?? bad.span, plainLabel(bad));
}

/** Returns the items that are worth importing. */
export function addHints(report: DiagnosticBuilder, bad: BadPath, findCandidates: () => Importable[]): Importable[] {
  for (const hint of OPENING) hint(report, bad);
  if (syntax.missingLetInCondition(report, bad)) {
    labelPlainly(report, bad);
    return [];
  }
  for (const hint of BEFORE_SELF) hint(report, bad);
  if (ABOUT_SELF.some((hint) => hint(report, bad))) return [];
  if (names.documentedAlias(report, bad)) return [];
  const candidates = findCandidates();
  if (candidates.length === 0) names.enumOfVariant(report, bad);
  if (DECISIVE.some((hint) => hint(report, bad))) return candidates;
  const isShadowed = names.shadowedItem(report, bad);
  addClosingHints(report, bad);
  return isShadowed ? [] : candidates;
}

function addClosingHints(report: DiagnosticBuilder, bad: BadPath): void {
  const isAboutBounds = [generics.boundsOnType(report, bad), generics.equalityMeantAsBound(report, bad)].some(Boolean);
  const isMisspelt = generics.associatedTypeOfParameter(report, bad) || names.similarName(report, bad);
  if (!isMisspelt) {
    syntax.colonMeantAsEquals(report, bad);
    names.onlyAssociatedItem(report, bad);
  }
  const isUndeclared = syntax.missingLet(report, bad) || syntax.equalsMeantAsColon(report, bad);
  if (isAboutBounds || (!isMisspelt && !isUndeclared)) labelPlainly(report, bad);
  names.hiddenByHygiene(report, bad);
  names.similarLabel(report, bad);
  names.typeFromOtherLanguage(report, bad);
  if (!bad.res) noteConfiguredOut(bad.w.cx, report, bad.ident.name, placeOf(bad).module ?? bad.w.cx.root);
}
