import path from 'node:path';
import type { CompilerOutput, FunctionDriver, ParsedDiagnostic, Parser, TestInput } from '../../config.js';
import { COMPILETEST } from '../../format/dialect.js';
import type { Observed } from '../../format/match-annotations.js';
import { MAX_OUTPUT_BYTES } from '../../limits.js';
import { TestStopped } from '../../result.js';
import type { Compilation } from '../driver.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { readJsonOutput } from '../rust/json-output.js';
import { type IsTestFile, remarksOf } from '../rust/remarks.js';
import { parseGnu, parseTsc, readSarif } from './parsers.js';

/** `folder` is the one against which the compiler's relative paths are resolved. */
export function readOutput(output: CompilerOutput, parser: Parser, test: TestInput, folder: string): Compilation {
  const isTestFile = testFileMatcher(test, folder);
  if (parser === 'rustc') {
    const [stderr, stdout] = [output.stderr, output.stdout].map(readJsonOutput);
    const remarks = [stderr, stdout].flatMap((stream) => remarksOf(stream, COMPILETEST, isTestFile));
    return { ...output, stderr: stderr.text, stdout: stdout.text, remarks, fixes: [] };
  }
  const observe = (found: readonly ParsedDiagnostic[]): Observed[] =>
    found.flatMap((one) => toRemarks(one, isTestFile));
  if (parser === 'sarif') {
    const [stderr, stdout] = [output.stderr, output.stdout].map(readSarif);
    const remarks = observe([...stderr.diagnostics, ...stdout.diagnostics]);
    return { ...output, stderr: stderr.text, stdout: stdout.text, remarks, fixes: [] };
  }
  const parse = typeof parser === 'function' ? parser : { gnu: parseGnu, tsc: parseTsc }[parser];
  const found = parse(output, test);
  if (!Array.isArray(found)) throw new TypeError('the `parse` function must return an array of diagnostics');
  return { ...output, remarks: observe(found), fixes: [] };
}

export async function callFunction(driver: FunctionDriver, test: TestInput, folder: string): Promise<Compilation> {
  const returned = await driver.compile(test);
  if (typeof returned !== 'object' || returned === null || !('status' in returned || Array.isArray(returned))) {
    throw new TypeError('the `compile` function must return an array of diagnostics, or `{ status, stdout, stderr }`');
  }
  if ('status' in returned) {
    const { status, stdout = '', stderr = '' } = returned;
    requireWithinLimit(stdout + stderr);
    return readOutput({ status, stdout, stderr }, driver.parse ?? 'gnu', test, folder);
  }
  const printed = printDiagnostics(returned, { anonymizeLineNumbers: true });
  requireWithinLimit(printed.text);
  return {
    status: returned.some(({ level }) => level === 'error') ? 1 : 0,
    stdout: '',
    stderr: printed.text,
    remarks: remarksOf(printed, COMPILETEST, testFileMatcher(test, folder)),
    fixes: [],
  };
}

function requireWithinLimit(output: string): void {
  if (Buffer.byteLength(output) <= MAX_OUTPUT_BYTES) return;
  throw new TestStopped({ kind: 'output-limit', bytes: MAX_OUTPUT_BYTES });
}

function testFileMatcher(test: TestInput, folder: string): IsTestFile {
  return (name) => [folder, path.dirname(test.path)].some((base) => path.resolve(base, name) === test.path);
}

function toRemarks({ level, message, file, line, code = null }: ParsedDiagnostic, isTestFile: IsTestFile): Observed[] {
  const place = file === undefined || isTestFile(file) ? (line ?? null) : null;
  return message.split('\n').map((text, index) => ({
    kind: level,
    line: place,
    text: code ? `${text} [${code}]` : text,
    code,
    isOptional: index > 0,
  }));
}
