import type { SuggestionOptions } from '../../../diagnostics/builder.js';

// How a suggestion is shown, and whether it is sure to be right.
export const SURE: SuggestionOptions = { applicability: 'machine-applicable' };
export const VERBOSE: SuggestionOptions = { style: 'verbose' };
export const SURE_VERBOSE: SuggestionOptions = { style: 'verbose', applicability: 'machine-applicable' };
export const SHORT: SuggestionOptions = { style: 'inline-message' };
export const SURE_SHORT: SuggestionOptions = { style: 'inline-message', applicability: 'machine-applicable' };
export const PLACEHOLDER: SuggestionOptions = { applicability: 'has-placeholders' };
export const PLACEHOLDER_VERBOSE: SuggestionOptions = { style: 'verbose', applicability: 'has-placeholders' };
export const HIDDEN: SuggestionOptions = { style: 'hidden', applicability: 'machine-applicable' };
