import yargs, { type Argv } from 'yargs';
import { UsageError } from '../../harness/usage-error.js';

/** A parser that refuses what it does not know, in one line, and that leaves positional arguments as they are. */
export function argumentParser(args: readonly string[], usage: string): Argv {
  return yargs(args)
    .scriptName('')
    .usage(usage)
    .locale('en')
    .parserConfiguration({
      'parse-positional-numbers': false,
      'greedy-arrays': false,
      'dot-notation': false,
      'boolean-negation': false,
      'camel-case-expansion': false,
    })
    .strictOptions()
    .version(false)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 110, 110))
    .exitProcess(false)
    .fail((message, thrown) => {
      if (thrown instanceof UsageError) throw thrown;
      throw new UsageError(`${reword(message ?? thrown.message)} (see --help)`);
    });
}

function reword(message: string): string {
  const [, flag, given, choices] = /Argument: (\S+), Given: (.*), Choices: (.*)/.exec(message) ?? [];
  if (flag) return `--${flag} must be one of ${choices}, not ${given}`.replaceAll('"', '`');
  return message
    .replace(
      /^Unknown arguments?: ([^,]+).*/,
      (_, name: string) => `unknown flag \`${name.length > 1 ? '--' : '-'}${name}\``,
    )
    .replace(/^Not enough arguments following: (.+)/, '--$1 needs a value')
    .replace(/^Arguments (\S+) and (\S+) are mutually exclusive/, '--$1 and --$2 cannot be used together');
}

/** Of a flag that is given twice, as when `npm run ui -- --jobs 1` follows a script's own, the last counts. */
export function last<T>(value: T | T[]): T {
  return Array.isArray(value) ? value[value.length - 1] : value;
}
