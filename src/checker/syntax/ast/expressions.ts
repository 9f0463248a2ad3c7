import type { Span } from '../../../source/span.js';
import type { Literal } from '../tokens/token.js';
import type { FormatArgsExpr, IncludedBytesExpr, InlineAsmExpr, OffsetOfExpr } from './builtins.js';
import type { AnonConst, AttributedNodeOf, Ident, MacroCall } from './common.js';
import type { ControlFlowExpr } from './control-flow.js';
import type { Path, PathSegment, QualifiedSelf } from './paths.js';
import type { Type } from './types.js';

export type Expr =
  | LiteralExpr
  | PathExpr
  | UnaryExpr
  | BinaryExpr
  | AssignExpr
  | CompoundAssignExpr
  | BorrowExpr
  | CastExpr
  | AscriptionExpr
  | RangeExpr
  | CallExpr
  | MethodCallExpr
  | FieldExpr
  | IndexExpr
  | TupleExpr
  | ArrayExpr
  | RepeatExpr
  | StructExpr
  | ParenExpr
  | UnderscoreExpr
  | ControlFlowExpr
  | FormatArgsExpr
  | InlineAsmExpr
  | OffsetOfExpr
  | IncludedBytesExpr
  | ErrorExpr
  | MacroCall;

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%' | '^' | '&' | '|' | '<<' | '>>';
export type ComparisonOperator = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | '&&' | '||';

export interface LiteralExpr extends AttributedNodeOf<'LiteralExpr'> {
  readonly literal: Literal;
}

export interface PathExpr extends AttributedNodeOf<'PathExpr'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
}

export interface UnaryExpr extends AttributedNodeOf<'UnaryExpr'> {
  readonly operator: '-' | '!' | '*';
  readonly operand: Expr;
}

interface OperationOf<Kind extends string, Operator> extends AttributedNodeOf<Kind> {
  readonly operator: Operator;
  readonly operatorSpan: Span;
  readonly left: Expr;
  readonly right: Expr;
}

export type BinaryExpr = OperationOf<'BinaryExpr', BinaryOperator>;
export type AssignExpr = OperationOf<'AssignExpr', '='>;
/** The operator of `a += b` is `+`. */
export type CompoundAssignExpr = OperationOf<'CompoundAssignExpr', ArithmeticOperator>;

/** `&x`, `&mut x`, `&raw const x` */
export interface BorrowExpr extends AttributedNodeOf<'BorrowExpr'> {
  readonly raw: boolean;
  readonly mutable: boolean;
  readonly operand: Expr;
}

export interface CastExpr extends AttributedNodeOf<'CastExpr'> {
  readonly operand: Expr;
  readonly type: Type;
}

/** `type_ascribe!(operand, type)` */
export interface AscriptionExpr extends AttributedNodeOf<'AscriptionExpr'> {
  readonly operand: Expr;
  readonly type: Type;
}

export interface RangeExpr extends AttributedNodeOf<'RangeExpr'> {
  readonly start: Expr | null;
  readonly end: Expr | null;
  readonly inclusive: boolean;
}

export interface CallExpr extends AttributedNodeOf<'CallExpr'> {
  readonly callee: Expr;
  readonly args: readonly Expr[];
}

export interface MethodCallExpr extends AttributedNodeOf<'MethodCallExpr'> {
  readonly receiver: Expr;
  readonly method: PathSegment;
  readonly args: readonly Expr[];
  /** From the method's name to the closing parenthesis. */
  readonly callSpan: Span;
}

/** A tuple's field is named by its digits. */
export interface FieldExpr extends AttributedNodeOf<'FieldExpr'> {
  readonly base: Expr;
  readonly ident: Ident;
}

export interface IndexExpr extends AttributedNodeOf<'IndexExpr'> {
  readonly base: Expr;
  readonly index: Expr;
  readonly bracketsSpan: Span;
}

export interface TupleExpr extends AttributedNodeOf<'TupleExpr'> {
  readonly elements: readonly Expr[];
}

export interface ArrayExpr extends AttributedNodeOf<'ArrayExpr'> {
  readonly elements: readonly Expr[];
}

export interface RepeatExpr extends AttributedNodeOf<'RepeatExpr'> {
  readonly element: Expr;
  readonly length: AnonConst;
}

export interface StructExpr extends AttributedNodeOf<'StructExpr'> {
  readonly qself: QualifiedSelf | null;
  readonly path: Path;
  readonly fields: readonly ExprField[];
  /** The operand of `..base`. */
  readonly base: Expr | null;
  /** A `..` with no operand. */
  readonly rest: Span | null;
  /** Fields were lost to a syntax error, so none should be reported missing. */
  readonly recovered: boolean;
}

export interface ExprField extends AttributedNodeOf<'ExprField'> {
  readonly ident: Ident;
  readonly value: Expr;
  readonly shorthand: boolean;
}

export interface ParenExpr extends AttributedNodeOf<'ParenExpr'> {
  readonly inner: Expr;
}

export type UnderscoreExpr = AttributedNodeOf<'UnderscoreExpr'>;
export type ErrorExpr = AttributedNodeOf<'ErrorExpr'>;
