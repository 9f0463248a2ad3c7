import type { Span } from '../../../source/span.js';
import type { Attribute, Block, Expr, LetStatement, Pattern, Statement } from '../ast/index.js';
import { isBlockLike, JUMP } from '../precedence.js';
import { rejectAttributesWithoutStatement } from '../recovery/attributes.js';
import { explainMissingBlock } from '../recovery/expressions/blocks.js';
import { parsePatternBeforeType } from '../recovery/patterns/alternatives.js';
import { adviseOnExprsInPatterns } from '../recovery/patterns/expressions.js';
import {
  checkValueBeforeElse,
  hintMissingLet,
  labelLetType,
  recoverCompoundInitializer,
  recoverDeclarationKeyword,
  recoverExprEnd,
  recoverLetEnd,
  recoverLetType,
  reportConstLet,
  skipAssignmentElse,
} from '../recovery/statements.js';
import { recoverTypeBeforePath } from '../recovery/types/paths.js';
import { beginsPath, beginsQualifiedPath, isFragment } from '../tokens/classify.js';
import { isKeyword } from '../tokens/token.js';
import { parseOuterAttributes } from './attributes.js';
import { parseBlock } from './expressions/blocks.js';
import { ANYWHERE, type ExprContext, IN_STATEMENT, STARTS_STATEMENT } from './expressions/context.js';
import { exprStatement, pathExpr, withAttributes } from './expressions/nodes.js';
import { continueOperators, parseExpr, parseOperators } from './expressions/operators.js';
import { parsePostfix } from './expressions/postfix.js';
import { parseStructExpr } from './expressions/structs.js';
import { fail, ParseFailure } from './failure.js';
import { atContextualItem, parseItemAfterAttributes } from './items/item.js';
import type { Parser } from './parser.js';
import { parsePath } from './paths.js';
import { parseInvisible, parseMacroCall } from './sequences.js';
import { parseType } from './types.js';

/** A statement with its semicolon, or `null` at the end of a block or of the input. */
export function parseStatement(p: Parser): Statement | null {
  if (p.atEnd) return null;
  if (isFragment(p.token, 'stmt')) return parseBareStatement(p);
  const bare = parseBareStatement(p);
  const statement = bare && finishStatement(p, bare);
  if (statement && p.trail.exprsInPatterns.length > 0) adviseOnExprsInPatterns(p, statement);
  return statement;
}

function finishStatement(p: Parser, statement: Statement): Statement {
  switch (statement.kind) {
    case 'LetStatement':
      return { ...(p.eat(';') ? statement : recoverLetEnd(p, statement)), span: p.since(statement.span) };
    case 'ExprStatement': {
      const ended = !needsSemicolon(statement.expr) || p.atEnd || p.check(';') || p.check('}');
      const expr = ended ? statement.expr : recoverExprEnd(p, statement.expr);
      const semicolon = p.eat(';') !== null;
      return ended && !semicolon ? statement : exprStatement(p, expr, p.since(statement.span), semicolon);
    }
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
  if (recoverDeclarationKeyword(p)) return parseLetStatement(p, attrs);
  const isBuiltin = p.atKeyword('builtin') && p.peek(1).kind === '#';
  if (beginsPath(p.token, p.edition) && !beginsQualifiedPath(p.token) && !atContextualItem(p) && !isBuiltin)
    return p.explaining(
      () => parsePathStatement(p, attrs),
      (diagnostic) => hintMissingLet(p, diagnostic),
    );
  const item = p.at('ident') || p.at('open-invisible') ? parseItemAfterAttributes(p, attrs, 'block') : null;
  if (item) return { kind: 'ItemStatement', id: p.id(), span: p.since(start), item };
  if (p.at(';') || p.at('}')) rejectAttributesWithoutStatement(p, attrs);
  if (p.eat(';')) return { kind: 'EmptyStatement', id: p.id(), span: start };
  if (p.at('}')) return null;
  const expr = parseOperators(p, JUMP, context, attrs);
  if (expr.kind === 'AssignExpr' && p.atKeyword('else')) skipAssignmentElse(p, start);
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
  const begin = p.position;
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
    const whole = p.at('::') ? recoverTypeBeforePath(p, begin) : null;
    first = whole ? pathExpr(p, whole.qself, whole.path) : call;
  } else first = p.check('{') ? parseStructExpr(p, null, path, ANYWHERE) : pathExpr(p, null, path, p.since(start));
  const height = p.chainHeight;
  p.chainHeight = 0;
  p.descend();
  const expr = p.ascend(
    continueOperators(p, withAttributes(parsePostfix(p, first, start, ANYWHERE), attrs), JUMP, STARTS_STATEMENT),
  );
  p.chainHeight = Math.max(height, p.chainHeight);
  return exprStatement(p, expr, p.since(start));
}

function parseLetStatement(p: Parser, attrs: readonly Attribute[]): LetStatement {
  const start = p.token.span;
  const outer = p.atKeyword('super') ? p.bump().span : null;
  if (outer) p.gate('super_let', outer);
  p.bump();
  if (p.atKeyword('const') && p.peek(1).kind === 'ident') reportConstLet(p, start);
  const pattern = parsePatternBeforeType(p, 'let');
  const colon = p.eat(':')?.span ?? null;
  const { type, init } = colon ? parseTypeAndValue(p, pattern, colon) : { type: null, init: parseInitializer(p) };
  const diverging = init && p.checkKeyword('else') ? parseLetElse(p, init) : null;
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

export function parseInitializer(p: Parser): Expr | null {
  return p.eat('=') || recoverCompoundInitializer(p) ? parseExpr(p) : null;
}

function parseTypeAndValue(p: Parser, pattern: Pattern, colon: Span): Pick<LetStatement, 'type' | 'init'> {
  const start = p.position;
  const type = p.attempt(parseType);
  return type instanceof ParseFailure
    ? recoverLetType(p, labelLetType(type.diagnostic, pattern, colon), start)
    : { type, init: parseInitializer(p) };
}

function parseLetElse(p: Parser, init: Expr): Block {
  const last = p.previous;
  p.bump();
  if (p.atKeyword('if')) fail(explainMissingBlock(p, 'conditional `else if` is not supported for `let...else`'));
  const block = parseBlock(p);
  if (last.kind !== 'close-invisible') checkValueBeforeElse(p, init, last);
  return block;
}
