import { characterAt } from '../lexer/characters.js';

export type QuotedKind = 'char' | 'byte' | 'str' | 'byte-str' | 'c-str';

// biome-ignore format: a table
export type EscapeFault =
  | 'empty' | 'several-characters' | 'must-be-escaped' | 'bare-carriage-return' | 'non-ascii-byte' | 'nul'
  | 'unknown-escape' | 'short-hex' | 'bad-hex-digit' | 'hex-out-of-range'
  | 'no-brace' | 'bad-unicode-digit' | 'empty-unicode' | 'unclosed-unicode' | 'leading-underscore' | 'overlong-unicode'
  | 'surrogate' | 'unicode-out-of-range' | 'unicode-in-bytes'
  | 'unskipped-space' | 'skipped-lines';

type FaultHandler = (fault: EscapeFault, start: number, end: number) => void;

/** One character or escape: its value, and the index after it. */
interface Unit {
  readonly value: number | EscapeFault;
  readonly end: number;
}

const SIMPLE_ESCAPES: Readonly<Record<string, number | undefined>> = {
  n: 10,
  r: 13,
  t: 9,
  '\\': 92,
  "'": 39,
  '"': 34,
  0: 0,
};

const isBytes = (kind: QuotedKind): boolean => kind === 'byte' || kind === 'byte-str';
const isHexDigit = (character: string): boolean => /^[0-9a-f]$/i.test(character);

/** Decodes the text between a literal's quotes: to bytes for a byte or C string, and otherwise to code points. */
export function unescapeText(text: string, kind: QuotedKind, raw: boolean, onFault: FaultHandler = () => {}): number[] {
  if (kind === 'char' || kind === 'byte') return unescapeSingle(text, kind, onFault);
  const values: number[] = [];
  for (let at = 0; at < text.length; ) {
    if (!raw && text.startsWith('\\\n', at)) {
      at = skipContinuation(text, at, onFault);
      continue;
    }
    const { value, end } = readUnit(text, at, kind, raw);
    if (typeof value === 'string') onFault(value, at, end);
    else if (kind === 'c-str' && value === 0) onFault('nul', at, end);
    else if (kind === 'c-str' && (raw || !text.startsWith('\\x', at)))
      values.push(...new TextEncoder().encode(String.fromCodePoint(value)));
    else values.push(value);
    at = end;
  }
  return values;
}

function unescapeSingle(text: string, kind: QuotedKind, onFault: FaultHandler): number[] {
  let unit: Unit = { value: text === '' ? 'empty' : 'must-be-escaped', end: 0 };
  if (text !== '' && !"\n\t'".includes(text[0])) unit = readUnit(text, 0, kind, false);
  if (typeof unit.value === 'string') onFault(unit.value, 0, unit.end || text.length);
  else if (unit.end < text.length) onFault('several-characters', 0, text.length);
  else return [unit.value];
  return [];
}

function skipContinuation(text: string, start: number, onFault: FaultHandler): number {
  let end = start + 2;
  while (end < text.length && ' \t\n\r'.includes(text[end])) end++;
  if (text.slice(start + 2, end).includes('\n')) onFault('skipped-lines', start, end);
  if (/\p{White_Space}/u.test(text[end] ?? '')) onFault('unskipped-space', start, end + 1);
  return end;
}

function readUnit(text: string, at: number, kind: QuotedKind, raw: boolean): Unit {
  const code = text.codePointAt(at) ?? 0;
  const end = at + (code > 0xffff ? 2 : 1);
  if (text[at] === '\r') return { value: 'bare-carriage-return', end };
  if (raw || text[at] !== '\\') return { value: code > 0x7f && isBytes(kind) ? 'non-ascii-byte' : code, end };
  const letter = characterAt(text, end);
  if (letter === 'x') return readHex(text, end + 1, kind);
  if (letter === 'u') return readUnicode(text, end + 1, kind);
  return { value: SIMPLE_ESCAPES[letter] ?? 'unknown-escape', end: end + letter.length };
}

function readHex(text: string, start: number, kind: QuotedKind): Unit {
  for (const at of [start, start + 1]) {
    const digit = characterAt(text, at);
    if (!isHexDigit(digit)) return { value: digit === '' ? 'short-hex' : 'bad-hex-digit', end: at + digit.length };
  }
  const value = Number.parseInt(text.slice(start, start + 2), 16);
  return { value: value > 0x7f && (kind === 'char' || kind === 'str') ? 'hex-out-of-range' : value, end: start + 2 };
}

function readUnicode(text: string, start: number, kind: QuotedKind): Unit {
  if (text[start] !== '{') return { value: 'no-brace', end: start + characterAt(text, start).length };
  if (text[start + 1] === '_') return { value: 'leading-underscore', end: start + 2 };
  let close = start + 1;
  while (text[close] === '_' || isHexDigit(text[close] ?? '')) close++;
  const end = close + characterAt(text, close).length;
  if (text[close] !== '}') return { value: close >= text.length ? 'unclosed-unicode' : 'bad-unicode-digit', end };
  const digits = text.slice(start + 1, close).replaceAll('_', '');
  const value = Number.parseInt(digits, 16);
  if (digits === '' || digits.length > 6) return { value: digits === '' ? 'empty-unicode' : 'overlong-unicode', end };
  if (isBytes(kind)) return { value: 'unicode-in-bytes', end };
  if (value >= 0xd800 && value <= 0xdfff) return { value: 'surrogate', end };
  return { value: value > 0x10ffff ? 'unicode-out-of-range' : value, end };
}
