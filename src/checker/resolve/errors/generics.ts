import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Ident } from '../../syntax/ast/index.js';

export function shadowedLifetime({ name, span }: Ident, first: Ident): DiagnosticBuilder {
  return error(`lifetime name \`${name}\` shadows a lifetime name that is already in scope`, 'E0496')
    .label(first.span, 'first declared here')
    .primary(span, `lifetime \`${name}\` already in scope`);
}

export function duplicateParameter({ name, span }: Ident, first: Ident): DiagnosticBuilder {
  return error(
    `the name \`${name}\` is already used for a generic parameter in this item's generic parameters`,
    'E0403',
  )
    .primary(span, 'already used')
    .label(first.span, `first use of \`${name}\``);
}

export function reservedLifetime({ name, span }: Ident): DiagnosticBuilder {
  if (name === "'static") {
    return error("invalid lifetime parameter name: `'static`", 'E0262').primary(
      span,
      "'static is a reserved lifetime name",
    );
  }
  return error("`'_` cannot be used here", 'E0637')
    .primary(span, "`'_` is a reserved lifetime name")
    .help('use another lifetime specifier');
}
