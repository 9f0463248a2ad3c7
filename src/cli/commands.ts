import { loadEngine } from '../harness/load-engine.js';
import type { Engine } from './engine/index.js';
import { onLargeStack } from './engine/large-stack.js';

export interface Command {
  readonly summary: string;
  /** Imported on use, so that one command never pays for loading another's libraries. */
  load(): Promise<{ run(args: string[]): Promise<number> }>;
}

/** The first argument with which the script of `spanwise completion` asks for words. */
export const COMPLETION_REQUEST = '--get-yargs-completions';

export const COMMANDS: Readonly<Record<string, Command>> = {
  ui: { summary: 'Run UI tests, and compare or bless their snapshots', load: () => import('./ui.js') },
  init: { summary: 'Write a config and a first UI test', load: () => import('./init.js') },
  report: { summary: 'Merge the JSON of several shards into one report', load: () => import('./report.js') },
  check: {
    summary: 'Check a Rust file or a Cargo package, as rustc would',
    load: async () => ({ run: loadEngine<Engine>().checkHereIfShallow }),
  },
  run: {
    summary: 'Check a Rust program, and run it',
    load: async () => ({ run: (args) => onLargeStack('run', args, null) }),
  },
  render: { summary: "Draw rustc's or Cargo's JSON diagnostics", load: () => import('./render.js') },
  completion: { summary: "Print a script for your shell's completion", load: () => import('./completion.js') },
};
