import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { insertAfter, insertBefore, replace } from '../../../diagnostics/edits.js';
import { type Span, textOf } from '../../../source/span.js';
import { type Def, describeDef } from '../../resolve/index.js';
import {
  type Block,
  loneIdent,
  type Node,
  type PathExpr,
  type PathPattern,
  type TupleStructPattern,
  tailOf,
} from '../../syntax/ast/index.js';
import { spanTo, withStart } from '../../syntax/spans.js';
import { describeType } from '../../traits/index.js';
import { isFunction, type Type } from '../../types/index.js';
import type { BodyContext } from '../context.js';
import type { ValuePath } from '../expressions/paths.js';
import { isSameNode } from '../syntax.js';
import { INCOMPLETE } from './advice.js';

export function notAStruct(bx: BodyContext, span: Span, type: Type): DiagnosticBuilder {
  return error(`expected struct, variant or union type, found ${describeType(bx.cx, type)}`, 'E0071').primary(
    span,
    'not a struct',
  );
}

export function explicitDestructorCall(span: Span): DiagnosticBuilder {
  return error('explicit use of destructor method', 'E0040')
    .primary(span, 'explicit destructor calls not allowed')
    .suggest(span, 'drop', 'consider using `drop` function');
}

export function selfIsNoConstructor(span: Span, type: Type): DiagnosticBuilder {
  const diagnostic = error('the `Self` constructor can only be used with tuple or unit structs').primary(span);
  if (type.kind !== 'adt') return diagnostic;
  if (type.def.kind === 'enum') return diagnostic.help("did you mean to use one of the enum's variants?");
  return diagnostic.suggest(span, 'Self { /* fields */ }', 'use curly brackets', { applicability: 'has-placeholders' });
}

export function privateConstructor(bx: BodyContext, span: Span, def: Def): DiagnosticBuilder {
  return error(`tuple struct constructor \`${bx.cx.printPath(def)}\` is private`, 'E0603').primary(span);
}

function writtenPath({ qself, path }: ValuePath): string {
  const text = textOf(qself ? spanTo(qself.span, path.span) : path.span).replaceAll('::<', '<');
  return qself?.position === 0 ? text.replace(/^<(.*)>::/, '$1::') : text;
}

function unexpected(node: ValuePath, def: Def, wanted: string, code: string): DiagnosticBuilder {
  const noun = def.kind === 'variant' ? 'struct variant' : describeDef(def);
  return error(`expected ${wanted}, found ${noun} \`${writtenPath(node)}\``, code).primary(node.span);
}

export function structVariantAsValue(bx: BodyContext, expr: PathExpr, variant: Def): DiagnosticBuilder {
  const diagnostic = unexpected(expr, variant, 'value', 'E0533').label(expr.span, 'not a value');
  const fields = variant.children.map(({ name }) => `${name}: /* value */`).join(', ');
  const braces = fields ? ` { ${fields} }` : ' {}';
  const parent = bx.parents.of(expr);
  const isCalled = parent?.kind === 'CallExpr' && isSameNode(parent.callee, expr);
  const whole = isCalled ? parent : expr;
  const holder = bx.parents.of(whole);
  const isInCondition =
    holder?.kind === 'IfExpr' || (holder?.kind === 'BinaryExpr' && bx.parents.of(holder)?.kind === 'IfExpr');
  const taken = holder && fieldsTakenForBody(bx, holder);
  const fill = taken
    ? insertAfter(taken.span, ')')
    : replace(withStart(whole.span, expr.span.end), isInCondition ? `${braces})` : braces);
  const edits = isInCondition ? [insertBefore(expr.span, '('), fill] : [fill];
  return diagnostic.suggestEdits(edits, 'you might have meant to create a new value of the struct', INCOMPLETE);
}

/** In `if a == E::V { field } {}`, the braces of the literal are there, but were parsed as the body. */
function fieldsTakenForBody(bx: BodyContext, comparison: Node): Block | null {
  const branch = comparison.kind === 'BinaryExpr' ? bx.parents.of(comparison) : null;
  const body = branch?.kind === 'IfExpr' && !branch.alternative ? branch.consequent : null;
  return body?.statements.length === 1 && tailOf(body)?.kind === 'PathExpr' ? body : null;
}

export function notAUnitPattern(pattern: PathPattern, def: Def): DiagnosticBuilder {
  if (loneIdent(pattern.path)?.name !== 'Self')
    return notAPattern(pattern, def, 'unit struct, unit variant or constant', 'E0533');
  return selfIsNoPattern(pattern);
}

export function selfIsNoPattern({ kind, span }: PathPattern | TupleStructPattern): DiagnosticBuilder {
  const [wanted, code] = kind === 'PathPattern' ? ['unit struct', 'E0533'] : ['tuple struct or tuple variant', 'E0164'];
  return error(`expected ${wanted}, found self constructor \`Self\``, code).primary(span, `not a ${wanted}`);
}

export function notATuplePattern(pattern: TupleStructPattern, def: Def): DiagnosticBuilder {
  const wanted = 'tuple struct or tuple variant';
  if (!isFunction(def)) return notAPattern(pattern, def, wanted, 'E0164');
  return unexpected(pattern, def, wanted, 'E0164')
    .label(pattern.span, '`fn` calls are not allowed in patterns')
    .help('for more information, visit https://doc.rust-lang.org/book/ch19-00-patterns.html');
}

function notAPattern(
  pattern: PathPattern | TupleStructPattern,
  def: Def,
  wanted: string,
  code: string,
): DiagnosticBuilder {
  const diagnostic = unexpected(pattern, def, wanted, code).label(pattern.span, `not a ${wanted}`);
  if (def.kind !== 'variant') return diagnostic;
  const count = def.children.length;
  const fields = def.children.map(({ name }) => `${name}: _`).join(', ');
  const message =
    count === 0
      ? 'use the struct variant pattern syntax'
      : `the struct variant's ${count === 1 ? 'field is' : 'fields are'} being ignored`;
  return diagnostic.suggest(
    withStart(pattern.span, pattern.path.span.end),
    count === 0 ? ' {}' : ` { ${fields} }`,
    message,
    INCOMPLETE,
  );
}
