import { parseFlags } from '../checker/flags.js';
import { fromRustcJson } from '../diagnostics/from-rustc-json.js';
import type { RustcDiagnostic } from '../diagnostics/rustc-json.js';
import { UsageError } from '../harness/usage-error.js';
import { printable } from '../render/display.js';
import { type RenderOptions, renderEntry } from '../render/render.js';
import { EXIT_STATUS } from './exit-status.js';
import { NamedFiles } from './named-files.js';
import { printsJson, renderOptionsOf } from './render-options.js';

const HELP = `Usage: spanwise render [FLAGS] < DIAGNOSTICS

Reads rustc's or Cargo's JSON lines on stdin, and draws the diagnostics on stdout. Other lines pass through.

  --error-format FORMAT    human (the default), human-unicode, short, or json to fill in \`rendered\`
  --json OPTION            diagnostic-unicode, diagnostic-short or diagnostic-rendered-ansi
  --color auto|always|never
  --diagnostic-width N     Fit source lines in N columns
  -Z ui-testing            Print LL for line numbers

Examples:
  cargo build --message-format json | spanwise render
  rustc --error-format json main.rs 2>&1 | spanwise render --error-format human-unicode

Exit status: 0, or 2 for wrong usage or a malformed diagnostic, which also passes through.
`;

const LINE_FEED = 10;

/** The parts of a JSON line that tell a diagnostic, bare or in Cargo's wrapper, from anything else. */
interface Envelope {
  readonly reason?: unknown;
  readonly manifest_path?: unknown;
  readonly message?: unknown;
  readonly level?: unknown;
  readonly spans?: unknown;
}

export async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    process.stdout.write(HELP);
    return EXIT_STATUS.fine;
  }
  const flags = parseFlags(args);
  if (flags.kind === 'usage-error') throw new UsageError(flags.message);
  if (flags.kind === 'unsupported') throw new UsageError(`${flags.construct} does not apply to \`render\``);
  if (flags.inputs.length > 0) throw new UsageError(`\`render\` reads stdin: write \`< ${flags.inputs[0]}\``);

  const options = renderOptionsOf(flags.output, flags.options.uiTesting, process.stdout);
  const files = new NamedFiles();
  let status: number = EXIT_STATUS.fine;
  let lineNumber = 0;
  for await (const line of linesOf(process.stdin)) {
    lineNumber++;
    let drawn: string | null = null;
    try {
      drawn = redraw(line.toString(), files, options, printsJson(flags.output));
    } catch (fault) {
      const reason = fault instanceof RangeError ? fault.message : 'a field is missing or has the wrong type';
      process.stderr.write(`error: malformed diagnostic on line ${lineNumber}: ${printable(reason)}\n`);
      status = EXIT_STATUS.usage;
    }
    if (!(await write(drawn ?? line))) break;
  }
  return status;
}

/** Lines as bytes, with their ends, so that what passes through is untouched. */
async function* linesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pending: Buffer[] = [];
  for await (const chunk of stream) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      yield Buffer.concat([...pending, chunk.subarray(start, end + 1)]);
      pending = [];
      start = end + 1;
    }
    if (start < chunk.length) pending.push(chunk.subarray(start));
  }
  if (pending.length > 0) yield Buffer.concat(pending);
}

/** Resolves to `false` once the reader has gone. */
function write(data: string | Buffer): Promise<boolean> {
  return new Promise((resolve) => process.stdout.write(data, (fault) => resolve(!fault)));
}

/** What to print for a line, or `null` if it holds no diagnostic. */
function redraw(line: string, files: NamedFiles, options: RenderOptions, asJson: boolean): string | null {
  const envelope = parseObject(line);
  const isCargo = envelope?.reason === 'compiler-message';
  const json = isCargo ? envelope.message : envelope;
  if (!isDiagnostic(json)) return null;
  const manifest = typeof envelope?.manifest_path === 'string' ? envelope.manifest_path : null;
  const rendered = renderEntry(
    fromRustcJson(json, (name) => files.find(name, manifest)),
    options,
  );
  if (!asJson) return rendered;
  const filled = { ...json, rendered };
  return `${JSON.stringify(isCargo ? { ...envelope, message: filled } : filled)}\n`;
}

function parseObject(line: string): Envelope | null {
  const text = line.trim();
  try {
    return text.startsWith('{') ? JSON.parse(text) : null;
  } catch {
    return null;
  }
}

function isDiagnostic(value: unknown): value is RustcDiagnostic {
  const { message, level, spans }: Envelope = value ?? {};
  return typeof message === 'string' && typeof level === 'string' && Array.isArray(spans);
}
