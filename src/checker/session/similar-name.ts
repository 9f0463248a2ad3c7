// Finds the name that a misspelt one was probably meant to be.

/** The number of insertions, deletions, replacements and swaps of neighbours, or `null` if it is over `limit`. */
export function editDistance(first: string, second: string, limit: number): number | null {
  const [a, b] = [[...first], [...second]];
  if (Math.abs(a.length - b.length) > limit) return null;
  let earlier: number[] = [];
  let previous = [0];
  for (let j = 1; j <= b.length; j++) previous.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], earlier[j - 2] + 1);
      least = Math.min(least, row[j]);
    }
    if (least > limit) return null;
    earlier = previous;
    previous = row;
  }
  return previous[b.length] <= limit ? previous[b.length] : null;
}

/** Like `editDistance`, but a name that only adds to the other counts as close, unless it is twice as long. */
export function distanceAllowingAffixes(a: string, b: string, limit: number): number | null {
  const added = Math.abs(a.length - b.length);
  const isFarLonger = a.length * 2 < b.length || b.length * 2 < a.length;
  const distance = editDistance(a, b, limit + added);
  if (distance === null) return null;
  const changed = distance - added;
  const score = isFarLonger ? distance : changed === 0 && added > 0 ? 1 : changed + Math.ceil(added / 2);
  return score <= limit ? score : null;
}

/** A candidate that differs only in case, else the first of the closest, else one with the same words in any order. */
export function findSimilarName(
  candidates: readonly string[],
  name: string,
  limit = defaultLimit(name),
): string | null {
  return pickSimilar(candidates, name, (candidate) => editDistance(name, candidate, limit));
}

/** The same, by `distanceAllowingAffixes`. Among equally close names, the plain distance decides. */
export function findSimilarNameAllowingAffixes(candidates: readonly string[], name: string): string | null {
  return pickSimilar(candidates, name, (candidate) => {
    const score = distanceAllowingAffixes(name, candidate, defaultLimit(name));
    return score === null ? null : score + 1 - 1 / (1 + (editDistance(name, candidate, Infinity) ?? 0));
  });
}

function defaultLimit(name: string): number {
  return Math.floor(Math.max([...name].length, 3) / 3);
}

function pickSimilar(
  candidates: readonly string[],
  name: string,
  distanceTo: (candidate: string) => number | null,
): string | null {
  const upper = name.toUpperCase();
  let best = candidates.find((candidate) => candidate.toUpperCase() === upper) ?? null;
  if (best !== null) return best;
  let least = Infinity;
  for (const candidate of candidates) {
    const distance = distanceTo(candidate) ?? Infinity;
    if (distance < least) [best, least] = [candidate, distance];
  }
  const words = (text: string): string => text.split('_').sort().join('_');
  const isShuffled = (candidate: string): boolean =>
    candidate.length === name.length && words(candidate) === words(name);
  return best ?? candidates.findLast(isShuffled) ?? null;
}
