// Feeds spanwise mutated UI tests and generated programs, and reports each kind of crash or hang once.
//
//   npm run fuzz -- [--seed N] [--cases N | --minutes N] [--from FOLDER]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import embedStd from './std/embed.js';

const HANG_SECONDS = 10;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const text = { type: 'string' };
const { values } = parseArgs({ options: { seed: text, cases: text, minutes: text, from: text } });
const plan = {
  seed: Number(values.seed ?? Date.now() % 1_000_000),
  cases: Number(values.cases ?? Number.POSITIVE_INFINITY),
  deadline: Date.now() + 60_000 * Number(values.minutes ?? (values.cases ? Number.POSITIVE_INFINITY : 20)),
  from: values.from ?? here('../ui-tests'),
};
if ([plan.seed, plan.cases, plan.deadline].some(Number.isNaN)) {
  console.error('error: --seed, --cases and --minutes take numbers');
  process.exit(2);
}

const kinds = new Set();
const outcomes = {};

function report({ kind, detail, index, source }) {
  if (kinds.has(kind)) return;
  kinds.add(kind);
  console.log(`\n--- case ${index}: ${detail}\n${source}`);
}

/** Runs cases from `first` on, until they end or one takes the worker down. Gives the next case. */
function runFrom(script, first) {
  const resourceLimits = { stackSizeMb: 128, maxOldGenerationSizeMb: 1024 };
  const worker = new Worker(script, { workerData: { ...plan, first }, resourceLimits });
  let current = null;
  const lose = (detail) => report({ ...current, kind: `${detail} ${current?.index}`, detail });
  // CPU time, so that a busy machine raises no false alarm.
  let lastHeard = process.cpuUsage();
  const watchdog = setInterval(() => {
    if (process.cpuUsage(lastHeard).user < HANG_SECONDS * 1e6) return;
    lose(`no answer in ${HANG_SECONDS} seconds`);
    worker.terminate();
  }, 1000);
  worker.on('error', (thrown) => lose(thrown.stack));
  worker.on('message', ({ starting, outcome, crash }) => {
    lastHeard = process.cpuUsage();
    if (starting) current = starting;
    if (outcome) outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    if (crash) report(crash);
  });
  return new Promise((resolve) => {
    worker.on('exit', () => {
      clearInterval(watchdog);
      resolve(current ? current.index + 1 : Number.POSITIVE_INFINITY);
    });
  });
}

const folder = mkdtempSync(join(tmpdir(), 'spanwise-fuzz-'));
try {
  // The targets include parts that the package does not export, so they are built from source.
  const outfile = join(folder, 'worker.mjs');
  embedStd();
  await build({ entryPoints: [here('fuzz/worker.js')], outfile, bundle: true, format: 'esm', platform: 'node' });
  for (let next = 0; next < plan.cases && Date.now() < plan.deadline; )
    next = await runFrom(pathToFileURL(outfile), next);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
const counts = Object.entries(outcomes).map(([outcome, count]) => `${count} ${outcome}`);
console.log(`\nseed ${plan.seed}: ${counts.sort().join(', ')}; ${kinds.size} kinds of fault`);
process.exitCode = kinds.size > 0 ? 1 : 0;
