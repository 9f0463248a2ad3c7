/** A mistake in what the user gave: a flag, a file or a config. It is shown as one line, with no stack. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
