import { defineConfig } from 'spanwise/harness';
import { lint } from './lint.js';

export default defineConfig({
  files: '**/*.sql',
  comment: '--',
  driver: { compile: ({ path, source }) => lint(path, source) },
  watch: ['lint.js'],
});
