import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span, textOf, withRange } from '../../../../source/span.js';
import { CERTAIN, INCOMPLETE, VERBOSE } from '../../../session/styles.js';
import type { EscapeFault, QuotedKind } from '../../literals/unescape.js';
import { endPoint } from '../../source-text.js';
import { withEnd, withStart } from '../../spans.js';
import { escapeCharacter } from '../characters.js';

export interface EscapeSite {
  /** The faulty character or escape. */
  readonly span: Span;
  /** All between the quotes. */
  readonly content: Span;
  readonly literal: Span;
  readonly kind: QuotedKind;
  readonly raw: boolean;
}

const isBytes = ({ kind }: EscapeSite): boolean => kind === 'byte' || kind === 'byte-str';
const isString = ({ kind }: EscapeSite): boolean => kind.endsWith('str');
const lastCharacter = ({ span }: EscapeSite): string => textOf(endPoint(span));
const escapeAll = (text: string): string =>
  Array.from(text, (character) => ('\'"\\'.includes(character) ? `\\${character}` : escapeCharacter(character))).join(
    '',
  );

const EXPLANATIONS: Record<EscapeFault, (site: EscapeSite) => DiagnosticBuilder> = {
  empty: ({ span, kind }) =>
    error(`empty ${kind === 'byte' ? 'byte' : 'character'} literal`).primary(
      span,
      `empty ${kind === 'byte' ? 'byte' : 'character'} literal`,
    ),
  'several-characters': severalCharacters,
  'must-be-escaped': (site) =>
    error(
      `${isBytes(site) ? 'byte' : 'character'} constant must be escaped: \`${escapeCharacter(lastCharacter(site))}\``,
    )
      .primary(site.span)
      .suggest(endPoint(site.span), escapeAll(lastCharacter(site)), 'escape the character', CERTAIN),
  'bare-carriage-return': (site) =>
    site.raw
      ? error('bare CR not allowed in raw string').primary(site.span)
      : error(
          isString(site)
            ? 'bare CR not allowed in string, use `\\r` instead'
            : 'character constant must be escaped: `\\r`',
        )
          .primary(site.span)
          .suggest(site.span, '\\r', 'escape the character', CERTAIN),
  'non-ascii-byte': nonAsciiByte,
  nul: ({ span }) => error('null characters in C string literals are not supported').primary(span),
  'unknown-escape': unknownEscape,
  'short-hex': ({ span }) => error('numeric character escape is too short').primary(span),
  'bad-hex-digit': (site) => badDigit(site, 'numeric character'),
  'hex-out-of-range': hexOutOfRange,
  'no-brace': unicodeWithoutBrace,
  'bad-unicode-digit': (site) => badDigit(site, 'unicode'),
  'empty-unicode': ({ span }) =>
    error('empty unicode escape').primary(span, 'this escape must have at least 1 hex digit'),
  'unclosed-unicode': ({ span }) =>
    error('unterminated unicode escape')
      .primary(span, 'missing a closing `}`')
      .suggest(endOf(span), '}', 'terminate the unicode escape', VERBOSE),
  'leading-underscore': ({ span }) =>
    error('invalid start of unicode escape: `_`').primary(endPoint(span), 'invalid start of unicode escape'),
  'overlong-unicode': ({ span }) => error('overlong unicode escape').primary(span, 'must have at most 6 hex digits'),
  surrogate: ({ span }) =>
    error('invalid unicode character escape')
      .primary(span, 'invalid escape')
      .help('unicode escape must not be a surrogate'),
  'unicode-out-of-range': ({ span }) =>
    error('invalid unicode character escape')
      .primary(span, 'invalid escape')
      .help('unicode escape must be at most 10FFFF'),
  'unicode-in-bytes': ({ span }) =>
    error('unicode escape in byte string')
      .primary(span, 'unicode escape in byte string')
      .help('unicode escape sequences cannot be used as a byte or in a byte string'),
  'unskipped-space': (site) => {
    const message = `whitespace symbol '${escapeCharacter(lastCharacter(site))}' is not skipped`;
    return warning(message).primary(site.span).label(endPoint(site.span), message);
  },
  'skipped-lines': ({ span }) =>
    warning('multiple lines skipped by escaped newline').primary(
      span,
      'skipping everything up to and including this point',
    ),
};

export function explainEscapeFault(fault: EscapeFault, site: EscapeSite): DiagnosticBuilder {
  return EXPLANATIONS[fault](site);
}

function badDigit(site: EscapeSite, escapeKind: string): DiagnosticBuilder {
  const message = `invalid character in ${escapeKind} escape`;
  return error(`${message}: \`${escapeCharacter(lastCharacter(site))}\``).primary(endPoint(site.span), message);
}

function hexOutOfRange({ span, literal }: EscapeSite): DiagnosticBuilder {
  const diagnostic = error('out of range hex escape').primary(span, 'must be a character in the range [\\x00-\\x7f]');
  if (literal.end - literal.start > 6) return diagnostic;
  const digits = textOf(span).slice(2);
  return diagnostic
    .help(`if you want to write a byte literal, use \`b'${textOf(span)}'\``)
    .help(`if you want to write a Unicode character, use \`'\\u{${digits.toUpperCase()}}'\``);
}

