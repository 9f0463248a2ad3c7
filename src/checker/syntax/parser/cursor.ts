import { startOf } from '../../../source/span.js';
import { type Group, makeToken, type Token, type TokenStream, type TokenTree } from '../tokens/token.js';

/** A group that the cursor is inside, and where to go on after it. */
interface Frame {
  readonly group: Group;
  readonly siblings: TokenStream;
  readonly index: number;
  readonly outer: Frame | null;
}

/** A place to come back to. */
export interface Place {
  readonly token: Token;
  readonly previous: Token;
  readonly trees: TokenStream;
  readonly index: number;
  readonly frame: Frame | null;
}

/** Reads token trees as a flat run of tokens, delimiters included. */
export class Cursor {
  token: Token;
  previous: Token;
  /** The current token's text if it could be a keyword, and otherwise empty. */
  word = '';
  /** The index of the current tree among its siblings. */
  index: number;
  #trees: TokenStream;
  #frame: Frame | null = null;
  readonly #end: Token;

  constructor(trees: TokenStream, start: number, end: Token) {
    this.#trees = trees;
    this.index = start;
    this.#end = end;
    this.token = end;
    this.previous = end;
    this.#load();
    this.previous = makeToken('eof', '', startOf(this.token.span));
  }

  get atEnd(): boolean {
    return this.#frame === null && this.index >= this.#trees.length;
  }

  /** The group that the current token opens. */
  get group(): Group | null {
    const tree = this.peekTree(0);
    return tree?.kind === 'group' ? tree : null;
  }

  /** The innermost group around the current token, or the one that it closes. */
  get enclosingGroup(): Group | null {
    return this.#frame?.group ?? null;
  }

  get position(): Place {
    return { token: this.token, previous: this.previous, trees: this.#trees, index: this.index, frame: this.#frame };
  }

  rewind({ token, previous, trees, index, frame }: Place): void {
    this.#trees = trees;
    this.index = index;
    this.#frame = frame;
    this.previous = previous;
    this.replaceToken(token);
  }

  bump(): Token {
    const passed = this.token;
    const tree = this.peekTree(0);
    if (tree === null) this.#leave();
    else if (tree.kind !== 'group') this.index++;
    else {
      this.#frame = { group: tree, siblings: this.#trees, index: this.index, outer: this.#frame };
      this.#trees = tree.trees;
      this.index = 0;
    }
    this.previous = passed;
    this.#load();
    return passed;
  }

  /** Passes the current token, or the whole group that it opens. */
  takeTree(): TokenTree {
    const { group } = this;
    if (group === null) return this.bump();
    this.index++;
    this.previous = group.close;
    this.#load();
    return group;
  }

  /** The tree `distance` siblings on, or `null` past the end of the group. */
  peekTree(distance: number): TokenTree | null {
    const at = this.index + distance;
    return at < this.#trees.length ? this.#trees[at] : null;
  }

  /** The token `distance` tokens on. */
  peek(distance: number): Token {
    if (distance === 0) return this.token;
    const next = distance === 1 && this.group === null ? this.peekTree(1) : null;
    if (next) return next.kind === 'group' ? next.open : next;
    const trees = this.#trees;
    const frame = this.#frame;
    const { index, token, previous, word } = this;
    for (let step = 0; step < distance; step++) this.bump();
    const found = this.token;
    this.#trees = trees;
    this.#frame = frame;
    this.index = index;
    this.token = token;
    this.previous = previous;
    this.word = word;
    return found;
  }

  /** Puts another token in the place of the current one: the rest of a `>>`, say. */
  replaceToken(token: Token): void {
    this.token = token;
    this.word = token.kind === 'ident' && !token.raw ? token.text : '';
  }

  #leave(): void {
    if (this.#frame === null) return;
    this.#trees = this.#frame.siblings;
    this.index = this.#frame.index + 1;
    this.#frame = this.#frame.outer;
  }

  #load(): void {
    const tree = this.peekTree(0);
    if (tree === null) this.replaceToken(this.#frame === null ? this.#end : this.#frame.group.close);
    else this.replaceToken(tree.kind === 'group' ? tree.open : tree);
  }
}
