// One single-span diagnostic in the middle of a file. Each library keeps whatever its API lets it keep between calls.
import { codeFrameColumns } from '@babel/code-frame';
import { CHARS_ASCII, emitDiagnostic } from 'codespan-wasm';
import { error, render, SourceFile } from '../../dist/index.js';

const ROUNDS = 9;
const ROUND_MILLISECONDS = 60;
const MESSAGE = 'mismatched types';
const LABEL = 'expected `u32`, found `&str`';

function contenders(lineCount) {
  const lines = Array.from({ length: lineCount }, (_, line) => `    let value_${line} = compute(${line}, "text");`);
  const source = lines.join('\n');
  const line = lineCount / 2;
  const column = lines[line - 1].indexOf('"text"');
  const start = lines.slice(0, line - 1).join('\n').length + 1 + column;
  const end = start + '"text"'.length;

  const file = new SourceFile('main.rs', source);
  const files = [{ name: 'main.rs', source }];
  const labels = [{ style: 'primary', fileId: 'main.rs', rangeStart: start, rangeEnd: end, message: LABEL }];
  const location = { start: { line, column: column + 1 }, end: { line, column: column + 1 + end - start } };
  return {
    spanwise: () => render(error(MESSAGE).primary(file.span(start, end), LABEL)),
    'codespan-wasm': () =>
      emitDiagnostic(files, { severity: 'error', message: MESSAGE, labels }, { chars: CHARS_ASCII }),
    '@babel/code-frame': () => codeFrameColumns(source, location, { message: LABEL }),
  };
}

function microsecondsPerCall(draw) {
  const start = performance.now();
  let calls = 0;
  while (performance.now() - start < ROUND_MILLISECONDS) {
    // Searching the result makes sure that it was drawn, and that a lazy string is paid for.
    for (let batch = 0; batch < 10; batch++) if (!draw().includes(LABEL)) throw new Error('the label was not drawn');
    calls += 10;
  }
  return ((performance.now() - start) * 1000) / calls;
}

export function run() {
  for (const lineCount of [50, 5000]) {
    const entries = Object.entries(contenders(lineCount));
    const best = entries.map(() => Number.POSITIVE_INFINITY);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, [, draw]] of entries.entries()) best[index] = Math.min(best[index], microsecondsPerCall(draw));
    }
    for (const [index, [name]] of entries.entries()) {
      const ratio = index === 0 ? '' : `   ours takes ${(best[0] / best[index]).toFixed(3)} of this`;
      console.log(
        `  ${`${lineCount} lines`.padEnd(11)} ${name.padEnd(18)} ${best[index].toFixed(1).padStart(8)} µs${ratio}`,
      );
    }
  }
}
