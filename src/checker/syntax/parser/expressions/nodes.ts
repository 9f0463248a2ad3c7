import type { Span } from '../../../../source/span.js';
import {
  type AnonConst,
  type Attribute,
  type Block,
  type BlockExpr,
  type Expr,
  type ExprStatement,
  type Ident,
  type LiteralExpr,
  NONE,
  type Path,
  type PathExpr,
  type QualifiedSelf,
  type Statement,
  type UnaryExpr,
} from '../../ast/index.js';
import { spanTo } from '../../spans.js';
import type { Literal } from '../../tokens/token.js';
import type { Parser } from '../parser.js';

export function anonConst(p: Parser, value: Expr): AnonConst {
  return { kind: 'AnonConst', id: p.id(), span: value.span, value };
}

export function literalExpr(p: Parser, span: Span, literal: Literal): LiteralExpr {
  return { kind: 'LiteralExpr', id: p.id(), span, attrs: NONE, literal };
}

export function pathExpr(p: Parser, qself: QualifiedSelf | null, path: Path, span: Span = path.span): PathExpr {
  return { kind: 'PathExpr', id: p.id(), span, attrs: NONE, qself, path };
}

export function unaryExpr(p: Parser, span: Span, operator: UnaryExpr['operator'], operand: Expr): Expr {
  return { kind: 'UnaryExpr', id: p.id(), span, attrs: NONE, operator, operand };
}

export function blockExpr(
  p: Parser,
  block: Block,
  attrs: readonly Attribute[] = NONE,
  label: Ident | null = null,
): BlockExpr {
  return {
    kind: 'BlockExpr',
    id: p.id(),
    span: label ? spanTo(label.span, block.span) : block.span,
    attrs,
    label,
    block,
  };
}

export function errorExpr(p: Parser, span: Span): Expr {
  return { kind: 'ErrorExpr', id: p.id(), span, attrs: NONE };
}

export function makeBlock(p: Parser, span: Span, statements: readonly Statement[], unsafe = false): Block {
  return { kind: 'Block', id: p.id(), span, statements, unsafe };
}

export function exprStatement(p: Parser, expr: Expr, span: Span = expr.span, semicolon = false): ExprStatement {
  return { kind: 'ExprStatement', id: p.id(), span, expr, semicolon };
}

export function errorBlock(p: Parser, span: Span): Block {
  return makeBlock(p, span, [exprStatement(p, errorExpr(p, span))]);
}

export function withAttributes(expr: Expr, attrs: readonly Attribute[]): Expr {
  return attrs.length === 0 ? expr : { ...expr, attrs: [...attrs, ...expr.attrs] };
}

/** The span of the operand just parsed. That of a macro fragment is the `$name`. */
export function operandSpan(p: Parser, operand: Expr): Span {
  return p.previous.kind === 'close-invisible' || p.previous.span !== p.previous.nameSpan
    ? p.previous.span
    : operand.span;
}
