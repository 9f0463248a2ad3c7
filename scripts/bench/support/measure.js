import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../../dist/cli.js', import.meta.url));

const REPORT_PEAK = `process.on('exit', () => console.error('\\npeak', process.resourceUsage().maxRSS))`;

export function secondsFor(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

/** The best time of each. They take turns, so that a busy moment of the machine falls on all alike. */
export function race(rounds, ...contenders) {
  const times = Array.from({ length: rounds }, () => contenders.map(secondsFor));
  return contenders.map((_, index) => Math.min(...times.map((round) => round[index])));
}

/** Throws unless it succeeds: giving up early is not speed. */
export function succeed(program, args, options = {}) {
  const ran = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30, ...options });
  if (ran.status === 0) return ran;
  throw new Error(`${program} ended with status ${ran.status}:\n${ran.stdout.slice(-2000)}${ran.stderr.slice(-2000)}`);
}

/** The time and the peak memory of one run of the command. */
export function measureCommand(args, options) {
  const hook = `data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const start = performance.now();
  const { stderr } = succeed(process.execPath, ['--import', hook, CLI, ...args], options);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024 };
}

/** Gives `work` a scratch folder, and an environment under which spanwise remembers nothing outside it. */
export function inScratch(work) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'spanwise-bench-')));
  try {
    return work(folder, { ...process.env, XDG_CACHE_HOME: folder, RUSTC_BOOTSTRAP: '1', RUSTC_ICE: '0' });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function lacksRustc() {
  const lacks = process.platform === 'win32' || spawnSync('rustc', ['--version']).status !== 0;
  if (lacks) console.log('  skipped: needs rustc and xargs');
  return lacks;
}

/** Runs rustc once with each list of arguments, `jobs` at a time. */
export function runRustcs(commands, jobs, env) {
  const input = commands.map((args) => `${args.map((word) => word.replace(/\W/g, '\\$&')).join(' ')}\n`).join('');
  const options = { input, env, stdio: ['pipe', 'ignore', 'ignore'] };
  // Any status but these means that xargs gave up before the last command.
  const { status } = spawnSync('xargs', ['-P', jobs, '-L', '1', 'rustc'], options);
  if (![0, 1, 123].includes(status)) throw new Error(`xargs ended with status ${status}`);
}

export function printTime(name, seconds, remark = '') {
  const time = seconds < 1 ? `${(seconds * 1000).toFixed(1)} ms` : `${seconds.toFixed(2)} s `;
  console.log(`  ${name.padEnd(26)} ${time.padStart(10)}   ${remark}`.trimEnd());
}
