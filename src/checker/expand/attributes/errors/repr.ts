import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { Meta } from '../meta.js';
import type { PlaceName } from '../sites.js';
import { singular } from './placement.js';

const VALID_HINTS = 'C align packed transparent simd i8 u8 i16 u16 i32 u32 i64 u64 i128 u128 isize usize'.split(' ');

export function unknownHint({ span }: Meta): DiagnosticBuilder {
  return error('unrecognized representation hint', 'E0552')
    .primary(span)
    .help(`valid reprs are \`Rust\` (default), ${VALID_HINTS.map((hint) => `\`${hint}\``).join(', ')}`)
    .note(
      'for more information, visit <https://doc.rust-lang.org/reference/type-layout.html?highlight=repr#representations>',
    );
}

export function hintWithArguments({ name, form, span }: Meta): DiagnosticBuilder {
  return error(
    `invalid representation hint: \`${name}\` does not take a ${form === 'list' ? 'parenthesized argument list' : 'value'}`,
    'E0552',
  ).primary(span);
}

export function bareAlign({ span }: Meta): DiagnosticBuilder {
  return error('invalid `repr(align)` attribute: `align` needs an argument', 'E0589')
    .primary(span)
    .suggest(span, 'align(...)', 'supply an argument here', { applicability: 'has-placeholders' });
}

export function alignmentAsValue({ name, span, literal }: Meta): DiagnosticBuilder {
  const report = error(`incorrect \`repr(${name})\` attribute format`, 'E0693').primary(span);
  return literal?.kind === 'int' || literal?.kind === 'str'
    ? report.suggest(span, `${name}(${literal.text})`, 'use parentheses instead', {
        applicability: 'machine-applicable',
      })
    : report;
}

function incorrectFormat(name: string, complaint: string, span: Span): DiagnosticBuilder {
  return error(
    `incorrect \`repr(${name})\` attribute format: \`${name}\` ${complaint}`,
    name === 'align' ? 'E0693' : 'E0552',
  ).primary(span);
}

export function alignmentCount({ name, span }: Meta): DiagnosticBuilder {
  return incorrectFormat(
    name,
    name === 'align'
      ? 'takes exactly one argument in parentheses'
      : 'takes exactly one parenthesized argument, or no parentheses at all',
    span,
  );
}

export function alignmentNotLiteral({ name }: Meta, { span }: Meta): DiagnosticBuilder {
  return incorrectFormat(name, 'expects a literal integer as argument', span);
}

export function badAlignment({ name }: Meta, { span }: Meta, reason: string): DiagnosticBuilder {
  return error(`invalid \`repr(${name})\` attribute: ${reason}`, 'E0589').primary(span);
}

export function misplacedHint({ span }: Meta, proper: string, target: Span | null): DiagnosticBuilder {
  return error(`attribute should be applied to ${proper}`, 'E0517')
    .primary(span)
    .label(target ?? span, `not ${proper}`);
}

function atAll(report: DiagnosticBuilder, hints: readonly Meta[]): DiagnosticBuilder {
  for (const { span } of hints) report.primary(span);
  return report;
}

export function transparentWithOthers(hints: readonly Meta[], place: PlaceName): DiagnosticBuilder {
  return atAll(error(`transparent ${singular(place)} cannot have other repr hints`, 'E0692'), hints);
}

export function conflictingHints(hints: readonly Meta[]): DiagnosticBuilder {
  return atAll(error('conflicting representation hints', 'E0566'), hints);
}
