import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { reasonOf, writeAtomically } from '../../harness/files.js';
import { FORMAT_NAMES, FORMATS, type Format } from '../../harness/reporters/formats.js';
import { failuresOf, type Report } from '../../harness/reporters/summary.js';
import { type Colors, colorsFor } from '../../harness/reporters/text.js';
import { UsageError } from '../../harness/usage-error.js';
import { type ColorChoice, shouldColor } from '../color.js';
import { EXIT_STATUS } from '../exit-status.js';
import { last } from './arguments.js';

export interface ReportFile {
  readonly format: Format;
  readonly file: string;
}

/** The flags that `ui` and `report` share. */
export const OUTPUT_FLAGS = {
  format: {
    choices: FORMAT_NAMES,
    default: 'human',
    coerce: last<Format>,
    requiresArg: true,
    describe: 'What to print',
  },
  report: {
    type: 'string',
    array: true,
    requiresArg: true,
    coerce: (values: string[]) => values.map(parseReportFile),
    describe: 'Also write a report to a file: FORMAT=FILE',
  },
  color: {
    choices: ['auto', 'always', 'never'],
    default: 'auto',
    coerce: last<ColorChoice>,
    requiresArg: true,
    describe: 'When to use colour',
  },
} as const;

function parseReportFile(value: string): ReportFile {
  const [, name, file] = /^(\w+)=(.+)$/.exec(value) ?? [];
  const format = FORMAT_NAMES.find((candidate) => candidate === name);
  if (!format)
    throw new UsageError(`--report takes FORMAT=FILE, with one of ${FORMAT_NAMES.join(', ')}, not \`${value}\``);
  return { format, file: path.resolve(file) };
}

export function chooseColors(when: ColorChoice): Colors {
  return colorsFor(shouldColor(when, process.stdout));
}

export function writeReportFiles(report: Report, files: readonly ReportFile[]): void {
  for (const { format, file } of files) {
    const text = FORMATS[format](report, colorsFor(false));
    try {
      mkdirSync(path.dirname(file), { recursive: true });
      writeAtomically(file, text);
    } catch (thrown) {
      throw new UsageError(`cannot write the report ${file}: ${reasonOf(thrown)}`);
    }
  }
}

export function exitStatusOf(report: Report): number {
  if (report.ok) return EXIT_STATUS.fine;
  const isOnlyUnsupported = !report.baseline && failuresOf(report).every(({ status }) => status === 'unsupported');
  return isOnlyUnsupported ? EXIT_STATUS.unsupported : EXIT_STATUS.failed;
}
