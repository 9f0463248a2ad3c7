// Bundles the package into dist/. `--no-types` skips what only publishing needs: the declaration files, the
// licences and the engine's cache.
import { copyFileSync, rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { buildDeclarations } from './build/declarations.js';
import { buildEngine, cacheEngine } from './build/engine.js';
import { writeLicences } from './build/licences.js';
import embedStd from './std/embed.js';

const ENTRY_POINTS = {
  index: 'src/index.ts',
  patterns: 'src/patterns/index.ts',
  checker: 'src/checker/index.ts',
  cli: 'src/cli/main.ts',
  harness: 'src/harness/index.ts',
  vitest: 'src/harness/vitest.ts',
  'builtin-worker': 'src/harness/drivers/builtin/worker.ts',
  'command-worker': 'src/cli/engine/worker.ts',
  'custom-worker': 'src/harness/drivers/custom/worker.ts',
};

/** An ES module has no `require`, with which bundled CommonJS libraries ask for Node's own modules. */
const importRequiredBuiltins = {
  name: 'import-required-builtins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(node:)?\w+$/ }, ({ kind, path }) =>
      kind === 'require-call' && isBuiltin(path) ? { path, namespace: 'builtin' } : null,
    );
    onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `import builtin from '${path}'; module.exports = builtin;`,
    }));
  },
};

/** The library and the engine share one copy of the std model. */
const keepStdApart = {
  name: 'keep-std-apart',
  setup({ onResolve }) {
    onResolve({ filter: /library\.generated\.js$/ }, () => ({ path: './std-model.js', external: true }));
  },
};

const isQuick = process.argv.includes('--no-types');
// Assigning a class's fields is faster than defining them first.
const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
const common = {
  tsconfigRaw,
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
  metafile: !isQuick,
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });
embedStd();

const modules = await build({
  ...common,
  entryPoints: ENTRY_POINTS,
  outdir: 'dist',
  chunkNames: 'chunk-[name]-[hash]',
  // Each command is a chunk of its own, so that start-up loads only what runs.
  splitting: true,
  plugins: [importRequiredBuiltins, keepStdApart],
  external: ['vitest'],
  format: 'esm',
});
copyFileSync('src/checker/std/library.generated.js', 'dist/std-model.js');
const engine = await buildEngine({ ...common, minifyWhitespace: !isQuick, lineLimit: 200 });

if (!isQuick) {
  cacheEngine();
  writeLicences([modules.metafile, engine.metafile]);
  buildDeclarations();
}
