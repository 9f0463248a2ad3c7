import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { explainConstraintNotAllowed, explainProhibitedArgs } from '../errors/prohibited-args.js';
import type { PathPrefix } from './associated.js';
import { type Lowering, reject } from './lowering.js';

/** What a path that may have no arguments stands for, where that changes the advice. */
export type ArgsOwner =
  | { readonly kind: 'primitive' | 'local'; readonly name: string }
  | { readonly kind: 'self-parameter' }
  | { readonly kind: 'self-alias'; readonly owner: Def }
  | { readonly kind: 'parameter'; readonly def: Def }
  /** `Enum::Variant`, with all of its segments. */
  | { readonly kind: 'variant'; readonly segments: readonly ast.PathSegment[] }
  /** `Alias::Variant` or `Self::Variant`. */
  | { readonly kind: 'aliased-variant'; readonly prefix: PathPrefix };

/** Reports any generic arguments on the segments. Returns whether there were none. */
export function prohibitGenericArgs(
  lx: Lowering,
  segments: readonly ast.PathSegment[],
  owner: ArgsOwner | null = null,
): boolean {
  if (segments.every(({ args }) => args === null)) return true;
  const all = segments.flatMap(argsOfSegment);
  const args = all.filter((arg) => arg.kind !== 'AssocConstraint');
  const constraint = all.find((arg) => arg.kind === 'AssocConstraint');
  if (args.length > 0) reject(lx, explainProhibitedArgs(lx, segments, args, owner));
  else if (constraint) reject(lx, explainConstraintNotAllowed(lx, constraint, null));
  return all.length === 0;
}

function argsOfSegment({ args }: ast.PathSegment): readonly (ast.GenericArg | ast.AssocConstraint)[] {
  return args?.kind === 'AngleArgs' ? args.args : args?.kind === 'ParenArgs' ? args.inputs : [];
}
