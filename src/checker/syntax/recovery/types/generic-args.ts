import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { insertAfter, replace, surround } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE_INLINE, VERBOSE } from '../../../session/styles.js';
import {
  type AnonConst,
  type Expr,
  type GenericArg,
  type Ident,
  type Lifetime,
  loneIdent,
  NONE,
  type Type,
} from '../../ast/index.js';
import { foundToken } from '../../errors/tokens.js';
import { parseOuterAttributes } from '../../parser/attributes.js';
import type { Place } from '../../parser/cursor.js';
import { opensBlock, parseConstBlock } from '../../parser/expressions/blocks.js';
import { IN_CONST_ARGUMENT } from '../../parser/expressions/context.js';
import { anonConst, errorExpr } from '../../parser/expressions/nodes.js';
import { infixOperatorOf, parseExpr, parseExprIn, precedenceOfOperator } from '../../parser/expressions/operators.js';
import { errorAt, fail, type ParseFailure } from '../../parser/failure.js';
import { type AngleArg, parseAngleArgList, parseConstArg, parseGenericArg } from '../../parser/generic-args.js';
import { parseConstParam } from '../../parser/generics.js';
import { parseParam } from '../../parser/items/params.js';
import type { Parser } from '../../parser/parser.js';
import type { PathStyle } from '../../parser/paths.js';
import { parsePattern } from '../../parser/patterns.js';
import { parseDelimited } from '../../parser/sequences.js';
import { leafType, parseType } from '../../parser/types.js';
import { ASSIGNMENT } from '../../precedence.js';
import { spanBetween, spanTo, spanUntil, withEnd } from '../../spans.js';
import { beginsConstArgument, beginsExpression, isName } from '../../tokens/classify.js';
import { misplacedAttributes } from '../attributes.js';
import { explainUnexpected } from '../unexpected.js';
import { reportUnmatchedAngles, singleColonInPath } from './paths.js';

const NEEDS_BRACES = 'expressions must be enclosed in braces to be used as const generic arguments';

export function explainUnclosedArgs(p: Parser, args: readonly AngleArg[]): DiagnosticBuilder {
  if (p.at(':') && isName(p.peek(1), p.edition)) return singleColonInPath(p.token.span, startOf(p.token.span));
  const diagnostic = explainUnexpected(p);
  const last = args.findLast(({ kind }) => kind !== 'AssocConstraint');
  return last
    ? diagnostic.suggest(endOf(last.span), '>', 'you might have meant to end the type parameters here', VERBOSE)
    : diagnostic;
}

/** `f::<<T>()`: skips the fewest `<` that make the rest a list of arguments. */
export function skipExtraOpeningAngles(p: Parser): void {
  const readsAsList = (): boolean =>
    p.probe(() => p.eatLeading('<') && parseAngleArgList(p) && p.eatLeading('>')) === true;
  if (!p.recovers || readsAsList()) return;
  const start = p.token.span;
  const count = p.speculate(() => {
    for (let skipped = 1; p.eatLeading('<') && p.token.text[0] === '<'; skipped++) if (readsAsList()) return skipped;
    return null;
  });
  if (count) reportUnmatchedAngles(p, withEnd(start, p.token.span.start), count);
}

function bracedStandIn(p: Parser, diagnostic: DiagnosticBuilder, span: Span): AnonConst {
  p.report(diagnostic.suggestEdits(surround(span, '{ ', ' }'), NEEDS_BRACES));
  return anonConst(p, errorExpr(p, span));
}

function atArgumentEnd(p: Parser): boolean {
  return p.at(',') || p.token.text[0] === '>';
}

