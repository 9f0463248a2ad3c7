import type { TestResult } from '../result.js';
import type { Report } from './summary.js';

export const JSON_VERSION = 1;

export function formatTestEvent(test: TestResult): string {
  return `${JSON.stringify({ type: 'test', ...test })}\n`;
}

/** The last line of a run. A stream without it was cut short. */
export function formatSummaryEvent({ tests, ...summary }: Report): string {
  return `${JSON.stringify({ type: 'summary', version: JSON_VERSION, total: tests.length, ...summary })}\n`;
}

export function formatJson(report: Report): string {
  return report.tests.map(formatTestEvent).join('') + formatSummaryEvent(report);
}
