// The operator traits of primitive types, and of references to them, do what the operators do.
import { applyOperator, applyUnaryOperator, copyOf, type Operator } from '../../mir/index.js';
import { isScalar } from '../../types/index.js';
import { behind, type Shim } from './shim.js';

// biome-ignore format: a table
const OPERATORS = new Map<string, Operator>([
  ['add', '+'], ['sub', '-'], ['mul', '*'], ['div', '/'], ['rem', '%'],
  ['bitand', '&'], ['bitor', '|'], ['bitxor', '^'], ['shl', '<<'], ['shr', '>>'],
  ['eq', '=='], ['ne', '!='], ['lt', '<'], ['le', '<='], ['gt', '>'], ['ge', '>='],
]);

/** Returns whether the method is one of those. */
export function applyMethod(s: Shim, name: string): boolean {
  const operands = s.parameters.map((place) => (place.type.kind === 'ref' ? behind(place) : place));
  if (!operands.every(({ type }) => isScalar(type))) return false;
  const [left, right] = operands;
  const operator = OPERATORS.get(name.replace(/_assign$/, ''));
  if (operator) applyOperator(s, name.endsWith('_assign') ? left : s.result, operator, copyOf(left), copyOf(right));
  else if (name === 'neg' || name === 'not') applyUnaryOperator(s, s.result, name === 'neg' ? '-' : '!', copyOf(left));
  else if (name === 'from' && isScalar(s.result.type))
    s.assign(s.result, { kind: 'cast', cast: 'scalar', operand: copyOf(left) });
  else return false;
  return true;
}
