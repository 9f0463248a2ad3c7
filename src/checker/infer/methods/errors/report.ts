import { error, warning } from '../../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import type { MethodCallExpr } from '../../../syntax/ast/index.js';
import { annotationsNeeded } from '../../../traits/index.js';
import { describeItem } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import type { Outcome, Pick, Step } from '../search.js';
import { hasArbitrarySelfTypes } from '../steps.js';
import { requireModelled } from '../unmodelled.js';
import { explainAmbiguity } from './candidates.js';
import type { Failure } from './failure.js';
import { suggestImports } from './imports.js';
import { explainMissing } from './missing/index.js';
import { suggestUnwrapping } from './missing/wrappers.js';
import { explainAmbiguousNumber, explainUnwrappedRange } from './numbers.js';

export function reportFailure(failure: Failure, outcome: Exclude<Outcome, Pick>): void {
  const { bx } = failure.search;
  bx.solve();
  if (outcome.kind !== 'ambiguous') requireModelled(failure.search, failure.steps);
  if (outcome.kind === 'ambiguous') bx.report(explainAmbiguity(failure, outcome.candidates, outcome.receiver));
  else if (outcome.kind === 'private') reportPrivate(failure, outcome.item);
  else
    bx.report(
      explainUnwrappedRange(failure) ?? explainAmbiguousNumber(failure) ?? explainMissing(failure, outcome.functions),
    );
}

function reportPrivate(failure: Failure, item: Def): void {
  const { bx, name, span } = failure.search;
  const noun = describeItem(item);
  const diagnostic = error(`${noun} \`${name}\` is private`, 'E0624')
    .primary(span, `private ${noun}`)
    .label(headSpanOf(item), `private ${noun} defined here`);
  suggestImports(failure, diagnostic);
  const { site, receiver } = failure;
  if (site.kind === 'MethodCallExpr') suggestUnwrapping({ bx, call: site, name, receiver, diagnostic });
  bx.report(diagnostic);
}

/** The receiver dereferences to a type that is not known yet. Returns whether that ends the search. */
export function reportUnknownReceiver(bx: BodyContext, call: MethodCallExpr, last: Step): boolean {
  const { span } = call.method.ident;
  if (last.isOutOfReach && !hasArbitrarySelfTypes(bx) && bx.session.options.edition < 2018) {
    bx.session.lint('tyvar_behind_raw_pointer', call.id, warning('type annotations needed').primary(span));
    return false;
  }
  if (!bx.inference.tainted) {
    const diagnostic = annotationsNeeded(bx.inference, last.type, call.receiver.span, {
      isLabelled: last.isOutOfReach,
    });
    if (last.isOutOfReach) diagnostic.label(span, 'cannot call a method on a raw pointer with an unknown pointee type');
    bx.report(diagnostic);
  }
  bx.inference.equate(last.type, bx.cx.error);
  return true;
}
