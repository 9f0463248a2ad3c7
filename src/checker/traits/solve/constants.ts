import { type Const, HAS_VARIABLE, has, type Type, type TypeContext } from '../../types/index.js';
import type { Inference } from '../inference/inference.js';

/** The value of a constant, as far as it is known. */
export function evaluateConst(inference: Inference, constant: Const): Const {
  const resolved = inference.resolve(constant);
  return has(resolved, HAS_VARIABLE) ? resolved : inference.cx.evaluate(resolved);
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
