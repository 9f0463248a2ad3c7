/** Where an expression stands, as a set of the flags below. */
export type ExprContext = number;

export const ANYWHERE = 0;
/** A block-like expression ends the statement. */
export const IN_STATEMENT = 1;
/** A `{` starts the block that follows, and no struct literal. */
export const BEFORE_BLOCK = 2;
/** A `>` closes the list of generic arguments. */
export const IN_CONST_ARGUMENT = 4;
export const LET_ALLOWED = 8;
export const IN_GUARD = 16;
/** It stands by mistake in a pattern, where `|` and `=` end it. */
export const IN_PATTERN = 32;

/** Its first operand starts a statement, so its value is not used. */
export const STARTS_STATEMENT = 64;
