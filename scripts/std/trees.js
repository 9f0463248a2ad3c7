// Cuts the std model into items. The model is regular enough for this, and so the build needs no built checker.

const TOKEN = /(\s|\/\/.*)*("(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\.[^']*)'|'?(?:r#)?\w+|::|->|=>|\S)/gy;
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
const QUALIFIERS = new Set(['pub', 'unsafe', 'auto', 'async', 'default']);
const ENDS_AT_SEMICOLON = new Set(['use', 'const', 'static', 'type']);

/** Token trees. A group's `text` is its opening delimiter, and `trees` is what it holds. */
export function readTrees(file) {
  const open = [{ trees: [] }];
  for (const match of file.text.matchAll(TOKEN)) {
    const text = match[2];
    const end = match.index + match[0].length;
    if (text === CLOSERS[open.at(-1).text]) {
      open.pop().end = end;
      continue;
    }
    const trees = Object.hasOwn(CLOSERS, text) ? [] : null;
    const tree = { text, trees, file, start: end - text.length, end, spaced: match[1] !== undefined };
    open.at(-1).trees.push(tree);
    if (trees) open.push(tree);
  }
  if (open.length > 1) throw new Error(`${file.name} has an unclosed \`${open.at(-1).text}\``);
  return open[0].trees;
}

export function print(trees) {
  let text = '';
  for (const tree of trees) {
    text += (tree.spaced && text ? ' ' : '') + tree.text + (tree.trees ? print(tree.trees) + CLOSERS[tree.text] : '');
  }
  return text;
}

/** How a token changes the depth of angle brackets. */
export const angleStep = ({ text }) => Number(text === '<') - Number(text === '>');

/** Splits at each `separator` that stands outside angle brackets. */
export function splitAt(trees, separator) {
  const parts = [[]];
  let depth = 0;
  for (const tree of trees) {
    depth += angleStep(tree);
    if (depth === 0 && tree.text === separator) parts.push([]);
    else parts.at(-1).push(tree);
  }
  return parts.filter((part) => part.length > 0);
}

/** Takes a leading `<...>` off, and returns what it held and what follows. */
export function takeGenerics(trees) {
  if (trees[0]?.text !== '<') return [[], trees];
  let end = 0;
  for (let depth = 1; depth > 0; ) depth += angleStep(trees[++end]);
  return [trees.slice(1, end), trees.slice(end + 1)];
}

/**
 * The items of a module or an impl. Each has all its `trees`, what its `attributes` hold, its `keyword` (for a macro
 * call, the macro's name) and the `rest` after that.
 */
export function splitItems(trees) {
  const items = [];
  let at = 0;
  while (trees[at]?.text === '#' && trees[at + 1].text === '!') at += 3;
  while (at < trees.length) {
    const first = at;
    const attributes = [];
    for (; trees[at].text === '#'; at += 2) attributes.push(trees[at + 1].trees);
    while (isQualifier(trees, at)) at++;
    const keywordAt = at;
    const keyword = trees[at].text;
    while (trees[at].text !== ';' && (trees[at].text !== '{' || ENDS_AT_SEMICOLON.has(keyword))) at++;
    at++;
    items.push({ trees: trees.slice(first, at), attributes, keyword, rest: trees.slice(keywordAt + 1, at) });
  }
  return items;
}

function isQualifier(trees, at) {
  const { text } = trees[at];
  if (text === 'const') return ['fn', 'unsafe', 'extern'].includes(trees[at + 1].text);
  if (text === 'extern') return trees[at + 1].text !== 'crate';
  return QUALIFIERS.has(text) || text === '(' || text.startsWith('"');
}

export const findAttribute = (item, name) => item.attributes.find((trees) => trees[0].text === name);

/** The string of `#[name = "value"]`. */
export const attributeValue = (item, name) => findAttribute(item, name)?.[2].text.slice(1, -1);

export const plainName = ({ text }) => text.replace(/^r#/, '');
