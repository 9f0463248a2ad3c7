import type { Span } from '../../../source/span.js';
import { withEnd } from '../../syntax/spans.js';
import { makeGroup } from '../../syntax/tokens/group.js';
import {
  type Group,
  identToken,
  literalToken,
  type Punctuation,
  punctuationToken,
  type Token,
  type TokenStream,
  type TokenTree,
} from '../../syntax/tokens/token.js';

interface Level {
  readonly trees: TokenStream;
  readonly index: number;
  readonly group: Group | null;
}

/** A place in a macro's arguments. */
export class Input {
  /** The trees of the innermost group that has been entered. */
  trees: TokenStream;
  index = 0;
  group: Group | null = null;
  readonly #outer: Level[] = [];

  constructor(trees: TokenStream) {
    this.trees = withDocAttributes(trees);
  }

  /** `null` at the end of a group, or of the input. */
  get tree(): TokenTree | null {
    return this.index < this.trees.length ? this.trees[this.index] : null;
  }

  /** The next token, a delimiter being one too, or `null` at the end of the input. */
  get token(): Token | null {
    const { tree } = this;
    if (tree === null) return this.group?.close ?? null;
    return tree.kind === 'group' ? tree.open : tree;
  }

  /** The index at each level, outermost first. */
  get position(): number[] {
    return [...this.#outer.map((level) => level.index), this.index];
  }

  /** Breaks the punctuation at `index` in two, of which `rest` is the second. */
  split(index: number, rest: Token): void {
    const whole = this.trees[index];
    if (whole.kind === 'group') return;
    const start = punctuationToken(
      whole.text.slice(0, -rest.text.length) as Punctuation,
      withEnd(whole.span, rest.span.start),
      'joint',
    );
    this.trees = this.trees.toSpliced(index, 1, start, rest);
  }

  advance(): void {
    const { tree } = this;
    if (tree?.kind === 'group') {
      this.#outer.push({ trees: this.trees, index: this.index, group: this.group });
      this.#moveTo(withDocAttributes(tree.trees), 0, tree);
    } else if (tree) this.index++;
    else {
      const outer = this.#outer.pop();
      if (outer) this.#moveTo(outer.trees, outer.index + 1, outer.group);
    }
  }

  #moveTo(trees: TokenStream, index: number, group: Group | null): void {
    this.trees = trees;
    this.index = index;
    this.group = group;
  }
}

function isDocComment(tree: TokenTree): tree is Token {
  return tree.kind === 'outer-doc' || tree.kind === 'inner-doc';
}

/** A macro sees a doc comment as `#[doc = r"..."]`. */
function withDocAttributes(trees: TokenStream): TokenStream {
  if (!trees.some(isDocComment)) return trees;
  return trees.flatMap((tree) => (isDocComment(tree) ? docAttribute(tree, tree.span) : tree));
}

function docAttribute({ kind, text }: Token, span: Span): TokenTree[] {
  const hashes = (text.match(/"#*/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  const value = literalToken({ kind: 'str', text, suffix: null, hashes }, span);
  const brackets = makeGroup('[', [identToken('doc', span), punctuationToken('=', span), value], span);
  if (kind === 'outer-doc') return [punctuationToken('#', span, 'touching'), brackets];
  return [punctuationToken('#', span, 'joint'), punctuationToken('!', span, 'touching'), brackets];
}
