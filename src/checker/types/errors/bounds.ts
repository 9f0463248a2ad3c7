import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { AssocConstraint, Bound, Ident } from '../../syntax/ast/index.js';

export function explainRelaxedBound(span: Span): DiagnosticBuilder {
  return error('bound modifier `?` can only be applied to `Sized`').primary(span);
}

export function explainConstantForType(span: Span, name: Ident, item: Def): DiagnosticBuilder {
  return error('expected type, found constant')
    .primary(span, 'unexpected constant')
    .label(name.span, 'expected a type because of this associated type')
    .note('the associated type is defined here', headSpanOf(item));
}

export function explainRepeatedRelaxation(trait: Def, bounds: readonly Bound[]): DiagnosticBuilder {
  const diagnostic = error(`duplicate relaxed \`${trait.name}\` bounds`, 'E0203');
  for (const { span } of bounds) diagnostic.primary(span);
  return diagnostic;
}

export function explainRepeatedValue(trait: string, first: AssocConstraint, again: AssocConstraint): DiagnosticBuilder {
  const { name } = first.ident;
  return error(`the value of the associated type \`${name}\` in trait \`${trait}\` is already specified`, 'E0719')
    .primary(again.span, 're-bound here')
    .label(first.span, `\`${name}\` bound here first`);
}

export function explainReturnEquality(span: Span): DiagnosticBuilder {
  return error('return type notation is not allowed to use type equality').primary(span);
}

export function explainMisplacedReturnNotation(span: Span): DiagnosticBuilder {
  return error('return type notation not allowed in this position yet').primary(span);
}
