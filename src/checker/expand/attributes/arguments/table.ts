// What each built-in attribute takes as arguments.

import { error } from '../../../../diagnostics/builder.js';
import {
  duplicateKey,
  expectedIdentifier,
  expectedListOrNothing,
  expectedOneOf,
  explainMalformedPlainly,
  unexpectedArguments,
  unexpectedList,
  unexpectedLiteral,
} from '../errors/malformed.js';
import { noEffect } from '../errors/placement.js';
import { type Meta, stringOf } from '../meta.js';
import { checkReprArguments } from '../repr.js';
import { usageOf } from '../table.js';
import type { AttributeUse } from '../use.js';
import { checkInstructionSet, checkLinkage, checkOrdinal, checkTargetFeature, checkUsed } from './code-generation.js';
import { checkCrateName, checkCrateType, checkSubsystem, checkVisualizer } from './crate.js';
import { checkDocArguments } from './doc.js';
import { checkLinkArguments } from './link.js';
import {
  type ArgumentCheck,
  illFormed,
  limit,
  listArguments,
  noArguments,
  oneWordOf,
  singleArgument,
  stringArgument,
  symbolName,
} from './shapes.js';

export const LINT_ATTRIBUTES: ReadonlySet<string> = new Set(['allow', 'warn', 'deny', 'forbid', 'expect']);
const NEED_ARGUMENTS = new Set(['feature', 'repr', 'target_feature']);

const CHECKS: Readonly<Record<string, ArgumentCheck | undefined>> = {
  collapse_debuginfo: oneWordOf('yes', 'no', 'external'),
  coverage: oneWordOf('off', 'on'),
  crate_name: checkCrateName,
  crate_type: checkCrateType,
  debugger_visualizer: checkVisualizer,
  deprecated: checkDeprecated,
  doc: checkDocArguments,
  export_name: symbolName,
  feature: (use, meta) => checkWords(use, listArguments(use, meta)),
  ignore: (use, meta) => meta.form !== 'word' && stringOf(meta) === null && illFormed(use),
  inline: (use, meta) =>
    meta.form === 'value' ? illFormed(use) : meta.form === 'list' && oneWordOf('always', 'never')(use, meta),
  instruction_set: checkInstructionSet,
  link: checkLinkArguments,
  link_name: stringArgument,
  link_ordinal: checkOrdinal,
  link_section: symbolName,
  linkage: checkLinkage,
  macro_export: checkMacroExport,
  macro_use: checkMacroUse,
  move_size_limit: limit,
  must_use: (use, meta) =>
    meta.form === 'list'
      ? use.reject(unexpectedList(meta.argsSpan))
      : meta.form === 'value' && stringArgument(use, meta),
  optimize: oneWordOf('size', 'speed', 'none'),
  path: stringArgument,
  pattern_complexity_limit: limit,
  recursion_limit: limit,
  reexport_test_harness_main: stringArgument,
  repr: checkReprArguments,
  rustc_align: singleArgument,
  rustc_align_static: singleArgument,
  rustc_const_stable: rejectStability,
  rustc_const_unstable: rejectStability,
  should_panic: checkShouldPanic,
  stable: rejectStability,
  target_feature: checkTargetFeature,
  type_length_limit: limit,
  unstable: rejectStability,
  unstable_feature_bound: rejectStability,
  used: checkUsed,
  windows_subsystem: checkSubsystem,
};

export function checkArguments(use: AttributeUse, meta: Meta): void {
  const { forms } = use.facts;
  if (meta.form === 'list' && meta.items.length === 0 && NEED_ARGUMENTS.has(meta.name)) {
    use.raise('unused_attributes', noEffect(meta.span, `using \`${meta.name}\` with an empty list has no effect`));
  }
  const takesNone = (forms.length === 1 && forms[0] === meta.name) || meta.name === 'panic_handler';
  (CHECKS[meta.name] ?? (takesNone ? noArguments : undefined))?.(use, meta);
}

export function checkLintForm(use: AttributeUse): void {
  const { meta, attribute, session } = use;
  if (!meta || meta.form === 'list' || !LINT_ATTRIBUTES.has(meta.name)) return;
  use.malformed = true;
  session.report(explainMalformedPlainly(usageOf(attribute)));
}

function checkWords(use: AttributeUse, items: readonly Meta[]): void {
  for (const { form, name, span, argsSpan } of items) {
    if (form === 'list' || form === 'value') use.reject(unexpectedArguments(argsSpan));
    else if (form === 'literal' || name.includes('::')) use.reject(expectedIdentifier(span));
  }
}

function checkDeprecated(use: AttributeUse, meta: Meta): void {
  const { session } = use;
  if (meta.form === 'value') stringArgument(use, meta);
  const keys = ['since', 'note', ...(session.features.has('deprecated_suggestion') ? ['suggestion'] : [])];
  const seen = new Set<string>();
  for (const item of meta.items) {
    if (item.name === 'suggestion' && !keys.includes(item.name)) {
      const report = error('suggestions on deprecated items are unstable').primary(item.span);
      session.report(
        report.help('add `#![feature(deprecated_suggestion)]` to the crate root').note('see #94785 for more details'),
      );
    } else if (item.form === 'literal') use.reject(unexpectedLiteral(item.span));
    else if (!keys.includes(item.name)) use.reject(expectedOneOf(item.span, keys));
    else if (seen.has(item.name)) use.reject(duplicateKey(item.span, item.name));
    else stringArgument(use, item, item.name);
    if (use.malformed) return;
    seen.add(item.name);
  }
}

function checkMacroExport(use: AttributeUse, { form, items, argsSpan }: Meta): void {
  const isValid = form === 'word' || (items.length === 1 && items[0].name === 'local_inner_macros');
  if (form === 'value') use.reject(expectedListOrNothing(argsSpan));
  else if (!isValid) illFormed(use, 'invalid_macro_export_arguments');
}

function checkMacroUse(use: AttributeUse, meta: Meta): void {
  if (meta.form === 'value') use.reject(expectedListOrNothing(meta.argsSpan));
  if (meta.form === 'list' && meta.items.length === 0) {
    use.raise(
      'unused_attributes',
      noEffect(
        meta.argsSpan,
        'using `macro_use` with an empty list is equivalent to not using a list at all',
        'remove these parentheses',
      ),
    );
  }
  checkWords(use, meta.items);
}

function checkShouldPanic(use: AttributeUse, meta: Meta): void {
  if (meta.form === 'value') stringArgument(use, meta);
  const argument = meta.form === 'list' ? singleArgument(use, meta) : null;
  if (argument?.name === 'expected' || argument?.form === 'literal') stringArgument(use, argument, 'expected');
  else if (argument) use.reject(expectedOneOf(meta.argsSpan, ['expected'], '"'));
}

function rejectStability({ session }: AttributeUse, { span }: Meta): void {
  session.report(error('stability attributes may not be used outside of the standard library', 'E0734').primary(span));
}
