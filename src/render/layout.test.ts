import { describe, expect, test } from 'vitest';
import { error, note, warning } from '../diagnostics/builder.js';
import { SourceFile } from '../source/source-file.js';
import { render } from './render.js';
import { marked } from './testing/marked.js';

const shown = (diagnostic, options) => `\n${render(diagnostic, options)}\n`;

describe('labels', () => {
  test('stack so that none covers another', () => {
    const [call, name, argument] = marked('let n = ««sum»(1, «"two"»)»;');
    const report = error('bad call', 'E1').primary(argument, 'not a number').label(name, 'takes numbers');
    expect(shown(report.label(call, 'in this call'))).toMatchInlineSnapshot(`
      "
      error[E1]: bad call
       --> a.txt:1:16
        |
      1 | let n = sum(1, "two");
        |         -------^^^^^-
        |         |      |
        |         |      not a number
        |         takes numbers
        |         in this call
      "
    `);
  });

  test('may be on nothing, and at the end of the file', () => {
    const [gap, end] = marked('f(«»1\n«»');
    expect(shown(error('unclosed').primary(end, 'ends here').label(gap, 'opens here'))).toMatchInlineSnapshot(`
      "
      error: unclosed
       --> a.txt:1:5
        |
      1 | f(1
        |   -^ ends here
        |   |
        |   opens here
      "
    `);
  });

  test('far apart have a gap between them', () => {
    const [first, second] = marked(`«a»\n${'filler\n'.repeat(9)}«a»`);
    const report = warning('twice').primary(second).label(first, 'first');
    expect(shown(report)).toMatchInlineSnapshot(`
      "
      warning: twice
        --> a.txt:11:1
         |
       1 | a
         | - first
      ...
      11 | a
         | ^
      "
    `);
    expect(shown(report, { anonymizeLineNumbers: true })).toMatchInlineSnapshot(`
      "
      warning: twice
        --> a.txt:11:1
         |
      LL | a
         | - first
      ...
      LL | a
         | ^
      "
    `);
  });
});

describe('multi-line spans', () => {
  const [outer, inner] = marked('«when ready {\n  go(«[\n    1,\n  ]»);\n}»');
  const nested = error('nested').primary(inner, 'inner').label(outer, 'outer').note('a note\non two lines');

  test('nest', () =>
    expect(shown(nested)).toMatchInlineSnapshot(`
    "
    error: nested
     --> a.txt:2:6
      |
    1 | /  when ready {
    2 | |    go([
      | | ______^
    3 | ||     1,
    4 | ||   ]);
      | ||___^ inner
    5 | |  }
      | |__- outer
      |
      = note: a note
              on two lines
    "
  `));
  test('nest in Unicode', () =>
    expect(shown(nested, { layout: 'unicode' })).toMatchInlineSnapshot(`
    "
    error: nested
      ╭▸ a.txt:2:6
      │
    1 │ ┌  when ready {
    2 │ │    go([
      │ │┏━━━━━━┛
    3 │ │┃     1,
    4 │ │┃   ]);
      │ │┗━━━┛ inner
    5 │ │  }
      │ └──┘ outer
      │
      ╰ note: a note
              on two lines
    "
  `));
  test('are one line in the short layout', () =>
    expect(render(nested, { layout: 'short' })).toMatchInlineSnapshot(`"a.txt:2:6: error: nested: inner"`));

  test('cross', () => {
    const file = new SourceFile('a.txt', 'one two\nthree four\nfive six');
    expect(shown(error('crossing').primary(file.span(4, 13), 'a').label(file.span(14, 23)))).toMatchInlineSnapshot(`
      "
      error: crossing
       --> a.txt:1:5
        |
      1 |    one two
        |  ______^
      2 | |  three four
        | | _____^_-
        | ||_____|
        |  |     a
      3 |  | five six
        |  |____-
      "
    `);
  });

  test('lose their middle when long', () => {
    const [block] = marked(`x = «{\n${Array.from({ length: 12 }, (_, n) => `  step ${n}\n`).join('')}}»`);
    expect(shown(error('long').primary(block))).toMatchInlineSnapshot(`
      "
      error: long
        --> a.txt:1:5
         |
       1 |   x = {
         |  _____^
       2 | |   step 0
       3 | |   step 1
       4 | |   step 2
      ...  |
      13 | |   step 11
      14 | | }
         | |_^
      "
    `);
  });
});

describe('other files', () => {
  const [use] = marked('call(«1»)', 'main.txt');

  test('follow the first', () => {
    const [definition] = marked('def call(«text»)', 'lib.txt');
    const report = error('mismatch').primary(use).label(definition, 'wants text');
    expect(shown(report.child(note('defined here').primary(definition)))).toMatchInlineSnapshot(`
      "
      error: mismatch
       --> main.txt:1:6
        |
      1 | call(1)
        |      ^
        |
       ::: lib.txt:1:10
        |
      1 | def call(text)
        |          ---- wants text
        |
      note: defined here
       --> lib.txt:1:10
        |
      1 | def call(text)
        |          ^^^^
      "
    `);
  });

  test('are named and not quoted when hidden', () => {
    const hidden = new SourceFile('std.txt', 'secret', { hidden: true }).span(2, 4);
    expect(shown(error('mismatch').primary(use).note('defined here', hidden))).toMatchInlineSnapshot(`
      "
      error: mismatch
       --> main.txt:1:6
        |
      1 | call(1)
        |      ^
        |
      note: defined here
       --> std.txt:1:2
      "
    `);
  });
});

test('a fault in a macro shows the call too', () => {
  const [definition, body, callSite] = marked('«macro twice { «x + x» }»\n«twice!()»');
  const span = { ...body, expansion: { kind: 'macro', name: 'twice', callSite, definition } };
  expect(shown(error('no `x`').primary(span))).toMatchInlineSnapshot(`
    "
    error: no \`x\`
     --> a.txt:1:15
      |
    1 | macro twice { x + x }
      |               ^^^^^
    2 | twice!()
      | -------- in this macro invocation
      |
      = note: this error originates in the macro \`twice\` (in Nightly builds, run with -Z macro-backtrace for more info)
    "
  `);
});

test('a long line is trimmed to the width, and a long span loses its middle', () => {
  const [short] = marked(`${'before '.repeat(30)}«fault» ${'after '.repeat(30)}`);
  expect(shown(error('trimmed').primary(short, 'here'), { width: 60 })).toMatchInlineSnapshot(`
    "
    error: trimmed
     --> a.txt:1:211
      |
    1 | ...efore before before fault after after after after ...
      |                        ^^^^^ here
    "
  `);
  const [long] = marked(`x = «[${'0, '.repeat(100)}]»;`);
  expect(shown(error('elided').primary(long), { width: 60 })).toMatchInlineSnapshot(`
    "
    error: elided
     --> a.txt:1:5
      |
    1 | x = [0, 0, 0, 0, 0, 0,..., 0, 0, 0, 0, 0, ];
      |     ^^^^^^^^^^^^^^^^^^...^^^^^^^^^^^^^^^^^^
    "
  `);
});

test('in Unicode, a span with no label leaves its lowered end open', () => {
  const [call, name] = marked('«items\n  .»«first»()');
  const drawn = render(error('oops').label(call).primary(name, 'not found'), { layout: 'unicode' });
  expect(drawn).toContain('│ └───│\n');
});
