import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Ident } from '../../syntax/ast/index.js';
import { describeRes, withArticle } from '../describe.js';
import { type Binding, isCrateBinding, isWrittenImport } from '../graph/binding.js';

import type { Layer } from '../lookup/layers.js';
import type { Resolver } from '../resolver.js';

const DURING = 'during import or macro resolution';
const REASONS = {
  globs: 'multiple glob imports of a name in the same module',
  'builtin-attribute': 'a name conflict with a builtin attribute',
  'macro-rules-and-module': 'a conflict between a `macro_rules` name and a non-`macro_rules` name from another module',
  'glob-and-outer': `a conflict between a name from a glob import and an outer scope ${DURING}`,
  'glob-and-expanded': `a conflict between a name from a glob import and a macro-expanded name in the same module ${DURING}`,
  'expanded-and-outer': `a conflict between a macro-expanded name and a less macro-expanded name from outer scope ${DURING}`,
};

export interface Ambiguity {
  readonly reason: keyof typeof REASONS;
  readonly ident: Ident;
  readonly first: Binding;
  readonly second: Binding;
  /** Old code relies on it, so it is only a lint. */
  readonly lint?: 'ambiguous_glob_imports' | 'ambiguous_panic_imports';
  readonly firstLayer?: Layer;
  readonly secondLayer?: Layer;
}

interface Meaning {
  readonly binding: Binding;
  readonly layer?: Layer;
}

export function explainAmbiguity(cx: Resolver, ambiguity: Ambiguity): DiagnosticBuilder {
  const { ident, reason, first, second } = ambiguity;
  const report = error(`\`${ident.name}\` is ambiguous`, ambiguity.lint ? null : 'E0659').note(
    `ambiguous because of ${REASONS[reason]}`,
  );
  // Nothing in the source names `main` as the entry point.
  if (ident.span !== first.span) report.primary(ident.span, 'ambiguous name');
  const meanings = [
    { binding: first, layer: ambiguity.firstLayer },
    { binding: second, layer: ambiguity.secondLayer },
  ];
  // A note with no snippet reads better before one that has a snippet.
  if (first.span && !second.span) meanings.reverse();
  for (const [index, meaning] of meanings.entries()) {
    const what = describeMeaning(cx, ident, meaning);
    report.note(`\`${ident.name}\` could${index > 0 ? ' also' : ''} refer to ${what}`, meaning.binding.span);
    for (const [nth, way] of waysToChoose(cx, ambiguity, meaning).entries()) report.help(nth > 0 ? `or ${way}` : way);
  }
  return report;
}

function describeMeaning(cx: Resolver, { name }: Ident, { binding, layer }: Meaning): string {
  const noun = describeRes(binding.res);
  if (binding.span && !binding.span.file.hidden)
    return `the ${noun} ${isWrittenImport(binding) ? 'imported' : 'defined'} here`;
  if (layer?.kind === 'prelude' || layer?.kind === 'imported-macros') return `${withArticle(noun)} from prelude`;
  if (isCrateBinding(binding) && cx.session.options.externs.includes(name)) return `a ${noun} passed with \`--extern\``;
  return binding.res.kind === 'def' ? `a built-in ${noun}` : withArticle(noun);
}

function waysToChoose(
  cx: Resolver,
  { ident, reason, first, second }: Ambiguity,
  { binding, layer }: Meaning,
): string[] {
  const through = (prefix: string) =>
    `use \`${prefix}::${ident.name}\` to refer to this ${describeRes(binding.res)} unambiguously`;
  const ways: string[] = [];
  if (
    binding.import?.kind === 'glob' &&
    reason.startsWith('glob') &&
    (reason !== 'glob-and-outer' || binding === first)
  ) {
    ways.push(`consider adding an explicit import of \`${ident.name}\` to disambiguate`);
  }
  if (isCrateBinding(binding) && isCrateBinding(first) !== isCrateBinding(second) && cx.editionAt(ident) > 2015)
    ways.push(through(''));
  if (layer?.kind === 'module' && layer.module.def) ways.push(through(layer.module === cx.root ? 'crate' : 'self'));
  return ways;
}
