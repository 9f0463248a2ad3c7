import type { Span } from '../../../../source/span.js';
import {
  type Attribute,
  type Block,
  type Coroutine,
  type Expr,
  type Ident,
  NONE,
  type Statement,
} from '../../ast/index.js';
import { rejectInnerAttributes } from '../../recovery/attributes.js';
import {
  abandonBlock,
  explainMissingBlock,
  reportBlockFragment,
  skipBlockLabel,
} from '../../recovery/expressions/blocks.js';
import { recoverFieldsAsBlock } from '../../recovery/expressions/literals.js';
import { isFragment } from '../../tokens/classify.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { parseInnerAttributes } from '../attributes.js';
import { errorAt, fail, ParseFailure } from '../failure.js';
import type { Parser } from '../parser.js';
import { parseInvisible } from '../sequences.js';
import { parseStatement } from '../statements.js';
import { parseType } from '../types.js';
import { anonConst, blockExpr, makeBlock } from './nodes.js';

export interface Body {
  /** The inner attributes. */
  readonly attrs: readonly Attribute[];
  readonly block: Block;
}

export function opensBlock(token: Token): boolean {
  return token.kind === '{' || isFragment(token, 'block');
}

/** A block that may hold no inner attributes. */
export function parseBlock(p: Parser): Block {
  const { attrs, block } = parseBody(p);
  rejectInnerAttributes(p, attrs);
  return block;
}

export function parseBody(p: Parser, unsafe: Span | null = null): Body {
  if (isFragment(p.token, 'block')) return parseInvisible(p, () => parseBody(p, unsafe));
  const start = unsafe ?? p.token.span;
  if (p.at('lifetime')) skipBlockLabel(p);
  if (!p.check('{')) fail(explainMissingBlock(p));
  const mistaken = recoverFieldsAsBlock(p);
  if (mistaken) return { attrs: NONE, block: mistaken };
  p.bump();
  const attrs = parseInnerAttributes(p, NONE);
  const statements = parseStatements(p);
  return { attrs, block: makeBlock(p, p.since(start), statements, unsafe !== null) };
}

/** To just after the `}`. */
function parseStatements(p: Parser): Statement[] {
  const statements: Statement[] = [];
  while (!p.eat('}') && !p.atEnd) {
    const statement = p.attempt(parseStatement);
    if (statement)
      statements.push(statement instanceof ParseFailure ? abandonBlock(p, statement.diagnostic) : statement);
  }
  return statements;
}

export function parseBlockExpr(p: Parser, label: Ident | null = null): Expr {
  const unsafe = p.atKeyword('unsafe') ? p.bump().span : null;
  const context = unsafe ?? label?.span;
  if (context && isFragment(p.token, 'block')) reportBlockFragment(p, context);
  const { attrs, block } = parseBody(p, unsafe);
  return blockExpr(p, block, attrs, label);
}

export function parseConstBlock(p: Parser): Expr {
  const start = p.bump().span;
  const { attrs, block } = parseBody(p);
  return { kind: 'ConstBlockExpr', id: p.id(), span: p.since(start), attrs, value: anonConst(p, blockExpr(p, block)) };
}

export function parseTryBlock(p: Parser): Expr {
  const start = p.bump().span;
  const isTyped = p.atKeyword('bikeshed');
  if (isTyped) {
    p.bump();
    parseType(p);
  }
  const { attrs, block } = parseBody(p);
  if (p.atKeyword('catch'))
    fail(
      errorAt(p.bump().span, 'keyword `catch` cannot follow a `try` block').help(
        'try using `match` on the result of the `try` block instead',
      ),
    );
  p.gate(isTyped ? 'try_blocks_heterogeneous' : 'try_blocks', p.since(start));
  return { kind: 'TryBlockExpr', id: p.id(), span: p.since(start), attrs, isTyped, block };
}

/** `async {`, `async move {`, and the same with `gen` or `async gen`. */
export function atCoroutineBlock(p: Parser): boolean {
  if (!p.atKeyword('async') && !p.atKeyword('gen')) return false;
  const after = p.atKeyword('async') && isKeyword(p.peek(1), 'gen') ? 2 : 1;
  const captures = isKeyword(p.peek(after), 'move') || isKeyword(p.peek(after), 'use');
  return opensBlock(p.peek(captures ? after + 1 : after));
}

/** `move`, or the unstable `use`. */
export function eatCaptureKeyword(p: Parser): Span | null {
  const move = p.eatKeyword('move');
  if (move || !p.atKeyword('use')) return move;
  p.gate('ergonomic_clones', p.token.span);
  return p.bump().span;
}

export function parseCoroutine(p: Parser): Coroutine | null {
  const start = p.token.nameSpan;
  const async = p.eatKeyword('async');
  const gen = p.tokenEdition >= 2024 ? p.eatKeyword('gen') : null;
  if (!gen) return async && { word: 'async', span: async };
  p.gate('gen_blocks', p.since(start));
  return { word: async ? 'async gen' : 'gen', span: p.since(start) };
}

function parseCoroutineKeyword(p: Parser): Coroutine {
  return parseCoroutine(p) ?? p.unexpected();
}

export function parseCoroutineBlock(p: Parser): Expr {
  const start = p.token.span;
  const coroutine = parseCoroutineKeyword(p);
  const move = eatCaptureKeyword(p);
  const headSpan = p.since(start);
  const { attrs, block } = parseBody(p);
  return { kind: 'AsyncBlockExpr', id: p.id(), span: p.since(start), attrs, coroutine, move, block, headSpan };
}
