// Something can be called, but not through the trait that is asked for.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { headSpanOf } from '../../../resolve/index.js';
import {
  CLOSURE_KINDS,
  type ClosureKind,
  peelRefs,
  selfTypeOf,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import type { Cause } from '../../cause.js';
import { mayAllHold } from '../../fulfillment.js';
import type { Inference } from '../../inference/inference.js';
import { obligation } from '../../obligation.js';
import { callTraitOf } from '../../solve/builtin/calls.js';
import { mustHold } from '../../solve/evaluate.js';
import { compareTerms } from '../mismatch/compare.js';
import { expectedFound } from '../mismatch/explain.js';
import type { Missing } from '../unimplemented/context.js';

const LANG_NAMES: Readonly<Record<ClosureKind, string>> = { Fn: 'fn', FnMut: 'fn_mut', FnOnce: 'fn_once' };

/** E0525, or `null` if the kind of a closure is not what is wrong. */
export function explainClosureKind(inference: Inference, bound: TraitRef, { span }: Cause): DiagnosticBuilder | null {
  const { cx } = inference;
  const wanted = callTraitOf(bound.def);
  const closure = peelRefs(selfTypeOf(bound));
  const kind = closure.kind === 'closure' && cx.closureKindOf(closure.kindMarker);
  if (!wanted || !kind || CLOSURE_KINDS.indexOf(kind) <= CLOSURE_KINDS.indexOf(wanted.kind)) return null;
  const [expected, found] = [wanted.kind, kind].map((name) => `\`${wanted.isAsync ? 'Async' : ''}${name}\``);
  const diagnostic = error(
    `expected a closure that implements the ${expected} trait, but this closure only implements ${found}`,
    'E0525',
  )
    .primary(headSpanOf(closure.def), `this closure implements ${found}, not ${expected}`)
    .label(span, `the requirement to implement ${expected} derives from here`);
  const origin = inference.body?.closureKindOrigins?.get(closure.def);
  if (!origin) return diagnostic;
  const deed =
    kind === 'FnOnce'
      ? `moves the variable \`${origin.place}\` out of its environment`
      : `mutates the variable \`${origin.place}\` here`;
  return diagnostic.label(origin.span, `closure is ${found} because it ${deed}`);
}

/** For a type that has some `Fn` trait, tells how that differs from the one asked for. Returns whether it has one. */
export function noteOtherCallTrait(missing: Missing): boolean {
  const { cx, diagnostic, bound, self } = missing;
  const wanted = callTraitOf(bound.def);
  const actual = wanted && !wanted.isAsync && callTraitImplemented(missing);
  if (!wanted || !actual) return false;
  if (CLOSURE_KINDS.indexOf(actual.kind) > CLOSURE_KINDS.indexOf(wanted.kind)) {
    diagnostic.note(
      `\`${cx.print(self)}\` implements \`${actual.kind}\`, but it must implement \`${wanted.kind}\`, which is more general`,
    );
  }
  const [expected, given] = [bound.args[1], actual.inputs];
  if (expected.kind !== 'tuple' || given.kind !== 'tuple' || expected === given) return true;
  if (expected.elements.length === given.elements.length) {
    const texts = compareTerms(cx, cx.signature(expected.elements, cx.unit), cx.signature(given.elements, cx.unit));
    diagnostic.note(
      expectedFound('a closure with signature', `\`${texts[0]}\``, 'a closure with signature', `\`${texts[1]}\``),
    );
  } else {
    const taking = ({ length }: readonly Type[]) => `taking ${length} argument${length === 1 ? '' : 's'}`;
    diagnostic.note(`expected a closure ${taking(given.elements)}, but one ${taking(expected.elements)} was given`);
  }
  return true;
}

function callTraitImplemented({
  cx,
  inference,
  self,
  span,
  reason,
}: Missing): { kind: ClosureKind; inputs: Type } | null {
  for (const kind of CLOSURE_KINDS) {
    const variable = inference.newType(null);
    const goal = cx.traitRef(cx.langItem(LANG_NAMES[kind]), [self, variable]);
    const inputs = inference.probe(
      () =>
        mustHold(inference, goal) &&
        mayAllHold(inference, [obligation(goal, { span, reason })]) &&
        inference.resolve(variable),
    );
    if (inputs) return { kind, inputs };
  }
  return null;
}
