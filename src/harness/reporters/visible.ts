const CONTROL = /[^\P{Cc}\n\t]|\p{Bidi_Control}|[\ufffe\uffff]|\p{Cs}/gu;
const BLANK = /[^\S ]|\p{Cf}|(?<! ) +$| {2,}|^ +/gu;

/** Output is the compiler's text, and must not be able to move the cursor or to break a report's syntax. */
export function showControls(text: string): string {
  return text.replace(CONTROL, symbolOf);
}

/** For the changed part of a line, where white space that cannot be seen may be the whole difference. */
export function showBlanks(text: string): string {
  return text.replace(BLANK, (blank) => (blank.startsWith(' ') ? '·'.repeat(blank.length) : symbolOf(blank)));
}

function symbolOf(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  if (character === '\t') return '→';
  // Unicode has a picture for each of the ASCII controls.
  return code < 0x20 ? String.fromCodePoint(0x2400 + code) : `<U+${code.toString(16).toUpperCase().padStart(4, '0')}>`;
}
