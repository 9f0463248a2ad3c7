// A value that may be null has to be tested first.

export function width(text: string | null): number {
  return text.length;
  //~^ ERROR TS18047
}
