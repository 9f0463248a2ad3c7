import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { runSuite } from '../../dist/harness.js';
import { CLI, folderWith, spanwise } from '../support/cli.js';

/** A toy compiler: the word `bad` is an error, `odd` a warning, and a few others make it misbehave. */
const TOY_CONFIG = String.raw`{
  files: '**/*.toy',
  comment: '#',
  driver: {
    compile({ path, source, flags }) {
      const lines = source.split(/\r?\n/).map((line) => line.split('#')[0].trim());
      if (lines.includes('crash')) throw new Error('the toy broke');
      while (lines.includes('hang'));
      const found = lines.flatMap((line, index) => {
        const level = /\bbad\b/.test(line) ? 'error' : /\bodd\b/.test(line) && !flags.includes('-w') && 'warning';
        return level ? [path + ':' + (index + 1) + ': ' + level + ': ' + line + '\n'] : [];
      });
      return { status: found.some((line) => line.includes(': error: ')) ? 1 : 0, stderr: found.join('') };
    },
  },
}`;
const { default: TOY } = await import(`data:text/javascript,${encodeURIComponent(`export default ${TOY_CONFIG}`)}`);

export const GOOD = '#@ check-pass\n';
export const BAD = 'bad cat #~ ERROR bad\n';
export const snapshotOfBad = (name) => `$DIR/${name}.toy:1: error: bad cat\n`;

/** A project whose `ui-tests` folder holds `tests`. Its compiler is the toy, unless `config` says otherwise. */
export function project(tests, { config = TOY_CONFIG, files = {} } = {}) {
  const within = Object.entries(tests).map(([name, content]) => [`ui-tests/${name}`, content]);
  const folder = folderWith({
    'spanwise.config.mjs': `export default ${config};`,
    ...Object.fromEntries(within),
    ...files,
  });
  const root = join(folder, 'ui-tests');
  const temporary = folderWith();
  const env = { XDG_CACHE_HOME: folderWith(), TMPDIR: temporary };
  const cli = (args, more = {}) => spanwise(args, { cwd: folder, ...more, env: { ...env, ...more.env } });
  return {
    folder,
    root,
    cli,
    ui: (...args) => cli(['ui', ...args]),
    start: (...args) => start(['ui', ...args], { cwd: folder, env: { ...process.env, ...env } }),
    /** In this process, which is much quicker than the command. */
    run: (options = {}) => runSuite({ config: false, root, ...(config === TOY_CONFIG ? TOY : {}), ...options }),
    read: (name) => readFileSync(join(root, name), 'utf8'),
    write: (name, content) => writeFileSync(join(root, name), content),
    list: () => readdirSync(root, { recursive: true }).sort(),
    scratchFiles: () => readdirSync(temporary),
  };
}

function start(args, options) {
  const child = spawn(process.execPath, [CLI, ...args], options);
  onTestFinished(() => void child.kill('SIGTERM'));
  const running = { child, output: '', ended: new Promise((resolve) => child.on('close', resolve)) };
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      running.output += chunk;
    });
  }
  return running;
}

/** Each test's status, or the kinds of its failures, by its name less folder and extension. */
export function outcomes({ tests }) {
  return Object.fromEntries(
    tests.map(({ path, revision, status, failures }) => [
      path.replace(/^.*\/|\.\w+$/g, '') + (revision ? `#${revision}` : ''),
      status === 'failed' ? failures.map(({ kind }) => kind).join(' ') : status,
    ]),
  );
}

export function eventsOf(stdout) {
  const events = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  return { tests: events.slice(0, -1), summary: events.at(-1) };
}

/** For `expect.poll`: how long a busy machine may take. */
export const PATIENTLY = { timeout: 60_000, interval: 20 };
