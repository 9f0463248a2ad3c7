// What other passes ask of inference.

import type { Def } from '../resolve/index.js';
import { type Node, walk } from '../syntax/ast/index.js';
import {
  HAS_PARAM,
  Has,
  has,
  opaqueOwnerOf,
  opaquesDefinedBy,
  type Query,
  type Type,
  type TypeContext,
} from '../types/index.js';
import { inferBody } from './body.js';
import { hiddenTypeOfAlias } from './opaque-aliases.js';
import type { BodyResults } from './results.js';
import { isPlaceholder } from './syntax.js';

const resultsQuery: Query<BodyResults> = {
  describe: (cx, def) => `type-checking \`${cx.printPath(def, 'defined')}\``,
  compute: inferBody,
};

/** The body that a closure or an inline constant is inferred with. Any other body is its own. */
export function rootOwnerOf(def: Def): Def {
  return (def.kind === 'closure' || def.kind === 'inline-const') && def.parent ? rootOwnerOf(def.parent) : def;
}

/** Infers the body of a function, a constant or a static, the first time that it is asked for. */
export function bodyResultsOf(cx: TypeContext, def: Def): BodyResults {
  return cx.ask(resultsQuery, rootOwnerOf(def));
}

export function finishedResultsOf(cx: TypeContext, def: Def): BodyResults | null {
  return cx.isComputing(resultsQuery, rootOwnerOf(def)) ? null : bodyResultsOf(cx, def);
}

const ownersQuery: Query<readonly Def[]> = {
  compute(_, root) {
    const owners: Def[] = [];
    walk(root.node, (node) => {
      const def = hasBody(node) ? root.resolutions.defs.get(node.id) : null;
      if (def && def.kind !== 'inline-const') owners.push(def);
    });
    return owners;
  },
};

function hasBody(node: Node): boolean {
  if (node.kind === 'FnItem') return node.body !== null;
  if (node.kind === 'ConstItem' || node.kind === 'StaticItem') return node.value !== null;
  return node.kind === 'AnonConst' ? !isPlaceholder(node) : node.kind === 'GlobalAsmItem';
}

/** The bodies of the crate being checked, in source order, without closures and inline constants. */
export function bodyOwnersOf(cx: TypeContext): readonly Def[] {
  return cx.ask(ownersQuery, cx.program.local.root);
}

export function checkBodies(cx: TypeContext, afterEach: (results: BodyResults) => void): void {
  const owners = bodyOwnersOf(cx);
  // What stands behind an `impl Trait` is part of the item, so its errors come before those of other bodies.
  const defining = owners.filter((def) => opaquesDefinedBy(cx, def).length > 0);
  cx.forEachDespiteFatal(defining, (def) => bodyResultsOf(cx, def));
  cx.forEachDespiteFatal(owners, (def) => {
    if (def.kind !== 'anonymous-const' || needsChecking(cx, def)) afterEach(bodyResultsOf(cx, def));
  });
}

/** A constant argument that fits no parameter has no type to check it against. */
function needsChecking(cx: TypeContext, def: Def): boolean {
  return !has(cx.typeOf(def), Has.Error | HAS_PARAM);
}

export function hiddenTypeOf(cx: TypeContext, opaque: Def): Type {
  const owner = opaqueOwnerOf(opaque);
  if (owner.kind === 'type-alias') return hiddenTypeOfAlias(cx, opaque);
  return hasBody(owner.node) ? (bodyResultsOf(cx, owner).hiddenTypes.get(opaque) ?? cx.error) : cx.error;
}

/** The type of a closure or an inline constant, or that of the value of an item that has `_` in its own. */
export function inferredTypeOf(cx: TypeContext, def: Def): Type {
  const results = bodyResultsOf(cx, def);
  const { node } = def;
  if (node.kind === 'FnItem') return results.signatures.get(def)?.output ?? cx.error;
  const isValue = node.kind === 'ConstItem' || node.kind === 'StaticItem' || node.kind === 'AnonConst';
  return results.adjustedTypeOf((isValue && node.value) || node) ?? cx.error;
}
