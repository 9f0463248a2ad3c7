import type { EarlyContext } from '../context.js';
import { LintPass } from '../lint.js';
import { nonAsciiIdents } from '../naming/non-ascii-idents.js';
import { nonCamelCaseTypes } from '../naming/non-camel-case-types.js';
import { ambiguousNegativeLiterals } from './ambiguous-negative-literals.js';
import { anonymousParameters } from './anonymous-parameters.js';
import { unusedBraces } from './delimiters/unused-braces.js';
import { unusedParens } from './delimiters/unused-parens.js';
import { doubleNegations } from './double-negations.js';
import { ellipsisInclusiveRangePatterns } from './ellipsis-inclusive-range-patterns.js';
import { keywordIdents } from './keyword-idents.js';
import { redundantSemicolons } from './redundant-semicolons.js';
import { riskyFeatures } from './risky-features.js';
import { specialModuleName } from './special-module-name.js';
import { unsafeCode } from './unsafe-code.js';
import { unusedDocComments } from './unused-doc-comments.js';
import { unusedImportBraces } from './unused-import-braces.js';
import { unusedVisibilities } from './unused-visibilities.js';
import { whileTrue } from './while-true.js';

/** The lints that need only syntax. */
export const EARLY_LINTS = new LintPass<EarlyContext>([
  keywordIdents,
  unusedParens,
  unusedBraces,
  unusedImportBraces,
  unsafeCode,
  specialModuleName,
  anonymousParameters,
  ellipsisInclusiveRangePatterns,
  nonCamelCaseTypes,
  whileTrue,
  unusedVisibilities,
  nonAsciiIdents,
  riskyFeatures,
  redundantSemicolons,
  unusedDocComments,
  ambiguousNegativeLiterals,
  doubleNegations,
]);
