export type Decoded =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'utf-16' }
  /** `validText` is all that comes before the first bad byte, so its end gives the line and column. */
  | { readonly kind: 'invalid'; readonly offset: number; readonly byte: number; readonly validText: string };

/** Decodes UTF-8. A byte-order mark stays in the text. */
export function decode(bytes: Uint8Array): Decoded {
  if (isUtf16(bytes)) return { kind: 'utf-16' };
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const encoder = new TextEncoder();
  let offset = 0;
  let counted = 0;
  // The decoder turns bad bytes into U+FFFD, but a file may also hold that character in earnest.
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) {
    offset += encoder.encode(text.slice(counted, at)).length;
    counted = at;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) {
      return { kind: 'invalid', offset, byte: bytes[offset], validText: text.slice(0, at) };
    }
  }
  return { kind: 'text', text };
}

/** With no byte-order mark, ASCII gives it away: every other byte is zero. */
function isUtf16(bytes: Uint8Array): boolean {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] === 0xfe && bytes[1] === 0xff)) return true;
  const isZero = (at: number): boolean => bytes[at] === 0;
  return bytes.length >= 6 && [1, 2, 3, 4, 5].every((at) => isZero(at) !== isZero(at - 1));
}

/** Why a file is not text, worded to follow its name. */
export function describeUndecodable(decoded: Exclude<Decoded, { kind: 'text' }>): string {
  if (decoded.kind === 'utf-16') return 'is UTF-16: save it as UTF-8';
  const lines = decoded.validText.split('\n');
  const column = Array.from(lines[lines.length - 1]).length + 1;
  return `is not UTF-8: byte 0x${decoded.byte.toString(16)} at line ${lines.length}, column ${column}`;
}
