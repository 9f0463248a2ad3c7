import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { insertAfter, insertBefore, remove, replace, surround } from '../../../../diagnostics/edits.js';
import { endOf, startOf, textOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import type { Expr, FieldExpr, Ident } from '../../../syntax/ast/index.js';
import { endPoint, startPoint } from '../../../syntax/source-text.js';
import { spanBetween } from '../../../syntax/spans.js';
import { adtOf, isNumeric, peelRefs, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { fieldNamed, isAccessible } from '../../expressions/fields.js';
import { suggestCalling } from '../../methods/errors/callable.js';
import { findMethod } from '../../methods/index.js';
import { isSameNode } from '../../syntax.js';
import { CERTAIN, INCOMPLETE, VERBOSE } from '../advice.js';
import { outputOfFuture } from '../types.js';
import { suggestOtherFields } from './alternatives.js';

export function privateField(bx: BodyContext, { name, span }: Ident, field: Def): DiagnosticBuilder {
  const adt = adtOf(field);
  return error(`field \`${name}\` of ${adt.kind} \`${bx.cx.printPath(adt)}\` is private`, 'E0616').primary(
    span,
    'private field',
  );
}

export function explainPrivateField(bx: BodyContext, expr: FieldExpr, field: Def, baseType: Type): DiagnosticBuilder {
  const diagnostic = privateField(bx, expr.ident, field);
  const method = isAssignedTo(bx, expr) ? null : findMethod(bx, baseType, expr.ident.name, expr);
  if (method)
    suggestCallingMethod(diagnostic, expr, method, `a method \`${method.name}\` also exists, call it with parentheses`);
  return diagnostic;
}

export function noSuchOffset(bx: BodyContext, { name, span }: Ident, container: Type): DiagnosticBuilder {
  const diagnostic = error(`no field \`${name}\` on type \`${bx.print(container)}\``, 'E0609').primary(span);
  if (container.kind === 'adt' || container.kind === 'tuple')
    suggestOtherFields(bx, diagnostic, { name, span }, container);
  return diagnostic;
}

export function explainMissingField(bx: BodyContext, expr: FieldExpr, type: Type): DiagnosticBuilder {
  const method = findMethod(bx, type, expr.ident.name, expr);
  if (method) return methodAsField(bx, expr, type, method);
  const isPrimitive = isNumeric(type) || type.kind === 'bool' || type.kind === 'char';
  return isPrimitive ? fieldOfPrimitive(bx, expr, type) : unknownField(bx, expr, type);
}

function isAssignedTo(bx: BodyContext, expr: Expr): boolean {
  const parent = bx.parents.of(expr);
  return (parent?.kind === 'AssignExpr' || parent?.kind === 'CompoundAssignExpr') && isSameNode(parent.left, expr);
}

function suggestCallingMethod(
  diagnostic: DiagnosticBuilder,
  { ident }: FieldExpr,
  { node }: Def,
  message: string,
): void {
  const holes = node.kind === 'FnItem' ? node.params.slice(1).map(() => '_') : [];
  diagnostic.suggest(endOf(ident.span), `(${holes.join(', ')})`, message, holes.length > 0 ? INCOMPLETE : VERBOSE);
}

function methodAsField(bx: BodyContext, expr: FieldExpr, type: Type, method: Def): DiagnosticBuilder {
  const { name, span } = expr.ident;
  const diagnostic = error(
    `attempted to take value of method \`${name}\` on type \`${bx.print(type)}\``,
    'E0615',
  ).primary(span, 'method, not a field');
  const parent = bx.parents.of(expr);
  const isWrapped =
    parent?.kind === 'CallExpr' && isSameNode(parent.callee, expr) && parent.callee.kind === 'ParenExpr';
  if (isWrapped) {
    const outer = parent.callee.span;
    diagnostic.suggestEdits(
      [remove(startPoint(outer)), remove(endPoint(outer))],
      'remove wrapping parentheses to call the method',
      CERTAIN,
    );
  } else if (!isAssignedTo(bx, expr))
    suggestCallingMethod(diagnostic, expr, method, 'use parentheses to call the method');
  else if (type.kind === 'pointer' && fieldNamed(type.pointee, name)) {
    diagnostic.suggestEdits(surround(expr.base.span, '(*', ')'), 'to access the field, dereference first', VERBOSE);
  } else diagnostic.help('methods are immutable and cannot be assigned to');
  return diagnostic;
}

function fieldOfPrimitive(bx: BodyContext, { base, ident: { name, span } }: FieldExpr, type: Type): DiagnosticBuilder {
  const diagnostic = error(
    `\`${bx.print(type)}\` is a primitive type and therefore doesn't have fields`,
    'E0610',
  ).primary(span);
  if (type.kind !== 'intVariable' || base.kind !== 'LiteralExpr' || base.span.expansion) return diagnostic;
  const advice = 'if intended to be a floating point literal, consider adding a `0` after the period';
  const suffix = /^[fl](3|32|6|64)?$/i.test(name) ? (name.includes('6') || /^l/i.test(name) ? 'f64' : 'f32') : null;
  if (/^(f32|f64|[eE]\d+(f32|f64)?)$/.test(name)) diagnostic.suggest(startOf(span), '0', advice, VERBOSE);
  else if (suffix) diagnostic.suggest(span, `0${suffix}`, `${advice} and a \`${suffix}\` suffix`, VERBOSE);
  return diagnostic;
}

function unknownField(bx: BodyContext, expr: FieldExpr, type: Type): DiagnosticBuilder {
  const { base, ident } = expr;
  const { name, span } = ident;
  const diagnostic = error(`no field \`${name}\` on type \`${bx.print(type)}\``, 'E0609').primary(span);
  const inner = peelRefs(type);
  const awaited = outputOfFuture(bx, inner);
  if (awaited && fieldNamed(awaited, name)) suggestAwaiting(bx, diagnostic, expr);
  else diagnostic.label(span, 'unknown field');
  if (inner.kind === 'array' && /^\d+$/.test(name) && inner.length.kind === 'constValue') {
    diagnostic.suggestEdits(
      [replace(spanBetween(base.span, span), '['), insertAfter(span, ']')],
      'instead of using tuple indexing, use array indexing',
      VERBOSE,
    );
  } else if (inner.kind === 'pointer') {
    const edits = [insertBefore(base.span, '(*'), replace(spanBetween(base.span, span), ').')];
    diagnostic.suggestEdits(edits, `\`${textOf(base.span)}\` is a raw pointer; try dereferencing it`, VERBOSE);
  } else if (inner.kind === 'param' && inner.def.kind === 'type-parameter' && inner.def.node.kind === 'TypeParam') {
    diagnostic.label(inner.def.nameSpan, `type parameter '${inner.name}' declared here`);
  }
  suggestOtherFields(bx, diagnostic, ident, type);
  suggestCalling(bx, diagnostic, base, type, (output) => {
    const field = fieldNamed(output, name);
    return field !== null && (!field.def || isAccessible(bx, field.def));
  });
  if (name === 'await') {
    diagnostic
      .note('to `.await` a `Future`, switch to Rust 2018 or later')
      .help('pass `--edition 2024` to `rustc`')
      .note('for more on editions, read https://doc.rust-lang.org/edition-guide');
  }
  return diagnostic;
}

function suggestAwaiting(bx: BodyContext, diagnostic: DiagnosticBuilder, { base, ident }: FieldExpr): void {
  diagnostic.label(ident.span, 'field not available in `impl Future`, but it is available in its `Output`');
  if (bx.frame.isAsync) {
    diagnostic.suggest(endOf(base.span), '.await', 'consider `await`ing on the `Future` to access the field', VERBOSE);
    return;
  }
  const message =
    'this implements `Future` and its output type has the field, but the future cannot be awaited in a synchronous function';
  diagnostic.child(note(message).primary(base.span).label(headSpanOf(bx.frame.def), 'this is not `async`'));
}
