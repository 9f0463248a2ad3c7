import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../session/options.js';
import { Session } from '../session/session.js';
import { Aborted, Unsupported } from '../session/stop.js';
import { parseCrate, printExpr, printTokens, readSource, tokenize } from './index.js';

function open(text) {
  const session = new Session({ ...DEFAULT_OPTIONS, edition: 2024 }, { readFile: () => text });
  return { session, file: readSource(session, 'lib.rs') };
}

function parse(text) {
  const { session, file } = open(text);
  let crate = null;
  try {
    crate = parseCrate(session, file);
  } catch (stop) {
    if (!(stop instanceof Aborted || stop instanceof Unsupported)) throw stop;
  }
  return { crate, messages: session.diagnostics.map(({ message }) => message) };
}

function valueIn(expression) {
  const { crate, messages } = parse(`const VALUE: T = ${expression};`);
  expect(messages).toEqual([]);
  return crate.items[0].value;
}

function bracketed(expr) {
  if (expr.kind === 'CastExpr') return `(${bracketed(expr.operand)} as _)`;
  if (expr.kind === 'UnaryExpr') return `(${expr.operator}${bracketed(expr.operand)})`;
  return 'left' in expr ? `(${bracketed(expr.left)} ${expr.operator} ${bracketed(expr.right)})` : printExpr(expr);
}

test.each([
  ['a - b - c', '((a - b) - c)'],
  ['a = b = c', '(a = (b = c))'],
  ['a || b && c == d | e ^ f & g << h + i * j', '(a || (b && (c == (d | (e ^ (f & (g << (h + (i * j)))))))))'],
  ['-a.b as u8 * c', '(((-a.b) as _) * c)'],
])('%s groups as %s', (source, grouped) => {
  expect(bracketed(valueIn(source))).toBe(grouped);
});

test.each([
  'pair.0.1',
  'Vec::<Vec<u8>>::new()',
  '<T as Iterator>::next(&mut items)?',
  'move |a, b: u8| a + b',
  "'rows: for (i, _) in 0..=9 { continue 'rows; }",
  'match a { Some(1 | 2) if b => c, _ => {} }',
  'Size { width, height: 2, ..old }',
])('%s prints as it was written', (source) => {
  expect(printExpr(valueIn(source))).toBe(source);
});

test('tokens print with the spacing of Rust', () => {
  const { session, file } = open('call (a , b) . field ; { x }');
  expect(printTokens(tokenize(session, file))).toBe('call(a, b).field; { x }');
});

describe('limits', () => {
  const nested = (before, inner, after, depth) => before.repeat(depth) + inner + after.repeat(depth);

  test('guesses inside guesses come to an end', () => {
    expect(parse(`fn f() { ${nested('g(a: { b: ', '+', ' })', 60)} }`).messages).not.toEqual([]);
  });
});

test('any tokens give a crate or an error', () => {
  const words =
    "; , : :: . = == => -> < > << & * + - ! ? | || .. ..= # @ x Y 1 0.1 'a _ fn let mut pub if else in as impl const struct enum trait match for while where self dyn use unsafe async".split(
      ' ',
    );
  const { trees } = fc.letrec((tie) => ({
    trees: fc.array(tie('tree'), { maxLength: 7 }).map((list) => list.join(' ')),
    tree: fc.oneof(
      { maxDepth: 4, withCrossShrink: true },
      { weight: 5, arbitrary: fc.constantFrom(...words) },
      {
        weight: 1,
        arbitrary: fc
          .tuple(fc.constantFrom('()', '[]', '{}'), tie('trees'))
          .map(([pair, inner]) => pair[0] + inner + pair[1]),
      },
    ),
  }));
  const places = [
    '$',
    'fn f() { $ }',
    'fn f($) {}',
    'fn f() { match a { $ } }',
    'struct S { $ }',
    'enum E { $ }',
    'impl S { $ }',
    'type T = A<$>;',
    'fn f() { S { $ } }',
  ];
  const property = fc.property(fc.constantFrom(...places), trees, (place, tokens) => {
    const { crate, messages } = parse(place.replace('$', tokens));
    return crate !== null || messages.length > 0;
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
