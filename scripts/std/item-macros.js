// Expands the private macros with which the model repeats impls. Each has one rule, and repetitions do not nest.
import { angleStep } from './trees.js';

const isRepeater = (tree) => tree.text === '*' || tree.text === '+';

/** Reads what follows `$(...)` at `at`: the separator, if any, and where the repetition ends. */
function repetitionAt(trees, at) {
  return isRepeater(trees[at + 2]) ? { separator: null, last: at + 2 } : { separator: trees[at + 2], last: at + 3 };
}

function fragmentEnd(kind, input, start) {
  let end = start + (kind === 'ty' && input[start].text === '&' ? 2 : 1);
  if (kind === 'expr') while (end < input.length && input[end].text !== ',') end++;
  if (kind === 'ty' && input[end]?.text === '<') {
    for (let depth = angleStep(input[end++]); depth > 0; ) depth += angleStep(input[end++]);
  }
  return end;
}

/** Adds a match to the list of each variable, and returns how far the input was read. */
function match(pattern, input, start, bindings) {
  let position = start;
  for (let at = 0; at < pattern.length; at++) {
    if (pattern[at].text !== '$') {
      if (input[position++]?.text !== pattern[at].text) throw new Error(`no rule matches in ${input[0].file.name}`);
    } else if (pattern[at + 1].trees) {
      const { separator, last } = repetitionAt(pattern, at);
      while (position < input.length) {
        position = match(pattern[at + 1].trees, input, position, bindings);
        if (separator) position++;
      }
      at = last;
    } else {
      const name = pattern[at + 1].text;
      const end = fragmentEnd(pattern[at + 3].text, input, position);
      bindings.set(name, [...(bindings.get(name) ?? []), input.slice(position, end)]);
      position = end;
      at += 3;
    }
  }
  return position;
}

function countRounds(trees, bindings) {
  const roundsAt = (tree, at) => {
    if (tree.trees) return countRounds(tree.trees, bindings);
    return trees[at - 1]?.text === '$' ? bindings.get(tree.text).length : 0;
  };
  return Math.max(0, ...trees.map(roundsAt));
}

function transcribe(template, bindings, round) {
  const output = [];
  for (let at = 0; at < template.length; at++) {
    const tree = template[at];
    if (tree.text !== '$') {
      output.push(tree.trees ? { ...tree, trees: transcribe(tree.trees, bindings, round) } : tree);
    } else if (template[at + 1].trees) {
      const { separator, last } = repetitionAt(template, at);
      const body = template[at + 1].trees;
      const rounds = countRounds(body, bindings);
      for (let index = 0; index < rounds; index++) {
        if (separator && index > 0) output.push(separator);
        output.push(...transcribe(body, bindings, index));
      }
      at = last;
    } else {
      const matches = bindings.get(template[++at].text);
      const [first, ...others] = matches[round] ?? matches[0];
      output.push({ ...first, spaced: tree.spaced }, ...others);
    }
  }
  return output;
}

/** `rule` is `(pattern) => { template }`. */
export function expandItemMacro([pattern, , template], input) {
  const bindings = new Map();
  match(pattern.trees, input, 0, bindings);
  return transcribe(template.trees, bindings, 0);
}
