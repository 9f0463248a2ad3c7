// Guesses at what was meant, from the tokens around an unexpected one.

import { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { insertAfter } from '../../../diagnostics/edits.js';
import { type Span, withRange } from '../../../source/span.js';
import type { Edition } from '../../session/options.js';
import { findSimilarName } from '../../session/similar-name.js';
import { CERTAIN, CERTAIN_BRIEF, VERBOSE } from '../../session/styles.js';
import type { Expectation, Parser } from '../parser/parser.js';
import { spanTo } from '../spans.js';
import { beginsExpression, beginsItem, isDocComment } from '../tokens/classify.js';
import { KEYWORDS } from '../tokens/keywords.js';
import { isKeyword, type Token } from '../tokens/token.js';
import { touches } from './skipping.js';

type Hint = (p: Parser, diagnostic: DiagnosticBuilder, expected: readonly Expectation[]) => void;

export function hintRawBorrow(p: Parser, diagnostic: DiagnosticBuilder, expected: readonly Expectation[]): void {
  if (!isKeyword(p.previous, 'raw') || !expected.includes('mut') || !beginsExpression(p.token, p.edition)) return;
  const alternatives = [' const', ' mut'].map((word) => [insertAfter(p.previous.span, word)]);
  diagnostic.suggestAlternatives(
    alternatives,
    '`&raw` must be followed by `const` or `mut` to be a raw reference expression',
    VERBOSE,
  );
}

export function suggestGreaterOrEqual(diagnostic: DiagnosticBuilder, arrow: Span): void {
  diagnostic.suggest(arrow, '>=', 'you might have meant to write a "greater than or equal to" comparison', VERBOSE);
}

const reversedComparison: Hint = (p, diagnostic, expected) => {
  if (p.at('=>') && expected.includes('<operator>') && !expected.includes(','))
    suggestGreaterOrEqual(diagnostic, p.token.span);
};

const foreignFunctionKeyword: Hint = ({ previous, token }, diagnostic) => {
  if (
    token.kind !== 'ident' ||
    previous.kind !== 'ident' ||
    !['def', 'fun', 'func', 'function'].includes(previous.text)
  )
    return;
  diagnostic.suggest(
    previous.span,
    'fn',
    `write \`fn\` instead of \`${previous.text}\` to declare a function`,
    CERTAIN_BRIEF,
  );
};

const splitKeyword: Hint = ({ previous, token, edition }, diagnostic) => {
  const word = previous.text + token.text;
  if (token.kind !== 'ident' || previous.kind !== 'ident' || !usedKeywords(edition).includes(word)) return;
  diagnostic.suggest(
    spanTo(previous.span, token.span),
    word,
    `consider removing the space to spell keyword \`${word}\``,
    CERTAIN,
  );
};

const earlyCString: Hint = ({ previous, token }, diagnostic) => {
  const opensString = token.literal?.kind === 'str' || (token.kind === '#' && previous.text === 'cr');
  if (previous.kind !== 'ident' || !/^cr?$/.test(previous.text) || !opensString || !touches(previous, token)) return;
  adviseNewEdition(
    diagnostic
      .note('you may be trying to write a c-string literal')
      .note('c-string literals require Rust 2021 or later'),
  );
};

const publicForPub: Hint = ({ previous, token }, diagnostic) => {
  if (isKeyword(previous, 'public') && beginsItem(token))
    diagnostic.suggest(previous.span, 'pub', 'write `pub` instead of `public` to make the item public', CERTAIN);
};

const accidentalDocComment: Hint = ({ token }, diagnostic, expected) => {
  if (!isDocComment(token) || expected.includes(',')) return;
  const marker = token.kind === 'inner-doc' ? '`!`' : `the last \`${token.raw ? '*' : '/'}\``;
  const gap = withRange(token.span, token.span.start + 2, token.span.start + 2);
  diagnostic.suggest(gap, ' ', `add a space before ${marker} to write a regular comment`, CERTAIN);
};

export const TOKEN_HINTS: readonly Hint[] = [
  hintRawBorrow,
  reversedComparison,
  foreignFunctionKeyword,
  splitKeyword,
  earlyCString,
  publicForPub,
  accidentalDocComment,
];

export function adviseNewEdition(diagnostic: DiagnosticBuilder): DiagnosticBuilder {
  return diagnostic
    .help('pass `--edition 2024` to `rustc`')
    .note('for more on editions, read https://doc.rust-lang.org/edition-guide');
}

function usedKeywords(edition: Edition): string[] {
  return [...KEYWORDS]
    .filter(([, keyword]) => keyword.class === 'keyword' && keyword.since <= edition)
    .map(([name]) => name);
}

/** A misspelt keyword explains the error, so the guesses that outer rules would add are dropped. */
class ExplainedError extends DiagnosticBuilder {
  override suggestAlternatives(): this {
    return this;
  }
}

export function withMisspeltKeyword(
  p: Parser,
  diagnostic: DiagnosticBuilder,
  expected: readonly Expectation[],
): DiagnosticBuilder {
  if (!p.at('ident')) return diagnostic;
  const keywords = usedKeywords(p.edition);
  const suspects: [Token, string[]][] = [
    [p.token, expected.filter((name) => /^[a-z_]{2,}$/i.test(name) && name !== 'eof').sort()],
    [p.previous, keywords],
  ];
  for (const [{ kind, text, span }, candidates] of suspects) {
    const keyword = kind === 'ident' && !keywords.includes(text) ? findSimilarName(candidates, text) : null;
    if (keyword === null) continue;
    const advice =
      keyword === text.toLowerCase()
        ? `write keyword \`${keyword}\` in lowercase`
        : `there is a keyword \`${keyword}\` with a similar name`;
    return Object.assign(new ExplainedError('error', ''), diagnostic.suggest(span, keyword, advice, CERTAIN));
  }
  return diagnostic;
}
