// An impl's item has other types or bounds than the trait's.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { spanTo } from '../../syntax/spans.js';
import { type Clash, describeMismatch, type Inference } from '../../traits/index.js';
import {
  eraseRegions,
  hasSelfParam,
  parentOf,
  type Signature,
  type Type,
  type TypeContext,
} from '../../types/index.js';
import type { Pairing } from '../impls/members.js';
import { fnSyntaxOf, typeSpanOf } from '../syntax.js';

type Difference = Pick<Clash, 'expected' | 'found' | 'mismatch'>;

function inTrait({ crate }: Def, span: Span): Clash['secondary'] {
  return crate.isLocal ? { span, label: 'type in trait' } : null;
}

export function explainConstantType(
  inference: Inference,
  { implItem, traitItem }: Pairing,
  difference: Difference,
): DiagnosticBuilder {
  const span = typeSpanOf(implItem);
  const diagnostic = error(
    `implemented const \`${traitItem.name}\` has an incompatible type for trait`,
    'E0326',
  ).primary(span);
  return describeMismatch(inference, diagnostic, {
    ...difference,
    span,
    secondary: inTrait(traitItem, typeSpanOf(traitItem)),
    comparesImpl: true,
  });
}

export function explainReturnType(
  inference: Inference,
  { implItem, traitItem }: Pairing,
  difference: Difference,
): DiagnosticBuilder {
  const span = fnSyntaxOf(implItem).returnSpan;
  const diagnostic = error(`method \`${traitItem.name}\` has an incompatible return type for trait`, 'E0053').primary(
    span,
  );
  return describeMismatch(inference, diagnostic, {
    ...difference,
    span,
    secondary: { span, label: 'return type in trait' },
    comparesImpl: true,
  });
}

export function explainSynchronous({ implItem, traitItem }: Pairing): DiagnosticBuilder {
  const diagnostic = error('method should be `async` or return a future, but it is synchronous').primary(
    headSpanOf(implItem),
  );
  if (!traitItem.crate.isLocal) return diagnostic;
  return diagnostic.note('this method is `async` so it expects a future to be returned', headSpanOf(traitItem));
}

export function explainSignature(
  inference: Inference,
  { implItem, traitItem }: Pairing,
  difference: Difference & { readonly expected: Signature },
): DiagnosticBuilder {
  const { kind, parameter } = difference.mismatch;
  const expected = inference.resolve(difference.expected);
  const position = kind === 'types' || kind === 'mutability' ? (parameter ?? expected.inputs.length) : null;
  const spanIn = (fn: Def): Span => {
    const { params, returnSpan } = fnSyntaxOf(fn);
    return position === null ? headSpanOf(fn) : (params[position]?.type.span ?? returnSpan);
  };
  const span = spanIn(implItem);
  const diagnostic = error(`method \`${traitItem.name}\` has an incompatible type for trait`, 'E0053').primary(span);
  if (position !== null) suggestTraitType(inference.cx, diagnostic, implItem, expected, position);
  const mismatch = { ...difference.mismatch, parameter: position };
  return describeMismatch(inference, diagnostic, {
    ...difference,
    mismatch,
    span,
    secondary: inTrait(traitItem, spanIn(traitItem)),
    comparesImpl: true,
  });
}

function suggestTraitType(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  fn: Def,
  expected: Signature,
  position: number,
): void {
  const { params, header, returnType, returnSpan } = fnSyntaxOf(fn);
  const options = { style: 'verbose', applicability: 'machine-applicable' } as const;
  if (position === 0 && hasSelfParam(fn)) {
    const receiver = receiverText(cx, expected.inputs[0], cx.typeOf(parentOf(fn)));
    diagnostic.suggest(
      spanTo(params[0].span, params[0].type.span),
      receiver,
      'change the self-receiver type to match the trait',
      options,
    );
  } else if (position < expected.inputs.length) {
    diagnostic.suggest(
      params[position].type.span,
      cx.print(expected.inputs[position]),
      'change the parameter type to match the trait',
      options,
    );
  } else if (!header.coroutine) {
    const advice = 'change the output type to match the trait';
    const type = cx.print(expected.output);
    if (returnType) diagnostic.suggest(returnSpan, type, advice, options);
    else diagnostic.suggest(returnSpan, ` -> ${type}`, advice, options);
  }
}

/** How a method whose receiver has this type declares it. */
export function receiverText(cx: TypeContext, receiver: Type, self: Type): string {
  const isSelf = (type: Type): boolean => eraseRegions(cx, type) === eraseRegions(cx, self);
  if (isSelf(receiver)) return 'self';
  if (receiver.kind === 'ref' && isSelf(receiver.pointee)) return receiver.mutable ? '&mut self' : '&self';
  return `self: ${cx.print(receiver)}`;
}
