// `panic!`, `unreachable!` and `assert!`, which act by the edition of the code that calls them.

import { error } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import type { Expr } from '../../syntax/ast/index.js';
import { type Parser, parseExpr, printExpr } from '../../syntax/index.js';
import { editionOf } from '../../syntax/spans.js';
import { literalToken, type TokenStream } from '../../syntax/tokens/token.js';
import { contextOf } from '../hygiene.js';
import type { Macro } from '../macro.js';
import { Assembly, quoteAt, stringLiteral } from '../quote.js';
import { type BuiltinCall, parseArguments, reject } from './arguments.js';

/** Such a macro, like `debug_assert!`, leaves the choice to its own caller. */
function defersEdition({ item }: Macro): boolean {
  return item.attrs.some(
    ({ args }) =>
      args.kind === 'delimited' &&
      args.group.trees.some((tree) => tree.kind === 'ident' && tree.text === 'edition_panic'),
  );
}

function isModernCaller({ session, pending }: BuiltinCall): boolean {
  let span: Span = pending.call.span;
  for (let context = contextOf(span); context && defersEdition(context.mark.macro); context = contextOf(span))
    span = context.callSite;
  return editionOf(span, session.options.edition) >= 2021;
}

export function expandPanic(call: BuiltinCall): Expr {
  const name = `${call.name}_${isModernCaller(call) ? 2021 : 2015}`;
  return new Assembly(call.session).parse(quoteAt(call.span)`$crate::panic::${name}!(${call.trees})`, parseExpr);
}

interface Assertion {
  readonly condition: Expr;
  readonly message: TokenStream;
}

export function expandAssert(call: BuiltinCall): Expr | null {
  const { session, span } = call;
  if (call.trees.length === 0) {
    return reject(
      call,
      error('macro requires a boolean expression as an argument').primary(span, 'boolean expression required'),
    );
  }
  const assertion = parseArguments(call, (parser) => parseAssertion(call, parser));
  if (!assertion) return null;
  const assembly = new Assembly(session);
  const condition = assembly.embed(assertion.condition, span);
  return assembly.parse(quoteAt(span)`if !${condition} { ${failure(call, assertion)} }`, parseExpr);
}

function failure(call: BuiltinCall, { condition, message }: Assertion): TokenStream {
  const quote = quoteAt(call.span);
  if (message.length > 0) return quote`${isModernCaller(call) ? '$crate::panic::panic_2021' : 'panic'}!(${message})`;
  const text = stringLiteral(`assertion failed: ${printExpr(condition)}`);
  return quote`$crate::panicking::panic(${literalToken(text, call.span)})`;
}

function parseAssertion(call: BuiltinCall, parser: Parser): Assertion {
  const condition = parseExpr(parser);
  if (parser.at(';')) {
    reject(
      call,
      error('macro requires an expression as an argument')
        .primary(call.span)
        .suggest(parser.bump().span, '', 'try removing semicolon'),
    );
  }
  if (parser.token.literal?.kind === 'str') {
    const gap = endOf(parser.previous.span);
    reject(
      call,
      error('unexpected string literal')
        .primary(parser.token.span)
        .suggest(gap, ', ', 'try adding a comma', { style: 'inline-message' }),
    );
  } else if (!parser.eat(',') && !parser.atEnd) parser.unexpected();
  return { condition, message: call.trees.slice(parser.index) };
}
