// Every limit of the checker, each with its reason.

/** rustc's default for `#![recursion_limit]`, which bounds macro expansion, autoderef and trait depth. */
export const DEFAULT_RECURSION_LIMIT = 128;

/** How deep brackets, expressions, types, patterns and items may nest. Every pass recurses over them. */
export const NESTING_LIMIT = 256;

/** How long a chain of operators, method calls or `else if` may be. Each link nests the tree one level deeper. */
export const CHAIN_LIMIT = 2048;
