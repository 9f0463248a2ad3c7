// Finds what `value.name()` and `Type::name` mean.

import type { Def } from '../../resolve/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { Has, has, requireStable, type Type } from '../../types/index.js';
import type { BodyContext, Callee } from '../context.js';
import { confirm } from './confirm.js';
import { lintEditionCollision } from './errors/editions.js';
import { lintPick } from './errors/lints.js';
import { reportFailure, reportUnknownReceiver } from './errors/report.js';
import { probe } from './probe.js';
import type { Pick, Search } from './search.js';
import { pathSteps, receiverSteps, stepsBeforeGuess } from './steps.js';

export { findMethod } from './lookups.js';

/** Adjusts the receiver and registers the method's bounds. `null` after an error. */
export function resolveMethodCall(
  bx: BodyContext,
  call: ast.MethodCallExpr,
  receiverType: Type,
  expected: Type | null,
): Callee | null {
  const { ident } = call.method;
  const receiver = bx.resolve(receiverType);
  const search: Search = { bx, mode: 'method', name: ident.name, span: ident.span, scope: call };
  const certain = stepsBeforeGuess(bx, receiver, ident.span);
  const steps =
    certain && probe(search, certain).kind === 'picked' ? certain : receiverSteps(bx, receiver, ident.span, false);
  const last = steps[steps.length - 1];
  if (last.type.kind === 'error' || (last.type.kind === 'variable' && reportUnknownReceiver(bx, call, last)))
    return giveUp(bx, call, ident);
  const outcome = probe(search, steps);
  if (outcome.kind !== 'picked') {
    if (!has(receiver, Has.Error)) reportFailure({ search, steps, receiver, site: call, expected }, outcome);
    return giveUp(bx, call, ident);
  }
  noteUse(search, outcome, receiver, call);
  return confirm(bx, call, receiver, outcome);
}

/** The variant, function or constant that the last segment of `path` names in `selfType`. `null` after an error. */
export function resolveAssociatedValue(bx: BodyContext, selfType: Type, path: ast.Path, site: ast.Node): Def | null {
  const { ident } = path.segments[path.segments.length - 1];
  const receiver = bx.resolve(selfType);
  if (has(receiver, Has.Error)) return giveUp(bx, path, ident);
  const variant =
    receiver.kind === 'adt' && receiver.def.kind === 'enum'
      ? receiver.def.children.find(({ name }) => name === ident.name)
      : null;
  if (variant?.constructorDef) return variant.constructorDef;
  const search: Search = { bx, mode: 'path', name: ident.name, span: ident.span, scope: path };
  const steps = pathSteps(receiver);
  const outcome = probe(search, steps);
  if (outcome.kind === 'picked') {
    noteUse(search, outcome, receiver, site);
    return outcome.candidate.item;
  }
  if (variant) return variant;
  reportFailure({ search, steps, receiver, site, expected: null }, outcome);
  return outcome.kind === 'private' ? outcome.item : giveUp(bx, path, ident);
}

function noteUse(search: Search, pick: Pick, receiver: Type, site: ast.Node): void {
  if (pick.candidate.kind === 'trait') pick.candidate.imported?.markUsed();
  lintPick(search, pick, site);
  lintEditionCollision(search, pick, receiver, site);
  requireStable(search.bx.session, pick.candidate.item, search.span);
}

/** Any trait in scope may have been the one that was meant, so none of their imports counts as unused. */
function giveUp(bx: BodyContext, site: ast.Node, { name }: ast.Ident): null {
  for (const trait of bx.cx.program.traitsInScope(bx.owner, site, name)) trait.markUsed();
  bx.taint();
  return null;
}
