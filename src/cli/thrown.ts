import { UsageError } from '../harness/usage-error.js';
import { EXIT_STATUS } from './exit-status.js';

/** Prints what stopped a command, and gives the exit status. */
export function reportThrown(thrown: unknown): number {
  if (thrown instanceof UsageError) {
    process.stderr.write(`error: ${thrown.message}\n`);
    return EXIT_STATUS.usage;
  }
  const lines = [
    'error: internal error, which is a bug in spanwise',
    thrown instanceof Error ? thrown.stack : String(thrown),
    `note: the command was \`spanwise ${process.argv.slice(2).join(' ')}\`, under Node ${process.version}`,
    "note: please report this in spanwise's issue tracker, with this message and the files that the command names",
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
  return EXIT_STATUS.internalError;
}