/** Neither `,` nor `>` follows the last argument. Gives whether the list goes on. */
export function recoverAfterArgument(p: Parser, args: AngleArg[]): boolean {
  if (p.at(';') && ['ident', 'lifetime'].includes(p.peek(1).kind)) {
    p.check('>');
    const diagnostic = explainUnexpected(p);
    p.report(
      diagnostic.suggest(
        spanUntil(p.bump().span, p.token.span),
        ', ',
        'use a comma to separate type parameters',
        CERTAIN,
      ),
    );
    return true;
  }
  const operator = p.token;
  const infix = infixOperatorOf(operator);
  const continues = p.at('.') || (infix !== null && precedenceOfOperator(infix) !== ASSIGNMENT);
  if (!p.recovers || (!continues && !['+', '>>', '>'].includes(p.previous.kind))) return false;
  const diagnostic = error(`expected one of \`,\` or \`>\`, found ${foundToken(p)}`).primary(
    operator.span,
    'expected one of `,` or `>`',
  );
  const rest = p.speculate(() => {
    if (continues) p.bump();
    const expr = parseExprIn(p, IN_CONST_ARGUMENT);
    return operator.kind === '==' || atArgumentEnd(p) ? expr : null;
  });
  if (!rest) return false;
  const span = spanTo(args[args.length - 1].span, rest.span);
  if (operator.kind === '==')
    p.report(
      diagnostic.suggest(
        operator.span,
        '=',
        'if you meant to use an associated type binding, replace `==` with `=`',
        VERBOSE,
      ),
    );
  args[args.length - 1] =
    operator.kind === '==' ? anonConst(p, errorExpr(p, span)) : bracedStandIn(p, diagnostic, span);
  return p.eat(',') !== null;
}

/** What failed as a type may be an expression that lacks its braces. */
export function recoverExprAsArgument(p: Parser, start: Place, failure: ParseFailure): AnonConst {
  if (!p.recovers || !beginsExpression(start.token, p.edition)) throw failure;
  const expr = p.speculate(() => {
    p.rewind(start);
    const read = parseExprIn(p, IN_CONST_ARGUMENT);
    return p.at(',') || p.at('>') ? read : null;
  });
  if (!expr) throw failure;
  return bracedStandIn(p, failure.diagnostic, expr.span);
}

/** An argument that starts as none can. */
export function recoverOtherArgument(p: Parser): GenericArg | null {
  if (p.atKeyword('const')) return recoverConstKeyword(p);
  const expr = beginsExpression(p.token, p.edition) ? p.speculate(() => parseExprIn(p, IN_CONST_ARGUMENT)) : null;
  return expr && bracedStandIn(p, errorAt(expr.span, 'invalid const generic expression'), expr.span);
}

function recoverConstKeyword(p: Parser): GenericArg {
  if (opensBlock(p.peek(1))) {
    const { span } = parseConstBlock(p);
    p.gate('const_block_arguments', span);
    return anonConst(p, errorExpr(p, span));
  }
  const param = p.speculate(() => parseConstParam(p, NONE));
  if (param) {
    const diagnostic = p
      .error(param.span, 'unexpected `const` parameter declaration')
      .label(param.span, 'expected a `const` expression, not a parameter declaration');
    const generics = p.trail.implGenerics;
    const last = generics?.params.at(-1);
    const declare = last
      ? insertAfter(last.span, `, ${textOf(param.span)}`)
      : generics && replace(generics.span, `<${textOf(param.span)}>`);
    if (declare)
      diagnostic.suggestEdits(
        [declare, replace(param.span, param.ident.name)],
        '`const` parameters must be declared for the `impl`',
        CERTAIN_INLINE,
      );
    return anonConst(p, errorExpr(p, param.span));
  }
  const keyword = p.bump().span;
  const diagnostic = errorAt(keyword, 'expected lifetime, type, or constant, found keyword `const`');
  if (!beginsConstArgument(p.token)) fail(diagnostic);
  p.report(
    diagnostic.suggest(
      spanUntil(keyword, p.token.span),
      '',
      'the `const` keyword is only needed in the definition of the type',
      VERBOSE,
    ),
  );
  return parseConstArg(p);
}

export function parseArgAfterAttributes(p: Parser): GenericArg | null {
  const attrs = parseOuterAttributes(p);
  if (attrs.length > 0 && atArgumentEnd(p)) fail(misplacedAttributes(attrs, 'here'));
  const arg = parseGenericArg(p);
  if (attrs.length === 0 || !arg) return arg;
  p.report(misplacedAttributes(attrs, 'to generic arguments'));
  return arg.kind === 'Lifetime' || arg.kind === 'AnonConst' ? arg : leafType(p, 'ErrorType', arg.span);
}

