// Bundles the package into dist/. `--no-types` skips the declaration files, which take most of the time.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const ENTRY_POINTS = {
  index: 'src/index.ts',
  checker: 'src/checker/index.ts',
  cli: 'src/cli/main.ts',
};

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: ENTRY_POINTS,
  outdir: 'dist',
  chunkNames: 'chunk-[name]-[hash]',
  bundle: true,
  // Each command is a chunk of its own, so that start-up loads only what runs.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20.19',
  logLevel: 'warning',
});

if (!process.argv.includes('--no-types')) {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck'];
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags], { stdio: 'inherit' });
}
