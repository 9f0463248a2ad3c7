// Gives a type to the variables that nothing in the body has decided.

import type { TypeVariable } from '../types/index.js';
import type { BodyContext } from './context.js';
import { lintNeverFallback } from './errors/never-fallback.js';

export function applyFallback(bx: BodyContext): void {
  const { cx, inference } = bx;
  bx.solve();
  const diverging = new Set(bx.divergingVariables.map((variable) => inference.shallow(variable)));
  const forNever = bx.session.options.edition >= 2024 ? cx.never : cx.unit;
  const { tainted } = inference;
  const fromNever: TypeVariable[] = [];
  for (const variable of inference.unsolvedTypes()) {
    // After an error a number stays open, and later messages call it `{integer}`.
    if (tainted && variable.kind !== 'variable') continue;
    if (tainted) inference.bind(variable, cx.error);
    else if (variable.kind === 'intVariable') inference.bind(variable, cx.ints.i32);
    else if (variable.kind === 'floatVariable') inference.bind(variable, cx.floats.f64);
    else if (diverging.has(variable)) fromNever.push(variable);
  }
  if (fromNever.length > 0 && bx.owner.crate.isLocal) lintNeverFallback(bx, fromNever);
  for (const variable of fromNever) inference.bind(variable, forNever);
  inference.fellBackToNever = fromNever.length > 0 && forNever === cx.never;
  bx.solve();
}
