import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Expr, NONE } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/index.js';
import { type BuiltinCall, expandedArguments, reject, rejectLiteral, stringOutput } from './arguments.js';

export function expandConcat(call: BuiltinCall): Expr | null {
  const args = expandedArguments(call);
  if (!args) return null;
  const strangers: Span[] = [];
  const parts = args.map((argument) => textOfArgument(call, argument, strangers));
  if (strangers.length > 0) return reject(call, explainNonLiterals(strangers));
  return parts.includes(null) ? null : stringOutput(call, parts.join(''));
}

function textOfArgument(call: BuiltinCall, argument: Expr, strangers: Span[]): string | null {
  const isNegated = argument.kind === 'UnaryExpr' && argument.operator === '-';
  const expr = isNegated ? argument.operand : argument;
  if (expr.kind === 'IncludedBytesExpr') return reject(call, explainBytes(expr.span, 'byte'));
  if (expr.kind === 'LiteralExpr') {
    const value = literalValue(expr.literal);
    if (value.kind === 'error') return rejectLiteral(call, expr);
    if (value.kind === 'int' || value.kind === 'float')
      return `${isNegated ? '-' : ''}${value.kind === 'int' ? value.value : value.digits}`;
    if (!isNegated) {
      if (value.kind === 'str' || value.kind === 'bool') return String(value.value);
      if (value.kind === 'char') return String.fromCodePoint(value.value);
      return reject(call, explainBytes(expr.span, value.kind === 'c-str' ? 'C' : 'byte'));
    }
  }
  if (argument.kind !== 'ErrorExpr') strangers.push(argument.span);
  return null;
}

function explainBytes(span: Span, flavor: 'byte' | 'C'): DiagnosticBuilder {
  return error(`cannot concatenate a ${flavor} string literal`).primary(span);
}

function explainNonLiterals(spans: readonly Span[]): DiagnosticBuilder {
  const report = error('expected a literal');
  for (const span of spans) report.primary(span);
  return report.note('only literals (like `"foo"`, `-42` and `3.14`) can be passed to `concat!()`');
}

export function expandConcatBytes(call: BuiltinCall): Expr | null {
  const { session, span } = call;
  const args = expandedArguments(call);
  if (!args) return null;
  const bytes = args.flatMap(
    (argument) => bytesOf(argument) ?? session.unsupported('this argument of `concat_bytes!`', argument.span),
  );
  return { kind: 'IncludedBytesExpr', id: session.nextNodeId(), span, attrs: NONE, bytes: Uint8Array.from(bytes) };
}

function bytesOf(expr: Expr): number[] | null {
  if (expr.kind === 'IncludedBytesExpr') return [...expr.bytes];
  if (expr.kind === 'ArrayExpr') {
    const bytes = expr.elements.map(elementByte).filter((byte) => byte !== null);
    return bytes.length === expr.elements.length ? bytes : null;
  }
  const value = expr.kind === 'LiteralExpr' ? literalValue(expr.literal) : null;
  if (value?.kind === 'byte') return [value.value];
  return value?.kind === 'byte-str' ? [...value.value] : null;
}

function elementByte(expr: Expr): number | null {
  const value = expr.kind === 'LiteralExpr' ? literalValue(expr.literal) : null;
  if (value?.kind === 'byte') return value.value;
  return value?.kind === 'int' && value.value < 256n && (value.suffix ?? 'u8') === 'u8' ? Number(value.value) : null;
}
