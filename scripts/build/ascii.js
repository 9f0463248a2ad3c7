/** Escapes all else, in JavaScript or JSON, so that the file can be read without decoding. */
export function toAscii(code) {
  return code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
