// Writes the code of built-in macros as Rust text, with holes for tokens and for ready-made nodes.

import type { Span } from '../../source/span.js';
import type { Session } from '../session/session.js';
import { CHILD_KEYS, type Expr, type Ident, type Node, type Type } from '../syntax/ast/index.js';
import { Parser } from '../syntax/index.js';
import { makeGroup } from '../syntax/tokens/group.js';
import {
  identToken,
  type Literal,
  literalToken,
  makeToken,
  type Punctuation,
  punctuationToken,
  type Token,
  type TokenStream,
  type TokenTree,
} from '../syntax/tokens/token.js';
import { childOf, setProperty } from './expander.js';

/** A string is more source text. */
export type Hole = string | TokenTree | TokenStream;
export type Quote = (text: TemplateStringsArray, ...holes: Hole[]) => TokenStream;

const TOKEN = /['$]?\w+|::|->|=>|==|&&|\.\.|\S/g;
const OPENERS = { ')': '(', ']': '[', '}': '{' } as const;

/** All the tokens that the text spells get the one span. */
export function quoteAt(span: Span): Quote {
  return (text, ...holes) => {
    const outer: TokenTree[][] = [];
    let trees: TokenTree[] = [];
    const write = (source: string): void => {
      for (const word of source.match(TOKEN) ?? []) {
        if (word === '(' || word === '[' || word === '{') {
          outer.push(trees);
          trees = [];
        } else if (word === ')' || word === ']' || word === '}') {
          const group = makeGroup(OPENERS[word], trees, span);
          trees = outer.pop() ?? [];
          trees.push(group);
        } else trees.push(tokenOf(word, span));
      }
    };
    for (const [index, source] of text.entries()) {
      write(source);
      const hole = holes[index] ?? '';
      if (typeof hole === 'string') write(hole);
      else if ('kind' in hole) trees.push(hole);
      else for (const tree of hole) trees.push(tree);
    }
    return trees;
  };
}

function tokenOf(word: string, span: Span): Token {
  if (/^\d/.test(word)) return literalToken({ kind: 'int', text: word, suffix: null, hashes: null }, span);
  if (word[0] === "'") return makeToken('lifetime', word, span);
  return /^[$\w]/.test(word) ? identToken(word, span) : punctuationToken(word as Punctuation, span);
}

/** A name from the user's code, which may be spelled like a keyword. */
export function nameToken({ name, span }: Ident): Token {
  return /^\d/.test(name) ? tokenOf(name, span) : identToken(name, span, true);
}

export function stringLiteral(value: string): Literal {
  const escapes: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\0': '\\0' };
  return {
    kind: 'str',
    text: value.replace(/["\\\n\r\t\0]/g, (special) => escapes[special] ?? `\\${special}`),
    suffix: null,
    hashes: null,
  };
}

/** Parses quoted code, and puts nodes in the places that were kept for them. */
export class Assembly {
  readonly #session: Session;
  readonly #nodes = new Map<string, Node>();

  constructor(session: Session) {
    this.#session = session;
  }

  /** A token that stands for the node. */
  embed(node: Expr | Type, span: Span): Token {
    const name = `$${this.#nodes.size}`;
    this.#nodes.set(name, node);
    return identToken(name, span);
  }

  parse<Result extends Node | null>(trees: TokenStream, rule: (parser: Parser) => Result): Result {
    const result = rule(new Parser(this.#session, trees, { end: trees[0].span }));
    if (result && this.#nodes.size > 0) this.#fill(result);
    return result;
  }

  #fill(node: Node): Node {
    const isPath = node.kind === 'PathExpr' || node.kind === 'PathType';
    const embedded = isPath && this.#nodes.get(node.path.segments[0].ident.name);
    if (embedded) return embedded;
    for (const key of CHILD_KEYS[node.kind]) {
      const child = childOf(node, key);
      if (child)
        setProperty(node, key, Array.isArray(child) ? child.map((element) => this.#fill(element)) : this.#fill(child));
    }
    return node;
  }
}

/** A deep copy with ids of its own. */
export function copyNode<Copied extends Node>(session: Session, node: Copied): Copied {
  const copy = { ...node, id: session.nextNodeId() };
  for (const key of CHILD_KEYS[node.kind]) {
    const child = childOf(node, key);
    if (child)
      setProperty(
        copy,
        key,
        Array.isArray(child) ? child.map((element) => copyNode(session, element)) : copyNode(session, child),
      );
  }
  return copy;
}
