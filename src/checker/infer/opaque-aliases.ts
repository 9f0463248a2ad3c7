// The type behind `type Name = impl Trait`, on which all the bodies that define it must agree.

import { error } from '../../diagnostics/builder.js';
import type { Def } from '../resolve/index.js';
import { walk } from '../syntax/ast/index.js';
import {
  aliasesListedOn,
  Has,
  has,
  opaqueOwnerOf,
  opaquesDefinedBy,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { bodyOwnersOf, bodyResultsOf } from './queries.js';

export function hiddenTypeOfAlias(cx: TypeContext, opaque: Def): Type {
  const alias = opaqueOwnerOf(opaque);
  if (!alias.crate.isLocal) cx.session.unsupported('the type behind an opaque alias of another crate', null);
  const found = new Set<Type>();
  for (const owner of bodyOwnersOf(cx).filter((each) => opaquesDefinedBy(cx, each).includes(opaque))) {
    const { hasErrors, hiddenTypes } = bodyResultsOf(cx, owner);
    const hidden = hasErrors ? cx.error : hiddenTypes.get(opaque);
    if (hidden) found.add(hidden);
    else if (aliasesListedOn(cx, owner).includes(alias))
      cx.session.unsupported('an item that does not constrain the opaque type that it lists', owner.nameSpan);
  }
  if ([...found].some((type) => has(type, Has.Error))) return cx.error;
  if (found.size > 1) cx.session.unsupported('an opaque alias that is given several types', opaque.node.span);
  const [hidden] = found;
  if (hidden) return hidden;
  if (bodyOwnersOf(cx).some((owner) => aliasesListedOn(cx, owner).some((listed) => mentionsAlias(listed, alias))))
    cx.session.unsupported('an opaque alias that is defined by way of another', opaque.node.span);
  const advice = `\`${alias.name}\` must be used in combination with a concrete type within the same crate`;
  cx.report(error('unconstrained opaque type').primary(opaque.node.span).note(advice));
  return cx.error;
}

function mentionsAlias({ node, resolutions }: Def, alias: Def): boolean {
  let found = false;
  walk(node, (part) => {
    found ||= part.kind === 'PathType' && resolutions.ofPath(part.path).base === alias.res;
  });
  return found;
}
