#!/usr/bin/env node
import { UsageError } from '../harness/usage-error.js';
import { COMMANDS, COMPLETION_REQUEST } from './commands.js';
import { EXIT_STATUS } from './exit-status.js';
import { reportThrown } from './thrown.js';

const EXAMPLES = `Examples:
  spanwise init && spanwise ui
  spanwise check main.rs --edition 2024
`;

function usage(): string {
  const commands = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(11)} ${summary}\n`);
  return `Usage: spanwise COMMAND [OPTIONS]\n\n${commands.join('')}\n${EXAMPLES}\nEach command explains itself under --help.\n`;
}

function version(): string {
  const { readFileSync } = process.getBuiltinModule('node:fs');
  const manifest: { version: string } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
  return `spanwise ${manifest.version}\n`;
}

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(usage());
    return EXIT_STATUS.usage;
  }
  if (Object.hasOwn(COMMANDS, name)) return (await COMMANDS[name].load()).run(args);
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help']);
  if (name === COMPLETION_REQUEST) return (await COMMANDS.completion.load()).run([name, ...args]);
  if (name === '--help' || name === '-h' || name === 'help') process.stdout.write(usage());
  else if (name === '--version' || name === '-V') process.stdout.write(version());
  else throw new UsageError(`unknown command \`${name}\`: the commands are ${Object.keys(COMMANDS).join(', ')}`);
  return EXIT_STATUS.fine;
}

// A reader may leave early, as `head` does. The command still finishes, so that its status stays true.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') process.exit(reportThrown(new UsageError(`cannot write output: ${error.message}`)));
  });
}
process.on('uncaughtException', (thrown) => process.exit(reportThrown(thrown)));
process.exitCode = await dispatch(process.argv.slice(2)).catch(reportThrown);
