import { warning } from '../../../diagnostics/builder.js';
import type { MatchContext } from '../context.js';
import type { Test, TestSite } from '../sites.js';

const WORDING: Record<Exclude<Test, 'chained'>, readonly [what: string, consequence: string, advice: string]> = {
  'if let': ['`if let`', 'the `if let` is useless', 'replacing the `if let` with a `let`'],
  guard: ['`if let` guard', 'the guard is useless', 'removing the guard and adding a `let` inside the match arm'],
  'while let': ['`while let`', 'the loop will never exit', 'instead using a `loop { ... }` with a `let` inside it'],
  'let...else': ['`let...else`', 'the `else` clause is useless', 'removing the `else` clause'],
};

export function lintIrrefutableTest(mx: MatchContext, { test, node, span }: TestSite): void {
  if (test === 'chained') return;
  const [what, consequence, advice] = WORDING[test];
  const diagnostic = warning(`irrefutable ${what} pattern`).primary(span);
  mx.lint(
    'irrefutable_let_patterns',
    node,
    diagnostic.note(`this pattern will always match, so ${consequence}`).help(`consider ${advice}`),
  );
}
