import type { Local } from '../../resolve/index.js';
import type { Expr, IndexExpr, PathExpr } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { copyOf, type Place } from '../body.js';
import type { Builder } from './builder.js';
import { lowerInto, lowerOperand, lowerPlace } from './values.js';

/** `null`, with nothing lowered, if the expression is a value. */
export function unadjustedPlaceOf(b: Builder, expr: Expr): Place | null {
  switch (expr.kind) {
    case 'PathExpr':
      return placeOfPath(b, expr);
    case 'FieldExpr': {
      const base = lowerPlace(b, expr.base);
      return b.project(base, {
        kind: 'field',
        variant: 0,
        index: b.results.fieldIndexOf(expr) ?? 0,
        type: b.typeOf(expr),
      });
    }
    case 'IndexExpr':
      return overloadedPlace(b, expr, [expr.base, expr.index]) ?? element(b, expr);
    case 'UnaryExpr':
      if (expr.operator !== '*') return null;
      return overloadedPlace(b, expr, [expr.operand]) ?? dereference(b, lowerPlace(b, expr.operand), b.typeOf(expr));
    case 'AscriptionExpr':
      return lowerPlace(b, expr.operand);
    case 'UnderscoreExpr':
      return b.placeholders.get(expr.id) ?? null;
    default:
      return null;
  }
}

export function placeOfVariable(b: Builder, variable: Local): Place {
  // A closure may mention a variable without capturing it, as in `let _ = x`.
  const place = b.variables.get(variable) ?? b.newLocal(b.results.localTypes.get(variable) ?? b.cx.error);
  return b.throughCapture(place);
}

function placeOfPath(b: Builder, expr: PathExpr): Place | null {
  const { base, unresolvedSegments } = b.resolutions.ofPath(expr.path);
  if (base.kind === 'local' && unresolvedSegments === 0) return placeOfVariable(b, base.local);
  const def = b.results.pathOf(expr)?.def;
  if (def?.kind !== 'static') return null;
  const pointer = b.newLocal(b.cx.pointer(b.typeOf(expr), true));
  b.use(pointer, { kind: 'static', def, type: pointer.type });
  return dereference(b, pointer, b.typeOf(expr));
}

export function dereference(b: Builder, pointer: Place, type: Type): Place {
  return b.project(pointer, { kind: 'deref', type });
}

export function dereferenceOverloaded(b: Builder, pointer: Place, target: Type, mutable: boolean): Place {
  const reference = b.newLocal(b.refTo(target, mutable));
  const name = mutable ? 'deref_mut' : 'deref';
  b.callMethod(reference, name, name, [pointer.type], [b.borrow(pointer, mutable)]);
  return dereference(b, reference, target);
}

/** What the method of `Deref` or `Index` returns a reference to. */
function overloadedPlace(b: Builder, expr: Expr, operands: readonly Expr[]): Place | null {
  const method = b.results.calleeOf(expr);
  if (!method) return null;
  const args = operands.map((operand) => lowerOperand(b, operand));
  const result = b.newLocal(b.refTo(b.typeOf(expr), method.def.name.endsWith('_mut')));
  if (expr.kind === 'IndexExpr') b.at({ span: expr.bracketsSpan }, () => b.call(result, method, args, 'operator'));
  else b.call(result, method, args, 'deref');
  return dereference(b, result, b.typeOf(expr));
}

function element(b: Builder, expr: IndexExpr): Place {
  const { usize } = b.cx.ints;
  const base = lowerPlace(b, expr.base);
  const index = b.newLocal(usize);
  lowerInto(b, index, expr.index);
  const length = b.compute(usize, { kind: 'length', place: base });
  b.perform({ kind: 'check', check: { kind: 'bounds', index: copyOf(index), length } });
  return b.project(base, { kind: 'index', local: index.local, type: b.typeOf(expr) });
}
