// What the commands that take a Rust file and rustc's flags have in common.

import { readFileSync } from 'node:fs';
import { type OutputOptions, type ParsedFlags, parseFlags } from '../checker/flags.js';
import type { CrateInput, Loader } from '../checker/session/loader.js';
import type { CheckOptions } from '../checker/session/options.js';
import type { CheckResult, NoVerdict } from '../checker/session/result.js';
import { DiagnosticBuilder } from '../diagnostics/builder.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { toRustcJson } from '../diagnostics/to-rustc-json.js';
import { UsageError } from '../harness/usage-error.js';
import { renderEntry } from '../render/render.js';
import { decode, describeUndecodable } from '../source/decode.js';
import { EXIT_STATUS } from './exit-status.js';
import { printsJson, renderOptionsOf } from './render-options.js';
import { readAllStdin } from './streams.js';

export interface Invocation {
  readonly input: CrateInput & { readonly options: CheckOptions };
  readonly loader: Loader;
  readonly output: OutputOptions;
}

const STDIN_NAME = '<anon>';

const READ_FAULTS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

export function readFlags(args: readonly string[]): Extract<ParsedFlags, { kind: 'flags' }> | NoVerdict {
  const flags = parseFlags(args);
  if (flags.kind === 'usage-error') throw new UsageError(flags.message);
  return flags.kind === 'unsupported' ? { outcome: 'unsupported', construct: flags.construct, span: null } : flags;
}

export function readInvocation(args: readonly string[]): Invocation | NoVerdict {
  const flags = readFlags(args);
  if ('outcome' in flags) return flags;
  const { inputs, options, output } = flags;
  if (inputs.length === 0) throw new UsageError('no input file was given');
  if (inputs.length > 1) throw new UsageError(`expected one input file, but found \`${inputs.join('`, `')}\``);

  const path = inputs[0] === '-' ? STDIN_NAME : inputs[0];
  const rootText = readSourceText(inputs[0] === '-' ? 0 : path, path);
  const loader: Loader = { ...diskLoader({}), readFile: (file) => (file === path ? rootText : readIfPresent(file)) };
  return { input: { path, options }, loader, output };
}

/** `variables` are added to those of the process. */
export function diskLoader(variables: Readonly<Record<string, string>>): Loader {
  const readEnv = (name: string): string | null =>
    [variables, process.env].find((table) => Object.hasOwn(table, name))?.[name] ?? null;
  return { readFile: readIfPresent, readEnv };
}

export function readSourceText(source: string | number, name: string): string {
  const decoded = decode(readBytes(source, name));
  if (decoded.kind === 'text') return decoded.text;
  throw new UsageError(`\`${name}\` ${describeUndecodable(decoded)}`);
}

function readBytes(source: string | number, name: string): Uint8Array {
  try {
    return typeof source === 'string' ? readFileSync(source) : readAllStdin();
  } catch (fault) {
    const { code = '', message } = fault as NodeJS.ErrnoException;
    throw new UsageError(`cannot read \`${name}\`: ${READ_FAULTS[code] ?? message}`);
  }
}

function readIfPresent(path: string): Uint8Array | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}

/** Prints the result to stderr, and gives the exit status. */
export function reportResult(result: CheckResult, invocation: Invocation | null): number {
  const diagnostics = result.outcome === 'unsupported' ? [explainNoVerdict(result)] : result.diagnostics;
  if (diagnostics.length > 0) {
    const print = invocation ? printerFor(invocation) : renderEntry;
    process.stderr.write(diagnostics.map((diagnostic) => print(diagnostic)).join(''));
  }
  if (result.outcome === 'unsupported') return EXIT_STATUS.unsupported;
  if (result.listing) process.stdout.write(result.listing);
  return result.outcome === 'accepted' ? EXIT_STATUS.fine : EXIT_STATUS.failed;
}

function explainNoVerdict({ construct, span }: NoVerdict): Diagnostic {
  const diagnostic = new DiagnosticBuilder('failure-note', `unsupported: ${construct}`);
  return span ? diagnostic.primary(span) : diagnostic;
}

function printerFor({ input, output }: Invocation): (diagnostic: Diagnostic) => string {
  const options = renderOptionsOf(output, input.options.uiTesting, process.stderr);
  if (!printsJson(output)) return (diagnostic) => renderEntry(diagnostic, options);
  const indent = output.errorFormat === 'pretty-json' ? 2 : 0;
  return (diagnostic) => `${JSON.stringify(toRustcJson(diagnostic, renderEntry(diagnostic, options)), null, indent)}\n`;
}
