import { type Span, startOf } from '../../../source/span.js';
import {
  type AngleArgs,
  type AnonConst,
  type AssocConstraint,
  type GenericArg,
  type GenericArgs,
  type Ident,
  NONE,
  type PathSegment,
  type Type,
} from '../ast/index.js';
import {
  checkBracesNotNeeded,
  explainUnclosedArgs,
  missingConstraintValue,
  parseArgAfterAttributes,
  parseInputsAfterSeparator,
  parseInputType,
  recoverAfterArgument,
  recoverExprAsArgument,
  recoverOtherArgument,
  rejectLifetimeAsValue,
  skipExtraOpeningAngles,
  skipNotationOutput,
} from '../recovery/types/generic-args.js';
import { beginsConstArgument } from '../tokens/classify.js';
import { isPlus, parseBounds } from './bounds.js';
import { parseBlockExpr } from './expressions/blocks.js';
import { IN_CONST_ARGUMENT } from './expressions/context.js';
import { anonConst } from './expressions/nodes.js';
import { parseExprIn } from './expressions/operators.js';
import { errorAt, fail, ParseFailure } from './failure.js';
import { checkLifetime, checkType, parseLifetime } from './names.js';
import type { Parser } from './parser.js';
import type { PathStyle } from './paths.js';
import { parseDelimited } from './sequences.js';
import { parseType, parseTypeNoPlus } from './types.js';

export type AngleArg = GenericArg | AssocConstraint;

export function parseAngleArgs(p: Parser, style: PathStyle): AngleArgs {
  if (style === 'expr' && p.at('<<')) skipExtraOpeningAngles(p);
  p.eatLeading('<');
  const start = p.previous.span;
  const args = parseAngleArgList(p);
  if (!p.eatLeading('>')) fail(explainUnclosedArgs(p, args));
  return { kind: 'AngleArgs', id: p.id(), span: p.since(start), args };
}

export function expectClosingAngle(p: Parser): void {
  if (!p.eatLeading('>')) p.unexpected();
}

export function parseAngleArgList(p: Parser): AngleArg[] {
  const args: AngleArg[] = [];
  for (let arg = parseAngleArg(p); arg; arg = parseAngleArg(p)) {
    args.push(arg);
    if (!p.eat(',') && (p.token.text[0] === '>' || !recoverAfterArgument(p, args))) break;
  }
  return args;
}

/** `(A, B) -> C` or `(..)`. The span starts at `name`. */
export function parseParenArgs(p: Parser, name: Span, style: PathStyle): GenericArgs {
  const open = p.token.span;
  if (p.peek(1).kind === '..') {
    p.bump();
    p.bump();
    p.expect(')');
    p.gate('return_type_notation', p.since(open));
    if (p.at('->')) skipNotationOutput(p);
    return { kind: 'ReturnTypeNotation', id: p.id(), span: p.since(open) };
  }
  const inputs =
    p.previous.kind === '::' ? parseInputsAfterSeparator(p, style) : parseDelimited(p, '(', parseInputType);
  const inputsSpan = p.since(open);
  const output = p.eat('->') ? parseTypeNoPlus(p) : null;
  return { kind: 'ParenArgs', id: p.id(), span: p.since(name), inputs, inputsSpan, output };
}

function parseAngleArg(p: Parser): AngleArg | null {
  const start = p.token.span;
  const arg = parseGenericArg(p);
  if (!p.at(':') && !p.at('=')) {
    const nearName =
      p.previous.kind === 'ident' && !p.at(',') && !p.at('>') && (p.at('ident') || p.peek(1).kind === 'ident');
    if (arg && nearName) for (const kind of [':', '=']) p.lookFor(kind);
    return arg;
  }
  if (arg === null) return null;
  p.check(':');
  p.check('=');
  const name = constrainedName(arg);
  if (!name) return arg;
  const { ident, args } = name;
  const bounds = p.eat(':') ? parseBounds(p) : null;
  const value = bounds ? null : parseConstraintValue(p, ident);
  if (value?.kind === 'AnonConst') p.gate('associated_const_equality', p.since(start));
  return { kind: 'AssocConstraint', id: p.id(), span: p.since(start), ident, args, value, bounds: bounds ?? NONE };
}

function constrainedName(arg: GenericArg): PathSegment | null {
  if (arg.kind === 'PathType')
    return arg.qself === null && arg.path.segments.length === 1 ? arg.path.segments[0] : null;
  const bound = arg.kind === 'TraitObjectType' && !arg.hasDyn && arg.bounds.length === 1 ? arg.bounds[0] : null;
  if (bound?.kind !== 'TraitBound' || bound.path.segments.length > 1 || bound.polarity) return null;
  return fail(errorAt(arg.span, '`for<...>` is not allowed on associated type bounds'));
}

function parseConstraintValue(p: Parser, name: Ident): Type | AnonConst {
  const equals = p.bump().span;
  const value = parseGenericArg(p) ?? fail(missingConstraintValue(p, name, equals));
  return value.kind === 'Lifetime' ? rejectLifetimeAsValue(p, name, equals, value) : value;
}

export function parseGenericArg(p: Parser): GenericArg | null {
  if (p.at('#')) return parseArgAfterAttributes(p);
  if (checkLifetime(p) && !isPlus(p.peek(1))) return parseLifetime(p);
  if (p.lookFor('<const>', beginsConstArgument(p.token))) return parseConstArg(p);
  if (!checkType(p)) return recoverOtherArgument(p);
  const start = p.position;
  const type = p.attempt(parseType);
  return type instanceof ParseFailure ? recoverExprAsArgument(p, start, type) : type;
}

/** A block, a literal or a name. */
export function parseConstArg(p: Parser): AnonConst {
  if (p.at('{')) return anonConst(p, parseBlockExpr(p));
  const start = startOf(p.token.span);

  const value = p.explaining(
    () => parseExprIn(p, IN_CONST_ARGUMENT),
    (diagnostic) => diagnostic.label(start, 'while parsing a const generic argument starting here'),
  );
  if (value.kind !== 'MacroCall') checkBracesNotNeeded(p, value);
  return anonConst(p, value);
}
