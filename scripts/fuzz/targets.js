import { Checker, parseFlags } from '../../src/checker/index.ts';
import { COMPILETEST, UI_TEST } from '../../src/harness/format/dialect.ts';
import { parseTestCases } from '../../src/harness/format/test-file.ts';
import { render, toRustcJson } from '../../src/index.ts';

const PATH = 'case.rs';
const checker = new Checker({ onStackOverflow: 'throw' });

/** Puts a source through the directive reader, the checker and the renderer. Any throw is a bug. */
export function exercise(source, random) {
  parseTestCases(PATH, source, random.pick([COMPILETEST, UI_TEST]));
  const edition = /edition: ?(20(?:15|18|21|24))/.exec(source)?.[1] ?? '2015';
  const { options } = parseFlags(['--edition', edition]);
  const result = checker.check({ path: PATH, options }, { readFile: (path) => (path === PATH ? source : null) });
  const drawing = { width: random.pick([1, 20, 60, 140]), color: random.chance(0.5) };
  for (const diagnostic of result.diagnostics ?? []) toRustcJson(diagnostic, render(diagnostic, drawing));
  return result.outcome;
}
