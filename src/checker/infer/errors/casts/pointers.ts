// Casts of pointers that do not agree on their metadata.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { listOf, plural, quoted } from '../../../session/wording.js';
import type { Type } from '../../../types/index.js';
import { addedAutoTraits, type Metadata, metadataOf } from '../../casts/pointers.js';
import type { BodyContext } from '../../context.js';
import { type BadCast, castError, invalidCast } from './bad-cast.js';

function metadataBehind(bx: BodyContext, type: Type): Metadata {
  return type.kind === 'pointer' ? metadataOf(bx, type.pointee) : 'thin';
}

/** `null` where it depends on a type parameter. */
function nounOf(metadata: Metadata): 'length' | 'vtable' | null {
  if (metadata === 'length') return metadata;
  return typeof metadata !== 'string' && metadata.kind === 'dyn' ? 'vtable' : null;
}

export function explainUnknownKind({ expr }: BadCast, side: 'from' | 'to'): DiagnosticBuilder {
  const diagnostic = error(`cannot cast ${side} a pointer of an unknown kind`, 'E0641').primary(expr.type.span);
  const reason = 'the type information given here is insufficient to check whether the pointer cast is valid';
  if (side === 'from') return diagnostic.label(expr.span, reason);
  return diagnostic.label(expr.type.span, 'needs more type information').note(reason);
}

export function explainAddressToWide({ bx, expr, to, source, target, operandSpan }: BadCast): DiagnosticBuilder {
  const metadata = metadataBehind(bx, to);
  const noun = nounOf(metadata);
  const needed = noun ? `a ${noun}` : 'type-specific metadata';
  const diagnostic = error(`cannot cast ${source} to a pointer that ${noun ? 'is' : 'may be'} wide`, 'E0606')
    .primary(expr.type.span, `creating a ${target} requires both an address and ${needed}`)
    .label(operandSpan, 'consider casting this expression to `*const ()`, then using `core::ptr::from_raw_parts`');
  if (typeof metadata === 'string' || metadata.kind !== 'param') return diagnostic;
  const name = bx.print(metadata);
  return diagnostic.note(`the type parameter \`${name}\` is not known to be \`Sized\`, so this pointer may be wide`);
}

export function explainDifferentMetadata(cast: BadCast): DiagnosticBuilder {
  const [had, wanted] = [cast.from, cast.to].map((type) => nounOf(metadataBehind(cast.bx, type)));
  if (!had || !wanted) return invalidCast(cast).note('the pointers may have different metadata');
  return invalidCast(cast).note(
    had === wanted ? 'the trait objects may have different vtables' : 'the pointers have different metadata',
  );
}

export function explainAddedAutoTraits(cast: BadCast): DiagnosticBuilder {
  const { bx } = cast;
  const [had, wanted] = [cast.from, cast.to].flatMap((type) => {
    const metadata = metadataBehind(bx, type);
    return typeof metadata !== 'string' && metadata.kind === 'dyn' ? [metadata] : [];
  });
  const names = addedAutoTraits(bx, had, wanted)
    .map((trait) => quoted(bx.cx.printPath(trait)))
    .sort();
  const list = listOf(names).replace(' and ', names.length > 2 ? ', and ' : ' and ');
  return castError(cast, `cannot add auto trait${plural(names.length)} ${list} to dyn bound via pointer cast`, 'E0804')
    .label(cast.expr.span, 'unsupported cast')
    .note('this could allow UB elsewhere')
    .help("use `transmute` if you're sure this is sound");
}
