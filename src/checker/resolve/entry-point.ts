// Finds the function that a binary starts in.

import { type DiagnosticBuilder, error } from '../../diagnostics/builder.js';
import { endOf, isEmptySpan } from '../../source/span.js';
import { attributeString } from '../expand/index.js';
import type { Crate } from './crate.js';
import type { Def } from './def.js';
import { headSpanOf } from './describe.js';
import { type Binding, defOfBinding } from './graph/binding.js';
import { bestBinding } from './graph/module.js';
import { recordUse } from './lookup/usage.js';
import type { Resolver } from './resolver.js';

function mainBinding(cx: Resolver): Binding | null {
  return bestBinding(cx.root.find('main', 'value'));
}

/** What the crate is built as, by its flags or else its attributes. */
export function crateTypesOf({ root, session: { options } }: Crate): readonly string[] {
  if (options.test) return ['bin'];
  if (options.crateTypes.length > 0) return options.crateTypes;
  const declared = root.attributes.flatMap(
    (attribute) => (attribute.name === 'crate_type' && attributeString(attribute)) || [],
  );
  return declared.length > 0 ? declared : ['bin'];
}

function needsMain({ crate, session: { options } }: Resolver): boolean {
  return !options.test && !crate.root.attribute('no_main') && crateTypesOf(crate).includes('bin');
}

export function resolveMain(cx: Resolver): Def | null {
  const binding = mainBinding(cx);
  const def = defOfBinding(binding);
  if (!binding?.span || def?.kind !== 'function' || (binding.rival && !needsMain(cx))) return null;
  recordUse(cx, { name: 'main', span: binding.span }, binding, 'other');
  return needsMain(cx) ? def : null;
}

export function checkEntryPoint(cx: Resolver, main: Def | null): void {
  if (main?.parent?.kind === 'foreign-module') {
    cx.session.report(error('the `main` function cannot be declared in an `extern` block').primary(headSpanOf(main)));
  }
  if (!main && needsMain(cx) && mainBinding(cx)?.res.kind !== 'error') cx.session.report(missingMain(cx));
}

function missingMain(cx: Resolver): DiagnosticBuilder {
  const { name, root, defs } = cx.crate;
  const { span } = root.node;
  const report = error(`\`main\` function not found in crate \`${name}\``, 'E0601');
  const misplaced = defs.filter((def) => def.name === 'main' && def.kind === 'function');
  for (const def of misplaced) report.note('here is a function named `main`', headSpanOf(def));
  if (misplaced.length > 0) {
    report
      .note('you have one or more functions named `main` not defined at the crate level')
      .help('consider moving the `main` function definitions');
  }
  const impostor = mainBinding(cx)?.span;
  if (impostor) report.label(impostor, 'non-function item at `crate::main` is found');
  const advice =
    misplaced.length > 0
      ? `the main function must be defined at the crate level (in \`${span.file.name}\`)`
      : `consider adding a \`main\` function to \`${span.file.name}\``;
  return isEmptySpan(span) && span.file.text === '' ? report.note(advice) : report.primary(endOf(span), advice);
}
