// `unused_extern_crates` and `macro_use_extern_crate`.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { textOf } from '../../../source/span.js';
import { CERTAIN } from '../../session/styles.js';
import type { ExternCrateItem } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { withAttributes } from '../errors/spans.js';
import type { Resolver } from '../resolver.js';

export function lintExternCrates(cx: Resolver): void {
  for (const { kind, item, usage, visibility, span } of cx.imports) {
    if (item.kind !== 'ExternCrateItem') continue;
    if (kind === 'macro-use' && usage !== null) {
      const lint = warning('applying the `#[macro_use]` attribute to an `extern crate` item is deprecated')
        .primary(span)
        .help('remove it and import macros at use sites with a `use` item instead');
      cx.session.lint('macro_use_extern_crate', item.id, lint);
    }
    if (kind !== 'extern-crate') continue;
    const isUnused = usage === null && visibility !== 'public' && !item.ident.name.startsWith('_');
    if (isUnused) cx.session.lint('unused_extern_crates', item.id, unused(item));
    else if (couldBeImport(cx, item)) cx.session.lint('unused_extern_crates', item.id, unidiomatic(item));
  }
}

function unused(item: ExternCrateItem): DiagnosticBuilder {
  return warning('unused extern crate')
    .primary(item.span, 'unused')
    .suggest(withAttributes(item), '', 'remove the unused `extern crate`', CERTAIN);
}

/** It names a crate that is in scope anyway, and does not bring a new name into the extern prelude. */
function couldBeImport(
  { session, externPrelude, root }: Resolver,
  { original, ident, attrs }: ExternCrateItem,
): boolean {
  if (session.options.edition === 2015 || attrs.length > 0 || !root.hasPrelude) return false;
  const own = externPrelude.get(ident.name);
  return own?.fromFlag === true && !(own.itemBinding && original);
}

function unidiomatic({ span, visibility, original, ident }: ExternCrateItem): DiagnosticBuilder {
  const start = visibility.scope === 'inherited' ? '' : `${textOf(visibility.span)} `;
  const path = textOf(spanTo((original ?? ident).span, ident.span));
  return warning('`extern crate` is not idiomatic in the new edition')
    .primary(span)
    .suggest(span, `${start}use ${path};`, 'convert it to a `use`', CERTAIN);
}
