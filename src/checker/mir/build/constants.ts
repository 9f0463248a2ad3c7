import { type CastExpr, type Expr, type LiteralExpr, type PathExpr, withoutParens } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import { paramIn, parentOf, type Type } from '../../types/index.js';
import type { Constant } from '../body.js';
import type { Builder } from './builder.js';
import { roundToF32 } from './f32-literal.js';

/** `null` if the expression has to be evaluated. */
export function constantOf(b: Builder, expr: Expr): Constant | null {
  switch (expr.kind) {
    case 'LiteralExpr':
      return literalOf(expr, b.typeOf(expr), false);
    case 'UnaryExpr':
      // `-128i8` is one literal, as `128i8` alone does not fit.
      return expr.operator === '-' && expr.operand.kind === 'LiteralExpr'
        ? literalOf(expr.operand, b.typeOf(expr), true)
        : null;
    case 'IncludedBytesExpr':
      return { kind: 'data', value: expr.bytes, type: b.typeOf(expr) };
    case 'ConstBlockExpr': {
      const instance = { def: b.resolutions.defOf(expr.value), args: b.cx.identityArgs(b.results.owner) };
      return { kind: 'named', instance, span: expr.span, type: b.typeOf(expr) };
    }
    case 'CastExpr':
      return castVariantOf(b, expr);
    case 'PathExpr':
      return namedConstantOf(b, expr);
    default:
      return null;
  }
}

function literalOf({ literal }: LiteralExpr, type: Type, isNegated: boolean): Constant | null {
  const meaning = literalValue(literal);
  switch (meaning.kind) {
    case 'float': {
      const value = type.kind === 'float' && type.name === 'f32' ? roundToF32(meaning.digits) : meaning.value;
      return { kind: 'float', value: isNegated ? -value : value, type };
    }
    case 'str':
    case 'byte-str':
    case 'c-str':
      return { kind: 'data', value: meaning.value, type };
    case 'error':
      return null;
    default:
      return { kind: 'scalar', value: isNegated ? -BigInt(meaning.value) : BigInt(meaning.value), type };
  }
}

/** `Enum::Variant as u8` needs no layout of the enum, so it may be written in a discriminant of that same enum. */
function castVariantOf(b: Builder, expr: CastExpr): Constant | null {
  const type = b.typeOf(expr);
  const operand = withoutParens(expr.operand);
  if (type.kind !== 'int' || operand.kind !== 'PathExpr' || b.typeOf(operand).kind !== 'adt') return null;
  const def = b.results.pathOf(operand)?.def;
  return def?.kind === 'constructor' ? { kind: 'discriminant', variant: parentOf(def), span: expr.span, type } : null;
}

function namedConstantOf(b: Builder, expr: PathExpr): Constant | null {
  const instance = b.results.pathOf(expr);
  if (!instance) return null;
  const type = b.typeOf(expr);
  const { def } = instance;
  if (def.kind === 'const' || def.kind === 'associated-const')
    return { kind: 'named', instance, span: expr.span, type };
  if (def.kind !== 'const-parameter')
    return type.kind === 'fnDef' && def.kind !== 'static' ? { kind: 'nothing', type } : null;
  const value = paramIn(b.cx, b.results.owner, def);
  return value?.sort === 'const' ? { kind: 'parameter', value, type } : null;
}
