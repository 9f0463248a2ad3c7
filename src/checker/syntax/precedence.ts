// How tightly each form of expression binds.

import type { BinaryOperator, Expr } from './ast/index.js';

export const JUMP = 0;
export const ASSIGNMENT = 1;
export const RANGE = 2;
export const LOGICAL_OR = 3;
export const LOGICAL_AND = 4;
export const COMPARISON = 5;
export const CAST = 12;
export const PREFIX = 13;
export const UNAMBIGUOUS = 14;

// biome-ignore format: a table
export const BINARY_PRECEDENCE: Readonly<Record<BinaryOperator, number>> = {
  '||': LOGICAL_OR, '&&': LOGICAL_AND,
  '==': COMPARISON, '!=': COMPARISON, '<': COMPARISON, '<=': COMPARISON, '>': COMPARISON, '>=': COMPARISON,
  '|': 6, '^': 7, '&': 8, '<<': 9, '>>': 9, '+': 10, '-': 10, '*': 11, '/': 11, '%': 11,
};

export function precedenceOf(expr: Expr): number {
  switch (expr.kind) {
    case 'ClosureExpr':
      return expr.returnType ? UNAMBIGUOUS : JUMP;
    case 'BreakExpr':
    case 'ReturnExpr':
    case 'YieldExpr':
    case 'YeetExpr':
    case 'BecomeExpr':
      return expr.value ? JUMP : UNAMBIGUOUS;
    case 'AssignExpr':
    case 'CompoundAssignExpr':
      return ASSIGNMENT;
    case 'RangeExpr':
      return RANGE;
    case 'BinaryExpr':
      return BINARY_PRECEDENCE[expr.operator];
    case 'CastExpr':
      return CAST;
    case 'BorrowExpr':
    case 'UnaryExpr':
    case 'LetExpr':
      return PREFIX;
    default:
      return UNAMBIGUOUS;
  }
}

/** Whether the expression ends a statement or a match arm with no `;` or `,`. */
export function isBlockLike(expr: Expr): boolean {
  switch (expr.kind) {
    case 'IfExpr':
    case 'MatchExpr':
    case 'BlockExpr':
    case 'WhileExpr':
    case 'LoopExpr':
    case 'ForExpr':
    case 'TryBlockExpr':
    case 'ConstBlockExpr':
      return true;
    default:
      return false;
  }
}

/** The operand that ends the expression's text, if one does. */
export function lastOperand(expr: Expr): Expr | null {
  if ('right' in expr) return expr.right;
  switch (expr.kind) {
    case 'BorrowExpr':
    case 'UnaryExpr':
      return expr.operand;
    case 'LetExpr':
      return expr.scrutinee;
    case 'RangeExpr':
      return expr.end;
    case 'ClosureExpr':
      return expr.body;
    case 'BreakExpr':
    case 'ReturnExpr':
    case 'YieldExpr':
    case 'YeetExpr':
    case 'BecomeExpr':
      return expr.value;
    default:
      return null;
  }
}
