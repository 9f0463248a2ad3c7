import type { Span } from '../../../../source/span.js';
import type { Expr, FormatArgument, Ident } from '../../../syntax/ast/index.js';
import { ParseFailure, type Parser, parseExpr, parseLiteralExpr } from '../../../syntax/index.js';
import { spanTo } from '../../../syntax/spans.js';
import { type BuiltinCall, reject } from '../arguments.js';
import { explainDuplicateName, explainPositionalAfterNamed } from '../errors/format-arguments.js';

export interface FormatInput {
  readonly template: Expr;
  readonly args: readonly FormatArgument[];
}

/** These are taken for a mistyped comma. */
const COMMA_LOOKALIKES = ['.', '<', ';'];

export function parseFormatInput(call: BuiltinCall, parser: Parser): FormatInput | null {
  // A string is never the start of a longer expression here: `"{}". x` has a typo, not a field.
  const template = parser.token.literal?.kind === 'str' ? parseLiteralExpr(parser) : parseExpr(parser);
  const args: FormatArgument[] = [];
  for (let isFirst = true; !parser.atEnd; isFirst = false) {
    if (!expectComma(call, parser, isFirst)) return null;
    if (parser.atEnd) break;
    const argument = parseArgument(parser);
    const { name } = argument;
    const twin = name && args.find((other) => other.name?.name === name.name)?.name;
    if (name && twin) reject(call, explainDuplicateName(name, twin));
    else if (!name && args.at(-1)?.name) return reject(call, explainPositionalAfterNamed(argument, args));
    else args.push(argument);
  }
  return { template, args };
}

function expectComma(call: BuiltinCall, parser: Parser, isFirst: boolean): boolean {
  if (parser.eatQuietly(',')) return true;
  if (isFirst) parser.restore({ ...parser.checkpoint(), expected: [] });
  const outcome = parser.attempt(() => parser.expect(','));
  if (!(outcome instanceof ParseFailure)) return true;
  reject(call, outcome.diagnostic);
  return COMMA_LOOKALIKES.includes(parser.bump().kind);
}

function parseArgument(parser: Parser): FormatArgument {
  const { token } = parser;
  const name: Ident | null =
    token.kind === 'ident' && parser.peek(1).kind === '=' ? { name: token.text, span: token.nameSpan } : null;
  if (name) {
    parser.bump();
    parser.bump();
  }
  const value = parseExpr(parser);
  const span: Span = name ? spanTo(name.span, value.span) : value.span;
  return { kind: 'FormatArgument', id: parser.id(), span, name, captured: false, value };
}
