import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import { Random } from '../random.js';
import { generate } from './generate.js';
import { mutate } from './mutate.js';
import { shrink } from './shrink.js';
import { exercise } from './targets.js';

const { seed, first, cases, deadline, from } = workerData;
const samples = readdirSync(from, { recursive: true })
  .filter((file) => file.endsWith('.rs'))
  .sort()
  .map((file) => readFileSync(join(from, file), 'utf8'));
const seen = new Set();

/** Crashes are of one kind if they have the same message at the same place. */
function attempt(source, index) {
  parentPort.postMessage({ starting: { index, source } });
  try {
    return { outcome: exercise(source, new Random(index)) };
  } catch (thrown) {
    const lines = String(thrown?.stack ?? thrown).split('\n');
    const kind = lines[0].replace(/`.*`|\d+/g, '') + (/call stack/.test(lines[0]) ? '' : lines[1]);
    return { outcome: 'crashed', kind, detail: lines.slice(0, 7).join('\n') };
  }
}

for (let index = first; index < cases && Date.now() < deadline; index++) {
  const random = new Random(seed * 1_000_003 + index);
  const source = random.chance(0.25) ? generate(random) : mutate(random, samples);
  const { outcome, kind, detail } = attempt(source, index);
  parentPort.postMessage({ outcome });
  if (!kind || seen.has(kind)) continue;
  seen.add(kind);
  const smallest = shrink(source, (smaller) => attempt(smaller, index).kind === kind);
  parentPort.postMessage({ crash: { kind, detail, index, source: smallest } });
}
