import type { BinaryExpr, BinaryOperator, CompoundAssignExpr } from '../../syntax/ast/index.js';
import { isFloating, isIntegral, isScalar, type Type } from '../../types/index.js';

export type Operation = BinaryExpr | CompoundAssignExpr;

export type OperatorFamily = 'arithmetic' | 'bitwise' | 'shift' | 'comparison' | 'logical';

// biome-ignore format: a table
const OPERATORS: Readonly<Record<BinaryOperator, readonly [family: OperatorFamily, trait: string, method: string]>> = {
  '+': ['arithmetic', 'add', 'add'], '-': ['arithmetic', 'sub', 'sub'], '*': ['arithmetic', 'mul', 'mul'],
  '/': ['arithmetic', 'div', 'div'], '%': ['arithmetic', 'rem', 'rem'],
  '^': ['bitwise', 'bitxor', 'bitxor'], '&': ['bitwise', 'bitand', 'bitand'], '|': ['bitwise', 'bitor', 'bitor'],
  '<<': ['shift', 'shl', 'shl'], '>>': ['shift', 'shr', 'shr'],
  '==': ['comparison', 'eq', 'eq'], '!=': ['comparison', 'eq', 'ne'],
  '<': ['comparison', 'partial_ord', 'lt'], '<=': ['comparison', 'partial_ord', 'le'],
  '>': ['comparison', 'partial_ord', 'gt'], '>=': ['comparison', 'partial_ord', 'ge'],
  '&&': ['logical', '', ''], '||': ['logical', '', ''],
};

export function familyOf(operator: BinaryOperator): OperatorFamily {
  return OPERATORS[operator][0];
}

/** The language item and the method that overload an operation. */
export function overloadOf({ kind, operator }: Operation): { readonly trait: string; readonly method: string } {
  const [, trait, method] = OPERATORS[operator];
  return kind === 'BinaryExpr' ? { trait, method } : { trait: `${trait}_assign`, method: `${method}_assign` };
}

/** Whether the language itself defines the operator for such operands, provided that their types agree. */
export function isBuiltinOperation(operator: BinaryOperator, left: Type, right: Type): boolean {
  const both = (test: (type: Type) => boolean): boolean => test(left) && test(right);
  switch (familyOf(operator)) {
    case 'shift':
      return both(isIntegral);
    case 'arithmetic':
      return both(isIntegral) || both(isFloating);
    case 'bitwise':
      return both(isIntegral) || both(isFloating) || both(({ kind }) => kind === 'bool');
    default:
      return both(isScalar);
  }
}
