import { error } from '../../../diagnostics/builder.js';
import type { LiteralKind, Token } from '../tokens/token.js';
import { DOT, endOfName, isDigit, startsName, UNDERSCORE } from './characters.js';
import { finishLiteral } from './quoted.js';
import type { Scanner } from './scanner.js';

const BASES: Readonly<Record<string, { radix: number; name: string } | undefined>> = {
  b: { radix: 2, name: 'binary' },
  o: { radix: 8, name: 'octal' },
  x: { radix: 16, name: 'hexadecimal' },
};

/** Tells whether there was a digit. */
function skipDigits(scanner: Scanner, hexadecimal = false): boolean {
  for (let found = false; ; scanner.index++) {
    const code = scanner.text.charCodeAt(scanner.index);
    if (isDigit(code) || (hexadecimal && (code | 32) >= 97 && (code | 32) <= 102)) found = true;
    else if (code !== UNDERSCORE) return found;
  }
}

function skipFraction(scanner: Scanner): 'none' | 'bare-dot' | 'digits' {
  const { text, index } = scanner;
  if (text.charCodeAt(index) !== DOT || text.charCodeAt(index + 1) === DOT || startsName(text, index + 1))
    return 'none';
  scanner.index++;
  return isDigit(text.charCodeAt(index + 1)) && skipDigits(scanner) ? 'digits' : 'bare-dot';
}

function skipExponent(scanner: Scanner): 'none' | 'empty' | 'digits' {
  const { text, index } = scanner;
  if (text[index] !== 'e' && text[index] !== 'E') return 'none';
  scanner.index += text[index + 1] === '+' || text[index + 1] === '-' ? 2 : 1;
  return skipDigits(scanner) ? 'digits' : 'empty';
}

export function scanNumber(scanner: Scanner): Token {
  const { text, index: start, session } = scanner;
  const base = text[start] === '0' ? BASES[text[start + 1]] : undefined;
  const errorsBefore = session.errorCount;
  let kind: LiteralKind = 'int';
  if (base) scanner.index += 2;
  if (skipDigits(scanner, base?.radix === 16)) {
    const fraction = skipFraction(scanner);
    const exponent = fraction === 'bare-dot' ? 'none' : skipExponent(scanner);
    if (fraction !== 'none' || exponent !== 'none') kind = 'float';
    if (exponent === 'empty')
      session.report(
        error('expected at least one digit in exponent').primary(
          scanner.span(start, startsName(text, scanner.index) ? endOfName(text, scanner.index) : scanner.index),
        ),
      );
    if (base && kind === 'float')
      session.report(error(`${base.name} float literal is not supported`).primary(scanner.span(start)));
    else if (base && base.radix < 10) checkDigits(scanner, start + 2, base.radix);
  } else session.report(error('no valid digits found for number', 'E0768').primary(scanner.span(start)));
  return finishLiteral(
    scanner,
    start,
    session.errorCount > errorsBefore ? 'error' : kind,
    text.slice(start, scanner.index),
    null,
  );
}

function checkDigits(scanner: Scanner, start: number, radix: number): void {
  for (let at = start; at < scanner.index; at++) {
    if (!(Number(scanner.text[at]) >= radix)) continue;
    scanner.session.report(error(`invalid digit for a base ${radix} literal`).primary(scanner.span(at, at + 1)));
  }
}
