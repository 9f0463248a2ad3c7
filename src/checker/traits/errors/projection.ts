// E0271: an associated type is not what a bound says it must be.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { overlaps, type Span } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import {
  eraseRegions,
  Has,
  has,
  implItemFor,
  isLangItem,
  type ProjectionPredicate,
  type ProjectionType,
  parentOf,
  selfTypeOf,
  type Type,
  traitRefOfAlias,
} from '../../types/index.js';
import type { Cause } from '../cause.js';
import type { Inference } from '../inference/inference.js';
import type { Mismatch } from '../inference/mismatch.js';
import { obligation } from '../obligation.js';
import { normalize } from '../solve/normalize.js';
import { choose } from '../solve/select.js';
import { describeMismatch } from './mismatch/explain.js';
import { tryNormalize } from './questions.js';
import { innermostTail, isAsyncClosure } from './syntax.js';

export function explainProjection(
  inference: Inference,
  predicate: ProjectionPredicate,
  cause: Cause,
  firstFault: Mismatch,
): DiagnosticBuilder | null {
  const { cx } = inference;
  const { alias, type: required } = inference.openWithVariables(predicate);
  const actual =
    tryNormalize(inference, alias) ?? inference.probe(() => inference.resolve(normalize(inference, alias, cause, [])));
  if (has(actual, Has.Error)) return null;
  const [expected, found] = [required, actual];
  const mismatch = inference.probe(() => inference.equate(expected, found)) ?? firstFault;

  const general = `type mismatch resolving \`${cx.print(predicate, 'short')}\``;
  const self = selfTypeOf(alias);
  const closure =
    isLangItem(alias.def, 'fn_once_output') && self.kind === 'closure' && !isAsyncClosure(self.def) ? self.def : null;
  const span =
    closure?.node.kind === 'ClosureExpr'
      ? (closure.node.returnType ?? innermostTail(closure.node.body)).span
      : cause.span;
  const diagnostic = error(particularTitle(inference, alias, required, actual) ?? general, 'E0271').primary(span);
  if (closure) {
    diagnostic.label(headSpanOf(closure), 'this closure');
    if (!overlaps(headSpanOf(closure), cause.span)) diagnostic.label(cause.span, 'closure used here');
  }
  const definition = definitionOf(inference, alias, cause);
  const secondary = definition && { span: definition, label: general, swapped: true };
  return describeMismatch(inference, diagnostic, { span, expected, found, mismatch, secondary });
}

function particularTitle({ cx }: Inference, alias: ProjectionType, required: Type, actual: Type): string | null {
  const self = selfTypeOf(alias);
  const [subject, wanted, got] = [self, required, actual].map(
    (type) => `\`${cx.print(eraseRegions(cx, type), 'short')}\``,
  );
  if (isLangItem(alias.def, 'fn_once_output'))
    return `expected ${self.kind === 'fnDef' ? `\`${self.def.name}\`` : subject} to return ${wanted}, but it returns ${got}`;
  const trait = parentOf(alias.def);
  if (isLangItem(trait, 'future_trait'))
    return `expected ${subject} to be a future that resolves to ${wanted}, but it resolves to ${got}`;
  return isLangItem(trait, 'iterator')
    ? `expected ${subject} to be an iterator that yields ${wanted}, but it yields ${got}`
    : null;
}

/** Where a local impl gives the associated type its value. */
function definitionOf(inference: Inference, alias: ProjectionType, cause: Cause): Span | null {
  const choice = inference.probe(() => choose(inference, obligation(traitRefOfAlias(inference.cx, alias), cause)));
  const item =
    typeof choice !== 'string' && choice.kind === 'impl' && choice.impl.crate.isLocal
      ? implItemFor(choice.impl, alias.def)
      : null;
  return (item?.node.kind === 'TypeAliasItem' && item.node.type?.span) || null;
}
