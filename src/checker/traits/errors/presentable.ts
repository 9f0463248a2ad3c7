// Turns an obligation, as the solver left it, into the one that its error should speak of.

import { chainOf } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { type Obligation, UNIMPLEMENTED, type UnmetObligation } from '../obligation.js';
import { bindPlaceholders } from '../solve/normalize.js';

export function presentable(inference: Inference, { obligation, root, fault }: UnmetObligation): UnmetObligation {
  const show = (each: Obligation): Obligation => ({
    ...each,
    predicate: bindPlaceholders(inference.cx, inference.resolve(each.predicate), null),
  });
  return { obligation: show(obligation), root: show(root), fault };
}

/** What an impl marked `#[diagnostic::do_not_recommend]` asks for is not shown: the bound that led to it is. */
export function stoppingAtUnrecommended(inference: Inference, unmet: UnmetObligation): UnmetObligation {
  const { cause, depth } = unmet.obligation;
  const link = chainOf(cause.reason).findLast(
    (each) =>
      each.kind === 'derived' &&
      typeof each.via !== 'string' &&
      each.via.impl.attribute('diagnostic::do_not_recommend'),
  );
  if (link?.kind !== 'derived' || unmet.fault.kind === 'ambiguous') return unmet;
  return {
    obligation: { predicate: inference.resolve(link.bound), cause: { span: cause.span, reason: link.parent }, depth },
    root: unmet.root,
    fault: UNIMPLEMENTED,
  };
}
