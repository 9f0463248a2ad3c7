import { FORMATS } from '../../harness/reporters/formats.js';
import { formatSummaryEvent, formatTestEvent } from '../../harness/reporters/json.js';
import { type Progress, showProgress } from '../../harness/reporters/progress.js';
import type { Report } from '../../harness/reporters/summary.js';
import { recordFailures } from '../../harness/suite/last-failures.js';
import { type Options, rerunFlagsOf } from '../../harness/suite/options.js';
import { type CommandControls, runResolved } from '../../harness/suite/run-suite.js';
import { delayOptimizer } from '../optimizer.js';
import { writeReportFiles } from './output.js';
import { review } from './review.js';
import type { UiRequest } from './ui-request.js';

/** Runs the tests, and prints and writes all that the command line asks for. */
export async function runOnce(
  request: UiRequest,
  options: Options,
  only: CommandControls['only'],
  signal: AbortSignal,
): Promise<Report> {
  const { baseline, failFast, prune, format, colors } = request;
  const progress = progressFor(request);
  const onResult: Progress['add'] = (result, ...rest) => {
    if (result.status !== 'ignored') delayOptimizer();
    progress.add(result, ...rest);
  };
  const controls = { baseline, failFast, prune, only, signal, willReview: request.review, onResult };
  const ran = await runResolved(options, controls).finally(progress.finish);
  const suite = request.review ? await review(ran, colors, signal) : ran;
  const report = { ...suite, rerunFlags: rerunFlagsOf(request.suite), shard: options.shard };
  recordFailures(report);
  process.stdout.write(format === 'json' ? formatSummaryEvent(report) : FORMATS[format](report, colors));
  writeReportFiles(report, request.reportFiles);
  return report;
}

function progressFor({ format, colors, baseline }: UiRequest): Progress {
  if (format === 'human') return showProgress(process.stdout, colors, baseline !== undefined);
  if (format === 'json') return { add: (result) => process.stdout.write(formatTestEvent(result)), finish() {} };
  return showProgress(process.stderr, colors, true);
}
