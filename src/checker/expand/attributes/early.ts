// What is said of an attribute as soon as expansion meets it.

import { error, warning } from '../../../diagnostics/builder.js';
import type { Session } from '../../session/session.js';
import { findSimilarName } from '../../session/similar-name.js';
import type { Attribute, Ident, Node } from '../../syntax/ast/index.js';
import type { Expander } from '../expander.js';
import { explainNonLiteralValue } from './errors/syntax.js';
import { BUILTIN_ATTRIBUTES } from './table.js';

/** These set up the crate, so their values are read before any macro is expanded. */
const READ_EARLY = new Set(['crate_name', 'crate_type', 'path', 'recursion_limit']);

const MAY_BE_LITERAL = new Set(['LiteralExpr', 'MacroCall', 'ErrorExpr']);

export function mayExpandValue({ name }: Attribute, target: Node): boolean {
  return !(READ_EARLY.has(name) && target.kind === 'Crate');
}

export function checkOnSight(
  { session, closingErrors }: Expander,
  { name, span, path, args, style }: Attribute,
  target: Node,
): void {
  if (args.kind === 'value' && !BUILTIN_ATTRIBUTES.has(name) && !MAY_BE_LITERAL.has(args.value.kind))
    session.report(explainNonLiteralValue(args.value.span));
  if (name.startsWith('rustc') && !BUILTIN_ATTRIBUTES.has(name)) {
    if (session.features.has('rustc_attrs')) session.unsupported(`\`#[${name}]\``, span);
    closingErrors.push(
      error('attributes starting with `rustc` are reserved for use by the `rustc` compiler').primary(
        path.segments[0].ident.span,
      ),
    );
  }
  if (/^proc_macro(_attribute|_derive)?$/.test(name) && target.kind === 'FnItem') {
    if (session.options.crateTypes.includes('proc-macro')) session.unsupported('procedural macros', span);
    closingErrors.push(
      error(`the \`#[${name}]\` attribute is only usable with crates of the \`proc-macro\` crate type`).primary(span),
    );
  }
  if (name.startsWith('diagnostic::')) checkDiagnosticName(session, path.segments[1].ident, target);
  if (target.kind !== 'ModItem' && target.kind !== 'Crate') return;
  if (name === 'macro_escape') {
    const report = warning('`#[macro_escape]` is a deprecated synonym for `#[macro_use]`').primary(span);
    session.report(style === 'inner' ? report.help('try an outer attribute: `#[macro_use]`') : report);
  }
  if (name === 'macro_use' && args.kind !== 'empty')
    session.report(error('arguments to `macro_use` are not allowed here').primary(span));
}

const DIAGNOSTIC_ATTRIBUTES = ['on_unimplemented', 'do_not_recommend', 'on_const'];

function checkDiagnosticName(session: Session, { name, span }: Ident, target: Node): void {
  if (DIAGNOSTIC_ATTRIBUTES.includes(name)) return;
  const report = warning('unknown diagnostic attribute').primary(span);
  const similar = findSimilarName(DIAGNOSTIC_ATTRIBUTES, name);
  if (similar) report.suggest(span, similar, 'an attribute with a similar name exists', { style: 'verbose' });
  session.lint('unknown_diagnostic_attributes', target.id, report);
}
