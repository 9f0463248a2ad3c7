// What code that runs at compile time may not do with values.
import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { explainGate } from '../../../session/features.js';
import type { TypeContext } from '../../../types/index.js';
import type { Body, Place } from '../../body.js';

export function contextOf({ kind, node }: Def): string {
  return node.kind === 'FnItem' ? 'constant functions' : kind === 'static' ? 'statics' : 'constants';
}

export function inlineAssembly(owner: Def, span: Span): DiagnosticBuilder {
  return error(`inline assembly is not allowed in ${contextOf(owner)}`, 'E0015').primary(span);
}

export function asyncBlock({ session }: TypeContext, owner: Def, span: Span): DiagnosticBuilder {
  return explainGate(session, 'const_async_blocks', span, `\`async\` blocks are not allowed in ${contextOf(owner)}`);
}

export function pointerComparison(span: Span): DiagnosticBuilder {
  return error('pointers cannot be reliably compared during const eval')
    .primary(span)
    .note('see issue #53020 <https://github.com/rust-lang/rust/issues/53020> for more information');
}

export function pointerAsInteger(span: Span): DiagnosticBuilder {
  return error('pointers cannot be cast to integers during const eval')
    .primary(span)
    .note('at compile-time, pointers do not have an integer value')
    .note(
      'avoiding this restriction via `transmute`, `union`, or raw pointers leads to compile-time undefined behavior',
    );
}

export function liveDrop(cx: TypeContext, owner: Def, body: Body, place: Place, span: Span): DiagnosticBuilder {
  const isLocal = place.steps.length === 0;
  return error(`destructor of \`${cx.print(place.type)}\` cannot be evaluated at compile-time`, 'E0493')
    .primary(
      isLocal ? body.locals[place.local].span : span,
      `the destructor for this type cannot be evaluated in ${contextOf(owner)}`,
    )
    .label(span, 'value is dropped here');
}

function escaping(kind: string, code: string, span: Span, label: string): DiagnosticBuilder {
  return error(
    `${kind} borrows of temporaries that have their lifetime extended until the end of the program are not allowed`,
    code,
  )
    .primary(span, `this ${label} refers to such a temporary`)
    .note('temporaries in constants and statics can have their lifetime extended until the end of the program')
    .note('to avoid accidentally creating global mutable state, such temporaries must be immutable')
    .help(
      'if you really want global mutable state, try replacing the temporary by an interior mutable `static` or a `static mut`',
    );
}

export function escapingCell(span: Span): DiagnosticBuilder {
  return escaping('interior mutable shared', 'E0492', span, 'borrow of an interior mutable value');
}

export function escapingMutable(span: Span): DiagnosticBuilder {
  return escaping('mutable', 'E0764', span, 'mutable borrow');
}
