import { error } from '../../diagnostics/builder.js';
import { EXPANDED_DEPTH_LIMIT, EXPANDED_NODE_LIMIT } from '../session/limits.js';
import { pathText } from '../syntax/ast/index.js';
import { expandBuiltin } from './builtins/table.js';
import { explainDepthLimit, explainNodeLimit, explainRecursionLimit } from './errors/limits.js';
import type { Expander, PendingCall } from './expander.js';
import { Marker } from './hygiene.js';
import type { Macro } from './macro.js';
import type { Output } from './output.js';
import { expandRules } from './rules/expand.js';

/** Expands one call by one step. `null` if it failed, which is then reported. */
export function expandCall(cx: Expander, pending: PendingCall, macro: Macro): Output | null {
  if (!isWithinLimits(cx, pending)) return null;
  const { call } = pending;
  const generics = call.path.segments.find(({ args }) => args !== null)?.args;
  if (generics) cx.session.report(error('generic arguments in macro path').primary(generics.span));
  const marker = new Marker({ macro, name: pathText(call.path), callSite: call.span });
  return macro.builtin === null ? expandRules(cx, pending, macro, marker) : expandBuiltin(cx, pending, macro, marker);
}

function isWithinLimits(cx: Expander, { call, place }: PendingCall): boolean {
  const { session } = cx;
  if (place.depth > EXPANDED_DEPTH_LIMIT) session.fatal(explainDepthLimit(call));
  if (session.nodeCount > EXPANDED_NODE_LIMIT) session.fatal(explainNodeLimit(call));
  if (place.recursion < cx.recursionLimit) return true;
  if (cx.recursionLimit === session.recursionLimit) {
    session.requireDeclaredRecursionLimit();
    session.report(explainRecursionLimit(call, session.recursionLimit, place.module.path[0]));
  }
  cx.recursionLimit = cx.recursionLimit === 0 ? -1 : Math.floor(cx.recursionLimit / 2);
  return false;
}
