import { readFileSync } from 'node:fs';
import { Checker } from '../../../checker/checker.js';
import type { Console } from '../../../checker/eval/index.js';
import { plainRenderOptions, printsJson } from '../../../checker/flags/output.js';
import { type ParsedFlags, parseFlags } from '../../../checker/flags.js';
import type { CrateInput, Loader } from '../../../checker/session/loader.js';
import type { CheckResult } from '../../../checker/session/result.js';
import type { Span } from '../../../source/span.js';
import { isSystemError, shownPath } from '../../files.js';
import { COMPILETEST } from '../../format/dialect.js';
import { MAX_OUTPUT_BYTES } from '../../limits.js';
import { TestStopped } from '../../result.js';
import type { ProcessOutput } from '../../run/process.js';
import { serve } from '../../run/worker-pool.js';
import type { Compilation } from '../driver.js';
import { printDiagnostics } from '../print-diagnostics.js';
import { fixesFor } from '../rust/fixes.js';
import { futureReport, linesOf } from '../rust/json-output.js';
import { remarksOf } from '../rust/remarks.js';
import type { CheckAnswer, CheckTask, CrateTask } from './task.js';

type Flags = Extract<ParsedFlags, { kind: 'flags' }>;

/** The side of the built-in driver that runs in each worker. */
export function serveChecks(): void {
  // The stack has room for all that the limits allow, so an overflow is a bug.
  const checker = new Checker({ onStackOverflow: 'throw' });
  serve((task: CheckTask) => (task.runWith ? checkAndRun : check)(checker, task, flagsOf(task)));
}

function check(checker: Checker, task: CheckTask, flags: Flags): CheckAnswer {
  const result = checker.check({ path: task.path, options: flags.options }, loaderFor(task));
  return { compiled: compilationOf(task, flags, result) };
}

function compilationOf(task: CheckTask, { options, output }: Flags, result: CheckResult): Compilation {
  if (result.outcome === 'unsupported') throw unsupported(result.construct, result.span);

  const drawing = plainRenderOptions(output, options.uiTesting);
  const printed = printDiagnostics(result.diagnostics, drawing);
  const isJson = printsJson(output);
  // With a format of the test's own, rustc's output holds nothing that annotations could be matched with.
  const seen = isJson ? printed : { text: printed.text, diagnostics: [], rawLines: linesOf(printed.text) };
  const breakage = output.json.includes('future-incompat') ? result.futureBreakage : [];
  const report = futureReport(breakage.map((lint) => printDiagnostics([lint], drawing).text));
  const isTestFile = (name: string): boolean => name === task.path;
  return {
    status: result.outcome === 'accepted' ? 0 : 1,
    stdout: '',
    stderr: printed.text + report,
    remarks: remarksOf(seen, COMPILETEST, isTestFile),
    fixes: fixesFor(task, seen.diagnostics, COMPILETEST, isTestFile),
  };
}

function checkAndRun(checker: Checker, task: CheckTask, flags: Flags): CheckAnswer {
  let compiled: Compilation | undefined;
  let ran: CheckAnswer['ran'];
  try {
    ran = execute(checker, task, flags, (diagnostics, futureBreakage) => {
      compiled = compilationOf(task, flags, { outcome: 'accepted', diagnostics, futureBreakage });
    });
  } catch (thrown) {
    if (!(thrown instanceof TestStopped)) throw thrown;
    ran = thrown.failure;
  }
  // If it never started, a check alone tells whether it was accepted.
  return { compiled: compiled ?? check(checker, task, flags).compiled, ran };
}

function execute(checker: Checker, task: CheckTask, { options }: Flags, onStart: Console['onStart']): ProcessOutput {
  const streams = { stdout: [] as Uint8Array[], stderr: [] as Uint8Array[] };
  let size = 0;
  const result = checker.run({ path: task.path, options }, loaderFor(task), {
    args: task.runWith ?? [],
    onStart,
    read: () => new Uint8Array(),
    write(stream, bytes) {
      size += bytes.length;
      if (size > MAX_OUTPUT_BYTES) throw new TestStopped({ kind: 'output-limit', bytes: MAX_OUTPUT_BYTES });
      streams[stream].push(bytes);
    },
  });
  if (result.outcome === 'unsupported') throw unsupported(result.construct, result.span);
  if (result.outcome !== 'exited') throw unsupported('errors that arise during code generation', null);
  const [stdout, stderr] = [streams.stdout, streams.stderr].map((chunks) => Buffer.concat(chunks).toString());
  return { status: result.status, stdout, stderr };
}

function flagsOf({ flags }: CrateTask): Flags {
  const parsed = parseFlags(flags);
  if (parsed.kind === 'unsupported') throw unsupported(parsed.construct, null);
  // rustc words these errors in ways of its own, which a test may be about.
  if (parsed.kind === 'usage-error') throw unsupported(`these flags (${parsed.message})`, null);
  if (parsed.inputs.length > 0) throw unsupported(`the argument \`${parsed.inputs[0]}\``, null);
  return parsed;
}

function loaderFor({ crates, env }: CheckTask): Loader {
  const inputs = new Map<CrateTask, CrateInput>();
  return {
    readFile(file) {
      try {
        return readFileSync(file);
      } catch (thrown) {
        if (isSystemError(thrown)) return null;
        throw thrown;
      }
    },
    findCrate(name) {
      const crate = crates.get(name);
      if (!crate) return null;
      const input = inputs.get(crate) ?? { path: crate.path, options: flagsOf(crate).options };
      inputs.set(crate, input);
      return input;
    },
    readEnv: (name) => (Object.hasOwn(env, name) ? env[name] : process.env[name]) ?? null,
  };
}

function unsupported(construct: string, span: Span | null): TestStopped {
  const file = span && (span.file.hidden ? span.file.name : shownPath(span.file.name));
  const location = span && `${file}:${span.file.lineAt(span.start)}`;
  return new TestStopped({ kind: 'unsupported', construct, location });
}
