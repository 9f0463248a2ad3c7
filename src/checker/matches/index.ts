export { hasSoundPatterns, matchedTypeOf } from './check.js';
export { MatchContext } from './context.js';
export { pointeeOf, RustHost } from './host.js';
export { Inhabitedness } from './inhabited.js';
export { lowerPattern } from './lower/patterns.js';
export type { Origin, TypedPattern } from './typed-pattern.js';
