/** Bytes of bytecode that a function runs between two looks of V8's optimiser: about ten times the default. */
const INTERRUPT_BUDGET = 700_000;

let isDelayed = false;

/**
 * A checker has thousands of lukewarm functions, and optimising them all takes as much CPU as running them. Call this
 * once the engine is loaded, since V8 refuses cached bytecode after a flag has changed.
 */
export function delayOptimizer(): void {
  // Later versions have a cheap middle tier, and no such flag.
  if (isDelayed || !process.versions.node.startsWith('20.')) return;
  isDelayed = true;
  process.getBuiltinModule('node:v8').setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
