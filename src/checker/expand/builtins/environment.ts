// The macros that talk to the compiler's surroundings.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Expr, NONE } from '../../syntax/ast/index.js';
import { parseExpr } from '../../syntax/index.js';
import { isKeyword, literalToken } from '../../syntax/tokens/token.js';
import type { Output } from '../output.js';
import { Assembly, quoteAt, stringLiteral } from '../quote.js';
import {
  type BuiltinCall,
  expandedArguments,
  reject,
  singleString,
  stringArgument,
  stringOutput,
} from './arguments.js';

export function expandEnv(call: BuiltinCall): Expr | null {
  const args = expandedArguments(call);
  if (!args) return null;
  if (args.length < 1 || args.length > 2)
    return reject(call, error('`env!()` takes 1 or 2 arguments').primary(call.span));
  const strings: string[] = [];
  for (const argument of args) {
    const string = stringArgument(call, argument, ({ span }) => error('expected string literal').primary(span));
    if (!string) return null;
    strings.push(string.text);
  }
  const value = call.session.loader.readEnv?.(strings[0]) ?? null;
  if (value !== null) return stringOutput(call, value);
  return reject(
    call,
    strings.length === 2 ? error(strings[1]).primary(call.span) : explainUnsetVariable(strings[0], call.span),
  );
}

function explainUnsetVariable(name: string, span: Span): DiagnosticBuilder {
  const { text } = stringLiteral(name);
  const lookup = `\`std::env::var("${text}")\``;
  const isCargos = /^(CARGO_|DEP_|(OUT_DIR|TARGET|HOST|PROFILE|OPT_LEVEL)$)/.test(name);
  return error(`environment variable \`${text}\` not defined at compile time`)
    .primary(span)
    .help(
      isCargos
        ? `Cargo sets build script variables at run time. Use ${lookup} instead`
        : `use ${lookup} to read the variable at run time`,
    );
}

export function expandOptionEnv(call: BuiltinCall): Expr | null {
  const name = singleString(call);
  if (!name) return null;
  const { session, span } = call;
  const value = session.loader.readEnv?.(name.text) ?? null;
  const quote = quoteAt(span);
  const variant =
    value === null ? quote`None::<&'static str>` : quote`Some(${literalToken(stringLiteral(value), span)})`;
  return new Assembly(session).parse(quote`$crate::option::Option::${variant}`, parseExpr);
}

export function expandCompileError(call: BuiltinCall): null {
  const message = singleString(call);
  if (!message) return null;
  call.cx.resolver.noteCompileError?.(call.pending.invocation);
  return reject(call, error(message.text).primary(call.span));
}

function nothing({ session, pending, span }: BuiltinCall): Expr | Output {
  return pending.position.endsWith('item')
    ? { nodes: NONE }
    : { kind: 'TupleExpr', id: session.nextNodeId(), span, attrs: NONE, elements: NONE };
}

/** It prints to the compiler's standard output, which is no diagnostic. */
export const expandLogSyntax = nothing;

export function expandTraceMacros(call: BuiltinCall): Expr | Output {
  const { trees, session, span } = call;
  const isSet = (word: string): boolean => trees.length === 1 && isKeyword(trees[0], word);
  if (isSet('true') && session.features.has('trace_macros')) session.unsupported('`trace_macros!(true)`', span);
  if (!isSet('true') && !isSet('false'))
    reject(call, error('trace_macros! accepts only `true` or `false`').primary(span));
  return nothing(call);
}
