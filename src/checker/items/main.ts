import { error } from '../../diagnostics/builder.js';
import { headSpanOf } from '../resolve/index.js';
import { causeAt, describeMismatch } from '../traits/index.js';
import { isUnit, type TypeContext } from '../types/index.js';
import { explainMainGenerics, explainMainQualifiers } from './errors/main.js';
import { Proof } from './proof.js';

/** The function that a program starts in takes nothing, and returns something that can be an exit status. */
export function checkMain(cx: TypeContext): void {
  const { main } = cx.program;
  if (main?.node.kind !== 'FnItem' || main.parent?.kind === 'foreign-module') return;
  const faults = explainMainQualifiers(main, main.node);
  for (const fault of faults) cx.report(fault);
  if (faults.length > 0) return;

  const signature = cx.signatureOf(main);
  const span = main.crate.isLocal ? main.node.returnSpan : headSpanOf(main);
  if (signature.output.escapes > 0) {
    cx.report(error('`main` function return type is not allowed to have generic parameters', 'E0131').primary(span));
    return;
  }
  const proof = new Proof(cx, main);
  if (!isUnit(signature.output)) {
    const cause = causeAt(span, 'mainReturn');
    proof.requireTrait(proof.normalize(signature.output, cause), 'termination', cause);
    if (!proof.conclude()) return;
  }
  const expected = cx.signature([], signature.output);
  const mismatch = proof.inference.equate(expected, signature);
  if (!mismatch) {
    const fault = explainMainGenerics(main.node.generics);
    if (fault) cx.report(fault);
    return;
  }
  const clash = { span: headSpanOf(main), expected, found: signature, mismatch };
  cx.report(
    describeMismatch(proof.inference, error('`main` function has wrong type', 'E0580').primary(clash.span), clash),
  );
}
