// Every limit of the harness, each with its reason.

/** Long enough to build and run a large test on a busy CI machine, short enough to notice a hang. */
export const DEFAULT_TIMEOUT_SECONDS = 60;

/** Node's timers overflow a little past this, and would fire at once. */
export const MAX_TIMEOUT_SECONDS = 2_000_000;

/** For each step of a test. No snapshot is near this size, and a runaway loop reaches it before memory runs out. */
export const MAX_OUTPUT_BYTES = 16 * 1024 * 1024;

/** Compilers recurse on the nesting of their input, far deeper than a thread's default 4 MB allows. */
export const WORKER_STACK_MB = 128;

/** A worker that passes this is ended alone, while the machine still has memory for the others. */
export const WORKER_HEAP_MB = 2048;

/** Nearly all that a check allocates dies with it, so a roomy nursery saves most collections. */
export const WORKER_NURSERY_MB = 96;

/** Diffing takes time that grows with the square of the differences; past this, a diff shows all as replaced. */
export const MAX_DIFF_EDITS = 2000;
