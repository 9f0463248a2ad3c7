import type { Span } from '../../../source/span.js';
import type { Instance } from '../../infer/results.js';
import { type Expr, withoutParens } from '../../syntax/ast/index.js';
import { literalValue } from '../../syntax/literals/value.js';
import type { Type, ValueTree } from '../../types/index.js';
import { wrapTo } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import {
  explainConstantFault,
  explainGenericConstant,
  explainMutableConstant,
  explainNonConstant,
} from '../errors/constants.js';
import type { TypedPattern } from '../typed-pattern.js';
import { findConstantFault } from './structural.js';
import { spellOut } from './values.js';

export function lowerLiteral(mx: MatchContext, expr: Expr, type: Type, span: Span): TypedPattern | null {
  const inner = withoutParens(expr);
  const named = inner.kind === 'PathExpr' ? mx.results.pathOf(inner) : null;
  if (named) return lowerNamedConstant(mx, named, type, span);
  if (inner.kind === 'PathExpr') return mx.report(explainNonConstant(null, span));
  const value = treeOfLiteral(inner, type);
  return value && spellOut(mx, value, type, span);
}

export function lowerNamedConstant(mx: MatchContext, constant: Instance, type: Type, span: Span): TypedPattern | null {
  const { def } = constant;
  if (def.kind !== 'const' && def.kind !== 'associated-const') return mx.report(explainNonConstant(def, span));
  const value = mx.cx.bodies.readConstant(mx.cx.unevaluated(def, constant.args));
  if (value === 'too-generic') return mx.report(explainGenericConstant(constant, span));
  if (value === 'refers-to-mutable') return mx.report(explainMutableConstant(mx.cx, def, span));
  const fault = value && findConstantFault(mx, value, type);
  if (fault) return mx.report(explainConstantFault(mx.cx, fault, def, span));
  mx.hasErrors ||= value === null;
  return value && { ...spellOut(mx, value, type, span), constant: def };
}

/** The value as written, before it is cut down to fit its type. */
export function integerOf(expr: Expr): bigint | null {
  const tree = treeOfLiteral(expr, null);
  return tree?.kind === 'scalar' ? tree.value : null;
}

function treeOfLiteral(expr: Expr, type: Type | null): ValueTree | null {
  const isNegated = expr.kind === 'UnaryExpr' && expr.operator === '-';
  const operand = isNegated ? withoutParens(expr.operand) : expr;
  if (operand.kind === 'IncludedBytesExpr') return referenceToBytes(operand.bytes);
  if (operand.kind !== 'LiteralExpr') return null;
  const literal = literalValue(operand.literal);
  switch (literal.kind) {
    case 'int': {
      const value = isNegated ? -literal.value : literal.value;
      return { kind: 'scalar', value: type?.kind === 'int' ? wrapTo(type, value) : value };
    }
    case 'float': {
      const value = type?.kind === 'float' && type.name === 'f32' ? Math.fround(literal.value) : literal.value;
      return { kind: 'float', value: isNegated ? -value : value };
    }
    case 'str':
      return branch([{ kind: 'string', value: literal.value }]);
    case 'byte-str':
      return referenceToBytes(literal.value);
    case 'c-str':
      return branch([{ kind: 'string', value: String.fromCharCode(...literal.value) }]);
    case 'error':
      return null;
    default:
      return { kind: 'scalar', value: BigInt(literal.value) };
  }
}

function branch(fields: readonly ValueTree[]): ValueTree {
  return { kind: 'branch', variant: 0, fields };
}

function referenceToBytes(bytes: Uint8Array): ValueTree {
  return branch([branch(Array.from(bytes, (byte) => ({ kind: 'scalar', value: BigInt(byte) })))]);
}
