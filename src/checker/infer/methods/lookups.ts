// Searches that report nothing and infer nothing, for suggestions.

import type { Def } from '../../resolve/index.js';
import type { Node } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import { probe } from './probe.js';
import type { Outcome, Pick, Search } from './search.js';
import { receiverSteps } from './steps.js';

export function probeMethod(
  bx: BodyContext,
  type: Type,
  name: string,
  scope: Search['scope'],
  returnType: Type | null = null,
): Outcome {
  const span = scope && scope !== 'all' ? scope.span : bx.owner.nameSpan;
  return bx.inference.probe(() => {
    const steps = receiverSteps(bx, type, span, true).filter((step) => step.type.kind !== 'variable');
    return probe({ bx, mode: 'method', name, span, scope, returnType }, steps);
  });
}

export function pickMethod(
  bx: BodyContext,
  type: Type,
  name: string,
  scope: Search['scope'],
  returnType: Type | null = null,
): Pick | null {
  const outcome = probeMethod(bx, type, name, scope, returnType);
  return outcome.kind === 'picked' ? outcome : null;
}

/** `site` is the method call or field access whose traits in scope count. Without one, every trait does. */
export function findMethod(bx: BodyContext, type: Type, name: string, site: Node | null): Def | null {
  return pickMethod(bx, type, name, site ?? 'all')?.candidate.item ?? null;
}
