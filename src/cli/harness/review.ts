import { createInterface } from 'node:readline';
import { type Colors, formatFailure, formatHeading } from '../../harness/reporters/text.js';
import { isFailing, type SuiteResult, type TestResult } from '../../harness/result.js';
import { unlessAborted } from '../../harness/run/deadline.js';
import { bless, blessableFailures } from '../../harness/run/snapshots.js';

type Answer = 'accept' | 'skip' | 'quit';

const ANSWERS: Readonly<Record<string, Answer>> = { a: 'accept', y: 'accept', s: 'skip', n: 'skip', q: 'quit' };

/** Offers each difference in turn. One that is accepted is written at once, so that leaving early loses nothing. */
export async function review(suite: SuiteResult, colors: Colors, signal: AbortSignal): Promise<SuiteResult> {
  const differences = suite.tests.flatMap((test) => blessableFailures(test).map((failure) => ({ test, failure })));
  if (differences.length === 0) return suite;
  const reviewed = new Map<TestResult, TestResult>();
  const input = createInterface({ input: process.stdin, terminal: false });
  const lines = input[Symbol.asyncIterator]();
  try {
    for (const [index, { test, failure }] of differences.entries()) {
      process.stdout.write(`\n${formatHeading(test, colors)}\n\n${formatFailure(failure, test, colors)}\n\n`);
      const prompt = colors.bold(`(${index + 1}/${differences.length}) [a]ccept, [s]kip or [q]uit? `);
      const answer = await unlessAborted(ask(prompt, lines), signal);
      if (answer === 'quit') break;
      if (answer === 'accept') reviewed.set(test, bless(reviewed.get(test) ?? test, [failure]));
    }
  } finally {
    input.close();
  }
  const tests = suite.tests.map((test) => reviewed.get(test) ?? test);
  return { ...suite, tests, ok: !tests.some(isFailing) };
}

async function ask(prompt: string, lines: AsyncIterator<string>): Promise<Answer> {
  for (;;) {
    process.stdout.write(prompt);
    const line = await lines.next();
    if (line.done || !process.stdin.isTTY) process.stdout.write('\n');
    if (line.done) return 'quit';
    const word = line.value.trim().toLowerCase();
    if (/^(a|accept|y|yes|s|skip|n|no|q|quit)$/.test(word)) return ANSWERS[word[0]];
  }
}
