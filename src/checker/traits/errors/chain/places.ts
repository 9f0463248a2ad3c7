// The notes for obligations that come from a rule of the language. Most are about places that need a known size.

import { note } from '../../../../diagnostics/builder.js';
import { type Span, sameSpan, startOf, withRange } from '../../../../source/span.js';
import { type Expr, type Param, type Path, type Pattern, tailOf, withoutParens } from '../../../syntax/ast/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import { describeItem, isLangItem, parentOf, type Term } from '../../../types/index.js';
import type { Reason } from '../../cause.js';
import { VERBOSE, wrapping } from '../suggestions/edits.js';
import { exprAt, parentNodeOf, resolvedTypeOf } from '../syntax.js';
import type { Trail } from './notes.js';

const NOTES: Partial<Record<Reason['kind'], string>> = {
  sizedElement: 'slice and array elements must have `Sized` type',
  sizedTupleElement: 'only the last element of a tuple may have a dynamically sized type',
  sizedReturn: 'the return type of a function must have a statically known size',
  sizedCallReturn: 'the return type of a function must have a statically known size',
  sizedAssignment: 'the left-hand-side of an assignment must have a statically known size',
  sizedTupleLiteral: 'tuples must have a statically known size to be initialized',
  sizedStructLiteral: 'structs must have a statically known size to be initialized',
  sizedConst: 'statics and constants must have a statically known size',
  sizedAsmOperand: 'all inline asm arguments must have a statically known size',
  sharedStatic: 'shared static variables must have a type that implements `Sync`',
};

const BORROW_THE_ARGUMENT =
  'function arguments must have a statically known size, borrowed types always have a known size';
const GATED_PARAMS = 'unsized fn params are gated as an unstable feature';

type ReasonOf<Kind> = Extract<Reason, { kind: Kind }>;

export function notePlace(trail: Trail, reason: Reason): void {
  const { cx, inference, diagnostic } = trail;
  const text = NOTES[reason.kind];
  const print = (term: Term) => cx.print(inference.resolve(term));
  if (text) diagnostic.note(text);
  switch (reason.kind) {
    case 'sizedVariable':
      noteVariable(trail, reason.pattern);
      break;
    case 'sizedArgument':
      noteParameter(trail, reason.param);
      break;
    case 'sizedField':
      noteField(trail, reason);
      break;
    case 'sizedCapture':
      diagnostic.note('all values captured by value by a closure must have a statically known size');
      if (reason.closure.node.kind === 'ClosureExpr' && reason.closure.node.move)
        diagnostic.label(reason.closure.node.move, 'this closure captures all values by move');
      break;
    case 'coercion':
      diagnostic.note(`required for the cast from \`${print(reason.source)}\` to \`${print(reason.target)}\``);
      break;
    case 'repeatElement':
      noteRepeat(trail, reason);
      break;
    case 'arrayLength':
      diagnostic.note(`the length of array \`${print(reason.array)}\` must be type \`usize\``);
      break;
    case 'opaqueReturn':
      noteReturnedValue(trail, reason);
      break;
    case 'trivialBound':
      diagnostic
        .help('see issue #48214')
        .suggest(
          startOf(cx.program.syntax.span),
          '#![feature(trivial_bounds)]\n',
          'add `#![feature(trivial_bounds)]` to the crate attributes to enable',
          VERBOSE,
        );
      break;
    case 'compareImplItem':
      noteComparison(trail, reason);
      break;
    case 'rustCall':
      if (trail.predicate.kind === 'trait' && isLangItem(trail.predicate.def, 'sized'))
        diagnostic.note('argument required to be sized due to `extern "rust-call"` ABI');
      break;
  }
}

function noteReturnedValue(trail: Trail, { returned }: ReasonOf<'opaqueReturn'>): void {
  const { cx, inference, diagnostic, predicate } = trail;
  const node = inference.owner?.node;
  const body = node?.kind === 'FnItem' ? node.body : null;
  const tail = body && tailOf(body);
  const type = tail && resolvedTypeOf(inference, tail);
  const isFuture = tail?.kind === 'AsyncBlockExpr';
  const ofTail =
    !isFuture && tail && type && predicate.kind === 'trait' && inference.canEquate(predicate.args[0], type)
      ? { type, span: tail.span }
      : null;
  const value = returned && !(body && sameSpan(returned.span, body.span)) ? returned : ofTail;
  if (!value) return;
  diagnostic.label(
    value.span,
    `return type was inferred to be \`${cx.print(inference.resolve(value.type), 'short')}\` here`,
  );
  suggestNotDereferencing(trail, exprAt(inference, value.span));
}

