// What the built-in macros share: reading their arguments, and making literals.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { type Expr, type LiteralExpr, NONE } from '../../syntax/ast/index.js';
import { explainLiteralFault, literalValue, ParseFailure, Parser, parseExpr } from '../../syntax/index.js';
import { startPoint } from '../../syntax/source-text.js';
import type { Literal, TokenStream } from '../../syntax/tokens/token.js';
import type { Expander, PendingCall } from '../expander.js';
import type { Marker } from '../hygiene.js';
import type { Output } from '../output.js';
import { isExpression } from '../positions.js';
import { stringLiteral } from '../quote.js';

export interface BuiltinCall {
  readonly cx: Expander;
  readonly session: Session;
  readonly pending: PendingCall;
  readonly name: string;
  readonly trees: TokenStream;
  /** The call, marked as the macro's output. */
  readonly span: Span;
  readonly marker: Marker;
}

/** Gives `null` after an error, or if an argument must wait for a macro to be resolved. */
export type BuiltinExpander = (call: BuiltinCall) => Expr | Output | null;

export interface StringArgument {
  readonly text: string;
  readonly expr: LiteralExpr;
}

export function reject({ session }: BuiltinCall, diagnostic: DiagnosticBuilder): null {
  session.report(diagnostic);
  return null;
}

/** Runs a parser over the arguments, and reports its failure. */
export function parseArguments<Result>(call: BuiltinCall, parse: (parser: Parser) => Result): Result | null {
  const result = new Parser(call.session, call.trees, { end: call.span, endName: 'macro arguments' }).attempt(parse);
  return result instanceof ParseFailure ? reject(call, result.diagnostic) : result;
}

/** Expands the expression now if it is a call, so that a literal can come from a macro. */
export function expandEagerly(cx: Expander, expr: Expr, outer: PendingCall): Expr | null {
  let current = expr;
  for (let recursion = 1; current.kind === 'MacroCall'; recursion++) {
    const output = cx.expandNested(current, outer, recursion);
    if (!output || !isExpression(output)) return null;
    current = output;
  }
  return current;
}

/** The comma-separated arguments, expanded. One that failed to expand is an `ErrorExpr`. */
export function expandedArguments(call: BuiltinCall): Expr[] | null {
  const { cx, session, pending } = call;
  const args = parseArguments(call, (parser) => {
    const parsed: Expr[] = [];
    while (!parser.atEnd) {
      const expr = parseExpr(parser);
      parsed.push(
        expandEagerly(cx, expr, pending) ?? {
          kind: 'ErrorExpr',
          id: session.nextNodeId(),
          span: expr.span,
          attrs: NONE,
        },
      );
      if (!parser.eat(',') && !parser.atEnd)
        return reject(call, error('expected token: `,`').primary(parser.token.span));
    }
    return parsed;
  });
  return cx.waiting ? null : args;
}

export function singleArgument(call: BuiltinCall): Expr | null {
  const wrongCount = (): null => reject(call, error(`${call.name}! takes 1 argument`).primary(call.span));
  if (call.trees.length === 0) return wrongCount();
  return parseArguments(call, (parser) => {
    const expr = parseExpr(parser);
    parser.eat(',');
    if (!parser.atEnd) wrongCount();
    return expr;
  });
}

/** Expands an argument that must be a string. `explain` words the error for anything else. */
export function stringArgument(
  call: BuiltinCall,
  written: Expr,
  explain: (found: Expr) => DiagnosticBuilder,
): StringArgument | null {
  const expr = expandEagerly(call.cx, written, call.pending);
  if (!expr || expr.kind === 'ErrorExpr') return null;
  if (expr.kind !== 'LiteralExpr') return reject(call, explain(expr));
  const value = literalValue(expr.literal);
  if (value.kind === 'str') return { text: value.value, expr };
  if (value.kind === 'error') return rejectLiteral(call, expr);
  const report = explain(expr);
  if (value.kind === 'byte-str') report.suggest(startPoint(expr.span), '', 'consider removing the leading `b`');
  return reject(call, report);
}

export function rejectLiteral(call: BuiltinCall, { literal, span }: LiteralExpr): null {
  const fault = explainLiteralFault(literal, span);
  return fault && reject(call, fault);
}

export function singleString(call: BuiltinCall): StringArgument | null {
  const expr = singleArgument(call);
  return expr && stringArgument(call, expr, ({ span }) => error('argument must be a string literal').primary(span));
}

export function literalOutput({ session, span }: BuiltinCall, literal: Literal): LiteralExpr {
  return { kind: 'LiteralExpr', id: session.nextNodeId(), span, attrs: NONE, literal };
}

export function stringOutput(call: BuiltinCall, value: string): LiteralExpr {
  return literalOutput(call, stringLiteral(value));
}
