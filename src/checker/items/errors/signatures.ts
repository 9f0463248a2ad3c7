import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { explainGate } from '../../session/features.js';
import type { Type, TypeContext } from '../../types/index.js';
import { peelRefs } from '../../types/index.js';

const STABLE_RECEIVERS =
  '`self`, `&self`, `&mut self`, `self: Box<Self>`, `self: Rc<Self>`, `self: Arc<Self>`, or `self: Pin<P>` (where P is one of the previous types except `Self`)';
const ANY_RECEIVER =
  '`self`, `&self`, `&mut self`, or a type implementing `Receiver` such as `self: Box<Self>`, `self: Rc<Self>`, or `self: Arc<Self>`';

export function explainUnstableReceiver(cx: TypeContext, type: Type, feature: string, span: Span): DiagnosticBuilder {
  const message = `\`${cx.print(type)}\` cannot be used as the type of \`self\` without the \`${feature}\` feature`;
  return explainGate(cx.session, feature, span, message).help(`consider changing to ${ANY_RECEIVER}`);
}

export function explainInvalidReceiver(cx: TypeContext, type: Type, arbitrary: boolean, span: Span): DiagnosticBuilder {
  const diagnostic = error(`invalid \`self\` parameter type: \`${cx.print(type)}\``, 'E0307')
    .primary(span)
    .note(
      `type of \`self\` must be \`Self\` or ${arbitrary ? 'some type implementing `Receiver`' : 'a type that dereferences to it'}`,
    )
    .help(`consider changing to ${arbitrary ? ANY_RECEIVER : STABLE_RECEIVERS}`);
  const pointer = peelRefs(type);
  const name = pointer.kind === 'adt' && pointer.def.crate.isStd ? pointer.def.name : '';
  if (!arbitrary || (name !== 'Weak' && name !== 'NonNull')) return diagnostic;
  return diagnostic.note(
    `\`${name}\` does not implement \`Receiver\` because it has methods that may shadow the referent; consider wrapping your \`${name}\` in a newtype wrapper for which you implement \`Receiver\``,
  );
}

export function explainGenericReceiver(cx: TypeContext, type: Type, span: Span): DiagnosticBuilder {
  return error(`invalid generic \`self\` parameter type: \`${cx.print(type)}\``, 'E0801')
    .primary(span)
    .note('type of `self` must not be a method generic parameter type')
    .help(`use a concrete type such as ${STABLE_RECEIVERS}`);
}

const CONST_PARAM_FEATURES = {
  adt_const_params: 'more complex and user defined types',
  unsized_const_params: 'references to implement the `ConstParamTy` trait',
};
export type ConstParamFeature = keyof typeof CONST_PARAM_FEATURES;

export function explainConstParamType(
  cx: TypeContext,
  type: Type,
  span: Span,
  features: readonly ConstParamFeature[],
): DiagnosticBuilder {
  const pointers = type.kind === 'fnPointer' ? 'function' : type.kind === 'pointer' ? 'raw' : null;
  const message = pointers
    ? `using ${pointers} pointers as const generic parameters is forbidden`
    : `\`${cx.print(type)}\` is forbidden as the type of a const generic parameter`;
  const diagnostic = error(message).primary(span).note('the only supported types are integers, `bool`, and `char`');
  for (const feature of features) {
    const attribute = `#![feature(${feature})]`;
    const advice = `add \`${attribute}\` to the crate attributes to enable ${CONST_PARAM_FEATURES[feature]}`;
    diagnostic.suggest(cx.program.syntax.importSpan, `${attribute}\n`, advice, { style: 'verbose' });
  }
  return diagnostic;
}
