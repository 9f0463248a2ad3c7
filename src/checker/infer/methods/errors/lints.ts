import { warning } from '../../../../diagnostics/builder.js';
import { startOf } from '../../../../source/span.js';
import type { Node } from '../../../syntax/ast/index.js';
import { describeItem, unstableFeatureOf } from '../../../types/index.js';
import type { Pick, Search } from '../search.js';
import { VERBOSE } from './failure.js';

/** Warns if an unstable item of std would be picked instead, once it is stable. */
export function lintPick({ bx, span, name }: Search, { candidate: { item }, passedOver }: Pick, site: Node): void {
  if (passedOver.length === 0) return;
  const { cx } = bx;
  const noun = describeItem(item);
  const diagnostic = warning(
    `${noun === 'method' ? 'a' : 'an'} ${noun} with this name may be added to the standard library in the future`,
  ).primary(span);
  if (item.kind === 'associated-function') {
    diagnostic.help(`call with fully qualified syntax \`${cx.printPath(item)}(...)\` to keep using the current method`);
  } else if (site.kind === 'PathExpr' && item.parent) {
    const type = cx.print(cx.typeOf(passedOver[0].parent ?? item));
    const message = 'use the fully qualified path to the associated const';
    diagnostic.suggest(site.span, `<${type} as ${cx.printPath(item.parent)}>::${name}`, message, {
      applicability: 'machine-applicable',
    });
  }
  for (const unstable of new Set(passedOver)) {
    const attribute = `#![feature(${unstableFeatureOf(unstable)})]`;
    const name = unstable.parent?.kind === 'trait' ? unstable.name : cx.printPath(unstable);
    const start = startOf(cx.program.syntax.attrs[0]?.span ?? cx.program.syntax.items[0].span);
    diagnostic.suggest(
      start,
      `${attribute}\n`,
      `add \`${attribute}\` to the crate attributes to enable \`${name}\``,
      VERBOSE,
    );
  }
  bx.session.lint('unstable_name_collisions', site.id, diagnostic);
}
