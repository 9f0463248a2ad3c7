// Calls that cannot be made at compile time.
import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { addGateNotes } from '../../../session/features.js';
import { callTraitOf, causeAt, inferenceIn, obligation, select } from '../../../traits/index.js';
import {
  associatedItem,
  describeItem,
  type FnDefType,
  implItemFor,
  isScalar,
  type Type,
  type TypeContext,
  typeAt,
} from '../../../types/index.js';
import type { CallSource } from '../../body.js';
import { featureOfTrait, isBuiltIn } from '../std-constness.js';
import { contextOf } from './values.js';

export interface ForbiddenCall {
  readonly caller: Def;
  readonly callee: FnDefType;
  readonly source: CallSource;
  readonly span: Span;
  readonly wholeSpan: Span;
  /** The type that the call gives. */
  readonly output: Type;
}

function withLimits(diagnostic: DiagnosticBuilder, caller: Def): DiagnosticBuilder {
  return diagnostic.note(
    `calls in ${contextOf(caller)} are limited to constant functions, tuple structs and tuple variants`,
  );
}

function withAdvice(diagnostic: DiagnosticBuilder, caller: Def): DiagnosticBuilder {
  return caller.kind === 'static'
    ? diagnostic.note('consider wrapping this expression in `std::sync::LazyLock::new(|| ...)`')
    : diagnostic;
}

const traitOf = ({ def }: FnDefType): Def | null => (def.parent?.kind === 'trait' ? def.parent : null);

function titleOf(cx: TypeContext, { callee, source }: ForbiddenCall, constness: string): string {
  const self = (): string => `\`${cx.print(callee.args[0])}\``;
  const trait = traitOf(callee);
  if (trait && callTraitOf(trait)) return `cannot call ${constness} closure`;
  switch (source) {
    case 'for':
      return `cannot use \`for\` loop on ${self()}`;
    case 'try':
      return `\`?\` is not allowed on ${self()}`;
    case 'pattern':
      return `cannot match on ${self()}`;
    case 'deref':
      return `cannot perform ${constness} deref coercion on ${self()}`;
    case 'operator':
      return `cannot call ${constness} operator`;
    case 'written':
      return `cannot call ${constness} ${describeItem(callee.def)} \`${cx.printPath(callee.def, 'trimmed', callee.args)}\``;
  }
}

function describeCall(cx: TypeContext, call: ForbiddenCall, constness: string, code: string): DiagnosticBuilder {
  const diagnostic = error(`${titleOf(cx, call, constness)} in ${contextOf(call.caller)}`, code).primary(call.span);
  if (call.source === 'pattern')
    diagnostic.note(
      `\`${cx.print(call.callee.args[0])}\` cannot be compared in compile-time, and therefore cannot be used in \`match\`es`,
    );
  if (call.source === 'operator') suggestDereferencing(diagnostic, call);
  return diagnostic;
}

export function nonConstCall(cx: TypeContext, call: ForbiddenCall): DiagnosticBuilder {
  const { caller, callee, source } = call;
  const { def, args } = callee;
  const diagnostic = describeCall(cx, call, 'non-const', 'E0015');
  const trait = traitOf(callee);
  if (trait && callTraitOf(trait)) {
    const self = args[0].kind === 'ref' ? args[0].pointee : args[0];
    if (self.kind === 'closure')
      diagnostic.note(`closures need an RFC before allowed to be called in ${contextOf(caller)}`);
    if (self.kind === 'fnPointer')
      diagnostic.note(`function pointers need an RFC before allowed to be called in ${contextOf(caller)}`);
    if (self.kind === 'fnDef') diagnostic.note('function defined here, but it is not `const`', headSpanOf(self.def));
  } else if (trait && source !== 'written') blameImpl(cx, diagnostic, call, trait);
  else if (trait && !featureOfTrait(trait)) blameTrait(diagnostic, def, trait);
  else if (def.kind === 'function') diagnostic.note(`function \`${def.name}\` is not const`, headSpanOf(def));
  return withAdvice(withLimits(diagnostic, caller), caller);
}

