import { warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { PATH_ROOT, type PathSegment } from '../../syntax/ast/index.js';
import type { Binding } from '../graph/binding.js';
import type { Resolver } from '../resolver.js';
import type { FinalUse } from './query.js';

/** Flags a 2015 path from the crate's root that will need `crate::` in later editions. */
export function lintUnanchoredPath(
  cx: Resolver,
  final: FinalUse | null,
  segments: readonly PathSegment[],
  second: Binding | null,
): void {
  const first = segments.at(0)?.ident;
  if (!final || first?.name !== PATH_ROOT || cx.editionAt(first) > 2015 || cx.session.options.edition > 2015) return;
  if (segments.length < 2 || segments[1].ident.name === 'crate') return;
  const item = second?.import?.item;
  if (second?.span === null || (item?.kind === 'ExternCrateItem' && !item.original)) return;
  const span = final.rootSpan ?? final.span;
  const text = textOf(span);
  const message =
    'absolute paths must start with `self`, `super`, `crate`, or an external crate name in the 2018 edition';
  const lint = warning(message)
    .primary(span)
    .suggest(span, `crate${text.startsWith('::') ? '' : '::'}${text}`, 'use `crate`', {
      applicability: 'machine-applicable',
    });
  cx.session.lint('absolute_paths_not_starting_with_crate', final.node, lint);
}
