import type { Span } from '../../../source/span.js';
import type { AnonConst, AttributedNodeOf, Ident, Keyword, MacroCall, NodeOf } from './common.js';
import type { Expr } from './expressions.js';
import type { GenericParam } from './generics.js';
import type { Item, Param } from './items.js';
import type { Pattern } from './patterns.js';
import type { Type } from './types.js';

export type ControlFlowExpr =
  | BlockExpr
  | AsyncBlockExpr
  | ConstBlockExpr
  | TryBlockExpr
  | ClosureExpr
  | IfExpr
  | LetExpr
  | MatchExpr
  | LoopExpr
  | WhileExpr
  | ForExpr
  | BreakExpr
  | ContinueExpr
  | ReturnExpr
  | BecomeExpr
  | YieldExpr
  | YeetExpr
  | TryExpr
  | AwaitExpr;

/** If the last statement is an `ExprStatement` with no semicolon, it is the block's value: see `tailOf`. */
export interface Block extends NodeOf<'Block'> {
  readonly statements: readonly Statement[];
  /** The span then starts at `unsafe`. */
  readonly unsafe: boolean;
}

export type Statement = LetStatement | ItemStatement | ExprStatement | EmptyStatement | MacroStatement;

export interface LetStatement extends AttributedNodeOf<'LetStatement'> {
  readonly pattern: Pattern;
  readonly colon: Span | null;
  readonly type: Type | null;
  readonly init: Expr | null;
  readonly else: Block | null;
  /** `super let` */
  readonly super: Span | null;
}

export interface ItemStatement extends NodeOf<'ItemStatement'> {
  readonly item: Item;
}

/** Its attributes are on the expression. Its span includes the semicolon. */
export interface ExprStatement extends NodeOf<'ExprStatement'> {
  readonly expr: Expr;
  readonly semicolon: boolean;
}

export type EmptyStatement = NodeOf<'EmptyStatement'>;

/** `m!(...);` or `m! {...}`. A block's final `m!(...)` is an `ExprStatement`. The attributes are on the call. */
export interface MacroStatement extends NodeOf<'MacroStatement'> {
  readonly call: MacroCall;
  readonly semicolon: boolean;
}

export interface BlockExpr extends AttributedNodeOf<'BlockExpr'> {
  readonly label: Ident | null;
  readonly block: Block;
}

export interface AsyncBlockExpr extends AttributedNodeOf<'AsyncBlockExpr'> {
  readonly coroutine: Coroutine;
  readonly move: Span | null;
  readonly block: Block;
  /** `async move` */
  readonly headSpan: Span;
}

export type Coroutine = Keyword<'async' | 'gen' | 'async gen'>;

export interface ConstBlockExpr extends AttributedNodeOf<'ConstBlockExpr'> {
  readonly value: AnonConst;
}

export interface TryBlockExpr extends AttributedNodeOf<'TryBlockExpr'> {
  /** `try bikeshed Type {...}` */
  readonly isTyped: boolean;
  readonly block: Block;
}

/** A parameter with no written type has an `InferType` with the span of its pattern. */
export interface ClosureExpr extends AttributedNodeOf<'ClosureExpr'> {
  readonly binder: readonly GenericParam[];
  readonly binderSpan: Span | null;
  readonly const: Span | null;
  readonly static: Span | null;
  readonly coroutine: Coroutine | null;
  readonly move: Span | null;
  readonly params: readonly Param[];
  readonly returnType: Type | null;
  readonly body: Expr;
  /** `move |a, b| -> T` */
  readonly headSpan: Span;
  /** `|a, b|` */
  readonly paramsSpan: Span;
}

export interface IfExpr extends AttributedNodeOf<'IfExpr'> {
  readonly condition: Expr;
  readonly consequent: Block;
  /** A `BlockExpr` or an `IfExpr`. */
  readonly alternative: Expr | null;
}

/** The `let` of a condition or a guard. */
export interface LetExpr extends AttributedNodeOf<'LetExpr'> {
  readonly pattern: Pattern;
  readonly scrutinee: Expr;
  /** It stands where no `let` may, which is already reported. */
  readonly recovered: boolean;
}

export interface MatchExpr extends AttributedNodeOf<'MatchExpr'> {
  readonly scrutinee: Expr;
  readonly arms: readonly Arm[];
  readonly postfix: boolean;
}

export interface Arm extends AttributedNodeOf<'Arm'> {
  readonly pattern: Pattern;
  readonly guard: Expr | null;
  /** A never pattern needs none. */
  readonly body: Expr | null;
}

interface LoopOf<Kind extends string> extends AttributedNodeOf<Kind> {
  readonly label: Ident | null;
  readonly body: Block;
}

export interface LoopExpr extends LoopOf<'LoopExpr'> {
  readonly keywordSpan: Span;
}

export interface WhileExpr extends LoopOf<'WhileExpr'> {
  readonly condition: Expr;
}

export interface ForExpr extends LoopOf<'ForExpr'> {
  readonly pattern: Pattern;
  readonly iterable: Expr;
  readonly await: boolean;
}

export interface BreakExpr extends AttributedNodeOf<'BreakExpr'> {
  readonly label: Ident | null;
  readonly value: Expr | null;
}

export interface ContinueExpr extends AttributedNodeOf<'ContinueExpr'> {
  readonly label: Ident | null;
}

interface ExitOf<Kind extends string> extends AttributedNodeOf<Kind> {
  readonly value: Expr | null;
}

export type ReturnExpr = ExitOf<'ReturnExpr'>;
export type BecomeExpr = ExitOf<'BecomeExpr'>;
export type YieldExpr = ExitOf<'YieldExpr'>;
/** `do yeet value` */
export type YeetExpr = ExitOf<'YeetExpr'>;

/** `operand?` */
export interface TryExpr extends AttributedNodeOf<'TryExpr'> {
  readonly operand: Expr;
}

export interface AwaitExpr extends AttributedNodeOf<'AwaitExpr'> {
  readonly operand: Expr;
  readonly keywordSpan: Span;
}
