// Guesses at what the writer of a wrong call had in mind.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertAfter, replace } from '../../../../diagnostics/edits.js';
import type { Def } from '../../../resolve/index.js';
import { Autoderef } from '../../../traits/index.js';
import { argsFor, attributeWords, eraseBoundRegions, hasSelfParam, peelRefs, type Type } from '../../../types/index.js';
import type { Pair } from '../../calls/pairing.js';
import { canCoerce } from '../../coercion/coerce.js';
import { bare } from '../../syntax.js';
import { CERTAIN, isStdType, VERBOSE } from '../advice.js';
import type { FaultyCall } from './faulty-call.js';

function receiverTypeOf({ bx, call }: FaultyCall): Type | null {
  const type = call.kind === 'MethodCallExpr' ? bx.typeOf(call.receiver) : null;
  return type && peelRefs(type);
}

/** A method that `#[rustc_confusables]` says is mistaken for the one that was called. */
export function suggestConfusedMethod(faulty: FaultyCall, diagnostic: DiagnosticBuilder): void {
  const { bx, call } = faulty;
  const receiver = receiverTypeOf(faulty);
  if (call.kind !== 'MethodCallExpr' || receiver?.kind !== 'adt') return;
  const { name, span } = call.method.ident;
  const methods = bx.cx
    .inherentImpls(receiver, null)
    .flatMap(({ children }) => children)
    .filter((item) => hasSelfParam(item) && attributeWords(item, 'rustc_confusables').includes(name));
  const method = methods.find((item) => takesArguments(faulty, item));
  if (method) diagnostic.suggest(span, method.name, `you might have meant to use \`${method.name}\``, VERBOSE);
}

function takesArguments({ bx, args, span }: FaultyCall, method: Def): boolean {
  const { cx, inference } = bx;
  return inference.probe(() => {
    const open = argsFor(cx, method, ({ sort }) =>
      sort === 'region' ? cx.erasedRegion : sort === 'type' ? inference.newType(span) : inference.newConst(span),
    );
    const inputs = eraseBoundRegions(cx, cx.signatureOf(method, open)).inputs.slice(1);
    return inputs.length === args.length && inputs.every((input, index) => canCoerce(bx, args[index].type, input));
  });
}

/** `option.unwrap_or("")` on an `Option<&String>`: it is the content that has to be converted. */
export function suggestMapOr(faulty: FaultyCall, diagnostic: DiagnosticBuilder, { arg, param }: Pair): void {
  const { bx, call, args, params } = faulty;
  const receiver = receiverTypeOf(faulty);
  const holder = ['Option', 'Result'].find((name) => receiver && isStdType(receiver, name));
  if (call.kind !== 'MethodCallExpr' || call.method.ident.name !== 'unwrap_or' || !holder) return;
  const [{ type: fallback, span }, { expected: content }] = [args[arg], params[param]];
  if (fallback.kind !== 'ref' || content.kind !== 'ref') return;
  const { pointee } = fallback;
  const wanted = pointee.kind === 'array' ? bx.cx.slice(pointee.element) : pointee;
  const steps = [...new Autoderef(bx.inference, content, span, { silent: true })];
  if (!steps.some((step) => bx.inference.canEquate(step, wanted))) return;
  diagnostic.suggestEdits(
    [replace(call.method.ident.span, 'map_or'), insertAfter(span, ', |v| v')],
    `use \`${holder}::map_or\` to deref inner value of \`${holder}\``,
    CERTAIN,
  );
}

/** `Point(1, ..)` */
export function helpWithRest({ bx, args }: FaultyCall, diagnostic: DiagnosticBuilder, arg: number): void {
  const expr = bare(args[arg].expr);
  if (expr.kind !== 'RangeExpr' || expr.start || expr.end) return;
  const condition = bx.session.features.has('default_field_values')
    ? ''
    : ' when `#![feature(default_field_values)]` is enabled';
  diagnostic.help(
    'you might have meant to use `..` to skip providing a value for expected fields, but this is only supported on ' +
      `non-tuple struct literals${condition}; it is instead interpreted as a \`std::ops::RangeFull\` literal`,
    expr.span,
  );
}
