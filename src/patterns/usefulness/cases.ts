// Decides which constructors of a column need a look, and which of those that no row names must be reported.
import type { ConstructorSet } from '../host.js';
import { type Constructor, NON_EXHAUSTIVE, WILDCARD } from '../pattern.js';
import type { Split } from '../split/split.js';
import type { Column } from './matrix.js';

export interface Leftovers {
  /** Whether a wildcard has anything to match beyond the constructors that the column names. */
  readonly canBeReached: boolean;
  /** What witnesses show for them. */
  readonly reported: readonly Constructor[];
}

export function leftoversOf(
  split: Split,
  set: ConstructorSet,
  { isKnownValid, isScrutinee }: Column<unknown>,
  trustsEmptyTypes: boolean,
): Leftovers {
  const isPlainlyEmpty = trustsEmptyTypes || (isScrutinee && set.kind === 'none');
  const mayOmitEmpty = isKnownValid || isPlainlyEmpty;
  const missing = mayOmitEmpty ? split.missing : split.missing.concat(split.missingEmpty);
  // An arm for an empty type that may be left out is still not called unreachable, unless both reasons hold.
  const canBeReached = split.missing.length > 0 || (split.missingEmpty.length > 0 && !(isKnownValid && isPlainlyEmpty));
  if (missing.length > 0 && split.present.length === 0 && !isScrutinee) return { canBeReached, reported: [WILDCARD] };
  return { canBeReached, reported: missing.includes(NON_EXHAUSTIVE) ? [NON_EXHAUSTIVE] : missing };
}
