// The notes that lead from an unmet obligation back to the code that asked for it.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Def } from '../../../resolve/index.js';
import type { Predicate, Type, TypeContext } from '../../../types/index.js';
import { chainOf, type Reason } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { suggestRelaxingSized } from '../suggestions/relax-sized.js';
import { noteArgument } from './arguments.js';
import { noteBound } from './bounds.js';
import { noteDerivation } from './derivations.js';
import { notePlace } from './places.js';

export interface Trail {
  readonly inference: Inference;
  readonly cx: TypeContext;
  readonly diagnostic: DiagnosticBuilder;
  /** What the reason being explained asked for. */
  predicate: Predicate;
  /** The types and traits that notes have named so far. */
  readonly containers: Type[];
  readonly traits: Set<Def>;
}

/** A derived `Debug` passes each field as a `&dyn Debug`, which is nothing that the user wrote. */
export function isOfDerivedDebug({ cause }: Obligation): boolean {
  const { expansion } = cause.span;
  return (
    expansion?.kind === 'derive' &&
    expansion.name === 'Debug' &&
    chainOf(cause.reason).some(({ kind }) => kind === 'coercion')
  );
}

export function noteCause(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  obligation: Obligation,
): DiagnosticBuilder {
  const trail: Trail = {
    inference,
    cx: inference.cx,
    diagnostic,
    predicate: obligation.predicate,
    containers: [],
    traits: new Set(),
  };
  let reason: Reason | null = obligation.cause.reason;
  while (reason) reason = noteReason(trail, reason);
  suggestRelaxingSized(diagnostic, obligation);
  return diagnostic;
}

/** Returns the next reason to explain. */
function noteReason(trail: Trail, reason: Reason): Reason | null {
  if (reason.kind === 'derived') return noteDerivation(trail, reason);
  if (reason.kind === 'argument') {
    noteArgument(trail, reason);
    return reason.parent;
  }
  if (reason.kind === 'bound') noteBound(trail, reason);
  else notePlace(trail, reason);
  return null;
}
