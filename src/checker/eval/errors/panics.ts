// What a running program prints when it panics.
import { outermostCallSite } from '../../../source/span.js';
import type { FailedCheck } from '../../mir/index.js';
import type { Panic, Site } from '../stops.js';

const VERBS: Readonly<Record<string, string>> = {
  '+': 'add',
  '-': 'subtract',
  '*': 'multiply',
  '/': 'divide',
  '%': 'calculate the remainder',
  '<<': 'shift left',
  '>>': 'shift right',
};

export function explainFailedCheck({ check, values: [left, right] }: FailedCheck): string {
  if (check.kind === 'bounds') return `index out of bounds: the len is ${right} but the index is ${left}`;
  if (check.kind === 'negation') return 'attempt to negate with overflow';
  if (check.operator === '/' && right === 0n) return 'attempt to divide by zero';
  if (check.operator === '%' && right === 0n) return 'attempt to calculate the remainder with a divisor of zero';
  return `attempt to ${VERBS[check.operator]} with overflow`;
}

export function locationOf(site: Site | null): readonly [file: string, line: number, column: number] {
  if (!site) return ['library/std/src/rt.rs', 1, 1];
  const { file, start } = outermostCallSite(site.span);
  const { line, column } = file.position(start);
  return [file.name, line, column];
}

/** rustc's programs name the thread's id too. There is one thread here. */
export function panicReport({ message }: Panic, site: Site | null, isFirst: boolean): string {
  const hint = isFirst ? 'note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace\n' : '';
  return `\nthread 'main' (1) panicked at ${locationOf(site).join(':')}:\n${message ?? 'Box<dyn Any>'}\n${hint}`;
}
