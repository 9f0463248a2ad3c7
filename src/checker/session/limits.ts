// Every limit of the checker, each with its reason.

/** rustc's default for `#![recursion_limit]`, which bounds macro expansion, autoderef and trait depth. */
export const DEFAULT_RECURSION_LIMIT = 128;