export function checkBracesNotNeeded(p: Parser, value: Expr): void {
  const operand =
    value.kind === 'UnaryExpr' && value.operator === '-' && value.operand.kind === 'LiteralExpr'
      ? value.operand
      : value;
  if (
    operand.kind === 'LiteralExpr' ||
    operand.kind === 'BlockExpr' ||
    (operand.kind === 'PathExpr' && !operand.qself && loneIdent(operand.path))
  )
    return;
  p.error(value.span, NEEDS_BRACES).suggestEdits(
    surround(value.span, '{ ', ' }'),
    'enclose the `const` expression in braces',
    CERTAIN_INLINE,
  );
}

export function missingConstraintValue(p: Parser, name: Ident, equals: Span): DiagnosticBuilder {
  const gap = spanBetween(equals, p.token.span);
  const diagnostic = errorAt(gap, 'missing type to the right of `=`');
  if (!p.at(',') && !p.at('>')) return diagnostic.label(p.token.span, `expected type, found ${foundToken(p)}`);
  return diagnostic
    .suggest(gap, ' TheType', 'to constrain the associated type, add a type after `=`', INCOMPLETE_INLINE)
    .suggest(spanBetween(name.span, p.token.span), '', `remove the \`=\` if \`${name.name}\` is a type`);
}

export function rejectLifetimeAsValue(p: Parser, name: Ident, equals: Span, { span, ident }: Lifetime): Type {
  p.error(span, 'lifetimes are not permitted in this context')
    .label(span, 'lifetime is not allowed here')
    .label(spanTo(name.span, span), 'this introduces an associated item binding')
    .help(`if you meant to specify a trait object, write \`dyn /* Trait */ + ${ident.name}\``)
    .suggest(spanBetween(name.span, span), ': ', 'you might have meant to write a bound here', VERBOSE);
  return leafType(p, 'ErrorType', spanTo(equals, span));
}

export function skipNotationOutput(p: Parser): void {
  const gap = endOf(p.previous.span);
  const arrow = p.bump().span;
  parseType(p);
  p.error(p.since(arrow), 'return type not allowed with return type notation').suggest(
    p.since(gap),
    '',
    'remove the return type',
    VERBOSE,
  );
}

/** An input of `Fn(...)`, which is a type and not a parameter. */
export function parseInputType(p: Parser): Type {
  const reject = (span: Span, what: string, removed: string): unknown =>
    p.error(span, `\`Trait(...)\` syntax does not support ${what}`).suggest(span, '', `remove the ${removed}`);
  const { attrs, pattern, type, span } = parseParam(p, 'sugar', false);
  if (pattern.kind !== 'MissingPattern' && type.kind !== 'ErrorType')
    reject(pattern.span, 'named parameters', 'parameter name');
  if (type.kind === 'VariadicType') reject(span, 'c_variadic parameters', '`...`');
  if (attrs.length > 0) reject(attrs[0].span, 'attributes in parameters', 'attributes');
  return type.kind === 'VariadicType' ? leafType(p, 'ErrorType', span) : type;
}

/** `name::(A, B)`, which may well be a call with a stray `::`. */
export function parseInputsAfterSeparator(p: Parser, style: PathStyle): Type[] {
  const start = p.position;
  const separator = p.previous.span;
  const amend = (diagnostic: DiagnosticBuilder): void => {
    diagnostic.label(
      spanTo(separator, start.token.span),
      'while parsing this parenthesized list of type arguments starting here',
    );
    const parseElement: (p: Parser) => unknown = style === 'pattern' ? parsePattern : parseExpr;
    const readsWithout = p.probe(() => {
      p.rewind(start);
      return parseDelimited(p, '(', parseElement) && !p.at('::') && !p.at('->');
    });
    if (style === 'type' || !readsWithout) return;
    const advice = style === 'pattern' ? 'turn this into a tuple struct pattern' : 'call the expression';
    diagnostic.suggest(separator, '', `consider removing the \`::\` here to ${advice}`, VERBOSE);
  };
  return p.explaining(() => parseDelimited(p, '(', parseInputType), amend);
}
