// Rust's three naming styles. Letters that have no case fit any of them.

const isUpper = (character: string): boolean => /\p{Uppercase}/u.test(character);
const isLower = (character: string): boolean => /\p{Lowercase}/u.test(character);
const hasCase = (character: string): boolean => character.toLowerCase() !== character.toUpperCase();
const trimUnderscores = (name: string): string => name.replace(/^_+|_+$/g, '');

export function isCamelCase(name: string): boolean {
  if (/^[A-Z][A-Za-z\d]*$/.test(name)) return true;
  const letters = [...trimUnderscores(name)];
  if (letters.length === 0) return true;
  const splitsWords = (letter: string, at: number) =>
    letter === '_' && (letters[at + 1] === '_' || hasCase(letters[at - 1]) || hasCase(letters[at + 1]));
  return !isLower(letters[0]) && !letters.some(splitsWords);
}

export function toCamelCase(name: string): string {
  let result = '';
  for (const part of name.match(/[^_]+/g) ?? []) {
    const letters = [...part];
    const startsWord = (at: number) => at === 0 || (isLower(letters[at - 1]) && isUpper(letters[at]));
    // Without case to show it, only an underscore can keep two words apart.
    if (result !== '' && !hasCase([...result].at(-1) ?? '') && !hasCase(letters[0])) result += '_';
    result += letters.map((letter, at) => (startsWord(at) ? letter.toUpperCase() : letter.toLowerCase())).join('');
  }
  return result;
}

export function isSnakeCase(name: string): boolean {
  return (
    !/\p{Uppercase}/u.test(name) && !(name.includes('__') && trimUnderscores(name.replace(/^'/, '')).includes('__'))
  );
}

export function toSnakeCase(name: string): string {
  const words = (name.match(/[^_]+/g) ?? []).flatMap((part) => part.split(/(?<=[^\p{Uppercase}'])(?=\p{Uppercase})/u));
  const lowered = words.map((word) => [...word].map((letter) => letter.toLowerCase()).join(''));
  return (/^_*/.exec(name)?.[0] ?? '') + lowered.join('_');
}

export function isUpperCase(name: string): boolean {
  return !isLower(name);
}

export function toUpperCase(name: string): string {
  return toSnakeCase(name).toUpperCase();
}
