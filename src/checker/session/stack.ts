/** Whether JavaScript's own stack ran out. Engines word that in different ways. */
export function isStackOverflow(thrown: unknown): boolean {
  return thrown instanceof Error && /call stack|too much recursion/.test(thrown.message);
}