function blameImpl(cx: TypeContext, diagnostic: DiagnosticBuilder, call: ForbiddenCall, trait: Def): void {
  const { caller, callee, source, span, output } = call;
  const inference = inferenceIn(cx, caller);
  const goal = obligation(cx.traitRef(trait, callee.args.slice(0, cx.genericsOf(trait).all.length)), causeAt(span));
  const selected = inference.probe(() => select(inference, goal));
  const impl = selected.kind === 'follows' && selected.candidate.kind === 'impl' ? selected.candidate.impl : null;
  if (source === 'deref') {
    diagnostic.note(`attempting to deref into \`${cx.print(output.kind === 'ref' ? output.pointee : output)}\``);
    const declared = associatedItem(trait, 'Target', 'type');
    const target = impl?.crate.isLocal && declared && implItemFor(impl, declared);
    if (target) diagnostic.note('deref defined here', headSpanOf(target));
  }
  const isConst = impl?.crate.isStd && (source === 'for' || isBuiltIn(typeAt(callee.args, 0)));
  if (impl && !isConst) diagnostic.note('impl defined here, but it is not `const`', headSpanOf(impl));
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

/** Primitives can be compared where references to them cannot. */
function suggestDereferencing(diagnostic: DiagnosticBuilder, { callee: { def, args }, span }: ForbiddenCall): void {
  if (def.parent?.name !== 'PartialEq' || args[0] !== args[1]) return;
  let [type, stars] = [typeAt(args, 0), ''];
  while (type.kind === 'ref') [type, stars] = [type.pointee, `${stars}*`];
  const operator = /==\s*/.exec(span.file.text.slice(span.start, span.end));
  if (!stars || !isScalar(type) || !operator) return;
  const right = endOf({ ...span, end: span.start + operator.index + operator[0].length });
  const edits = [startOf(span), right].map((at) => ({ span: at, replacement: stars }));
  diagnostic.suggestEdits(edits, 'consider dereferencing here', { style: 'verbose' });
}

/** A call that `feature` would allow is two errors: one for calling through a trait, one for the item of std. */
export function unstableCall(cx: TypeContext, call: ForbiddenCall, feature: string): DiagnosticBuilder[] {
  const conditional = withLimits(describeCall(cx, call, 'conditionally-const', 'E0658'), call.caller);
  const trait = traitOf(call.callee);
  const name = cx.printPath(trait ?? call.callee.def);
  const [attribute, { items, span }] = [`#![feature(${feature})]`, cx.program.syntax];
  const unstable = error(`\`${name}\` is not yet stable as a const ${trait ? 'trait' : 'fn'}`)
    .primary(call.wholeSpan)
    .suggest(
      startOf(items[0]?.span ?? span),
      `${attribute}\n`,
      `add \`${attribute}\` to the crate attributes to enable`,
      {
        style: 'verbose',
      },
    );
  return [addGateNotes(cx.session, 'const_trait_impl', conditional), unstable];
}

/** The model's `vec![a, b]` is one call, where the real one makes two. */
export function vectorLiteral(cx: TypeContext, { caller, callee: { args }, span }: ForbiddenCall): DiagnosticBuilder[] {
  const [element, length] = args.map((arg) => cx.print(arg));
  const cannotCall = (what: string): DiagnosticBuilder =>
    error(`cannot call non-const ${what} in ${contextOf(caller)}`, 'E0015').primary(span);
  const name = 'box_assume_init_into_vec_unsafe';
  return [
    cannotCall(`associated function \`Box::<[${element}; ${length}]>::new_uninit\``),
    cannotCall(`function \`std::boxed::${name}::<${element}, ${length}>\``).note(
      `function \`${name}\` is not const`,
      headSpanOf(cx.langItem('owned_box')),
    ),
  ].map((diagnostic) => withAdvice(withLimits(diagnostic, caller), caller));
}

export function formatting(caller: Def, span: Span): DiagnosticBuilder {
  const diagnostic = error(`cannot call non-const formatting macro in ${contextOf(caller)}`, 'E0015').primary(span);
  return withAdvice(withLimits(diagnostic, caller), caller);
}

export function pointerCall(caller: Def, span: Span): DiagnosticBuilder {
  return error(`function pointer calls are not allowed in ${contextOf(caller)}`).primary(span);
}

export function panicWithoutStr(span: Span): DiagnosticBuilder {
  return error('argument to `panic!()` in a const context must have type `&str`').primary(span);
}
