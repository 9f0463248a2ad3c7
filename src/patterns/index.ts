export { MatchTooComplex } from './budget.js';
export { checkMatch, type MatchOptions, type MatchReport } from './check-match.js';
export { compileMatch } from './compile-match.js';
export type { ConstructorSet, Host, VariantState } from './host.js';
export type { Arm, Constructor, Pattern, Witness } from './pattern.js';
export type { Decision, Place } from './tree/decision.js';
export type { RangeSlip } from './usefulness/endpoints.js';
