// Gives a type to the variables that nothing in the body has decided.

import type { BodyContext } from './context.js';

export function applyFallback(bx: BodyContext): void {
  const { cx, inference } = bx;
  bx.solve();
  const diverging = new Set(bx.divergingVariables.map((variable) => inference.shallow(variable)));
  const forNever = bx.session.options.edition >= 2024 ? cx.never : cx.unit;
  const { tainted } = inference;
  for (const variable of inference.unsolvedTypes()) {
    if (tainted) inference.bind(variable, cx.error);
    else if (variable.kind === 'intVariable') inference.bind(variable, cx.ints.i32);
    else if (variable.kind === 'floatVariable') inference.bind(variable, cx.floats.f64);
    else if (diverging.has(variable)) inference.bind(variable, forNever);
  }
  bx.hasFallenBack = true;
  bx.solve();
}
