import { type BaselineResult, STATUSES, type TestResult, testName } from '../result.js';
import { UsageError } from '../usage-error.js';
import { JSON_VERSION } from './json.js';
import type { Report } from './summary.js';

type SummaryEvent = Omit<Report, 'tests'> & {
  readonly type: 'summary';
  readonly version: number;
  readonly total: number;
};
type Event = SummaryEvent | (TestResult & { readonly type: 'test' });

/** Reads what `--format json` wrote. `name` is the file's, for messages. */
export function parseReports(text: string, name: string): Report[] {
  const reports: Report[] = [];
  let tests: TestResult[] = [];
  for (const [index, line] of text
    .replace(/^\ufeff/, '')
    .split('\n')
    .entries()) {
    // `npm run` puts lines of its own before the JSON.
    if (!line.startsWith('{')) continue;
    const event = parseEvent(line, `${name}:${index + 1}`);
    if (event.type === 'test') {
      const { type: _type, ...test } = event;
      tests.push(test);
    } else if (event.type === 'summary') {
      const { type: _type, version: _version, total, ...summary } = event;
      if (total !== tests.length)
        throw new UsageError(`${name} holds ${tests.length} of the ${total} tests of its run`);
      reports.push({ ...summary, tests });
      tests = [];
    }
  }
  if (tests.length > 0) throw new UsageError(`${name} has no summary line: its run did not finish`);
  if (reports.length === 0) throw new UsageError(`${name} holds no output of \`spanwise ui --format json\``);
  return reports;
}

function parseEvent(line: string, place: string): Event {
  let event: Event;
  try {
    event = JSON.parse(line);
  } catch {
    throw new UsageError(`${place} is not valid JSON`);
  }
  if (event.type === 'summary' && event.version > JSON_VERSION) throw new UsageError(`${place} needs a newer spanwise`);
  if (!isWhole(event)) throw new UsageError(`${place} is not an event of \`spanwise ui --format json\``);
  return event;
}

function isWhole(event: Event): boolean {
  if (event.type === 'summary') {
    const { ok, total, notRun, milliseconds, orphans, rerunFlags } = event;
    return (
      typeof ok === 'boolean' &&
      [total, notRun, milliseconds].every(Number.isFinite) &&
      [orphans, rerunFlags].every(Array.isArray)
    );
  }
  if (event.type !== 'test') return true;
  const { path, status, stderr, failures, warnings } = event;
  return (
    [path, stderr].every(isText) &&
    STATUSES.includes(status) &&
    [failures, warnings].every(Array.isArray) &&
    failures.every((it) => isText(it?.kind) && (it.kind !== 'snapshot' || [it.expected, it.actual].every(isText)))
  );
}

function isText(value: unknown): boolean {
  return typeof value === 'string';
}

/** One report for the shards of a run. A lost shard must not look like a pass, so all have to be there. */
export function mergeReports(reports: readonly Report[]): Report {
  requireEveryShard(reports);
  const tests = reports
    .flatMap((report) => report.tests)
    .sort((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const names = new Set<string>();
  const repeated = tests.map(testName).find((name) => names.size === names.add(name).size);
  if (repeated !== undefined) throw new UsageError(`the test ${repeated} is in more than one of the reports`);
  return {
    ok: reports.every(({ ok }) => ok),
    tests,
    notRun: reports.reduce((sum, { notRun }) => sum + notRun, 0),
    orphans: union(reports.map(({ orphans }) => orphans)),
    orphansRemoved: reports.every(({ orphansRemoved }) => orphansRemoved),
    baseline: mergeBaselines(reports.flatMap(({ baseline }) => baseline ?? [])),
    milliseconds: Math.max(...reports.map(({ milliseconds }) => milliseconds)),
    rerunFlags: reports[0].rerunFlags,
    shard: null,
  };
}

function requireEveryShard(reports: readonly Report[]): void {
  const shards = reports.flatMap(({ shard }) => shard ?? []);
  for (const count of new Set(shards.map((shard) => shard.count))) {
    for (let index = 1; index <= count; index++) {
      if (shards.some((shard) => shard.index === index && shard.count === count)) continue;
      throw new UsageError(`the report of shard ${index}/${count} is missing`);
    }
  }
}

function mergeBaselines(parts: readonly BaselineResult[]): BaselineResult | null {
  if (parts.length === 0) return null;
  return {
    ...parts[0],
    regressed: union(parts.map(({ regressed }) => regressed)),
    missing: union(parts.map(({ missing }) => missing)),
    newlyPassing: union(parts.map(({ newlyPassing }) => newlyPassing)),
  };
}

function union(lists: readonly (readonly string[])[]): string[] {
  return [...new Set(lists.flat())].sort();
}
