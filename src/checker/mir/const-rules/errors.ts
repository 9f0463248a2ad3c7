import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Span, startOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { callTraitOf } from '../../traits/index.js';
import { describeItem, type FnDefType, langNameOf, type TypeContext } from '../../types/index.js';
import type { Body, Place } from '../body.js';

const OPERATOR_TRAIT = /^(add|sub|mul|div|rem|neg|not|bit\w+|sh[lr]|eq|partial_ord|index|index_mut)(_assign)?$/;

function contextOf({ kind, node }: Def): string {
  return node.kind === 'FnItem' ? 'constant functions' : kind === 'static' ? 'statics' : 'constants';
}

function withLimits(diagnostic: DiagnosticBuilder, caller: Def): DiagnosticBuilder {
  diagnostic.note(`calls in ${contextOf(caller)} are limited to constant functions, tuple structs and tuple variants`);
  return caller.kind === 'static'
    ? diagnostic.note('consider wrapping this expression in `std::sync::LazyLock::new(|| ...)`')
    : diagnostic;
}

function cannotCall(what: string, caller: Def, span: Span): DiagnosticBuilder {
  return error(`cannot call non-const ${what} in ${contextOf(caller)}`, 'E0015').primary(span);
}

export function nonConstCall(cx: TypeContext, caller: Def, { def, args }: FnDefType, span: Span): DiagnosticBuilder {
  const trait = def.parent?.kind === 'trait' ? def.parent : null;
  if (trait && callTraitOf(trait)) {
    const diagnostic = cannotCall('closure', caller, span);
    if (args[0].kind === 'closure')
      diagnostic.note(`closures need an RFC before allowed to be called in ${contextOf(caller)}`);
    return withLimits(diagnostic, caller);
  }
  if (trait && OPERATOR_TRAIT.test(langNameOf(trait) ?? ''))
    return withLimits(cannotCall('operator', caller, span), caller);
  const noun = describeItem(def);
  const diagnostic = cannotCall(`${noun} \`${cx.printPath(def, 'trimmed', args)}\``, caller, span);
  if (trait) blameTrait(diagnostic, def, trait);
  else if (def.crate.isLocal) diagnostic.note(`${noun} \`${def.name}\` is not const`, headSpanOf(def));
  return withLimits(diagnostic, caller);
}

function blameTrait(diagnostic: DiagnosticBuilder, item: Def, trait: Def): void {
  const noun = describeItem(item);
  const cause = note(`${noun} \`${item.name}\` is not const because trait \`${trait.name}\` is not const`);
  diagnostic.child(
    cause.primary(headSpanOf(trait), 'this trait is not const').label(headSpanOf(item), `this ${noun} is not const`),
  );
  if (!trait.crate.isLocal) return;
  diagnostic
    .help('add `#![feature(const_trait_impl)]` to the crate attributes to enable const traits')
    .suggest(startOf(trait.node.span), 'const ', `consider making trait \`${trait.name}\` const`, { style: 'verbose' });
}

export function formatting(caller: Def, span: Span): DiagnosticBuilder {
  return withLimits(cannotCall('formatting macro', caller, span), caller);
}

export function pointerCall(caller: Def, span: Span): DiagnosticBuilder {
  return error(`function pointer calls are not allowed in ${contextOf(caller)}`).primary(span);
}

export function panicWithoutStr(span: Span): DiagnosticBuilder {
  return error('argument to `panic!()` in a const context must have type `&str`').primary(span);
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
