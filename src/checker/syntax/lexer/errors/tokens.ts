import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import { insertAfter, replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf, withRange } from '../../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../../session/styles.js';
import { isMultiline, startPoint, textAfter, textBefore } from '../../source-text.js';
import { spanUntil } from '../../spans.js';
import { escapeCharacter } from '../characters.js';
import type { Lookalike } from '../confusables.js';
import type { Scanner } from '../scanner.js';

const USE_DOUBLE_QUOTES = 'if you meant to write a string literal, use double quotes';

export function cannotBeRaw(name: string, what: 'identifier' | 'lifetime', span: Span): DiagnosticBuilder {
  return error(`\`${name}\` cannot be a raw ${what}`).primary(span);
}

export function bareCarriageReturnInDoc(span: Span, block: boolean): DiagnosticBuilder {
  return error(`bare CR not allowed in ${block ? 'block ' : ''}doc-comment`).primary(span);
}

export function unterminatedComment(span: Span, isDoc: boolean, [open, close]: readonly Span[]): DiagnosticBuilder {
  const message = `unterminated block ${isDoc ? 'doc-comment' : 'comment'}`;
  const diagnostic = error(message, 'E0758').primary(span);
  if (!open) return diagnostic;
  return diagnostic
    .label(withRange(span, span.start, span.start + 2), message)
    .label(open, '...as last nested comment starts here, maybe you want to close this instead?')
    .label(close, '...and last nested comment terminates here.');
}

export function unterminatedString(span: Span, kind: 'str' | 'byte-str' | 'c-str'): DiagnosticBuilder {
  if (kind === 'str') return error('unterminated double quote string', 'E0765').primary(span);
  return error(kind === 'c-str' ? 'unterminated C string' : 'unterminated double quote byte string', 'E0766').primary(
    span,
  );
}

export function unterminatedCharacter(span: Span, kind: 'char' | 'byte', lastLifetime: Span | null): DiagnosticBuilder {
  if (kind === 'byte') return error('unterminated byte constant', 'E0763').primary(span);
  const diagnostic = error('unterminated character literal', 'E0762').primary(span);
  if (!lastLifetime) return diagnostic;
  return diagnostic.suggestEdits([replace(lastLifetime, '"'), replace(startPoint(span), '"')], USE_DOUBLE_QUOTES);
}

export function unterminatedRawString(
  scanner: Scanner,
  start: number,
  open: number,
  hashes: number,
): DiagnosticBuilder {
  const diagnostic = error('unterminated raw string', 'E0748').primary(
    scanner.span(start, start),
    'unterminated raw string',
  );
  if (hashes > 0) diagnostic.note(`this raw string should be terminated with \`"${'#'.repeat(hashes)}\``);
  for (let found = hashes - 1; found > 0; found--) {
    const close = scanner.text.indexOf(`"${'#'.repeat(found)}`, open + 1);
    if (close < 0) continue;
    return diagnostic.suggest(
      scanner.span(close + 1, close + 1 + found),
      '#'.repeat(hashes),
      'consider terminating the string here',
    );
  }
  return diagnostic;
}

/** A name that touches a quote or a `#`: an error from edition 2021 on, and a lint before. */
export function unknownPrefix({ session, lastLifetime, text }: Scanner, span: Span): void {
  const prefix = textOf(span);
  if (session.options.edition < 2021) {
    const lint = warning(`prefix \`${prefix}\` is ${prefix === "'r" ? 'reserved' : 'unknown'}`).primary(
      span,
      prefix === "'r" ? 'reserved prefix' : 'unknown prefix',
    );
    const advice = 'insert whitespace here to avoid this being treated as a prefix in Rust 2021';
    session.lint('rust_2021_prefixes_incompatible_syntax', null, lint.suggest(endOf(span), ' ', advice, CERTAIN));
    return;
  }
  const diagnostic = error(`prefix \`${prefix}\` is unknown`)
    .primary(span, 'unknown prefix')
    .note('prefixed identifiers and literals are reserved since Rust 2021');
  const quote = withRange(span, span.end, span.end + 1);
  if (prefix === 'rb') diagnostic.suggest(span, 'br', 'use `br` for a raw byte string', VERBOSE);
  else if (prefix === 'rc') diagnostic.suggest(span, 'cr', 'use `cr` for a raw C-string', VERBOSE);
  else if (
    text[span.end] === "'" &&
    lastLifetime &&
    text[span.end + 2] !== "'" &&
    !isMultiline(spanUntil(lastLifetime, quote))
  ) {
    diagnostic.suggestEdits([replace(lastLifetime, '"'), replace(quote, '"')], USE_DOUBLE_QUOTES, VERBOSE);
  } else diagnostic.suggest(endOf(span), ' ', 'consider inserting whitespace here', VERBOSE);
  session.report(diagnostic);
}

