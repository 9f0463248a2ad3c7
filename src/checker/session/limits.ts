// Every limit of the checker, each with its reason.

/** rustc's default for `#![recursion_limit]`, which bounds macro expansion, autoderef and trait depth. */
export const DEFAULT_RECURSION_LIMIT = 128;

/** The most of a raised `#![recursion_limit]` that is honoured: each level takes stack. */
export const RECURSION_CEILING = 2048;

/** How long one source file may be. Its tokens and its tree take over a hundred times as much memory. */
export const FILE_SIZE_LIMIT = 4 << 20;

/** How deep brackets, expressions, types, patterns and items may nest. Every pass recurses over them. */
export const NESTING_LIMIT = 2500;

/** How long a chain of operators, method calls or `else if` may be. Each link nests the tree. */
export const CHAIN_LIMIT = 12_000;

/** How many tokens one macro call may write. It stops a macro that doubles its input long before memory runs out. */
export const EXPANSION_SIZE_LIMIT = 500_000;

/** How many tokens all the macro calls of a crate may write. It stops a macro that calls itself twice. */
export const TOTAL_EXPANSION_LIMIT = 10_000_000;

/** How many nodes the syntax tree may grow to through macros. Checking that many fits in a heap of 1 GB. */
export const EXPANDED_NODE_LIMIT = 1_500_000;

/** How deep the syntax tree may grow through macros, which `#![recursion_limit]` alone does not bound. */
export const EXPANDED_DEPTH_LIMIT = 30_000;

/** After this many failed readings the parser stops guessing at what was meant: nested guesses multiply. */
export const GUESS_LIMIT = 4096;

/** After this many unresolved paths no similar name is looked for: each search reads every name in scope. */
export const TYPO_SEARCH_LIMIT = 500;

/** How many imports deep a look-up follows those that are unresolved. Past that it waits for them to be resolved. */
export const IMPORT_SEARCH_LIMIT = 128;

/** How often a check may take a type apart, on top of `TYPE_STEPS_PER_NODE`. A type can double with each line. */
export const TYPE_STEP_LIMIT = 5_000_000;

/** What a new obligation counts for: each is kept to the end, and one impl can bring dozens. */
export const TYPE_STEPS_PER_OBLIGATION = 20;

/** The further steps for each node of the syntax tree, so that size alone never reaches that limit. */
export const TYPE_STEPS_PER_NODE = 500;

/** How much work checking one match may take, which is NP-hard. Real ones need a small part of it. */
export const MATCH_STEP_LIMIT = 20_000_000;

/** How many calls and rounds of loops one constant may take before `long_running_const_eval` fires, as in rustc. */
export const CONSTANT_STEP_LIMIT = 2_000_000;

/** How many constants may wait for each other. A generic one can need ever new instances of itself. */
export const CONSTANT_DEPTH_LIMIT = 500;

/** How many calls and rounds of loops one constant may take where `long_running_const_eval` is not denied. */
export const PATIENT_STEP_LIMIT = 200_000_000;

/** The bytes of stack for a program: what Linux gives a main thread. */
export const PROGRAM_STACK_LIMIT = 8 << 20;

/** How deep a program's calls may nest: about what fits in that stack when rustc has compiled them. */
export const CALL_DEPTH_LIMIT = 200_000;

/** The bytes of memory for a program and its constants. */
export const PROGRAM_MEMORY_LIMIT = 1 << 29;
