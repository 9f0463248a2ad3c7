import type { Ident } from '../../syntax/ast/index.js';
import type { Ambiguity } from '../errors/ambiguity.js';
import { type Binding, defOfBinding } from '../graph/binding.js';
import type { Usage } from '../graph/import.js';
import type { Resolver } from '../resolver.js';

/** Marks the imports that led to a name as used, and notes it if two globs disagree on the way. */
export function recordUse(cx: Resolver, ident: Ident, binding: Binding, usage: Usage): void {
  // An `extern crate std;` adds nothing to what the extern prelude has anyway.
  const entry =
    binding.import && usage === 'scope' && cx.root.hasPrelude ? cx.externPrelude.get(ident.name) : undefined;
  if (entry?.itemBinding === binding && entry.fromFlag && !isRenamedCrate(binding)) return;
  let lint: Ambiguity['lint'];
  for (let link: Binding | null = binding; link; link = link.source) {
    if (!ident.span.file.hidden) refuseMachine(cx, ident, link);
    if (link.isTolerated) lint = 'ambiguous_glob_imports';
    if (link.rival) noteGlobAmbiguity(cx, { reason: 'globs', ident, first: link, second: link.rival, lint });
    if (link.import?.kind === 'glob') cx.globbedNames.add(ident.name);
    if (link.import && link.import.usage !== 'other') link.import.usage = link === binding ? usage : 'other';
  }
}

/** What the model's bodies ask of the evaluator is for them alone: real intrinsics of those names have other types. */
function refuseMachine(cx: Resolver, ident: Ident, binding: Binding): void {
  const def = defOfBinding(binding);
  if (def?.crate.isStd && def.parent?.name === 'machine')
    cx.session.unsupported(`\`core::intrinsics::${def.name}\``, ident.span);
  if (binding.rival) refuseMachine(cx, ident, binding.rival);
}

function isRenamedCrate(binding: Binding): boolean {
  const item = binding.import?.item;
  return item?.kind === 'ExternCrateItem' && item.original !== null;
}

function noteGlobAmbiguity(cx: Resolver, ambiguity: Ambiguity): void {
  const { ident, first, second } = ambiguity;
  const known = cx.ambiguities.some(
    (other) => other.ident.span === ident.span && other.first.span === first.span && other.second.span === second.span,
  );
  if (!known) cx.ambiguities.push(ambiguity);
}
