// "type annotations needed": points at the best place to write a type, and shows how.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { overlaps, type Span } from '../../../../source/span.js';
import { type Def, describeDef } from '../../../resolve/index.js';
import { describeItem, findTerm, type GenericArg, isVariable } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { nounOfType } from '../mismatch/nouns.js';
import { firstUseOf, paramBehind } from './origins.js';
import { simplestOf, sitesFor } from './sites.js';
import { suggestAnnotation } from './suggest.js';

export interface AnnotationOptions {
  readonly code?: string;
  /** Nothing in particular needed the type at `span`: it is only that every value must have one. */
  readonly isIncidental?: boolean;
  /** The error gets a label of its own on what needed the type. */
  readonly isLabelled?: boolean;
  /** All that the body still has to prove, which any suggested type must allow. */
  readonly pending?: readonly Obligation[];
}

/** The error for a term that had to be known at `span`. */
export function annotationsNeeded(
  inference: Inference,
  unresolved: GenericArg,
  span: Span,
  options: AnnotationOptions = {},
): DiagnosticBuilder {
  const { cx } = inference;
  const whole = inference.resolve(unresolved);
  const variable = findTerm(whole, (part): part is GenericArg => part.kind === 'variable');
  const use = options.isIncidental && variable ? firstUseOf(inference, variable) : null;
  const unknown = use && variable ? variable : whole;
  const needed = options.isIncidental ? use : span;
  const sites = sitesFor(inference, unknown);
  const site = simplestOf(cx, sites);
  const diagnostic = error('type annotations needed', options.code ?? 'E0282');
  if (!site) return diagnostic.primary(span, cannotInfer(inference, unknown));

  diagnostic.primary(site.span);
  if ('type' in site && !isVariable(site.type)) diagnostic.message += ` for \`${cx.print(site.type)}\``;
  if (needed && !options.isLabelled && !overlaps(needed, site.span))
    diagnostic.label(needed, 'type must be known at this point');
  if (site.kind === 'turbofish') {
    const what = site.param.kind === 'const-parameter' ? 'the value' : 'type';
    diagnostic.label(
      site.span,
      `cannot infer ${what} of the ${describeDef(site.param)} \`${site.param.name}\`${declaredOn(site.item)}`,
    );
  }
  suggestAnnotation(
    { inference, diagnostic, unknown, earlier: sites.slice(0, sites.indexOf(site)), pending: options.pending ?? [] },
    site,
  );
  return diagnostic;
}

function cannotInfer(inference: Inference, unknown: GenericArg): string {
  if (unknown.sort === 'type' && unknown.kind !== 'variable')
    return `cannot infer type for ${nounOfType(inference.cx, unknown)} \`${inference.cx.print(unknown)}\``;
  const param = paramBehind(inference, unknown);
  if (!param) return unknown.sort === 'type' ? 'cannot infer type' : 'cannot infer the value of the constant `_`';
  return `cannot infer ${unknown.sort === 'type' ? 'type for' : 'the value of'} ${describeDef(param)} \`${param.name}\`${declaredOn(param.parent)}`;
}

function declaredOn(item: Def | null): string {
  return item?.name ? ` declared on the ${describeItem(item)} \`${item.name}\`` : '';
}
