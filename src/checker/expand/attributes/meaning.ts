// Attributes that are well formed, but clash with their node or with each other.

import { error } from '../../../diagnostics/builder.js';
import { requireFeature } from '../../session/features.js';
import { findAttribute } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { checkDocMeaning } from './arguments/doc.js';
import { LINT_ATTRIBUTES } from './arguments/table.js';
import { noEffect, phasedOut } from './errors/placement.js';
import { checkTargetFeatures } from './target-features.js';

import type { AttributeUse } from './use.js';

type MeaningCheck = (use: AttributeUse, siblings: readonly AttributeUse[]) => void;

const CHECKS: Readonly<Record<string, MeaningCheck | undefined>> = {
  deprecated: checkDeprecated,
  doc: checkDocMeaning,
  ffi_pure: checkPure,
  inline: checkInline,
  link: checkLink,
  link_ordinal: checkOrdinal,
  may_dangle: checkMayDangle,
  naked: checkNaked,
  no_mangle: checkNoMangle,
  target_feature: checkTargetFeatures,
  track_caller: checkTrackCaller,
};

export function checkMeaning(use: AttributeUse, siblings: readonly AttributeUse[]): void {
  const { name } = use.attribute;
  if (LINT_ATTRIBUTES.has(name)) checkLintList(use);
  else CHECKS[name]?.(use, siblings);
}

function checkLintList({ session, site, attribute: { name, span }, meta }: AttributeUse): void {
  const items = meta?.items ?? [];
  if (items.length > 1 || (items.length === 1 && items[0].name !== 'reason')) return;
  session.lint(
    'unused_attributes',
    site.node.id,
    noEffect(
      span,
      `attribute \`${name}\` ${items.length === 0 ? 'with an empty list' : 'without any lints'} has no effect`,
    ),
  );
}

function checkDeprecated({ session, site: { node, parent }, attribute: { span } }: AttributeUse): void {
  if (parent.kind !== 'ImplItem' || !parent.trait) return;
  const report = error('this `#[deprecated]` annotation has no effect').primary(span);
  session.lint(
    'unused_attributes',
    node.id,
    report.suggest(span, '', 'remove the unnecessary deprecation attribute', { applicability: 'machine-applicable' }),
  );
}

function checkInline({ session, site: { node }, attribute: { span }, meta }: AttributeUse): void {
  if (node.kind === 'MacroDefItem' && !findAttribute(node.attrs, 'macro_export'))
    session.report(
      error('attribute should be applied to function or closure', 'E0518').primary(span, 'not a function or closure'),
    );
  if (meta?.items[0]?.name === 'always' && findAttribute(node.attrs, 'target_feature')) {
    requireFeature(
      session,
      'target_feature_inline_always',
      span,
      'cannot use `#[inline(always)]` with `#[target_feature]`',
    );
  }
  const isExported =
    node.kind === 'FnItem' &&
    node.body &&
    node.attrs.some(({ name }) => name === 'no_mangle' || name === 'export_name' || name === 'linkage');
  if (!isExported || meta?.items[0]?.name === 'never') return;
  const report = error('`#[inline]` is ignored on externally exported functions').primary(span);
  session.lint(
    'unused_attributes',
    node.id,
    report.help('externally exported functions are functions with `#[no_mangle]`, `#[export_name]`, or `#[linkage]`'),
  );
}

function checkLink({ session, site: { node }, attribute: { span } }: AttributeUse): void {
  if (node.kind === 'ForeignModItem' && node.abi.name !== 'Rust') return;
  const report = error('attribute should be applied to an `extern` block with non-Rust ABI').primary(span);
  if (node.kind !== 'ForeignModItem') report.label(node.span, 'not an `extern` block');
  session.lint('unused_attributes', node.id, phasedOut(report));
}

function checkOrdinal({ session, site: { node, parent }, attribute: { span } }: AttributeUse): void {
  if (parent.kind !== 'ForeignModItem') return;
  if (findAttribute(node.attrs, 'link_name'))
    session.report(error('cannot use `#[link_name]` with `#[link_ordinal]`').primary(span));
  const isRaw = parent.attrs.some(
    ({ args }) =>
      args.kind === 'delimited' &&
      args.group.trees.some((tree) => tree.kind === 'literal' && tree.literal?.text === 'raw-dylib'),
  );
  if (!isRaw && findAttribute(parent.attrs, 'link') && !findAttribute(node.attrs, 'link_name'))
    session.report(error('`#[link_ordinal]` is only supported if link kind is `raw-dylib`').primary(span));
}

function checkNoMangle({ session, site: { node }, attribute }: AttributeUse): void {
  const exportName = findAttribute(node.attrs, 'export_name');
  if (!exportName) return;
  const [mangle, exported] = [attribute, exportName].map(({ name, span }) =>
    editionOf(span, session.options.edition) >= 2024 ? `\`#[unsafe(${name})]\`` : `\`#[${name}]\``,
  );
  const report = error(`${mangle} attribute may not be used in combination with ${exported}`)
    .primary(attribute.span, `${mangle} is ignored`)
    .note(`${exported} takes precedence`, exportName.span)
    .suggest(attribute.span, '', `remove the ${mangle} attribute`, {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
  session.lint('unused_attributes', node.id, report);
}

function checkPure({ session, site: { node }, attribute: { span } }: AttributeUse): void {
  if (findAttribute(node.attrs, 'ffi_const'))
    session.report(error('`#[ffi_const]` function cannot be `#[ffi_pure]`', 'E0757').primary(span));
}

function checkMayDangle({ session, site: { node }, attribute: { span } }: AttributeUse): void {
  if (node.kind === 'TypeParam' || node.kind === 'LifetimeParam') return;
  session.report(
    error('`#[may_dangle]` must be applied to a lifetime or type generic parameter in `Drop` impl').primary(span),
  );
}

function checkTrackCaller({ session, site: { node, parent }, attribute: { span } }: AttributeUse): void {
  if (node.kind !== 'FnItem') return;
  const abi = parent.kind === 'ForeignModItem' ? parent.abi : node.header.abi;
  if (abi && abi.name !== 'Rust') session.report(error('`#[track_caller]` requires Rust ABI', 'E0737').primary(span));
}

const FIT_FOR_NAKED =
  /^(allow|cfg|cold|deny|deprecated|doc|expect|export_name|forbid|instruction_set|link_section|linkage|must_use|naked|no_mangle|repr|rustc_align|target_feature|warn|(rustfmt|clippy|diagnostic|miri|rust_analyzer)::.*)$/;

function checkNaked({ session, site: { node }, attribute: { span } }: AttributeUse): void {
  if (node.kind !== 'FnItem') return;
  const features = findAttribute(node.attrs, 'target_feature');
  if (features) {
    const message = '`#[target_feature(/* ... */)]` is currently unstable on `#[naked]` functions';
    requireFeature(session, 'naked_functions_target_feature', features.path.span, message);
  }
  const misfit = node.attrs.find(({ name }) => !FIT_FOR_NAKED.test(name));
  if (!misfit) return;
  const report = error('attribute incompatible with `#[unsafe(naked)]`', 'E0736')
    .primary(misfit.path.span, `the \`${misfit.name}\` attribute is incompatible with \`#[unsafe(naked)]\``)
    .label(span, 'function marked with `#[unsafe(naked)]` here');
  session.report(report);
}