function severalCharacters(site: EscapeSite): DiagnosticBuilder {
  const { content, literal } = site;
  const text = textOf(content);
  const [first, ...rest] = text;
  const diagnostic = error('character literal may only contain one codepoint').primary(literal);
  const visible = Array.from(text).filter((character) => !/[\s\p{Cf}\p{Mn}]/u.test(character));
  if (rest.every((character) => /\p{M}/u.test(character))) {
    diagnostic.note(
      `this \`${first}\` is followed by the combining mark${rest.length > 1 ? 's' : ''} \`${escapeAll(rest.join(''))}\``,
      content,
    );
    const composed = text.normalize('NFC');
    if (Array.from(composed).length === 1) {
      return diagnostic.suggest(
        content,
        composed,
        `consider using the normalized form \`${escapeAll(composed)}\` of this character`,
        CERTAIN,
      );
    }
  } else if (visible.length === 1) {
    return diagnostic
      .note(`there are non-printing characters, the full sequence is \`${escapeAll(text)}\``, content)
      .suggest(content, visible[0], 'consider removing the non-printing characters', VERBOSE);
  }
  const prefix = isBytes(site) ? 'b' : '';
  const message = `if you meant to write a ${prefix ? 'byte string' : 'string'} literal, use double quotes`;
  const escaped = text.replace(/\\.|"/gs, (match) => (match === '"' ? '\\"' : match));
  if (escaped !== text) return diagnostic.suggest(literal, `${prefix}"${escaped}"`, message, CERTAIN);
  const quotes = [
    replace(withEnd(literal, content.start), `${prefix}"`),
    replace(withStart(literal, content.end), '"'),
  ];
  return diagnostic.suggestEdits(quotes, message, CERTAIN);
}

function unknownEscape(site: EscapeSite): DiagnosticBuilder {
  const character = lastCharacter(site);
  const label = `unknown ${isBytes(site) ? 'byte' : 'character'} escape`;
  const diagnostic = error(`${label}: \`${escapeCharacter(character)}\``).primary(endPoint(site.span), label);
  if (character === '{' || (character === '}' && !isBytes(site))) {
    return diagnostic.help('if used in a formatting string, curly braces are escaped with `{{` and `}}`');
  }
  if (character === '\r')
    return diagnostic.help(
      'this is an isolated carriage return; consider checking your editor and version control settings',
    );
  if (site.kind === 'str' || site.kind === 'char') {
    const message =
      'if you meant to write a literal backslash (perhaps escaping in a regular expression), consider a raw string literal';
    diagnostic.suggest(site.literal, `r"${textOf(site.content)}"`, message, VERBOSE);
  }
  return diagnostic.help('for more information, visit <https://doc.rust-lang.org/reference/tokens.html#literals>');
}

function nonAsciiByte(site: EscapeSite): DiagnosticBuilder {
  const { span, raw, kind } = site;
  const character = textOf(span);
  const code = character.codePointAt(0) ?? 0;
  const quoted = /[\p{C}\p{M}]/u.test(character) ? `'${escapeCharacter(character)}'` : `'${character}'`;
  const hex = (byte: number): string => `\\x${byte.toString(16).toUpperCase()}`;
  const what = kind === 'byte' ? 'byte' : `${raw ? 'raw ' : ''}byte string`;
  const diagnostic = error(`non-ASCII character in ${what} literal`).primary(
    span,
    `must be ASCII${/[\p{Cf}\p{M}]/u.test(character) ? ` but is ${quoted}` : ''}`,
  );
  if (raw) return diagnostic;
  if (code <= 0xff)
    return diagnostic.suggest(
      span,
      hex(code),
      `if you meant to use the unicode code point for ${quoted}, use a \\xHH escape`,
    );
  if (kind === 'byte') return diagnostic.label(span, 'this multibyte character does not fit into a single byte');
  const bytes = Array.from(new TextEncoder().encode(character), hex).join('');
  return diagnostic.suggest(span, bytes, `if you meant to use the UTF-8 encoding of ${quoted}, use \\xHH escapes`);
}

function unicodeWithoutBrace({ span, content }: EscapeSite): DiagnosticBuilder {
  const digits = /^[0-9a-f]{0,6}/i.exec(textOf(withRange(span, span.start + 2, content.end)))?.[0] ?? '';
  const diagnostic = error('incorrect unicode escape sequence').primary(span);
  if (digits === '')
    return diagnostic
      .label(span, 'incorrect unicode escape sequence')
      .help('format of unicode escape sequences is `\\u{...}`');
  return diagnostic.suggest(
    withEnd(span, span.start + 2 + digits.length),
    `\\u{${digits}}`,
    'format of unicode escape sequences uses braces',
    INCOMPLETE,
  );
}
