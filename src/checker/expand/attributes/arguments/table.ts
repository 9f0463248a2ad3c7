// What each built-in attribute takes as arguments.

import { error } from '../../../../diagnostics/builder.js';
import { outermostCallSite } from '../../../../source/span.js';
import { requireFeature } from '../../../session/features.js';
import { findSimilarName } from '../../../session/similar-name.js';
import { literalValue } from '../../../syntax/index.js';
import { directoryOf, joinPath } from '../../modules.js';
import {
  duplicateKey,
  expectedIdentifier,
  expectedInteger,
  expectedOneOf,
  explainMalformedPlainly,
  fault,
  unexpectedArguments,
  unexpectedLiteral,
} from '../errors/malformed.js';
import { noEffect } from '../errors/placement.js';
import { type Meta, stringOf } from '../meta.js';
import { checkReprArguments } from '../repr.js';
import { usageOf } from '../table.js';
import type { AttributeUse } from '../use.js';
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
const CRATE_TYPES = ['bin', 'cdylib', 'dylib', 'lib', 'proc-macro', 'rlib', 'staticlib'];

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
  linkage: stringArgument,
  macro_export: checkMacroExport,
  macro_use: checkMacroUse,
  move_size_limit: limit,
  must_use: (use, meta) =>
    meta.form === 'list'
      ? use.reject(fault("didn't expect a list here")(meta.argsSpan))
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

function checkCrateType(use: AttributeUse, meta: Meta): void {
  const type = stringArgument(use, meta);
  if (type === 'sdylib') use.session.unsupported('the `sdylib` crate type', meta.span);
  if (type === null || CRATE_TYPES.includes(type) || use.site.place !== 'crates') return;
  const report = error('invalid `crate_type` value').primary(meta.literalSpan);
  const similar = findSimilarName(CRATE_TYPES, type);
  use.raise('unknown_crate_types', similar ? report.suggest(meta.literalSpan, `"${similar}"`, 'did you mean') : report);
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

function checkInstructionSet(use: AttributeUse, meta: Meta): void {
  const set = singleArgument(use, meta);
  if (!set) return;
  if (set.name === 'arm::a32' || set.name === 'arm::t32')
    use.session.report(
      error('target `x86_64-unknown-linux-gnu` does not support `#[instruction_set(arm::*)]`').primary(set.span),
    );
  else use.reject(expectedOneOf(set.span, ['arm::a32', 'arm::t32']));
}

function checkOrdinal(use: AttributeUse, meta: Meta): void {
  const argument = singleArgument(use, meta);
  const value = argument?.form === 'literal' && argument.literal ? literalValue(argument.literal) : null;
  if (argument && value?.kind !== 'int') use.reject(expectedInteger(argument.span));
  if (value?.kind !== 'int' || value.value <= 0xffffn) return;
  use.malformed = true;
  use.session.report(
    error(`ordinal value in \`link_ordinal\` is too large: \`${value.value}\``)
      .primary(meta.span)
      .note('the value may not exceed `u16::MAX`'),
  );
}

function checkMacroExport(use: AttributeUse, { form, items }: Meta): void {
  const isValid = form === 'word' || (items.length === 1 && items[0].name === 'local_inner_macros');
  if (form === 'value') use.reject(fault('')(use.attribute.span));
  else if (!isValid) illFormed(use, 'invalid_macro_export_arguments');
}

function checkMacroUse(use: AttributeUse, meta: Meta): void {
  if (meta.form === 'value') use.reject(fault('expected a list or no arguments here')(meta.argsSpan));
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

function checkTargetFeature(use: AttributeUse, meta: Meta): void {
  for (const item of listArguments(use, meta)) {
    stringArgument(
      use,
      item.name === 'enable'
        ? item
        : { ...item, form: 'word', span: item.form === 'literal' ? item.span : item.nameSpan },
      'enable',
    );
    if (use.malformed) return;
  }
}

function checkUsed(use: AttributeUse, meta: Meta): void {
  if (meta.form === 'word') return;
  oneWordOf('compiler', 'linker')(use, meta);
  if (!use.malformed)
    requireFeature(use.session, 'used_with_arg', meta.span, `\`#[used(${meta.items[0].name})]\` is currently unstable`);
}

function checkSubsystem(use: AttributeUse, meta: Meta): void {
  const name = stringArgument(use, meta, meta.form === 'list' ? meta.name : null);
  if (name !== null && name !== 'console' && name !== 'windows')
    use.reject(expectedOneOf(meta.literalSpan, ['console', 'windows'], '"'));
}

function rejectStability({ session }: AttributeUse, { span }: Meta): void {
  session.report(error('stability attributes may not be used outside of the standard library', 'E0734').primary(span));
}

function checkCrateName(use: AttributeUse, meta: Meta): void {
  const name = stringArgument(use, meta);
  if (name === null || use.site.place !== 'crates') return;
  const report = (message: string): void => use.session.report(error(message).primary(meta.literalSpan));
  if (name === '') report('crate name must not be empty');
  for (const [stray] of name.matchAll(/[^\p{L}\p{N}_]/gu))
    report(`invalid character '${stray}' in crate name: \`${name}\``);
}

function checkVisualizer(use: AttributeUse, meta: Meta): void {
  const { session } = use;
  const keys = ['natvis_file', 'gdb_script_file'];
  const argument = singleArgument(use, meta);
  if (argument && !keys.includes(argument.name)) use.reject(expectedOneOf(argument.nameSpan, keys));
  const file = argument && !use.malformed ? stringArgument(use, argument, argument.name) : null;
  if (!argument || file === null) return;
  const path = joinPath(directoryOf(outermostCallSite(meta.span).file.name), file);
  if (session.loader.readFile(path) === null)
    session.report(error(`couldn't read ${path}: No such file or directory (os error 2)`).primary(argument.span));
}
