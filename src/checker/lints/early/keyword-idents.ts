import { warning } from '../../../diagnostics/builder.js';
import type { SourceFile } from '../../../source/source-file.js';
import { Session } from '../../session/session.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { tokenize } from '../../syntax/index.js';
import { KEYWORDS } from '../../syntax/tokens/keywords.js';
import type { Token, TokenStream, TokenTree } from '../../syntax/tokens/token.js';
import type { EarlyContext, EarlyLint } from '../context.js';

/** Names that a later edition reserves. It reads tokens, as macros and code that `cfg` removes count too. */
export const keywordIdents: EarlyLint = {
  names: ['keyword_idents_2018', 'keyword_idents_2024'],
  checks: {
    Crate: (cx, crate) => checkFile(cx, crate.span.file),
    ModItem(cx, module) {
      if (!module.inline && !module.failed) checkFile(cx, module.innerSpan.file);
    },
  },
};

function checkFile(cx: EarlyContext, file: SourceFile): void {
  // What the lexer has to say is already reported.
  const silent = new Session(cx.session.options, cx.session.loader);
  checkTrees(cx, tokenize(silent, file), false);
}

function checkTrees(cx: EarlyContext, trees: TokenStream, inMacro: boolean): void {
  for (const [at, tree] of trees.entries()) {
    if (tree.kind === 'group') {
      checkTrees(cx, tree.trees, inMacro || followsMacroName(trees, at));
    } else if ((tree.kind === 'ident' || tree.kind === 'lifetime') && !tree.raw && trees[at - 1]?.kind !== '$') {
      // Rust 2015 already reads `dyn` as a keyword before a bound, and a macro may put it there.
      if (tree.text !== 'dyn' || !(inMacro || startsBound(trees[at - 1], trees[at + 1]))) checkName(cx, tree);
    }
  }
}

function followsMacroName(trees: TokenStream, at: number): boolean {
  const bang = trees[at - 1]?.kind === 'ident' ? at - 2 : at - 1;
  return trees[bang]?.kind === '!' && trees[bang - 1]?.kind === 'ident';
}

function startsBound(before: TokenTree | undefined, next: TokenTree | undefined): boolean {
  if (next?.kind === 'group') return next.delimiter === '(' && ['&', '<', ':', '->'].includes(before?.kind ?? '');
  if (next?.kind === 'ident') return next.text !== 'as' && next.text !== 'in' && next.text !== 'where';
  return next?.kind === 'lifetime' || next?.kind === '?';
}

function checkName(cx: EarlyContext, { kind, text, span }: Token): void {
  const prefix = kind === 'lifetime' ? "'" : '';
  const word = text.slice(prefix.length);
  const since = KEYWORDS.get(word)?.since;
  if (since === undefined || since <= cx.session.options.edition) return;
  const diagnostic = warning(`\`${word}\` is a keyword in the ${since} edition`)
    .primary(span)
    .suggest(span, `${prefix}r#${word}`, 'you can use a raw identifier to stay compatible', CERTAIN_INLINE);
  cx.lint(`keyword_idents_${since}`, cx.tree.locate(null, span), diagnostic);
}
