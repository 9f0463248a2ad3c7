export const LINE_FEED = 10;
export const QUOTE = 34;
export const HASH = 35;
export const APOSTROPHE = 39;
export const STAR = 42;
export const DOT = 46;
export const SLASH = 47;
export const BACKSLASH = 92;
export const UNDERSCORE = 95;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function isAsciiNameStart(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === UNDERSCORE;
}

export function isSpace(code: number): boolean {
  if (code < 0x80) return code === 32 || (code >= 9 && code <= 13);
  return code === 0x85 || code === 0x200e || code === 0x200f || code === 0x2028 || code === 0x2029;
}

export function characterAt(text: string, index: number): string {
  const code = text.codePointAt(index);
  return code === undefined ? '' : String.fromCodePoint(code);
}

export function startsName(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code < 0x80 ? isAsciiNameStart(code) : /\p{XID_Start}/u.test(characterAt(text, index));
}

/** The index after the identifier characters that start at `index`. */
export function endOfName(text: string, index: number): number {
  let end = index;
  while (end < text.length) {
    const code = text.charCodeAt(end);
    if (isAsciiNameStart(code) || isDigit(code)) end++;
    else if (code >= 0x80 && /\p{XID_Continue}/u.test(characterAt(text, end))) end += characterAt(text, end).length;
    else break;
  }
  return end;
}

export function isEmojiAt(text: string, index: number): boolean {
  return text.charCodeAt(index) >= 0x80 && /\p{Emoji}/u.test(characterAt(text, index));
}

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\t': '\\t', '\r': '\\r', '\n': '\\n' };

/** A character as messages quote it: printable ASCII as it is, all else escaped. */
export function escapeCharacter(character: string): string {
  if (character >= ' ' && character <= '~') return character;
  return SHORT_ESCAPES[character] ?? `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`;
}
