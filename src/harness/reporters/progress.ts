import { isFailing, type TestResult } from '../result.js';
import { type Colors, formatStatusLine } from './text.js';

const REDRAW_MILLISECONDS = 60;
const MAX_BAR_WIDTH = 40;
const ERASE_LINE = '\r\x1b[K';

export interface Progress {
  add(result: TestResult, total: number): void;
  /** Leaves the cursor at the start of an empty line. */
  finish(): void;
}

/**
 * A bar on a terminal, with a line above it for each test that did not simply pass; elsewhere, a line for every test.
 * `isQuiet` drops the lines, for a run under a baseline, where many failures are expected.
 */
export function showProgress(stream: NodeJS.WriteStream, colors: Colors, isQuiet: boolean): Progress {
  if (!stream.isTTY || process.env.TERM === 'dumb') {
    return { add: (result) => isQuiet || stream.write(formatStatusLine(result, colors)), finish() {} };
  }
  let [done, failed, drawnAt] = [0, 0, Number.NEGATIVE_INFINITY];
  let pending: NodeJS.Timeout | undefined;
  const draw = (total: number): void => {
    const counts = ` ${done}/${total}${failed > 0 ? `, ${failed} not passing` : ''}`;
    const width = Math.max(0, Math.min(MAX_BAR_WIDTH, (stream.columns || 80) - counts.length - 1));
    const filled = Math.round((width * done) / total);
    const paint = failed > 0 && !isQuiet ? colors.red : colors.green;
    stream.write(ERASE_LINE + paint('█'.repeat(filled)) + colors.dim('░'.repeat(width - filled)) + counts);
    drawnAt = performance.now();
  };
  return {
    add(result, total) {
      done++;
      if (isFailing(result)) failed++;
      const hasLine = !isQuiet && result.status !== 'passed';
      if (hasLine) stream.write(ERASE_LINE + formatStatusLine(result, colors));
      clearTimeout(pending);
      if (hasLine || performance.now() - drawnAt >= REDRAW_MILLISECONDS) draw(total);
      else pending = setTimeout(draw, REDRAW_MILLISECONDS, total);
    },
    finish() {
      clearTimeout(pending);
      stream.write(ERASE_LINE);
    },
  };
}
