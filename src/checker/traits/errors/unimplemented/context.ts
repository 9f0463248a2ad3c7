import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { TraitRef, Type, TypeContext } from '../../../types/index.js';
import { chainOf, type Reason } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';

/** A trait that a type does not implement, and the error that is being built about it. */
export interface Missing {
  readonly inference: Inference;
  readonly cx: TypeContext;
  readonly diagnostic: DiagnosticBuilder;
  readonly bound: TraitRef;
  readonly self: Type;
  readonly span: Span;
  readonly reason: Reason;
}

/** The bound that the code itself asked for, from which the solver came to the missing one. */
export function outermostBound({ inference, bound, reason }: Missing): TraitRef {
  const link = chainOf(reason).findLast((each) => each.kind === 'derived');
  return link ? inference.resolve(link.bound) : bound;
}
