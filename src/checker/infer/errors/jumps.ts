import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { insertAfter, insertBefore, replace } from '../../../diagnostics/edits.js';
import type { Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import {
  type BlockExpr,
  type BreakExpr,
  type ContinueExpr,
  type Expr,
  type ForExpr,
  loneIdent,
  type WhileExpr,
} from '../../syntax/ast/index.js';
import { withEnd } from '../../syntax/spans.js';
import { loopHeadSpan } from '../syntax.js';

type Jump = BreakExpr | ContinueExpr;

/** Something that no jump can leave. */
export interface JumpBarrier {
  readonly noun: 'closure' | '`async` block' | '`async` closure' | '`async` function';
  readonly span: Span;
}

function keywordOf(jump: Jump): string {
  return jump.kind === 'BreakExpr' ? '`break`' : '`continue`';
}

export function jumpAcrossBarrier(jump: Jump, { noun, span }: JumpBarrier): DiagnosticBuilder {
  const fault = `${keywordOf(jump)} inside ${noun === 'closure' ? 'of a closure' : noun}`;
  return error(fault, 'E0267').primary(jump.span, `cannot ${fault}`).label(span, `enclosing ${noun}`);
}

export function jumpsOutsideLoop(jumps: readonly Jump[]): DiagnosticBuilder {
  const fault = `${keywordOf(jumps[0])} outside of a loop${jumps[0].kind === 'BreakExpr' ? ' or labeled block' : ''}`;
  const diagnostic = error(fault, 'E0268');
  for (const jump of jumps) diagnostic.primary(jump.span, `cannot ${fault}`);
  return diagnostic;
}

export function breaksInUnlabeledBlock(blockStart: Span, breaks: readonly BreakExpr[]): DiagnosticBuilder {
  const labels = breaks.map(({ span, label }) =>
    label ? replace(label.span, "'block") : insertAfter(withEnd(span, span.start + 'break'.length), " 'block"),
  );
  return jumpsOutsideLoop(breaks).suggestEdits(
    [insertBefore(blockStart, "'block: "), ...labels],
    'consider labeling this block to be able to break within it',
  );
}

export function unlabeledInLabeledBlock(jump: Jump): DiagnosticBuilder {
  return error(`unlabeled ${keywordOf(jump)} inside of a labeled block`, 'E0695').primary(
    jump.span,
    `${keywordOf(jump)} statements that would diverge to or through a labeled block need to bear a label`,
  );
}

export function unlabeledInWhileCondition(jump: Jump): DiagnosticBuilder {
  return error('`break` or `continue` with no label in the condition of a `while` loop', 'E0590').primary(
    jump.span,
    `unlabeled ${keywordOf(jump)} in the condition of a \`while\` loop`,
  );
}

export function continueToBlock(jump: ContinueExpr, block: BlockExpr): DiagnosticBuilder {
  return error('`continue` pointing to a labeled block', 'E0696')
    .primary(jump.span, "labeled blocks cannot be `continue`'d")
    .label(block.span, 'labeled block the `continue` points to');
}

/** `break name` in a loop labelled `'name`, which name resolution has already explained. */
export function isLabelWithoutQuote(owner: Def, value: Expr, loop: WhileExpr | ForExpr): boolean {
  if (value.kind !== 'PathExpr' || owner.resolutions.ofPath(value.path).base.kind !== 'error') return false;
  return loop.label?.name === `'${loneIdent(value.path)?.name}`;
}

export function breakWithValue(jump: BreakExpr, loop: WhileExpr | ForExpr): DiagnosticBuilder {
  const noun = loop.kind === 'ForExpr' ? '`for` loop' : '`while` loop';
  const diagnostic = error(`\`break\` with value from a ${noun}`, 'E0571')
    .primary(jump.span, 'can only break with a value inside `loop` or breakable block')
    .label(loopHeadSpan(loop), `you can't \`break\` with a value in a ${noun}`)
    .suggest(
      jump.span,
      jump.label ? `break ${jump.label.name}` : 'break',
      `use \`break\` on its own without a value inside this ${noun}`,
      { style: 'verbose' },
    );
  if (loop.label && !jump.label && jump.value) {
    const message = 'alternatively, you might have meant to use the available loop label';
    diagnostic.suggest(jump.value.span, loop.label.name, message);
  }
  return diagnostic;
}
