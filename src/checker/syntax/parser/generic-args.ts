import type { Span } from '../../../source/span.js';
import {
  type AngleArgs,
  type AnonConst,
  type AssocConstraint,
  type GenericArg,
  type GenericArgs,
  NONE,
  type Type,
} from '../ast/index.js';
import { beginsConstArgument } from '../tokens/classify.js';
import { isPlus, parseBounds } from './bounds.js';
import { parseBlockExpr } from './expressions/blocks.js';
import { IN_CONST_ARGUMENT } from './expressions/context.js';
import { anonConst } from './expressions/nodes.js';
import { parseExprIn } from './expressions/operators.js';
import { checkLifetime, checkType, parseLifetime } from './names.js';
import type { Parser } from './parser.js';
import { parseDelimited } from './sequences.js';
import { parseType, parseTypeNoPlus } from './types.js';

type AngleArg = GenericArg | AssocConstraint;

export function parseAngleArgs(p: Parser): AngleArgs {
  p.eatLeading('<');
  const start = p.previous.span;
  const args = parseAngleArgList(p);
  expectClosingAngle(p);
  return { kind: 'AngleArgs', id: p.id(), span: p.since(start), args };
}

export function expectClosingAngle(p: Parser): void {
  if (!p.eatLeading('>')) p.unexpected();
}

export function parseAngleArgList(p: Parser): AngleArg[] {
  const args: AngleArg[] = [];
  for (let arg = parseAngleArg(p); arg; arg = parseAngleArg(p)) {
    args.push(arg);
    if (!p.eat(',')) break;
  }
  return args;
}

/** `(A, B) -> C` or `(..)`. The span starts at `name`. */
export function parseParenArgs(p: Parser, name: Span): GenericArgs {
  const open = p.token.span;
  if (p.peek(1).kind === '..') {
    p.bump();
    p.bump();
    p.expect(')');
    p.gate('return_type_notation', p.since(open));
    return { kind: 'ReturnTypeNotation', id: p.id(), span: p.since(open) };
  }
  const inputs = parseDelimited(p, '(', parseType);
  const inputsSpan = p.since(open);
  const output = p.eat('->') ? parseTypeNoPlus(p) : null;
  return { kind: 'ParenArgs', id: p.id(), span: p.since(name), inputs, inputsSpan, output };
}

function parseAngleArg(p: Parser): AngleArg | null {
  const start = p.token.span;
  const arg = parseGenericArg(p);
  if (arg?.kind !== 'PathType' || arg.qself !== null || arg.path.segments.length > 1) return arg;
  // Only a lone name can start a constraint, and only a well-placed `,` or `>` makes `:` and `=` worth offering.
  if (p.at(',') || p.at('>') || !(p.check(':') || p.check('='))) return arg;
  const [{ ident, args }] = arg.path.segments;
  const bounds = p.eat(':') ? parseBounds(p) : null;
  const value = bounds ? null : parseConstraintValue(p);
  return { kind: 'AssocConstraint', id: p.id(), span: p.since(start), ident, args, value, bounds: bounds ?? NONE };
}

function parseConstraintValue(p: Parser): Type | AnonConst {
  p.bump();
  const value = parseGenericArg(p);
  return value === null || value.kind === 'Lifetime' ? p.unexpected() : value;
}

export function parseGenericArg(p: Parser): GenericArg | null {
  if (checkLifetime(p) && !isPlus(p.peek(1))) return parseLifetime(p);
  if (p.lookFor('<const>', beginsConstArgument(p.token))) return parseConstArg(p);
  return checkType(p) ? parseType(p) : null;
}

/** A block, a literal or a name. */
export function parseConstArg(p: Parser): AnonConst {
  return anonConst(p, p.at('{') ? parseBlockExpr(p) : parseExprIn(p, IN_CONST_ARGUMENT));
}
