import { readText, reasonOf } from '../harness/files.js';
import { FORMATS } from '../harness/reporters/formats.js';
import { mergeReports, parseReports } from '../harness/reporters/merge.js';
import { UsageError } from '../harness/usage-error.js';
import { EXIT_STATUS } from './exit-status.js';
import { argumentParser } from './harness/arguments.js';
import { chooseColors, exitStatusOf, OUTPUT_FLAGS, writeReportFiles } from './harness/output.js';

const USAGE = `Usage: spanwise report FILE... [OPTIONS]

Merges what \`spanwise ui --format json\` wrote for each shard into one report. Its exit status is that of the whole run.`;

export async function run(args: string[]): Promise<number> {
  const flags = argumentParser(args, USAGE)
    .options(OUTPUT_FLAGS)
    .example([
      ['spanwise report shard-*.json', 'Print the failures of all shards'],
      ['spanwise report shard-*.json --report html=ui.html', 'Also write them as one page'],
    ])
    .parseSync();
  if (flags.help) return EXIT_STATUS.fine;
  if (flags._.length === 0) throw new UsageError('name the JSON files to merge (see --help)');
  const report = mergeReports(flags._.map(String).flatMap((file) => parseReports(read(file), file)));
  process.stdout.write(FORMATS[flags.format](report, chooseColors(flags.color)));
  writeReportFiles(report, flags.report ?? []);
  return exitStatusOf(report);
}

function read(file: string): string {
  try {
    return readText(file);
  } catch (thrown) {
    throw new UsageError(`cannot read ${file}: ${reasonOf(thrown)}`);
  }
}
