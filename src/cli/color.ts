export type ColorChoice = 'auto' | 'always' | 'never';

/** An explicit choice wins, then `NO_COLOR`, then `FORCE_COLOR`, then whether `stream` is a terminal. */
export function shouldColor(choice: ColorChoice, stream: { readonly isTTY?: boolean }, env = process.env): boolean {
  if (choice !== 'auto') return choice === 'always';
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false';
  return stream.isTTY === true && env.TERM !== 'dumb';
}
