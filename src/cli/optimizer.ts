const FLAGS = [
  // Bytes of bytecode that a function runs between two looks of the optimiser: about six times the default.
  '--interrupt-budget=400000',
  '--no-turbo-inlining',
  // The parser's nodes for std live for ever, from which V8 would conclude that those of each test do too.
  '--no-allocation-site-pretenuring',
  // A collection of the nursery is too short to be worth waking other threads.
  '--no-parallel-scavenge',
];

let isDelayed = false;

/**
 * A checker has thousands of lukewarm functions, and optimising them all takes as much CPU as running them. Call this
 * once the engine is loaded, since V8 refuses cached bytecode after a flag has changed.
 */
export function delayOptimizer(): void {
  // Later versions have a cheap middle tier, and other flags.
  if (isDelayed || !process.versions.node.startsWith('20.')) return;
  isDelayed = true;
  process.getBuiltinModule('node:v8').setFlagsFromString(FLAGS.join(' '));
}