function noteVariable(trail: Trail, pattern: Pattern): void {
  const { inference, diagnostic } = trail;
  const parent = parentNodeOf(inference, pattern);
  if (parent?.kind === 'Param') {
    diagnostic.help(GATED_PARAMS).suggest(startOf(parent.type.span), '&', BORROW_THE_ARGUMENT, VERBOSE);
    return;
  }
  diagnostic.note('all local variables must have a statically known size');
  if (parent?.kind !== 'LetStatement') return;
  const borrowed = parent.type ?? (parent.init?.kind === 'IndexExpr' ? parent.init : null);
  if (borrowed) diagnostic.suggest(startOf(borrowed.span), '&', 'consider borrowing here', VERBOSE);
  else suggestNotDereferencing(trail, parent.init);
}

export function suggestNotDereferencing({ diagnostic, predicate }: Trail, expr: Expr | null): void {
  const inner = expr && withoutParens(expr);
  if (predicate.kind !== 'trait' || !isLangItem(predicate.def, 'sized')) return;
  if (inner?.kind !== 'UnaryExpr' || inner.operator !== '*' || inner.span.expansion) return;
  const message =
    'references are always `Sized`, even if they point to unsized data; consider not dereferencing the expression';
  diagnostic.suggest(spanUntil(inner.span, inner.operand.span), '', message, VERBOSE);
}

function noteParameter(trail: Trail, param: Param | null): void {
  const { inference, diagnostic, predicate } = trail;
  if (!param || param.type.kind === 'InferType') {
    diagnostic.note('all function arguments must have a statically known size').help(GATED_PARAMS);
    return;
  }
  diagnostic.help(GATED_PARAMS);
  const type = param.type.kind === 'ParenType' ? param.type.type : param.type;
  const isBare = type.kind === 'PathType' && predicate.parts[0].kind === 'dyn' && namesTrait(trail, type.path);
  if (type.kind !== 'TraitObjectType' && !isBare) {
    const message =
      type.kind === 'SliceType'
        ? BORROW_THE_ARGUMENT.replace('borrowed types', 'borrowed slices')
        : BORROW_THE_ARGUMENT;
    diagnostic.suggest(startOf(type.span), '&', message, VERBOSE);
    return;
  }
  const hasDyn = type.kind === 'TraitObjectType' && type.hasDyn;
  const bounds = type.kind === 'TraitObjectType' ? type.bounds : [type];
  const keyword: Span = withRange(type.span, type.span.start, hasDyn ? bounds[0].span.start : type.span.start);
  if (parentNodeOf(inference, param)?.kind !== 'ClosureExpr')
    diagnostic.suggest(keyword, 'impl ', 'you can use `impl Trait` as the argument type', VERBOSE);
  const dyn = hasDyn ? '' : 'dyn ';
  diagnostic.suggestEdits(
    bounds.length > 1 ? wrapping(type.span, `&(${dyn}`, ')') : wrapping(type.span, `&${dyn}`, ''),
    BORROW_THE_ARGUMENT,
    VERBOSE,
  );
}

function namesTrait({ inference }: Trail, path: Path): boolean {
  const res = inference.owner?.resolutions.ofPath(path).base;
  return res?.kind === 'def' && res.def.kind === 'trait';
}

function noteField({ diagnostic }: Trail, { adt, typeSpan, isLast }: ReasonOf<'sizedField'>): void {
  const ofStruct = isLast
    ? 'the last field of a packed struct may only have a dynamically sized type if it does not need drop to be run'
    : 'only the last field of a struct may have a dynamically sized type';
  diagnostic
    .note(
      adt.kind === 'struct'
        ? ofStruct
        : `no field of ${adt.kind === 'union' ? 'a union' : 'an enum variant'} may have a dynamically sized type`,
    )
    .help("change the field's type to have a statically known size")
    .suggest(startOf(typeSpan), '&', 'borrowed types always have a statically known size', VERBOSE)
    .suggestEdits(
      wrapping(typeSpan, 'Box<', '>'),
      'the `Box` type always has a statically known size and allocates its contents in the heap',
      VERBOSE,
    );
}

function noteRepeat({ diagnostic }: Trail, { element, isConstable }: ReasonOf<'repeatElement'>): void {
  diagnostic.note('the `Copy` trait is required because this value will be copied for each element of the array');
  if (isConstable) {
    diagnostic.suggestEdits(wrapping(element.span, 'const { ', ' }'), 'create an inline `const` block', VERBOSE);
    return;
  }
  diagnostic
    .help('consider using `core::array::from_fn` to initialize the array')
    .help('see https://doc.rust-lang.org/stable/std/array/fn.from_fn.html for more information');
}

function noteComparison({ cx, diagnostic, predicate }: Trail, { traitItem }: ReasonOf<'compareImplItem'>): void {
  const noun = describeItem(traitItem);
  const requirement = `the requirement \`${cx.print(predicate)}\``;
  diagnostic.child(
    note(
      `${requirement} appears on the \`impl\`'s ${noun} \`${traitItem.name}\` but not on the corresponding trait's ${noun}`,
    )
      .primary(traitItem.nameSpan, `this trait's ${noun} doesn't have ${requirement}`)
      .label(parentOf(traitItem).nameSpan, 'in this trait'),
  );
}
