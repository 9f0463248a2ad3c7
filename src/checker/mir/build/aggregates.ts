import type { Capture } from '../../infer/index.js';
import type { ClosureExpr, OffsetOfExpr, RangeExpr, RepeatExpr, StructExpr } from '../../syntax/ast/index.js';
import { variantIndexOf } from '../../types/index.js';
import { type Operand, type Place, withStep } from '../body.js';
import type { Builder } from './builder.js';
import { dereference, placeOfVariable } from './places.js';
import { lowerOperand, lowerPlace } from './values.js';

export function lowerStruct(b: Builder, destination: Place, expr: StructExpr, variant: number): void {
  const type = b.typeOf(expr);
  const written = new Map(
    expr.fields.map((field) => [b.results.fieldIndexOf(field) ?? 0, lowerOperand(b, field.value)]),
  );
  if (type.kind !== 'adt' || type.def.kind === 'union') {
    b.assign(destination, { kind: 'aggregate', variant: [...written.keys()][0], fields: [...written.values()] });
    return;
  }
  const base = expr.base && lowerPlace(b, expr.base);
  const fromBase = (index: number): Operand =>
    base
      ? b.consume(b.field(base, variant, index))
      : b.cx.session.unsupported('running a default field value', expr.span);
  const fields = b.cx.variantsOf(type.def)[variant].fields.map((_, index) => written.get(index) ?? fromBase(index));
  b.assign(destination, { kind: 'aggregate', variant, fields });
}

export function lowerRange(b: Builder, destination: Place, { start, end, inclusive }: RangeExpr): void {
  const ends = [start, end].flatMap((operand) => (operand ? [lowerOperand(b, operand)] : []));
  // `a..=b` also remembers whether it has been iterated to its end.
  const isExhausted: Operand[] = inclusive && start ? [{ kind: 'scalar', value: 0n, type: b.cx.bool }] : [];
  b.assign(destination, { kind: 'aggregate', variant: 0, fields: [...ends, ...isExhausted] });
}

export function lowerRepeat(b: Builder, destination: Place, expr: RepeatExpr): void {
  const operand = lowerOperand(b, expr.element);
  const type = b.typeOf(expr);
  const isEmpty = type.kind === 'array' && type.length.kind === 'constValue' && type.length.value === 0n;
  // An empty array does not take the element, which is dropped at once.
  if (isEmpty && operand.kind === 'move' && !b.isCopy(operand.type)) b.perform({ kind: 'drop', place: operand.place });
  b.assign(destination, isEmpty ? { kind: 'aggregate', variant: 0, fields: [] } : { kind: 'repeat', operand });
}

export function lowerClosure(b: Builder, destination: Place, expr: ClosureExpr): void {
  const fields = (b.results.captures.get(b.resolutions.defOf(expr)) ?? []).map((capture) => {
    const place = capturedPlace(b, capture);
    return capture.mode === 'value' ? b.consume(place) : b.borrow(place, capture.mode !== 'shared');
  });
  b.assign(destination, { kind: 'aggregate', variant: 0, fields });
}

function capturedPlace(b: Builder, { place: { local, projections } }: Capture): Place {
  return projections.reduce(
    (place, step) =>
      step.kind === 'field'
        ? b.field(place, step.variant ? variantIndexOf(b.cx, step.variant) : 0, step.index)
        : dereference(b, place, step.type),
    placeOfVariable(b, local),
  );
}

export function lowerOffsetOf(b: Builder, destination: Place, expr: OffsetOfExpr): void {
  const place = (b.results.offsets.get(expr.id) ?? []).reduce(
    (outer, step) => {
      if (step.kind !== 'field') return outer;
      return withStep(outer, {
        kind: 'field',
        variant: step.variant ? variantIndexOf(b.cx, step.variant) : 0,
        index: step.index,
        type: step.type,
      });
    },
    b.newLocal(b.typeOf(expr.container)),
  );
  b.assign(destination, { kind: 'offset-of', place });
}
