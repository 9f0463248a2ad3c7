import { error } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { type Expr, type Ident, loneIdent, NONE } from '../../syntax/ast/index.js';
import { describeToken, type Parser, parseExpr, parseType } from '../../syntax/index.js';
import { type BuiltinCall, parseArguments, reject } from './arguments.js';

export function expandOffsetOf(call: BuiltinCall): Expr | null {
  return parseArguments(call, (parser) => {
    if (parser.atEnd) return endsEarly(call, 'meta-variable `$Container:ty`');
    const container = parseType(parser);
    if (parser.atEnd) return endsEarly(call, '`,`');
    parser.expect(',');
    if (parser.atEnd) return endsEarly(call, 'meta-variable `$fields:expr`');
    const fields = parseFields(call, parser);
    return (
      fields && { kind: 'OffsetOfExpr', id: call.session.nextNodeId(), span: call.span, attrs: NONE, container, fields }
    );
  });
}

function endsEarly(call: BuiltinCall, expected: string): null {
  const last = call.trees.at(-1);
  const report = error('unexpected end of macro invocation').primary(
    last ? endOf(last.span) : call.pending.call.span,
    'missing tokens in macro arguments',
  );
  return reject(call, report.note(`while trying to match ${expected}`, call.span.expansion?.definition));
}

function parseFields(call: BuiltinCall, parser: Parser): Ident[] | null {
  const fields = parseFieldChain(call, parser);
  parser.eat(',');
  if (parser.atEnd) return fields;
  const report = error(`no rules expected ${describeToken(parser.token, parser.edition)}`).primary(
    parser.token.span,
    'no rules expected this token in macro call',
  );
  return reject(call, report.note('while trying to match sequence end'));
}

/** In `0. 1`, the dot is part of a number, so the expression ends there and the fields go on. */
function parseFieldChain(call: BuiltinCall, parser: Parser): Ident[] | null {
  const expr = parseExpr(parser);
  const goesOn = expr.kind === 'LiteralExpr' && /^\d+\.$/.test(expr.literal.text) && !parser.atEnd;
  if (!goesOn) return fieldsOf(call, expr);
  const rest = parseFieldChain(call, parser);
  return rest && [{ name: expr.literal.text.slice(0, -1), span: expr.span }, ...rest];
}

/** `a.0.b` reads as an expression, in which `0.1` is one literal. */
function fieldsOf(call: BuiltinCall, expr: Expr): Ident[] | null {
  if (expr.kind === 'FieldExpr') return fieldsOf(call, expr.base)?.concat(expr.ident) ?? null;
  const name = expr.kind === 'PathExpr' && expr.qself === null ? loneIdent(expr.path) : null;
  if (name) return [name];
  if (expr.kind === 'LiteralExpr' && /^\d+(\.\d+)?$/.test(expr.literal.text) && /int|float/.test(expr.literal.kind)) {
    return expr.literal.text.split('.').map((digits) => ({ name: digits, span: expr.span }));
  }
  if (expr.kind === 'IndexExpr')
    return reject(call, error('array indexing not supported in offset_of').primary(expr.bracketsSpan));
  return reject(call, error('offset_of expects dot-separated field and variant names').primary(expr.span));
}
