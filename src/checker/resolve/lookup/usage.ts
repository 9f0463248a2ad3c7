import type { Ident } from '../../syntax/ast/index.js';
import type { Binding } from '../graph/binding.js';
import type { Usage } from '../graph/import.js';
import type { Resolver } from '../resolver.js';

/** Marks the imports that led to a name as used, and notes it if two globs disagree on the way. */
export function recordUse(cx: Resolver, ident: Ident, binding: Binding, usage: Usage): void {
  if (binding.rival) noteGlobAmbiguity(cx, ident, binding, binding.rival);
  if (!binding.import || !binding.source) return;
  // An `extern crate std;` adds nothing to what the extern prelude has anyway.
  const entry = usage === 'scope' && cx.root.hasPrelude ? cx.externPrelude.get(ident.name) : undefined;
  if (entry?.itemBinding === binding && entry.fromFlag && !isRenamedCrate(binding)) return;
  if (binding.import.kind === 'glob') cx.globbedNames.add(ident.name);
  if (binding.import.usage !== 'other') binding.import.usage = usage;
  recordUse(cx, ident, binding.source, 'other');
}

function isRenamedCrate(binding: Binding): boolean {
  const item = binding.import?.item;
  return item?.kind === 'ExternCrateItem' && item.original !== null;
}

function noteGlobAmbiguity(cx: Resolver, ident: Ident, first: Binding, second: Binding): void {
  const known = cx.ambiguities.some(
    (other) => other.ident.span === ident.span && other.first.span === first.span && other.second.span === second.span,
  );
  if (!known) cx.ambiguities.push({ reason: 'globs', ident, first, second });
}
