import { createHash } from 'node:crypto';
import { type Failure, type SnapshotFailure, type TestResult, testName } from '../result.js';
import { explain } from './explain.js';
import { SCRIPT, STYLE } from './html-assets.js';
import { type DiffLine, diffSnapshot } from './line-diff.js';
import { escapeMarkup } from './markup.js';
import { describeCounts, failuresOf, type Report, rerunCommand, tally } from './summary.js';

/** More than this, and a list of closed rows is easier to take in. */
const MAX_OPEN_TESTS = 20;

/** One page that needs no other file. Its policy lets nothing run or load but its own script and style. */
export function formatHtml(report: Report): string {
  const failed = failuresOf(report);
  const open = new Set(failed.slice(0, MAX_OPEN_TESTS));
  const ordered = new Set([...failed, ...report.tests]);
  const verdict = report.ok ? 'passed' : 'failed';
  const filters = tally(report.tests).map(
    ([status, count]) =>
      `<label class="${status}"><input type="checkbox" value="${status}" checked> ${status} <b>${count}</b></label>`,
  );
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${hashOf(STYLE)}; script-src ${hashOf(SCRIPT)}">
<title>UI tests: ${escapeMarkup(describeCounts(report))}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>UI tests <span class="status ${verdict}">${verdict}</span></h1>
<p>${escapeMarkup(describeCounts(report))}, in ${(report.milliseconds / 1000).toFixed(1)}&nbsp;s</p>
</header>
<form role="search">
<input type="search" aria-label="Search names and output" placeholder="Search names and output">
${filters.join('\n')}
<output aria-live="polite"></output>
</form>
<main>
${formatNotes(report)}
${Array.from(ordered, (test) => formatTest(test, open.has(test), report)).join('\n')}
<p id="none" hidden>No test matches.</p>
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function hashOf(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

function formatNotes({ orphans, orphansRemoved, baseline }: Report): string {
  const notes: [string, readonly string[]][] = [
    ['In the baseline, but not passing', baseline?.regressed ?? []],
    ['In the baseline, but not in the suite', baseline?.missing ?? []],
    ['Newly passing', baseline?.newlyPassing ?? []],
    [`Snapshots with no test or revision${orphansRemoved ? ', now removed' : ''}`, orphans],
  ];
  return notes
    .filter(([, names]) => names.length > 0)
    .map(
      ([title, names]) =>
        `<details class="note"><summary>${title} (${names.length})</summary>${pre(names.join('\n'))}</details>`,
    )
    .join('\n');
}

function formatTest(test: TestResult, isOpen: boolean, report: Report): string {
  const showsOutput =
    test.stderr !== '' && !test.failures.some((it) => it.kind === 'snapshot' && it.actual === test.stderr);
  const body = [
    ...(test.ignoredBy === null ? [] : [`<p>Ignored by <code>${escapeMarkup(test.ignoredBy)}</code></p>`]),
    ...test.failures.map((failure) => formatFailure(failure, test)),
    ...test.warnings.map(({ rendered }) => pre(rendered)),
    ...(showsOutput ? [pre(test.stderr)] : []),
    `<p class="rerun"><code>${escapeMarkup(rerunCommand(test, report.rerunFlags))}</code></p>`,
  ];
  const status = `<span class="status ${test.status}">${test.status}</span>`;
  const summary = `<summary>${status} <span class="name">${escapeMarkup(testName(test))}</span> <small>${Number(test.milliseconds)} ms</small></summary>`;
  return `<details class="test" data-status="${test.status}"${isOpen ? ' open' : ''}>${summary}<div>${body.join('')}</div></details>`;
}

function formatFailure(failure: Failure, test: TestResult): string {
  const { title, detail } = explain(failure, test);
  const body = failure.kind === 'snapshot' ? formatDiff(failure) : detail ? pre(detail) : '';
  return `<h2>${escapeMarkup(title)}</h2>${body}`;
}

function formatDiff({ expected, actual }: SnapshotFailure): string {
  const rows = diffSnapshot(expected, actual).flatMap((block) => {
    if (block === null) return ['<tr class="gap"><td colspan="4">⋯</td></tr>'];
    return Array.from({ length: Math.max(block.expected.length, block.actual.length) }, (_, index) => {
      const [left, right] = [formatCells(block.expected[index], 'del'), formatCells(block.actual[index], 'ins')];
      return `<tr class="${block.kind}">${left}${right}</tr>`;
    });
  });
  const columns = '<colgroup><col class="number"><col><col class="number"><col></colgroup>';
  const head = '<thead><tr><th colspan="2">Snapshot</th><th colspan="2">Output</th></tr></thead>';
  return `<div class="diff" tabindex="0"><table>${columns}${head}<tbody>${rows.join('')}</tbody></table></div>`;
}

function formatCells(line: DiffLine | undefined, tag: 'del' | 'ins'): string {
  if (!line) return '<td class="number"></td><td></td>';
  const pieces = line.pieces.map(({ text, isChanged }) =>
    isChanged ? `<${tag}>${escapeMarkup(text)}</${tag}>` : escapeMarkup(text),
  );
  return `<td class="number">${line.number}</td><td class="${tag}">${pieces.join('')}</td>`;
}

function pre(text: string): string {
  return `<pre>${escapeMarkup(text.trimEnd())}</pre>`;
}
