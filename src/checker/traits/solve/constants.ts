import { type Const, HAS_VARIABLE, has, type Type, type TypeContext } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';

/** The value of a constant, as far as it is known. */
export function evaluateConst(inference: Inference, constant: Const): Const {
  const resolved = inference.resolve(constant);
  const { cx } = inference;
  if (!has(resolved, HAS_VARIABLE)) return cx.evaluate(resolved);
  if (resolved.kind !== 'unevaluated' || resolved.def.kind !== 'anonymous-const') return resolved;
  // It has the generics of its item, but seldom uses them.
  const general = cx.evaluate(cx.unevaluated(resolved.def, cx.identityArgs(resolved.def)));
  return general.kind === 'constValue' ? general : resolved;
}

/** `null` while the constant is unknown. */
export function typeOfConst(cx: TypeContext, constant: Const): Type | null {
  switch (constant.kind) {
    case 'constValue':
      return constant.type;
    case 'constParam':
      return cx.typeOf(constant.def);
    case 'unevaluated':
      return cx.typeOf(constant.def, constant.args);
    case 'constError':
      return cx.error;
    case 'constVariable':
      return null;
  }
}
