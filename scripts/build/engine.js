// Builds the engine, `src/cli/engine/index.ts`, as a script, and saves its bytecode beside it.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { toAscii } from './ascii.js';

const OUTPUT = 'dist/engine.js';

const readStdByPage = {
  name: 'read-std-by-page',
  setup({ onResolve }) {
    onResolve({ filter: /library\.generated\.js$/ }, () => ({ path: resolve('src/cli/engine/std-model.ts') }));
  },
};

function placesOfPages() {
  const lines = readFileSync('dist/std-model.js', 'latin1').matchAll(/^ "(.*?)": (".*"),?$/dgm);
  const places = Array.from(lines, ({ 1: name, 2: json, indices }) => `${name}=${indices[2][0]},${json.length}`);
  return `\n${places.join('\n')}\n`;
}

export async function buildEngine(options) {
  const result = await build({
    ...options,
    entryPoints: ['src/cli/engine/index.ts'],
    format: 'iife',
    globalName: 'engine',
    banner: { js: '(function (require, scriptUrl) { "use strict";' },
    footer: { js: 'return engine; })' },
    define: { 'import.meta.url': 'scriptUrl', STD_PAGE_PLACES: JSON.stringify(placesOfPages()) },
    plugins: [readStdByPage],
    write: false,
  });
  writeFileSync(OUTPUT, toAscii(result.outputFiles[0].text));
  return result;
}

/** A fresh process does it, since V8 accepts a cache only under the flags that it was made with. */
export function cacheEngine() {
  execFileSync(process.execPath, ['scripts/build/warm-up.js', OUTPUT], { stdio: ['ignore', 'ignore', 'pipe'] });
}
