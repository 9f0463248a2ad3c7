// An item should not show a type or a trait that its users cannot name.

import { type Def, isAtLeast, type Visibility } from '../resolve/index.js';
import { isAdt, isTrait, isTraitImpl, parentOf, type TypeContext } from '../types/index.js';
import { explainLeak, explainMorePrivate, explainUnnameable } from './errors.js';
import { declarationsOf, groupedByModule, headerMentionsOf, interfaceOf, mentionsIn, narrowest } from './mentions.js';
import { reachOf } from './reach.js';

export function checkInterfaces(cx: TypeContext): void {
  const declarations = declarationsOf(cx);
  // What the whole crate can see is only ever too private for a public item.
  const { root } = cx.program.local;
  if (declarations.every(({ visibility, kind }) => visibility === root || kind === 'impl' || kind === 'use')) return;
  for (const def of groupedByModule(cx, declarations).flat()) {
    checkNameable(cx, def);
    checkInterface(cx, def);
  }
}

function checkInterface(cx: TypeContext, def: Def): void {
  const inTraitImpl = def.parent !== null && def.kind.startsWith('associated') && isTraitImpl(def.parent);
  const mustNotLeak = def.kind === 'associated-type';
  if (isTraitImpl(def)) return;
  const declared = declaredVisibility(cx, def);

  for (const { term, isBound } of interfaceOf(cx, def)) {
    for (const mention of mentionsIn(cx, term)) {
      const { crate, visibility } = mention.def;
      if (!crate.isLocal || isAtLeast(visibility, declared)) continue;
      if (mustNotLeak && (inTraitImpl || !isBound)) cx.report(explainLeak(cx, def, mention));
      else if (!isAtLeast(visibility, reachOf(cx, def))) {
        cx.session.lint(
          isBound ? 'private_bounds' : 'private_interfaces',
          def.node.id,
          explainMorePrivate(cx, def, reachOf(cx, def), mention),
        );
      }
    }
  }
}

/** The most that its own `pub` and those of what it belongs to allow. */
function declaredVisibility(cx: TypeContext, def: Def): Visibility {
  if (def.kind === 'impl')
    return headerMentionsOf(cx, def)
      .map(({ visibility }) => visibility)
      .reduce(narrowest, 'public');
  const isPart = def.kind === 'field' || def.kind.startsWith('associated');
  return isPart ? narrowest(def.visibility, declaredVisibility(cx, parentOf(def))) : def.visibility;
}

function checkNameable(cx: TypeContext, def: Def): void {
  if (!(isAdt(def) || isTrait(def) || def.kind === 'type-alias') || def.visibility !== 'public') return;
  if (cx.session.lintLevel?.('unnameable_types', def.node.id) === 'allow') return;
  const named = cx.program.effectiveVisibility(def).reexported;
  if (named !== 'public' && reachOf(cx, def) === 'public')
    cx.session.lint('unnameable_types', def.node.id, explainUnnameable(cx, def, named));
}
