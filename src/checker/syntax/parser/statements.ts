import type { Attribute, Expr, LetStatement, Statement } from '../ast/index.js';
import { isBlockLike, JUMP } from '../precedence.js';
import { beginsPath, beginsQualifiedPath, isFragment } from '../tokens/classify.js';
import { isKeyword } from '../tokens/token.js';
import { parseOuterAttributes } from './attributes.js';
import { parseBlock } from './expressions/blocks.js';
import { ANYWHERE, type ExprContext, IN_STATEMENT } from './expressions/context.js';
import { exprStatement, pathExpr, withAttributes } from './expressions/nodes.js';
import { continueOperators, parseExpr, parseOperators } from './expressions/operators.js';
import { parsePostfix } from './expressions/postfix.js';
import { parseStructExpr } from './expressions/structs.js';
import { atContextualItem, parseItemAfterAttributes } from './items/item.js';
import type { Parser } from './parser.js';
import { parsePath } from './paths.js';
import { parsePattern } from './patterns.js';
import { expectSemicolon, parseInvisible, parseMacroCall } from './sequences.js';
import { parseType } from './types.js';

/** A statement with its semicolon, or `null` at the end of a block or of the input. */
export function parseStatement(p: Parser): Statement | null {
  if (p.atEnd) return null;
  if (isFragment(p.token, 'stmt')) return parseBareStatement(p);
  const statement = parseBareStatement(p);
  switch (statement?.kind) {
    case 'LetStatement':
      expectSemicolon(p);
      return { ...statement, span: p.since(statement.span) };
    case 'ExprStatement':
      if (needsSemicolon(statement.expr) && !p.atEnd && !p.check(';') && !p.check('}')) p.unexpected();
      return p.eat(';') ? exprStatement(p, statement.expr, p.since(statement.span), true) : statement;
    case 'MacroStatement':
      return p.eat(';') ? { ...statement, span: p.since(statement.span), semicolon: true } : statement;
    default:
      return statement;
  }
}

export function needsSemicolon(expr: Expr): boolean {
  return expr.kind === 'MacroCall' ? expr.args.delimiter !== '{' : !isBlockLike(expr);
}

/** A statement without the semicolon that ends it, as the `stmt` fragment matches it. */
export function parseBareStatement(p: Parser, context: ExprContext = IN_STATEMENT): Statement | null {
  const attrs = parseOuterAttributes(p);
  const start = p.token.span;
  if (isFragment(p.token, 'stmt'))
    return withStatementAttributes(
      parseInvisible(p, () => parseBareStatement(p, ANYWHERE)),
      attrs,
    );
  if (p.atKeyword('let') || (p.atKeyword('super') && isKeyword(p.peek(1), 'let'))) return parseLetStatement(p, attrs);
  if (beginsPath(p.token, p.edition) && !beginsQualifiedPath(p.token) && !atContextualItem(p))
    return parsePathStatement(p, attrs);
  const item = p.at('ident') || p.at('open-invisible') ? parseItemAfterAttributes(p, attrs, 'block') : null;
  if (item) return { kind: 'ItemStatement', id: p.id(), span: p.since(start), item };
  if (p.eat(';')) return { kind: 'EmptyStatement', id: p.id(), span: start };
  if (p.at('}')) return null;
  const expr = parseOperators(p, JUMP, context, attrs);
  return exprStatement(p, expr, p.since(start));
}

function withStatementAttributes(statement: Statement | null, attrs: readonly Attribute[]): Statement | null {
  if (statement === null || attrs.length === 0) return statement;
  const adding = <Owner extends { readonly attrs: readonly Attribute[] }>(owner: Owner): Owner => ({
    ...owner,
    attrs: [...attrs, ...owner.attrs],
  });
  switch (statement.kind) {
    case 'LetStatement':
      return adding(statement);
    case 'ItemStatement':
      return { ...statement, item: adding(statement.item) };
    case 'ExprStatement':
      return { ...statement, expr: adding(statement.expr) };
    case 'MacroStatement':
      return { ...statement, call: adding(statement.call) };
    default:
      return statement;
  }
}

/** A statement that starts with a path may be a macro call that stands for statements or items. */
function parsePathStatement(p: Parser, attrs: readonly Attribute[]): Statement {
  const start = p.token.span;
  const path = parsePath(p, 'expr');
  let first: Expr;
  if (p.eat('!')) {
    const call = parseMacroCall(p, path);
    const braced = call.args.delimiter === '{' && !p.at('.') && !p.at('?');
    if (braced || p.at(';') || p.atEnd || p.at('close-invisible')) {
      return {
        kind: 'MacroStatement',
        id: p.id(),
        span: p.since(start),
        call: attrs.length > 0 ? { ...call, attrs } : call,
        semicolon: false,
      };
    }
    first = call;
  } else first = p.check('{') ? parseStructExpr(p, null, path) : pathExpr(p, null, path, p.since(start));
  const height = p.chainHeight;
  p.chainHeight = 0;
  p.descend();
  const expr = p.ascend(
    continueOperators(p, withAttributes(parsePostfix(p, first, start, ANYWHERE), attrs), JUMP, ANYWHERE),
  );
  p.chainHeight = Math.max(height, p.chainHeight);
  return exprStatement(p, expr, p.since(start));
}

function parseLetStatement(p: Parser, attrs: readonly Attribute[]): LetStatement {
  const start = p.token.span;
  const outer = p.atKeyword('super') ? p.bump().span : null;
  if (outer) p.gate('super_let', outer);
  p.bump();
  const pattern = parsePattern(p);
  const colon = p.eat(':')?.span ?? null;
  const type = colon && parseType(p);
  const init = p.eat('=') && parseExpr(p);
  const diverging = init && p.eatKeyword('else') && parseBlock(p);
  return {
    kind: 'LetStatement',
    id: p.id(),
    span: p.since(start),
    attrs,
    pattern,
    colon,
    type,
    init,
    else: diverging,
    super: outer,
  };
}
