import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Type, TypeContext } from '../../types/index.js';

type Sized = readonly [type: Type, size: number | 'varies'];

export function explainTransmute(cx: TypeContext, span: Span, source: Sized, target: Sized): DiagnosticBuilder {
  const describe = ([type, size]: Sized): string =>
    `\`${cx.print(type)}\` (${size === 'varies' ? 'this type does not have a fixed size' : `${size * 8} bits`})`;
  return error('cannot transmute between types of different sizes, or dependently-sized types', 'E0512')
    .primary(span)
    .note(`source type: ${describe(source)}`)
    .note(`target type: ${describe(target)}`);
}

export function explainFunctionTransmute(cx: TypeContext, span: Span, from: Type, to: Type): DiagnosticBuilder {
  return error("can't transmute zero-sized type", 'E0591')
    .primary(span)
    .note(`source type: ${cx.print(from)}`)
    .note(`target type: ${cx.print(to)}`)
    .help('cast with `as` to a pointer instead');
}