export function reservedGuard(span: Span, isString: boolean, asLint: boolean): DiagnosticBuilder {
  const space = [insertAfter(startPoint(span), ' ')];
  if (asLint) {
    return warning(isString ? 'will be parsed as a guarded string in Rust 2024' : 'reserved token in Rust 2024')
      .primary(span)
      .suggestEdits(
        space,
        `insert whitespace here to avoid this being parsed as a ${isString ? 'guarded string' : 'forbidden token'} in Rust 2024`,
        CERTAIN,
      );
  }
  return error(isString ? 'invalid string literal' : 'reserved multi-hash token is forbidden')
    .primary(span)
    .note(
      isString
        ? 'unprefixed guarded string literals are reserved for future use since Rust 2024'
        : 'sequences of two or more # are reserved for future use since Rust 2024',
    )
    .suggestEdits(space, 'consider inserting whitespace here', VERBOSE);
}

export function unknownCharacter(span: Span, character: string, lookalike: Lookalike | null): DiagnosticBuilder {
  const diagnostic = error(`unknown start of token: ${escapeCharacter(character)}`).primary(span);
  const count = (span.end - span.start) / character.length;
  const quoted = character === '“' ? /^([^”\n]*)”/.exec(textAfter(span)) : null;
  if (quoted) {
    const message = `Unicode characters '“' (Left Double Quotation Mark) and '”' (Right Double Quotation Mark) look like '"' (Quotation Mark), but are not`;
    diagnostic.suggest(withRange(span, span.start, span.end + quoted[0].length), `"${quoted[1]}"`, message, VERBOSE);
  } else if (lookalike) {
    const { name, ascii, asciiName } = lookalike;
    const message = `Unicode character '${character}' (${name}) looks like '${ascii}' (${asciiName}), but it is not`;
    diagnostic.suggest(span, ascii.repeat(count), message, VERBOSE);
  }

  if (character === '\0')
    diagnostic.help(
      'source files must contain UTF-8 encoded text, unexpected null bytes might occur when a different encoding is used',
    );
  if (count > 1) diagnostic.note(`character appears ${count === 2 ? 'once more' : `${count - 1} more times`}`);
  if ('\u200b\u200c\u2060\u2061\u2062\u00ad\u034f\u061c'.includes(character))
    diagnostic.help(
      `invisible characters like '${escapeCharacter(character)}' are not usually visible in text editors`,
    );
  return diagnostic;
}

export function emojiInName(name: string, spans: readonly Span[]): DiagnosticBuilder {
  const diagnostic = error(
    name === '🦀' ? 'Ferris cannot be used as an identifier' : `identifiers cannot contain emoji: \`${name}\``,
  );
  for (const span of spans) diagnostic.primary(span);
  if (name !== '🦀') return diagnostic;
  const keyword = /(\w+)(?:\s+mut)?\s+$/.exec(textBefore(spans[0]).slice(-32))?.[1] ?? '';
  const spelt = /^(static|const)$/.test(keyword)
    ? 'FERRIS'
    : /^(struct|enum|union|trait|type|mod)$/.test(keyword)
      ? 'Ferris'
      : 'ferris';
  return diagnostic.suggest(spans[0], spelt, 'try using their name instead');
}
