import { expect, onTestFinished, test, vi } from 'vitest';
import { UsageError } from '../harness/usage-error.js';
import { reportThrown } from './thrown.js';

function report(thrown) {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const argv = vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'cli.js', 'check', 'main.rs']);
  onTestFinished(() => [write, argv].map((spy) => spy.mockRestore()));
  return { status: reportThrown(thrown), text: write.mock.calls.join('') };
}

test('an internal error says what failed, on which file, and how to report it', () => {
  const { status, text } = report(new TypeError('no such node'));
  expect(status).toBe(101);
  expect(text).toMatch(/^error: internal error.*\nTypeError: no such node\n +at /);
  expect(text).toContain('`spanwise check main.rs`');
  expect(text).toContain('please report');
});

test('wrong usage is one line', () => {
  expect(report(new UsageError('no input file was given'))).toEqual({
    status: 2,
    text: 'error: no input file was given\n',
  });
});
