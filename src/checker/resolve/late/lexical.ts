// Looks up a lone name where variables and generic parameters are in scope, as well as items.

import { contextOf, type SyntaxContext } from '../../expand/hygiene.js';
import type { Ident } from '../../syntax/ast/index.js';
import * as explain from '../errors/reach.js';
import type { Binding } from '../graph/binding.js';
import { plainScope } from '../graph/module.js';
import { lookUpInModule } from '../lookup/in-module.js';
import { lookUpInScope } from '../lookup/in-scope.js';
import { bindingOf, type FinalUse } from '../lookup/query.js';
import { ERROR_RES, type Local, type Namespace, type Res } from '../res.js';
import type { Entry, Frame } from './frame.js';
import type { Walker } from './walker.js';

export function lookUpLexically(
  w: Walker,
  ident: Ident,
  namespace: Namespace,
  final: FinalUse | null,
): Binding | Res | null {
  let context = contextOf(ident.span);
  for (let frame: Frame | null = w.frame; frame; frame = frame.outer) {
    for (let entry = frame.latest(ident.name); entry; entry = entry.shadowed) {
      if (entry.namespace !== namespace) continue;
      if (entry.res.kind !== 'local' || contextOf(entry.ident.span) === context)
        return reach(w, entry, frame, ident, final);
    }
    context = contextOutside(frame, context);
    const { module } = frame;
    if (!module) continue;
    if (frame.kind === 'module')
      return bindingOf(lookUpInScope(w.cx, ident, namespace, { scope: plainScope(module), final }));
    const query = { scope: w.scope, final: final && { ...final, usage: 'scope' as const } };
    const item = bindingOf(lookUpInModule(w.cx, module, ident, namespace, query, true));
    if (item) return item;
  }
  return null;
}

export function resOfFound(found: Binding | Res | null): Res | null {
  return found && 'res' in found ? found.res : found;
}

/** What a name stands for, without using it. */
export function peek(w: Walker, ident: Ident, namespace: Namespace): Res | null {
  return resOfFound(lookUpLexically(w, ident, namespace, null));
}

/** A name that a macro writes sees the variables and labels that its definition sees. */
export function contextOutside(frame: Frame, context: SyntaxContext | null): SyntaxContext | null {
  return frame.kind === 'after-macro' && context?.mark.macro.item === frame.node ? context.parent : context;
}

/** The entry's meaning, unless something between its frame and the use hides it. */
function reach(w: Walker, entry: Entry, home: Frame, use: Ident, final: FinalUse | null): Res {
  const { res } = entry;
  if (res.kind === 'error') return res;
  if (home.kind === 'default') {
    if (final) w.report(explain.forwardReference(use));
    return ERROR_RES;
  }
  const barrier = res.kind === 'local' ? barrierToVariable(w, home) : barrierToParameter(w, entry, home);
  if (barrier) {
    if (final) w.report(explain.outOfReach(w, entry, barrier, use));
    return ERROR_RES;
  }
  if (final && res.kind === 'local' && res.local.owner !== w.owner) noteCapture(w, res.local, home);
  if (final && res.kind === 'self-constructor' && !explain.checkOuterSelfConstructor(w, res.impl, use))
    return ERROR_RES;
  return res;
}

function barrierToVariable(w: Walker, home: Frame): Frame | null {
  let barrier: Frame | null = null;
  for (let frame: Frame | null = w.frame; frame && frame !== home; frame = frame.outer) {
    const { kind } = frame;
    if (kind === 'constant' || kind === 'const-parameter-type' || kind === 'asm-symbol') barrier = frame;
    else if (kind === 'item') barrier ??= frame;
  }
  return barrier;
}

/** The outermost frame that stands between a generic parameter or `Self` and its use. */
export function barrierToParameter(w: Walker, { res, ident, namespace }: Entry, home: Frame): Frame | null {
  if (res.kind === 'self-constructor') return null;
  const isType = namespace === 'type' && !ident.name.startsWith("'");
  let barrier: Frame | null = null;
  for (let frame: Frame | null = w.frame; frame && frame !== home; frame = frame.outer) {
    // Whether the type that `Self` stands for is generic is for the type checker to find.
    const banned = frame.ban !== null && res.kind !== 'self-alias' && !(frame.ban === 'repeat-length' && isType);
    if (banned || frame.kind === 'item' || frame.kind === 'const-parameter-type') barrier = frame;
  }
  return barrier;
}

function noteCapture(w: Walker, local: Local, home: Frame): void {
  for (let frame: Frame | null = w.frame; frame && frame !== home; frame = frame.outer) {
    if (frame.kind !== 'closure') continue;
    const closure = w.tables.defOf(frame.node);
    w.tables.captures.set(closure, (w.tables.captures.get(closure) ?? new Set<Local>()).add(local));
  }
}
