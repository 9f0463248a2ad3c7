// Paths of `offset_of!` that lead into an enum.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Ident } from '../../../syntax/ast/index.js';
import type { Type, TypeContext } from '../../../types/index.js';

export function noSuchVariant(cx: TypeContext, container: Type, { name, span }: Ident): DiagnosticBuilder {
  const message = `no variant named \`${name}\` found for enum \`${cx.print(container)}\``;
  return error(message, 'E0599').primary(span, 'variant not found');
}

export function offsetOfVariant({ name, span }: Ident): DiagnosticBuilder {
  const message = `\`${name}\` is an enum variant; expected field at end of \`offset_of\``;
  return error(message, 'E0795').primary(span, 'enum variant');
}

export function noSuchVariantField(cx: TypeContext, container: Type, variant: Ident, field: Ident): DiagnosticBuilder {
  return error(`no field named \`${field.name}\` on enum variant \`${cx.print(container)}::${variant.name}\``, 'E0609')
    .primary(variant.span, 'this enum variant...')
    .label(field.span, '...does not have this field');
}
