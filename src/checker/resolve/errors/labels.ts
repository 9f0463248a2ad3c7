import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { contextOf } from '../../expand/hygiene.js';
import { findSimilarName } from '../../session/similar-name.js';
import type { Ident } from '../../syntax/ast/index.js';
import { targetsInScope } from '../late/labels.js';
import type { Walker } from '../late/walker.js';
import type { BreakTarget } from '../resolutions.js';

export function unreachableLabel({ name, span }: Ident, target: BreakTarget): DiagnosticBuilder {
  return error(`use of unreachable label \`${name}\``, 'E0767')
    .primary(span, `unreachable label \`${name}\``)
    .label(target.label?.span ?? target.span, 'unreachable label defined here')
    .note('labels are unreachable through functions, closures, async blocks and modules');
}

export function undeclaredLabel(w: Walker, { name, span }: Ident): DiagnosticBuilder {
  const report = error(`use of undeclared label \`${name}\``, 'E0426').primary(span, `undeclared label \`${name}\``);
  for (const {
    target: { label },
    reachable,
  } of targetsInScope(w)) {
    if (!label || contextOf(label.span) !== contextOf(span) || !findSimilarName([label.name], name)) continue;
    if (!reachable) return report.label(label.span, 'a label with a similar name exists but is unreachable');
    return report
      .label(label.span, 'a label with a similar name is reachable')
      .suggest(span, label.name, 'try using similarly named label');
  }
  return report;
}

export function shadowedLabel({ name, span }: Ident, outer: BreakTarget): DiagnosticBuilder {
  return warning(`label name \`${name}\` shadows a label name that is already in scope`)
    .label(outer.label?.span ?? outer.span, 'first declared here')
    .primary(span, `label \`${name}\` already in scope`);
}
