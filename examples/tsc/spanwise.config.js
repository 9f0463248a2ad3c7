import { fileURLToPath } from 'node:url';
import { defineConfig } from 'spanwise/harness';

const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')));

export default defineConfig({
  files: '**/*.ts',
  flags: ['--ignoreConfig', '--noEmit', '--pretty', 'false', '--strict', '--lib', 'es5'],
  driver: { command: [process.execPath, tsc], parse: 'tsc' },
});
