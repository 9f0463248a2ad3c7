import { contextOf } from '../../expand/hygiene.js';
import type { Macro } from '../../expand/macro.js';
import type { Invocation, MacroResolution } from '../../expand/resolver.js';
import { type PathSegment, pathText } from '../../syntax/ast/index.js';
import { macroKindOf } from '../describe.js';
import * as explain from '../errors/macros.js';
import { impliedSegment } from '../graph/import.js';
import type { Scope } from '../graph/module.js';
import { lookUpInScope } from '../lookup/in-scope.js';
import { resolvePath } from '../lookup/path.js';
import { bindingOf } from '../lookup/query.js';
import { recordUse } from '../lookup/usage.js';
import { defOfRes, type Res } from '../res.js';
import type { Resolver } from '../resolver.js';
import { requireStable } from '../stability.js';
import { inReportingOrder } from './order.js';

/** A macro path that expansion has acted on. It is looked up again at the end, when all names are known. */
export interface MacroUse {
  readonly invocation: Invocation;
  readonly segments: readonly PathSegment[];
  readonly scope: Scope;
  readonly found: Res | null;
}

export function resolveMacro(cx: Resolver, invocation: Invocation, scope: Scope, force: boolean): MacroResolution {
  const segments = segmentsOf(invocation);
  const lookup = lookUpMacro(cx, invocation, segments, scope);
  if (lookup === 'undetermined' && !force) return 'undetermined';
  const found = lookup === 'undetermined' ? null : lookup;
  const inner = found ? null : findInsideModule(cx, invocation);
  if (inner) return inner;
  cx.macroUses.push({ invocation, segments, scope, found });
  if (!found || found.kind === 'error') return 'failed';
  const def = defOfRes(found);
  if (def?.unmodelled) cx.session.unsupported(`\`${def.unmodelled.path}\``, invocation.path.span);
  if (def) cx.unusedMacros.delete(def);
  if (def && cx.crate.isLocal) requireStable(cx.session, def, invocation.path.span);
  const kind = def ? macroKindOf(def) : 'attribute';
  if (kind === invocation.kind) return def?.macro ?? 'inert';
  cx.session.report(explain.wrongKindOfMacro(invocation, found));
  return 'failed';
}

/** The value of a module's attribute may, for now, call a macro that the module goes on to define. */
function findInsideModule(cx: Resolver, { kind, anchor, path }: Invocation): Macro | null {
  const module = kind === 'macro' ? cx.crate.resolutions.defs.get(anchor) : null;
  const def =
    module?.kind === 'module' &&
    cx.crate.defs.findLast(({ macro, parent }) => parent === module && macro?.name === pathText(path));
  if (!def) return null;
  cx.unusedMacros.delete(def);
  cx.session.lint('out_of_scope_macro_calls', anchor, explain.calledOutOfScope(path, module));
  return def.macro;
}

function segmentsOf({ kind, path: { segments } }: Invocation): readonly PathSegment[] {
  const { span } = segments[0].ident;
  const isInner = kind === 'macro' && segments.length === 1 && contextOf(span)?.mark.macro.localInnerMacros;
  return isInner ? [impliedSegment('$crate', span), ...segments] : segments;
}

function lookUpMacro(
  cx: Resolver,
  { kind, path }: Invocation,
  segments: readonly PathSegment[],
  scope: Scope,
): Res | null | 'undetermined' {
  if (segments.length === 1) {
    const lookup = lookUpInScope(cx, segments[0].ident, 'macro', { scope, final: null }, kind);
    if (!lookup || lookup === 'undetermined') return lookup;
    if (lookup.import && lookup.res.kind === 'attribute')
      cx.session.report(explain.attributeThroughImport(path.span, lookup.res, lookup.span));
    return lookup.res;
  }
  const result = resolvePath(cx, segments, { scope, namespace: 'macro', final: null });
  if (result.kind === 'undetermined') return 'undetermined';
  const base = result.kind === 'item' ? result.resolution.base : null;
  if (base?.kind === 'attribute' && base.flavor === 'built-in')
    cx.session.report(explain.attributeThroughImport(path.span, base, null));
  return result.kind === 'item' && result.resolution.unresolvedSegments === 0 ? result.resolution.base : null;
}

/** Reports the macros that were not found, and those whose names became ambiguous after they were expanded. */
export function finalizeMacros(cx: Resolver): void {
  const uses = inReportingOrder(cx);
  for (const use of uses) if (use.segments.length > 1) finalizeMacroPath(cx, use);
  for (const use of uses) if (use.segments.length === 1) finalizeMacroName(cx, use);
}

function finalizeMacroPath(cx: Resolver, use: MacroUse): void {
  const { scope, invocation } = use;
  const final = { node: 0, span: invocation.path.span };
  const result = resolvePath(cx, use.segments, { scope, namespace: 'macro', final });
  if (result.kind === 'item' && result.resolution.unresolvedSegments === 0)
    checkWasFound(cx, use, result.resolution.base);
  else cx.session.report(explain.unresolvedMacroPath(cx, use, result));
}

function finalizeMacroName(cx: Resolver, use: MacroUse): void {
  const { scope, invocation } = use;
  const { ident } = use.segments[0];
  const final = { node: 0, span: ident.span };
  const binding = bindingOf(lookUpInScope(cx, ident, 'macro', { scope, final }, invocation.kind));
  if (!binding) {
    cx.session.report(explain.macroNotFound(cx, use));
    return;
  }
  if (binding.import?.kind !== 'extern-crate') recordUse(cx, ident, binding, 'other');
  checkWasFound(cx, use, binding.res);
}

function checkWasFound(cx: Resolver, use: MacroUse, res: Res): void {
  if (use.found || res.kind === 'error' || cx.session.errorCount > 0 || cx.privateUses.length > 0) return;
  cx.session.report(explain.undeterminedMacro(use));
}
