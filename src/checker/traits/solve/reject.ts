import { type GenericArgs, Has, has, type Term } from '../../types/index.js';
import { sameHead } from '../inference/relate.js';

/** A quick test that spares most impls a real match: `false` only if the arguments of `header` cannot be the goal's. */
export function mayMatch(goal: GenericArgs, header: GenericArgs): boolean {
  // An impl for a type that is in error applies to nothing.
  if (header.length > 0 && header[0].kind === 'error') return false;
  return goal.length === header.length && goal.every((arg, index) => mayUnify(arg, header[index]));
}

function mayUnify(goal: Term, header: Term): boolean {
  if (goal === header || goal.sort !== 'type' || header.sort !== 'type') return true;
  if (header.kind === 'param' || header.kind === 'projection' || has(header, Has.Error)) return true;
  switch (goal.kind) {
    case 'variable':
    case 'error':
      return true;
    case 'intVariable':
      return header.kind === 'int';
    case 'floatVariable':
      return header.kind === 'float';
    case 'projection':
      return goal.escapes > 0;
    case 'opaque':
      return header.kind === 'opaque';
    default:
      return sameHead(goal, header) && goal.parts.every((part, index) => mayUnify(part, header.parts[index]));
  }
}
