import { bodyOwnersOf } from '../../infer/index.js';
import type { Def } from '../../resolve/index.js';
import { walk } from '../../syntax/ast/index.js';
import type { TypeContext } from '../../types/index.js';
import type { Body } from '../body.js';
import { bodyOf } from '../build/bodies.js';
import { printBody } from './body.js';
import { printTree, printTreeAsDot } from './trees.js';

export type Listing = 'mir' | 'match-tree' | 'match-tree-dot';

/** Lists each body that the user wrote. */
export function printCrate(cx: TypeContext, listing: Listing): string {
  const written = bodyOwnersOf(cx).filter(
    ({ kind, node }) => kind !== 'anonymous-const' && node.span.expansion?.kind !== 'derive',
  );
  const parts = written.flatMap(withClosures).flatMap((def) => {
    const body = bodyOf(cx, def);
    return body ? partsOf(cx, cx.printPath(def, 'full'), body, listing) : [];
  });
  return parts.join('\n');
}

function withClosures(owner: Def): Def[] {
  const defs = [owner];
  walk(owner.node, (node) => {
    if (node.kind === 'ClosureExpr') defs.push(owner.resolutions.defOf(node));
    return node.kind !== 'ItemStatement' && node.kind !== 'AnonConst';
  });
  return defs;
}

function partsOf(cx: TypeContext, name: string, body: Body, listing: Listing): string[] {
  if (listing === 'mir') return [printBody(cx, name, body)];
  return body.matches
    .filter(({ span }) => !span.file.hidden)
    .map(({ span: { file, start }, tree }) =>
      (listing === 'match-tree' ? printTree : printTreeAsDot)(
        cx,
        `the match in ${name} at ${file.name}:${file.lineAt(start)}`,
        tree,
      ),
    );
}
