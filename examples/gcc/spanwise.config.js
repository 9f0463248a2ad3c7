import { defineConfig } from 'spanwise/harness';

export default defineConfig({
  files: '**/*.c',
  driver: { command: ['gcc', '-fsyntax-only', '-fdiagnostics-plain-output', '-Wall'] },
});
