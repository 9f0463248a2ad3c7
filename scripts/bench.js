// Runs the benchmarks in scripts/bench/. Each times spanwise beside a peer in the same run, and prints the ratio.
//
//   npm run bench -- [NAME...] [--suite PATH] [--small] [--peer-every N]
//
// `--small` is for a quick try. `--peer-every N` gives rustc only every Nth test of a suite, and scales its time up.
import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';

const folder = new URL('bench/', import.meta.url);
const available = readdirSync(folder)
  .filter((file) => file.endsWith('.js'))
  .map((file) => file.slice(0, -'.js'.length));
const options = { suite: { type: 'string' }, small: { type: 'boolean' }, 'peer-every': { type: 'string' } };
const { values, positionals } = parseArgs({ allowPositionals: true, options });

for (const name of positionals.length > 0 ? positionals : available) {
  if (!available.includes(name)) {
    console.error(`error: there is no benchmark \`${name}\`: the benchmarks are ${available.join(', ')}`);
    process.exit(2);
  }
  console.log(`\n${name}`);
  const benchmark = await import(new URL(`${name}.js`, folder));
  await benchmark.run(values);
}
