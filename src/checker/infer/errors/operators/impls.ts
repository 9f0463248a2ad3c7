// The impls and bounds that an operator lacks.

import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { headSpanOf } from '../../../resolve/index.js';
import { quoted } from '../../../session/wording.js';
import { causeAt, Fulfillment, mayHold, suggestRestricting } from '../../../traits/index.js';
import { associatedItem, printTraitPath, selfTypeOf, type TraitRef, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { type Operation, overloadOf } from '../../expressions/operator-traits.js';
import { suggestDerives } from '../../methods/errors/derives.js';
import { withDefaultNumbers } from '../types.js';

/** The innermost bounds that keep `goal` from holding. */
export function unmetLeavesOf({ inference }: BodyContext, goal: TraitRef, span: Span): TraitRef[] {
  return inference.probe(() => {
    const fulfillment = new Fulfillment(inference);
    fulfillment.require(goal, causeAt(span));
    const unmet = fulfillment.solve().map((each) => inference.resolve(each.obligation.predicate));
    return unmet.filter((predicate) => predicate.kind === 'trait');
  });
}

export function hasOperator(bx: BodyContext, expr: Operation, left: Type, right: Type): boolean {
  return mayHold(bx.inference, bx.cx.traitRef(bx.cx.langItem(overloadOf(expr).trait), [left, right]));
}

export function noteMissingImpls(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  unmet: readonly TraitRef[],
): DiagnosticBuilder {
  const { cx } = bx;
  const lacking = unmet
    .flatMap((bound) => {
      const type = selfTypeOf(bound);
      return type.kind === 'adt'
        ? [{ type, name: quoted(bx.print(type)), trait: quoted(printTraitPath(cx, bound)) }]
        : [];
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  const local = lacking.filter(({ type }) => type.def.crate.isLocal);
  if (local.length > 0) {
    const child = note(
      local.length === 1
        ? `an implementation of ${local[0].trait} might be missing for ${local[0].name}`
        : 'the following types would have to `impl` their required traits for this operation to be valid',
    );
    for (const { type, trait } of local) child.primary(headSpanOf(type.def), `must implement ${trait}`);
    diagnostic.child(child);
  }
  for (const { type, name, trait } of lacking) {
    if (!type.def.crate.isLocal)
      diagnostic.child(
        note(`${name} does not implement ${trait}`).primary(
          headSpanOf(type.def),
          `${name} is defined in another crate`,
        ),
      );
  }
  // A derived comparison is only with the type itself.
  const isUnderivable = ({ def, args }: TraitRef): boolean =>
    def.name.startsWith('Partial') && !bx.inference.canEquate(args[0], args[1]);
  suggestDerives(
    bx,
    diagnostic,
    unmet.filter((bound) => !isUnderivable(bound)),
  );
  return diagnostic;
}

export function suggestOperatorBounds(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  unmet: readonly TraitRef[],
  output: Type | null,
): void {
  for (const bound of unmet) {
    const hasOutput = associatedItem(bound.def, 'Output', 'type') !== null;
    suggestRestricting(bx.inference, diagnostic, withDefaultNumbers(bx, bound), hasOutput ? output : null);
  }
}
