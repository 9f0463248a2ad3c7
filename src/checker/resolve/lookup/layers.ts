import type { Ident } from '../../syntax/ast/index.js';
import type { Binding } from '../graph/binding.js';
import type { Module, Scope } from '../graph/module.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';

/** One of the sources of names that are in scope. */
export type Layer =
  | { readonly kind: 'macro-rules'; readonly name: string; readonly binding: Binding }
  | { readonly kind: 'unexpanded-call' }
  | { readonly kind: 'module'; readonly module: Module }
  | { readonly kind: 'imported-macros' | 'extern-crates' | 'tools' | 'primitives' | 'builtin-attributes' }
  /** With `builtinOnly`, the prelude is turned off, and only its built-in macros are left. */
  | { readonly kind: 'prelude'; readonly builtinOnly: boolean };

/** Visits the layers from the innermost outward, until the visitor returns `true`. */
export function visitLayers(
  cx: Resolver,
  scope: Scope,
  namespace: Namespace,
  at: Pick<Ident, 'span'>,
  visit: (layer: Layer) => boolean,
): void {
  for (let link = namespace === 'macro' ? scope.macros : null; link; link = link.outer) {
    // Each `println!` leaves a link behind, so those are cut out as they are met.
    while (link.outer?.kind === 'call' && link.outer.expanded && link.kind === 'call') link.outer = link.outer.outer;
    if (
      link.kind === 'macro'
        ? visit({ kind: 'macro-rules', name: link.name, binding: link.binding })
        : !link.expanded && visit(UNEXPANDED)
    )
      return;
  }
  let module = scope.module;
  // The inside of an enum or a trait is not in scope, even within it.
  for (; module.parent && module.def?.kind !== 'module'; module = module.parent) {
    if (!module.def && visit({ kind: 'module', module })) return;
  }
  if (visit({ kind: 'module', module })) return;
  outerLayers(namespace, module.hasPrelude, module.hasPrelude || cx.editionAt(at) === 2015).some(visit);
}

const UNEXPANDED: Layer = { kind: 'unexpanded-call' };
const PRELUDE: Layer = { kind: 'prelude', builtinOnly: false };
const TYPE_LAYERS: readonly Layer[] = [{ kind: 'extern-crates' }, { kind: 'tools' }, PRELUDE, { kind: 'primitives' }];
const MACRO_LAYERS: readonly Layer[] = [{ kind: 'imported-macros' }, PRELUDE, { kind: 'builtin-attributes' }];
const BUILTIN_MACRO_LAYERS: readonly Layer[] = [{ kind: 'prelude', builtinOnly: true }, { kind: 'builtin-attributes' }];

function outerLayers(namespace: Namespace, hasPrelude: boolean, hasMacroPrelude: boolean): readonly Layer[] {
  if (namespace === 'macro') return hasMacroPrelude ? MACRO_LAYERS : BUILTIN_MACRO_LAYERS;
  if (namespace === 'type') return hasPrelude ? TYPE_LAYERS : [{ kind: 'primitives' }];
  return hasPrelude ? [PRELUDE] : [];
}
