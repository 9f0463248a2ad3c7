// Function items and function pointers that have one signature, and are still different types.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import {
  type FnDefType,
  peelRefs,
  printValuePath,
  type Signature,
  type Term,
  type Type,
} from '../../../types/index.js';
import { causeAt } from '../../cause.js';
import { normalizeFully } from '../../fulfillment.js';
import type { Inference } from '../../inference/inference.js';
import type { Clash } from './explain.js';

const ITEMS_ARE_NOT_POINTERS = 'fn items are distinct from fn pointers';

export function noteFunctionKinds(inference: Inference, diagnostic: DiagnosticBuilder, clash: Clash): void {
  const { mismatch } = clash;
  if (mismatch.kind === 'targetFeature' || (mismatch.kind === 'intrinsic' && mismatch.expected.kind === 'fnPointer'))
    return;
  if (mismatch.kind === 'generality') return;
  const isWhole = isFunction(clash.expected) && isFunction(clash.found);
  const { expected, found } = isWhole ? clash : mismatch;
  if (!isFunction(expected) || !isFunction(found)) return;
  const [wanted, got] = [peelRefs(expected), peelRefs(found)];
  const [wantedSignature, signature] = [wanted, got].map((type) => normalSignature(inference, type, clash.span));
  if (!wantedSignature || !signature) return;
  if (wanted.kind === 'fnDef' && got.kind === 'fnDef' && inference.canEquate(wantedSignature, signature)) {
    if (wanted !== got) diagnostic.note('different fn items have unique types, even if their signatures are the same');
  }
  if (mismatch.kind === 'intrinsic' || !inference.probe(() => inference.subtype(wantedSignature, signature) === null))
    return;

  const { cx } = inference;
  const span = isWhole ? clash.span : null;
  if (wanted.kind === 'fnDef' && got.kind === 'fnDef')
    suggestCastingBoth(diagnostic, span, found.kind === 'ref', nameOf(inference, got), cx.print(wantedSignature));
  else if (wanted.kind === 'fnDef') diagnostic.help(castHelp(nameOf(inference, wanted), cx.print(signature)));
  else if (got.kind === 'fnDef' && span)
    suggestCast(
      diagnostic,
      span,
      expected.kind === 'ref',
      found.kind === 'ref',
      nameOf(inference, got),
      cx.print(signature),
    );
  else if (got.kind === 'fnDef')
    diagnostic.note(ITEMS_ARE_NOT_POINTERS).help(castHelp(nameOf(inference, got), cx.print(signature)));
}

function isFunction(term: Term): term is Type {
  const kind = term.sort === 'type' ? peelRefs(term).kind : null;
  return kind === 'fnDef' || kind === 'fnPointer';
}

function normalSignature(inference: Inference, type: Type, span: Span): Signature | null {
  if (type.kind !== 'fnDef') return type.kind === 'fnPointer' ? type.signature : null;
  return inference.probe(() => normalizeFully(inference, inference.cx.signatureOf(type.def, type.args), causeAt(span)));
}

function nameOf({ cx }: Inference, { def, args }: FnDefType): string {
  return printValuePath(cx, def, args);
}

function castHelp(name: string, signature: string): string {
  return `consider casting the fn item to a fn pointer: \`${name} as ${signature}\``;
}

function suggestCastingBoth(
  diagnostic: DiagnosticBuilder,
  span: Span | null,
  isBorrowed: boolean,
  name: string,
  signature: string,
): void {
  const message = `consider casting both fn items to fn pointers using \`as ${signature}\``;
  if (!span) diagnostic.help(message);
  else if (isBorrowed) diagnostic.suggest(span, `&(${name} as ${signature})`, message, { style: 'message-only' });
  else diagnostic.suggest(endOf(span), ` as ${signature}`, message, { style: 'message-only' });
}

function suggestCast(
  diagnostic: DiagnosticBuilder,
  span: Span,
  wantsBorrow: boolean,
  isBorrowed: boolean,
  name: string,
  signature: string,
): void {
  const options = { style: 'verbose' } as const;
  if (wantsBorrow && !isBorrowed) diagnostic.suggest(startOf(span), '&', 'consider using a reference', options);
  else if (isBorrowed && !wantsBorrow) diagnostic.suggest(span, name, 'consider removing the reference', options);
  else {
    const [place, text] = isBorrowed ? [span, `&(${name} as ${signature})`] : [endOf(span), ` as ${signature}`];
    diagnostic.note(ITEMS_ARE_NOT_POINTERS).suggest(place, text, 'consider casting to a fn pointer', options);
  }
}
