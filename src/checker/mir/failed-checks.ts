// How a check of the language that does not hold is put at compile time, in an error or in a lint.
import type { Type, TypeContext } from '../types/index.js';
import type { Check } from './body.js';

/** A check that did not hold, with the values that it was given. */
export interface FailedCheck {
  readonly check: Check;
  readonly types: readonly Type[];
  /** `null` for one that is not known. */
  readonly values: readonly (bigint | null)[];
}

export function describeFailedCheck(cx: TypeContext, { check, types, values }: FailedCheck): string {
  const [left, right] = values.map((value, index) => (value === null ? '_' : integerText(cx, types[index], value)));
  if (check.kind === 'bounds') return `index out of bounds: the length is ${values[1]} but the index is ${values[0]}`;
  if (check.kind === 'negation') return `attempt to negate \`${left}\`, which would overflow`;
  const { operator } = check;
  if (operator === '<<' || operator === '>>')
    return `attempt to shift ${operator === '<<' ? 'left' : 'right'} by \`${right}\`, which would overflow`;
  if (operator === '/' && values[1] === 0n) return `attempt to divide \`${left}\` by zero`;
  if (operator === '%' && values[1] === 0n)
    return `attempt to calculate the remainder of \`${left}\` with a divisor of zero`;
  return `attempt to compute \`${left} ${operator} ${right}\`, which would overflow`;
}

function integerText(cx: TypeContext, type: Type, value: bigint): string {
  const text = cx.print(cx.constValue(type, value));
  return type.kind === 'int' && !text.includes('::') ? `${text}_${type.name}` : text;
}
