import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { explainGate } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import type { AssocConstraint, ParenArgs, PathSegment } from '../../syntax/ast/index.js';

export function explainParensOnOtherTrait(session: Session, { span }: PathSegment): DiagnosticBuilder {
  return explainGate(
    session,
    'unboxed_closures',
    span,
    'parenthetical notation is only stable when used with `Fn`-family traits',
  );
}

export function explainAngleBracketsOnFnTrait(
  session: Session,
  segment: PathSegment,
  isImpl: boolean,
): DiagnosticBuilder {
  const { span, ident } = segment;
  const diagnostic = explainGate(
    session,
    'unboxed_closures',
    span,
    "the precise format of `Fn`-family traits' type parameters is subject to change",
  );
  if (isImpl) return diagnostic;
  const args = segment.args?.kind === 'AngleArgs' ? segment.args.args : [];
  const first = args.find(({ kind }) => kind !== 'AssocConstraint' && kind !== 'Lifetime');
  const inputs = first?.kind === 'TupleType' ? first.elements : first ? [first] : [];
  const output = args.filter((arg) => arg.kind === 'AssocConstraint').find((arg) => arg.ident.name === 'Output')?.value;
  const sugared = `${ident.name}(${inputs.map((input) => textOf(input.span)).join(', ')}) -> ${output ? textOf(output.span) : '()'}`;
  return diagnostic.suggest(span, sugared, 'use parenthetical notation instead');
}

export function explainManualFnImpl({ name }: Def, { span }: PathSegment): DiagnosticBuilder {
  const message = `manual implementations of \`${name}\` are experimental`;
  return error(message, 'E0183')
    .primary(span, message)
    .help('add `#![feature(unboxed_closures)]` to the crate attributes to enable');
}

/** `Fn(A) -> B` sets `Output`, which only a bound may do. */
export function explainParenConstraint(
  { ident, span }: PathSegment | AssocConstraint,
  { inputs, output }: ParenArgs,
): DiagnosticBuilder {
  const tuple = `(${inputs.map((input) => textOf(input.span)).join(', ')}${inputs.length === 1 ? ',' : ''})`;
  const expanded = `${ident.name}<${tuple}, Output=${output ? textOf(output.span) : '()'}>`;
  return error('associated item constraints are not allowed here', 'E0229')
    .primary(output?.span ?? span, 'associated item constraint not allowed here')
    .help(`parenthesized trait syntax expands to \`${expanded}\``, span);
}
