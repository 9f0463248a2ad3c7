// Recognises the directives of printf and of the shell, and translates them.

import type { Range } from './parse.js';

export interface Directive extends Range {
  /** The same in Rust's syntax, or else why there is none. An escape has neither. */
  readonly translation: string | null;
  readonly obstacle: string | null;
}

const PRINTF =
  /%%|%(?:([1-9]\d*)\$)?([-+ 0#']*)(\*(?:\d+\$)?|\d+)?(?:\.(\*(?:\d+\$)?|\d*))?(?:hh|ll|I32|I64|[hlLzjtqI])?(.)/gsu;
const SHELL = /\$(?:\$|(\d|[a-z_]\w*))/gi;

// biome-ignore format: a table
const CONVERSIONS: Readonly<Record<string, string | undefined>> = {
  d: '', i: '', u: '', f: '', F: '', s: '', c: '', e: 'e', E: 'E', g: 'e', G: 'E', x: 'x', X: 'X', o: 'o', p: 'p',
};

function directive(
  { 0: text, index }: RegExpExecArray,
  translation: string | null,
  obstacle: string | null = null,
): Directive {
  return { start: index, end: index + text.length, translation, obstacle };
}

export function printfDirectives(text: string): Directive[] {
  return [...text.matchAll(PRINTF)].filter(([whole]) => whole !== '%%').map(translatePrintf);
}

export function shellDirectives(text: string): Directive[] {
  return [...text.matchAll(SHELL)].filter(([, name]) => name).map((match) => directive(match, `{${match[1]}}`));
}

/** printf counts arguments from one. */
function translateCount(count: string): string {
  return count.length > 1 && count[0] === '*' ? `${Number.parseInt(count.slice(1), 10) - 1}$` : count;
}

function findObstacle(flags: string, width: string, precision: string | undefined, conversion: string): string | null {
  const flag = /[ ']/.exec(flags)?.[0];
  if (flag) return `the flag \`${flag}\` is unknown or unsupported`;
  if (CONVERSIONS[conversion] === undefined)
    return `the conversion specifier \`${conversion}\` is unknown or unsupported`;
  if (width === '*') return 'you have to use a positional or named parameter for the width';
  const isInteger = 'diuxXo'.includes(conversion);
  return isInteger && width && precision !== undefined
    ? 'width and precision cannot both be specified for integer conversions'
    : null;
}

function translatePrintf(match: RegExpExecArray): Directive {
  const [, position, flags, width = '', precision, conversion] = match;
  const obstacle = findObstacle(flags, width, precision, conversion);
  if (obstacle) return directive(match, null, obstacle);
  // For an integer, printf's precision is a least number of digits.
  const padsDigits = precision !== undefined && 'diuxXo'.includes(conversion);
  const isZeroed = padsDigits || flags.includes('0');
  const align = flags.includes('-') ? '<' : conversion === 's' && width ? '>' : '';
  const isNumeric = !'scp'.includes(conversion);
  const specification = [
    isZeroed && !isNumeric ? `0${align || '>'}` : align,
    flags.includes('+') ? '+' : '',
    flags.includes('#') ? '#' : '',
    isZeroed && isNumeric ? '0' : '',
    translateCount(padsDigits ? precision : width),
    precision === undefined || padsDigits ? '' : `.${translateCount(precision || '0')}`,
    CONVERSIONS[conversion],
  ].join('');
  return directive(match, `{${position ? Number(position) - 1 : ''}${specification && `:${specification}`}}`);
}
