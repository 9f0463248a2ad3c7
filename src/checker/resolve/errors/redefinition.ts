import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { sameSpan } from '../../../source/span.js';
import { withStart } from '../../syntax/spans.js';
import { type Binding, defOfBinding, isCrateBinding, isWrittenImport } from '../graph/binding.js';
import type { Import } from '../graph/import.js';
import type { Module } from '../graph/module.js';
import type { Namespace } from '../res.js';
import type { Resolver } from '../resolver.js';
import { removalsFrom } from './import-removal.js';
import { beforeBrace } from './spans.js';

export function reportRedefinition(
  cx: Resolver,
  module: Module,
  name: string,
  namespace: Namespace,
  a: Binding,
  b: Binding,
): void {
  const isReversed = a.span && (!b.span || (a.span.file === b.span.file && a.span.start > b.span.start));
  const [first, second] = isReversed ? [b, a] : [a, b];
  if (!second.span) return;
  const span = beforeBrace(second.span);
  const reported = cx.redefined.get(name);
  if (reported && sameSpan(reported, span)) return;
  cx.redefined.set(name, span);

  const report = error(`the name \`${name}\` is defined multiple times`, codeOf(first, second))
    .primary(span, `\`${name}\` re${isWrittenImport(second) ? 'imported' : 'defined'} here`)
    .note(`\`${name}\` must be defined only once in the ${namespace} namespace of this ${module.def?.kind ?? 'block'}`);
  if (first.span && !sameSpan(first.span, second.span)) {
    const how = isWrittenImport(first) ? 'import' : 'definition';
    report.label(beforeBrace(first.span), `previous ${how} of the ${nounOf(first, namespace)} \`${name}\` here`);
  }
  suggestChange(cx, report, name, first, second);
  cx.session.report(report);
}

function codeOf(first: Binding, second: Binding): string {
  const crates = [first, second].filter(isCrateBinding).length;
  const imports = [first, second].filter((binding) => isWrittenImport(binding) || isCrateBinding(binding)).length;
  if (crates === 0) return ['E0428', 'E0255', 'E0252'][imports];
  return crates === 2 ? 'E0259' : imports === 2 ? 'E0254' : 'E0260';
}

function nounOf(binding: Binding, namespace: Namespace): string {
  if (namespace !== 'type') return namespace;
  if (isCrateBinding(binding)) return 'extern crate';
  const kind = defOfBinding(binding)?.kind;
  return kind === 'module' || kind === 'trait' ? kind : 'type';
}

function suggestChange(cx: Resolver, report: DiagnosticBuilder, name: string, first: Binding, second: Binding): void {
  const imports = [second, first].flatMap((binding) =>
    binding.import && isWrittenImport(binding) ? binding.import : [],
  );
  const chosen = imports.find(({ item }) => item.attrs.length === 0) ?? imports.at(0);
  if (!chosen) return;
  const namesOneItem = imports.length === 2 && defOfBinding(first) === defOfBinding(second);
  const isFromFlag = cx.externPrelude.get(name)?.fromFlag && !isCrateBinding(first) && !isCrateBinding(second);
  if (!namesOneItem || isFromFlag) {
    suggestRenaming(report, name, chosen);
    return;
  }
  const edits = removalsFrom(chosen.item, new Set([chosen.id])).map((span) => ({ span, replacement: '' }));
  report.suggestEdits(edits, 'remove unnecessary import', { style: 'hidden' });
}

function suggestRenaming(report: DiagnosticBuilder, name: string, chosen: Import): void {
  const other = /^\p{Lu}/u.test(name) ? `Other${name}` : `other_${name}`;
  const message = 'you can use `as` to change the binding name of the import';
  const { item, span } = chosen;
  const options = { style: 'verbose' } as const;
  if (item.kind === 'ExternCrateItem') {
    report.suggest(span, `extern crate ${(item.original ?? item.ident).name} as ${other};`, message, options);
  } else if (chosen.kind === 'single' && chosen.typeOnly) {
    report.suggest(span, `self as ${other}`, message, options);
  } else if (chosen.kind === 'single') {
    report.suggest(withStart(span, Math.max(span.start, chosen.source.span.end)), ` as ${other}`, message, options);
  }
}
