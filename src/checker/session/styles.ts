// How a suggestion is shown, and whether it is sure to be right. With no options, it is inline and may be wrong.

import type { SuggestionOptions } from '../../diagnostics/builder.js';

export const VERBOSE: SuggestionOptions = { style: 'verbose' };
export const BRIEF: SuggestionOptions = { style: 'inline-message' };

export const CERTAIN: SuggestionOptions = { style: 'verbose', applicability: 'machine-applicable' };
export const CERTAIN_INLINE: SuggestionOptions = { applicability: 'machine-applicable' };
export const CERTAIN_BRIEF: SuggestionOptions = { style: 'inline-message', applicability: 'machine-applicable' };
export const CERTAIN_HIDDEN: SuggestionOptions = { style: 'hidden', applicability: 'machine-applicable' };

export const INCOMPLETE: SuggestionOptions = { style: 'verbose', applicability: 'has-placeholders' };
export const INCOMPLETE_INLINE: SuggestionOptions = { applicability: 'has-placeholders' };
