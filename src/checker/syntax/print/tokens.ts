import { tokenSource } from '../errors/tokens.js';
import { isDocComment, isReserved } from '../tokens/classify.js';
import { CLOSERS } from '../tokens/group.js';
import type { TokenStream, TokenTree } from '../tokens/token.js';

function isPunctuation(tree: TokenTree): boolean {
  return tree.kind !== 'group' && tree.kind === tree.text && tree.kind !== 'ident' && tree.kind !== 'literal';
}

function isCallable(tree: TokenTree): boolean {
  return tree.kind === 'ident' && (!isReserved(tree, 2021) || ['fn', 'Self', 'pub'].includes(tree.text));
}

/** A space that was written is still left out where Rust's style has none. */
function wantsSpace(left: TokenTree, right: TokenTree): boolean {
  if ((left.kind === 'group' ? left.close : left).spacing !== 'alone') return false;
  if (left.kind === '.') return isPunctuation(right);
  if (left.kind === '$' && right.kind === 'ident') return false;
  if (right.kind === ',' || right.kind === ';' || right.kind === '.') return isPunctuation(left);
  if (right.kind !== 'group') return true;
  return !((right.delimiter === '(' && isCallable(left)) || (right.delimiter === '[' && left.kind === '#'));
}

function printTree(tree: TokenTree): string {
  if (tree.kind !== 'group') return tokenSource(tree) + (isDocComment(tree) && !tree.raw ? '\n' : '');
  const inner = printTokens(tree.trees);
  if (tree.delimiter === 'invisible') return inner;
  const padding = tree.delimiter === '{' && inner !== '' && tree.open.spacing === 'alone' ? ' ' : '';
  return tree.delimiter + padding + inner + padding + CLOSERS[tree.delimiter];
}

/** Tokens as `stringify!` gives them, but with no long line broken. */
export function printTokens(trees: TokenStream): string {
  let text = '';
  for (const [index, tree] of trees.entries()) {
    if (index > 0 && !text.endsWith('\n') && wantsSpace(trees[index - 1], tree)) text += ' ';
    text += printTree(tree);
  }
  return text;
}
