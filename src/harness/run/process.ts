import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { MAX_OUTPUT_BYTES } from '../limits.js';
import { TestStopped } from '../result.js';
import { UsageError } from '../usage-error.js';

export interface ProcessOutput {
  /** The exit status, or the name of the signal that ended the process. */
  readonly status: number | string;
  readonly stdout: string;
  readonly stderr: string;
}

export interface ProcessOptions {
  readonly env: NodeJS.ProcessEnv;
  readonly cwd?: string;
  readonly signal: AbortSignal;
}

const AFFECTS_OUTPUT =
  /^(LANG|LANGUAGE|LC_\w+|COLUMNS|LINES|COLORTERM|FORCE_COLOR|CLICOLOR\w*|GCC_(COLORS|URLS)|TERM_URLS|RUST_(\w*BACKTRACE|MIN_STACK|TEST_\w+)|RUSTC_LOG\w*|CARGO|CARGO_(CRATE_NAME|MANIFEST_\w+|PKG_\w+))$/;

/**
 * The caller's environment, less all that would make a snapshot depend on the terminal or the locale.
 * Temporary files go to `scratch`, since a compiler that is killed cannot remove its own.
 */
export function neutralEnvironment(scratch: string): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !AFFECTS_OUTPUT.test(name));
  return { ...Object.fromEntries(kept), LC_ALL: 'C', TERM: 'dumb', NO_COLOR: '1', TMPDIR: scratch, TMP: scratch };
}

/** Runs a command, with no shell. However it ends, nothing that it started is left running. */
export function runProcess([program, ...args]: readonly string[], options: ProcessOptions): Promise<ProcessOutput> {
  const { env, cwd, signal } = options;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    // As the leader of a process group, the child can be ended together with all its descendants.
    const detached = process.platform !== 'win32';
    const child = spawn(program, args, { env, cwd, detached, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true });
    let stopped: { reason: unknown } | null = null;
    const stop = (reason: unknown): void => {
      stopped ??= { reason };
      if (child.exitCode === null && child.signalCode === null) killTree(child);
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const abort = (): void => stop(signal.reason);
    signal.addEventListener('abort', abort);

    let size = 0;
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      stream.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > MAX_OUTPUT_BYTES) stop(new TestStopped({ kind: 'output-limit', bytes: MAX_OUTPUT_BYTES }));
        else chunks.push(chunk);
      });
      return () => Buffer.concat(chunks).toString();
    });

    child.on('error', (error) => stop(cannotStart(program, error)));
    child.on('exit', () => detached && killTree(child));
    child.on('close', (code, signalName) => {
      signal.removeEventListener('abort', abort);
      if (stopped) reject(stopped.reason);
      else resolve({ status: code ?? String(signalName), stdout: stdout(), stderr: stderr() });
    });
  });
}

function cannotStart(program: string, { code, message }: NodeJS.ErrnoException): UsageError {
  const reasons: Record<string, string> = {
    ENOENT: 'it is not installed, or not on PATH',
    EACCES: 'permission denied',
  };
  return new UsageError(`cannot run \`${program}\`: ${reasons[code ?? ''] ?? message}`);
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group is already empty.
  }
}
