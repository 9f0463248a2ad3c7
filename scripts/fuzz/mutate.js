// Most mutations keep the syntax valid, so that they reach the passes after the parser.
import { expand } from './generate.js';

const KEYWORDS =
  /^(as|async|await|const|dyn|else|enum|extern|fn|for|if|impl|in|let|loop|match|mod|move|mut|pub|ref|static|struct|trait|type|unsafe|use|where|while)\b/;
const ODDITIES = [
  ...'\0 \t \r \r\n \ufeff \u202e \u0301 \u200d é 漢 🦀 \u037e \u201c \' " \\ \\u{ r#" b\' c" /* */ // /// //! #! #[ $ $( 0x 1e 1.e+ \'_ r# <<<<<<<'.split(
    ' ',
  ),
  ...[
    '//~',
    '//~^^^ ERROR',
    '//~| ',
    '//~v',
    '//~?',
    '//[a]~',
    '//@',
    '//@[',
    '\n//@ revisions: a a\n',
    '\n//@ normalize-stderr: "(" -> "$9"\n',
  ],
];

/** Each word keeps the white space after it. */
export const wordsOf = (source) => source.match(/(?:"(?:[^"\\\n]|\\.)*"|'?\w+|::|[-=]>|[\s\S])\s*/gu) ?? [];

const isName = (word) => /^[A-Za-z_]/.test(word) && !KEYWORDS.test(word);
const classOf = (word) =>
  isName(word) ? (/^[A-Z]/.test(word) ? 'type' : 'value') : /^['\d]/.exec(word)?.[0].replace(/\d/, '0');
const placesOf = (words, test) => words.flatMap((word, at) => (test(word, at) ? at : []));

/** The end of the bracketed group that starts at `at`, or of the word there. */
function endOf(words, at) {
  let depth = 0;
  let end = at;
  do depth += /^[([{]/.test(words[end]) - /^[)\]}]/.test(words[end]);
  while (++end < words.length && depth > 0);
  return end;
}

function replaceOne(random, words, test, replacement) {
  const at = random.pick(placesOf(words, test));
  return at === undefined ? words : words.toSpliced(at, endOf(words, at) - at, `${replacement(words[at])} `);
}

const linesOf = (words) => words.join('').split(/(?<=\n)/);
const isWhole = (line) => /[;},]\s*$/.test(line) && line.split('{').length === line.split('}').length;
const isLiteral = (word) => /^("|\d|true|false)/.test(word);
const opensGroup = (word) => /^[([{]/.test(word);
const anything = () => true;

function swapName(random, words) {
  // A name in an attribute, a macro call or an import mostly ends the check early.
  const isUse = (word, at) => classOf(word) && !/^(\[|!|use\b)/.test(words[at - 1]) && !/^!/.test(words[at + 1]);
  return replaceOne(random, words, isUse, (old) => random.pick(words.filter((word) => classOf(word) === classOf(old))));
}

function swapGroup(random, words) {
  return replaceOne(random, words, opensGroup, (open) => {
    const at = random.pick(placesOf(words, (word) => word[0] === open[0]));
    return words.slice(at, endOf(words, at)).join('');
  });
}

function newType(random, words) {
  const isType = (word, at) => isName(word) && /^(:|->|<|for|as|&)\s*$/.test(words[at - 1]);
  return replaceOne(random, words, isType, () => expand(random, 'TYPE', 2));
}

function copyLine(random, words, other) {
  const lines = linesOf(words);
  const copied = random.pick(linesOf(random.pick([words, other])).filter(isWhole)) ?? '';
  return lines.toSpliced(random.pick(placesOf(lines, isWhole)) ?? 0, 0, copied);
}

const GENTLE = [
  swapName,
  swapName,
  swapName,
  swapGroup,
  swapGroup,
  newType,
  newType,
  copyLine,
  (random, words) => replaceOne(random, words, isLiteral, () => expand(random, 'EXPR', 2)),
  (random, words) => linesOf(words).toSpliced(random.pick(placesOf(linesOf(words), isWhole)) ?? 0, 1),
];

const ROUGH = [
  (random, words) => replaceOne(random, words, anything, () => ''),
  (random, words, other) => words.toSpliced(random.below(words.length), random.below(2), random.pick(other)),
  (random, words) => words.toSpliced(random.below(words.length), 0, random.pick(ODDITIES)),
  (random, words) => (random.chance(0.2) ? words.slice(0, random.below(words.length)) : words),
];

export function mutate(random, samples) {
  // Comments would soak up the mutations. Some are kept, for the directive reader.
  const bare = (source) => (random.chance(0.1) ? source : source.replace(/\/\/(?!@ ?edition).*/g, ''));
  const other = wordsOf(bare(random.pick(samples)));
  let source = bare(random.pick(samples));
  for (let left = 1 + random.below(4); left > 0; left--) {
    source = random
      .pick(random.chance(0.15) ? ROUGH : GENTLE)(random, wordsOf(source), other)
      .join('');
  }
  return source;
}
