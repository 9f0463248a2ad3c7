// Imports that resolve, but cannot do what they say.

import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import type { Def, Visibility } from '../def.js';
import { type Binding, defOfBinding } from '../graph/binding.js';
import type { Import, SingleImport } from '../graph/import.js';
import type { Namespace } from '../res.js';

export function undeterminedImport({ span }: Import): DiagnosticBuilder {
  return error('cannot determine resolution for the import').primary(span);
}

export function globOfAllCrates({ span }: Import): DiagnosticBuilder {
  return error('cannot glob-import all possible crates').primary(span);
}

function visibilityText(visibility: Visibility, user: Def): string {
  if (visibility === 'public') return 'pub';
  if (!visibility.parent) return 'pub(crate)';
  return visibility === user ? 'pub(self)' : `pub(in ${visibility.name})`;
}

export function globReexportsNothing({ span, visibility, scope }: Import, widest: Visibility): DiagnosticBuilder {
  const [declared, actual] = [visibility, widest].map((each) => visibilityText(each, scope.module.home));
  return warning(
    `glob import doesn't reexport anything with visibility \`${declared}\` because no imported item is public enough`,
  )
    .primary(span)
    .note(`the most public imported item is \`${actual}\``, span)
    .help("reduce the glob import's visibility or increase visibility of imported items");
}

export function privateCrateReexported({ source: { name }, span }: SingleImport, source: Binding): DiagnosticBuilder {
  return warning(`extern crate \`${name}\` is private and cannot be re-exported`, 'E0365')
    .primary(span)
    .suggest(startOf(source.span ?? span), 'pub ', 'consider making the `extern crate` item publicly accessible', {
      style: 'verbose',
    });
}

export function privateReexport(
  { source: { name }, span, item }: SingleImport,
  namespace: Namespace,
  source: Binding,
): DiagnosticBuilder {
  const isCrateWide = source.visibility !== 'public' && source.visibility.parent === null;
  const why = isCrateWide
    ? 'only public within the crate, and cannot be re-exported outside'
    : 'private, and cannot be re-exported';
  const report = error(`\`${name}\` is ${why}`, namespace === 'type' ? 'E0365' : 'E0364').primary(span);
  if (namespace === 'type') {
    return report
      .label(span, `re-export of ${isCrateWide ? 'crate public' : 'private'} \`${name}\``)
      .note(`consider declaring type or module \`${name}\` with \`pub\``);
  }
  if (source.import || !defOfBinding(source)?.macro?.item.macroRules) {
    return report.note(`consider marking \`${name}\` as \`pub\` in the imported module`, span);
  }
  return report
    .help('consider adding a `#[macro_export]` to the macro in the imported module', source.span)
    .suggest(
      item.visibility.span,
      'pub(crate)',
      'in case you want to use the macro within this crate only, reduce the visibility to `pub(crate)`',
      { style: 'verbose' },
    );
}
