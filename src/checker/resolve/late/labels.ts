import { contextOf } from '../../expand/hygiene.js';
import type { BreakExpr, ContinueExpr, Ident } from '../../syntax/ast/index.js';
import * as explain from '../errors/labels.js';
import type { BreakTarget } from '../resolutions.js';
import type { Frame } from './frame.js';
import { contextOutside } from './lexical.js';
import type { Walker } from './walker.js';

export interface FoundTarget {
  readonly target: BreakTarget;
  /** No function, closure or constant stands between the target and the jump. */
  readonly reachable: boolean;
}

export function withinTarget(w: Walker, target: BreakTarget, walk: () => void): void {
  if (target.label && !target.label.name.startsWith("'_")) w.cx.unusedLabels.add(target);
  const outer = target.label && findLabel(w, target.label);
  if (target.label && outer?.reachable) w.report(explain.shadowedLabel(target.label, outer.target));
  w.inFrame('target', target, walk);
}

export function resolveJump(w: Walker, jump: BreakExpr | ContinueExpr): void {
  const { label } = jump;
  const found = label ? findLabel(w, label) : targetsInScope(w).find(({ target }) => target.kind !== 'BlockExpr');
  if (found?.reachable) w.tables.targets.set(jump.id, found.target);
  if (!label) return;
  if (found?.reachable) w.cx.unusedLabels.delete(found.target);
  else w.report(found ? explain.unreachableLabel(label, found.target) : explain.undeclaredLabel(w, label));
}

/** From the innermost. */
export function targetsInScope(w: Walker): FoundTarget[] {
  const found: FoundTarget[] = [];
  let reachable = true;
  for (let frame: Frame | null = w.frame; frame; frame = frame.outer) {
    const target = targetOf(frame);
    if (target) found.push({ target, reachable });
    reachable &&= !stopsJumps(frame);
  }
  return found;
}

function findLabel(w: Walker, label: Ident): FoundTarget | null {
  let context = contextOf(label.span);
  let reachable = true;
  for (let frame: Frame | null = w.frame; frame; frame = frame.outer) {
    const target = targetOf(frame);
    if (target?.label?.name === label.name && contextOf(target.label.span) === context) return { target, reachable };
    context = contextOutside(frame, context);
    reachable &&= !stopsJumps(frame);
  }
  return null;
}

function targetOf({ kind, node }: Frame): BreakTarget | null {
  return kind === 'target' && 'label' in node && node.kind !== 'BreakExpr' && node.kind !== 'ContinueExpr'
    ? node
    : null;
}

function stopsJumps({ kind }: Frame): boolean {
  return kind !== 'variables' && kind !== 'target' && kind !== 'after-macro';
}
