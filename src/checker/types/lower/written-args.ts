import type { Def, LifetimeRes } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { isTrait } from '../queries/items.js';
import type { Lowering } from './lowering.js';

/** The arguments of one path segment, by sort. */
export interface WrittenArgs {
  /** Those in angle brackets, without constraints. */
  readonly all: readonly ast.GenericArg[];
  readonly lifetimes: readonly ast.Lifetime[];
  readonly hiddenLifetimes: readonly LifetimeRes[];
  /** Types and constants. The `(A, B)` of `Fn(A, B)` is one of them, a tuple. */
  readonly others: readonly (ast.Type | ast.AnonConst | ast.ParenArgs)[];
  readonly constraints: readonly ast.AssocConstraint[];
}

export const NO_ARGS: WrittenArgs = { all: [], lifetimes: [], hiddenLifetimes: [], others: [], constraints: [] };

export function writtenArgsOf(
  lx: Lowering,
  segment: ast.PathSegment | ast.AssocConstraint | null,
  def: Def,
): WrittenArgs {
  const hiddenLifetimes = segment?.kind === 'PathSegment' ? lx.resolutions.hiddenLifetimesOf(segment) : [];
  const args = segment?.args;
  if (args?.kind === 'ParenArgs') {
    // Anywhere but on a trait, parentheses have been reported and count as angle brackets.
    return { ...NO_ARGS, hiddenLifetimes, others: isTrait(def) ? [args] : args.inputs };
  }
  if (args?.kind !== 'AngleArgs') return hiddenLifetimes.length > 0 ? { ...NO_ARGS, hiddenLifetimes } : NO_ARGS;
  const all = args.args.filter((arg) => arg.kind !== 'AssocConstraint');
  return {
    all,
    lifetimes: all.filter((arg) => arg.kind === 'Lifetime'),
    hiddenLifetimes,
    others: all.filter((arg) => arg.kind !== 'Lifetime'),
    constraints: args.args.filter((arg) => arg.kind === 'AssocConstraint'),
  };
}
