// Type syntax that parses anywhere but means something only in certain places. This needs names, but no types.

import type { Program } from '../../resolve/index.js';
import { forEachChild, type Node } from '../../syntax/ast/index.js';
import { checkConstraint, checkParentheses, checkRelaxedBound } from './bounds.js';
import { checkImplTrait } from './impl-trait.js';
import type { Place } from './place.js';

export function checkTypePlacement({ local, syntax }: Program): void {
  const place: Place = { session: local.session, resolutions: local.resolutions, around: [] };
  const visit = (node: Node): void => {
    checkNode(place, node);
    place.around.push(node);
    // rustc reads a function's body before its signature.
    const body = node.kind === 'FnItem' ? node.body : null;
    if (body) visit(body);
    forEachChild(node, (child) => child === body || visit(child));
    place.around.pop();
  };
  visit(syntax);
}

function checkNode(place: Place, node: Node): void {
  if (node.kind === 'ImplTraitType') checkImplTrait(place, node);
  else if (node.kind === 'TraitBound' && node.polarity?.word === '?') checkRelaxedBound(place, node);
  else if (node.kind === 'PathSegment' && node.args?.kind === 'ParenArgs') checkParentheses(place, node, node.args);
  else if (node.kind === 'AssocConstraint') checkConstraint(place, node);
}
