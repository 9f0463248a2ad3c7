// Reads the names under which an item is indexed.
import { plainName, splitAt, takeGenerics } from './trees.js';

const HEADS = { '&': 'reference', '*': 'pointer', '(': 'tuple', '!': 'never', fn: 'fn', '<': '*' };

/** What a `use` brings in: each `name` (`*` for a glob), with the name that it has at its source. */
export function importedNames(trees, parent = null) {
  return splitAt(trees, ',').flatMap((path) => {
    const last = path.at(-1);
    if (last.trees) return importedNames(last.trees, path.at(-3));
    const source = path.at(-2)?.text === 'as' ? path.at(-3) : last;
    const original = plainName(source.text === 'self' ? parent : source);
    return [{ name: source === last ? original : plainName(last), original }];
  });
}

function lastName(path) {
  let at = 0;
  while (path[at + 1]?.text === '::') at += 2;
  return path[at].text;
}

function headOf(type, params) {
  const [first] = type;
  if (first.text === '[') return first.trees.some(({ text }) => text === ';') ? 'array' : 'slice';
  if (first.text === 'dyn') return lastName(type.slice(1));
  if (Object.hasOwn(HEADS, first.text)) return HEADS[first.text];
  return params.includes(first.text) ? '*' : lastName(type);
}

function pointeeOf([first, ...rest], params) {
  if (first.text !== '&') return null;
  const pointee = rest.slice(rest.findIndex(({ text }) => text !== 'mut' && !text.startsWith("'")));
  // Parentheses may hold a tuple, or a `dyn` type with several bounds.
  return pointee[0].text === '(' ? '*' : headOf(pointee, params);
}

/** The name of an impl's `trait`, or `null`; the `head` of its type, `*` for a parameter; and that of its `pointee`. */
export function implHeader(item) {
  const [generics, rest] = takeGenerics(item.rest.slice(0, -1));
  const params = splitAt(generics, ',').map(([name]) => name.text);
  const [first, second] = splitAt(splitAt(rest, 'where')[0], 'for');
  if (!second) return { trait: null, head: headOf(first, params) };
  return {
    trait: lastName(first[0].text === '!' ? first.slice(1) : first),
    head: headOf(second, params),
    pointee: pointeeOf(second, params),
  };
}

export function declaredName({ keyword, rest }) {
  if (keyword === 'extern') return plainName(rest.at(-2));
  return plainName(rest[rest[0].text === '!' || rest[0].text === 'mut' ? 1 : 0]);
}
