// The type of `self`.

import type { Span } from '../../../source/span.js';
import { Autoderef, causeAt, implementsTrait } from '../../traits/index.js';
import { Has, has, parentOf, type Type, type TypeContext, typeAt } from '../../types/index.js';
import { explainGenericReceiver, explainInvalidReceiver, explainUnstableReceiver } from '../errors/signatures.js';
import type { Demand, Why } from '../outlives/needs.js';
import { regionPairs } from '../outlives/subtyping.js';
import type { Proof } from '../proof.js';
import { fnSyntaxOf } from '../syntax.js';

/** From the fewest receivers allowed to the most. The last two are features. */
const RULES = ['stable', 'arbitrary_self_types', 'arbitrary_self_types_pointers'] as const;
type Rule = (typeof RULES)[number];
type Finding = 'valid' | 'unrelated' | 'generic';

export function checkReceiver(proof: Proof, receiver: Type): boolean {
  const { cx, item } = proof;
  const container = parentOf(item);
  const { span } = fnSyntaxOf(item).params[0].type;
  const declared = container.kind === 'impl' ? cx.typeOf(container) : typeAt(cx.identityArgs(container), 0);
  const self = proof.normalize(declared, causeAt(span));
  if (receiver === self || (receiver.kind === 'ref' && receiver.pointee === self)) return true;
  if (has(receiver, Has.Error) || has(self, Has.Error)) return true;

  const rule = RULES.findLast((name) => cx.session.features.has(name)) ?? 'stable';
  const finding = examine(proof, receiver, self, rule, span);
  if (finding === 'valid') return true;
  const type = proof.inference.resolve(receiver);
  const wider = RULES.slice(RULES.indexOf(rule) + 1);
  const needed = wider.find((other) => examine(proof, receiver, self, other, span) === 'valid');
  if (needed) cx.report(explainUnstableReceiver(cx, type, needed, span));
  else if (finding === 'unrelated') cx.report(explainInvalidReceiver(cx, type, rule !== 'stable', span));
  else cx.report(explainGenericReceiver(cx, type, span));
  return false;
}

function examine(proof: Proof, receiver: Type, self: Type, rule: Rule, span: Span): Finding {
  const { cx, inference, item } = proof;
  const options = { receivers: rule !== 'stable', rawPointers: rule === 'arbitrary_self_types_pointers' };
  const steps = new Autoderef(inference, receiver, span, options);
  for (const type of steps) {
    if (inference.equate(self, type) === null) {
      proof.fulfillment.register(steps.obligations);
      proof.demands.push(...demandsOfReceiver(cx, self, inference.resolve(type), span));
      return 'valid';
    }
    if (type.kind === 'param' && type.index >= cx.genericsOf(item).parentCount) return 'generic';
    if (rule === 'stable' && !implementsTrait(inference, type, cx.langItem('legacy_receiver'))) break;
  }
  return 'unrelated';
}

function demandsOfReceiver(cx: TypeContext, expected: Type, found: Type, span: Span): Demand[] {
  const why: Why = { kind: 'same', message: 'mismatched `self` parameter type', expected, found };
  return regionPairs(cx, found, expected, 'invariant').map((pair) => ({ ...pair, why, span }));
}
