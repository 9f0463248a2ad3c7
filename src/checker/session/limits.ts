// Every limit of the checker, each with its reason.

/** rustc's default for `#![recursion_limit]`, which bounds macro expansion, autoderef and trait depth. */
export const DEFAULT_RECURSION_LIMIT = 128;

/** How deep brackets, expressions, types, patterns and items may nest. Every pass recurses over them. */
export const NESTING_LIMIT = 256;

/** How long a chain of operators, method calls or `else if` may be. Each link nests the tree one level deeper. */
export const CHAIN_LIMIT = 2048;

/** How many tokens one macro call may write. It stops a macro that doubles its input long before memory runs out. */
export const EXPANSION_SIZE_LIMIT = 500_000;

/** How many tokens all the macro calls of a crate may write. It stops a macro that calls itself twice. */
export const TOTAL_EXPANSION_LIMIT = 10_000_000;

/** How deep the syntax tree may grow through macros, which `#![recursion_limit]` alone does not bound. */
export const EXPANDED_DEPTH_LIMIT = 2600;

/** After this many failed readings the parser stops guessing at what was meant: nested guesses multiply. */
export const GUESS_LIMIT = 4096;

/** How many imports deep a look-up follows those that are unresolved. Past that it waits for them to be resolved. */
export const IMPORT_SEARCH_LIMIT = 128;
