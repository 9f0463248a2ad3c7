// Turns an obligation, as the solver left it, into the one that its error should speak of.

import { eraseRegions, fold, Has, type Predicate, type TypeContext } from '../../types/index.js';
import { chainOf } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import { type Obligation, UNIMPLEMENTED, type UnmetObligation } from '../obligation.js';
import { bindPlaceholders } from '../solve/normalize.js';

export function presentable(inference: Inference, unmet: UnmetObligation): UnmetObligation {
  const { cx } = inference;
  const { obligation, root, fault } = stoppingAtUnrecommended(unmet);
  const show = (each: Obligation): Obligation => {
    const predicate = inference.resolve(each.predicate);
    return {
      ...each,
      predicate:
        fault.kind === 'signature' || !isThroughImpl(each)
          ? bindPlaceholders(cx, predicate, null)
          : withoutPlaceholders(cx, predicate),
    };
  };
  return { obligation: show(obligation), root: show(root), fault };
}

function isThroughImpl({ cause }: Obligation): boolean {
  return cause.reason.kind === 'derived';
}

function withoutPlaceholders(cx: TypeContext, predicate: Predicate): Predicate {
  return fold(cx, predicate, Has.Placeholder, (arg) => (arg.kind === 'placeholder' ? eraseRegions(cx, arg) : null));
}

/** What an impl marked `#[diagnostic::do_not_recommend]` asks for is not shown: the bound that led to it is. */
function stoppingAtUnrecommended(unmet: UnmetObligation): UnmetObligation {
  const { cause, depth } = unmet.obligation;
  const link = chainOf(cause.reason).findLast(
    (each) =>
      each.kind === 'derived' &&
      typeof each.via !== 'string' &&
      each.via.impl.attribute('diagnostic::do_not_recommend'),
  );
  if (link?.kind !== 'derived' || unmet.fault.kind === 'ambiguous') return unmet;
  return {
    obligation: { predicate: link.bound, cause: { span: cause.span, reason: link.parent }, depth },
    root: unmet.root,
    fault: UNIMPLEMENTED,
  };
}
