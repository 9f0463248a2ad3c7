import { warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN_BRIEF } from '../../session/styles.js';
import { withEnd } from '../../syntax/spans.js';
import type { LateContext } from '../late-context.js';
import { type Access, type Flow, type FlowBlock, spread, type Variable } from './flow.js';
import { bindingSpan } from './places.js';

export function checkUnusedMut(cx: LateContext, flow: Flow): void {
  for (const inner of flow.inner) checkUnusedMut(cx, inner);
  for (const variable of flow.variables.values()) {
    const [pattern] = variable.patterns;
    if (!pattern?.mutable || pattern.ident.name.startsWith('_') || needsMut(variable)) continue;
    const parent = cx.parentOf(pattern);
    const isSelf = pattern.ident.name === 'self' && parent?.kind === 'Param' && parent.type.kind === 'ImplicitSelfType';
    const span = isSelf ? parent.span : bindingSpan(pattern);
    const keyword = withEnd(span, span.start + (/^\S*\s*/.exec(textOf(span))?.[0].length ?? 0));
    const diagnostic = warning('variable does not need to be mutable').primary(span);
    cx.lint('unused_mut', pattern, diagnostic.suggest(keyword, '', 'remove this `mut`', CERTAIN_BRIEF));
  }
}

function needsMut({ accesses, declaredIn }: Variable): boolean {
  const running = accesses.filter(({ block }) => block.runs);
  const writes = running.filter(({ kind }) => kind !== 'read');
  // Nothing is known of a variable that never gets a value.
  if (writes.length === 0) return true;
  if (writes.some(({ kind }) => kind !== 'bind' && kind !== 'assign')) return true;
  const assignments = writes.filter(({ kind }) => kind === 'assign');
  return assignments.length > 0 && (assignments.length < writes.length || mayRepeat(declaredIn, assignments));
}

/** Whether a variable that is declared without a value may be given two. */
function mayRepeat(declaration: FlowBlock, assignments: readonly Access[]): boolean {
  const blocks = assignments.map(({ block }) => block);
  const later = spread(blocks, 'successors', (block) => block === declaration);
  return new Set(blocks).size < blocks.length || blocks.some((block) => block !== declaration && later.has(block));
}
