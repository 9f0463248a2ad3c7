// Attributes that are well formed, but clash with their node or with each other.

import { error } from '../../../diagnostics/builder.js';
import { requireFeature } from '../../session/features.js';
import { findAttribute } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { checkDocMeaning } from './arguments/doc.js';
import { LINT_ATTRIBUTES } from './arguments/table.js';
import { noEffect, phasedOut } from './errors/placement.js';
import { stringOf } from './meta.js';
import type { AttributeUse } from './use.js';

type MeaningCheck = (use: AttributeUse, siblings: readonly AttributeUse[]) => void;

const CHECKS: Readonly<Record<string, MeaningCheck | undefined>> = {
  deprecated: checkDeprecated,
  doc: checkDocMeaning,
  inline: checkInline,
  link: checkLink,
  link_ordinal: checkOrdinal,
  naked: checkNaked,
  no_mangle: checkNoMangle,
  target_feature: checkTargetFeature,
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

const STABLE_TARGET_FEATURES =
  /^(adx|aes|avx2?|avx512\w+|avxifma|avxneconvert|avxvnni(int8|int16)?|bmi[12]|cmpxchg16b|f16c|fma|fxsr|gfni|kl|lzcnt|movbe|pclmulqdq|popcnt|rdrand|rdseed|sha|sha512|sm[34]|sse[23]?|sse4(\.[12]|a)|ssse3|tbm|vaes|vpclmulqdq|widekl|xsave(c|opt|s)?)$/;
const UNSTABLE_TARGET_FEATURES =
  /^(amx-.*|apxf|avx10.*|ermsb|lahfsahf|movrs|prfchw|retpoline.*|rtm|soft-float|x87|xop)$/;

function checkTargetFeature({ session, meta }: AttributeUse): void {
  for (const item of meta?.items ?? []) {
    for (const feature of (stringOf(item) ?? '').split(',')) {
      if (STABLE_TARGET_FEATURES.test(feature)) continue;
      if (UNSTABLE_TARGET_FEATURES.test(feature)) session.unsupported(`the \`${feature}\` target feature`, item.span);
      const report = error(`the feature named \`${feature}\` is not valid for this target`).primary(
        item.span,
        `\`${feature}\` is not valid for this target`,
      );
      session.report(
        feature[0] === '+' && STABLE_TARGET_FEATURES.test(feature.slice(1))
          ? report.help('consider removing the leading `+` in the feature name')
          : report,
      );
    }
  }
}

function checkTrackCaller({ session, site: { node, parent }, attribute: { span } }: AttributeUse): void {
  if (node.kind !== 'FnItem') return;
  const abi = parent.kind === 'ForeignModItem' ? parent.abi : node.header.abi;
  if (abi && abi.name !== 'Rust') session.report(error('`#[track_caller]` requires Rust ABI', 'E0737').primary(span));
}

const FIT_FOR_NAKED =
  /^(allow|cfg|cold|deny|deprecated|doc|expect|export_name|forbid|instruction_set|link_section|linkage|must_use|naked|no_mangle|repr|rustc_align|target_feature|warn|(rustfmt|clippy|diagnostic|miri|rust_analyzer)::.*)$/;

function checkNaked({ session, site: { node }, attribute: { span } }: AttributeUse): void {
  const misfit = node.kind === 'FnItem' && node.attrs.find(({ name }) => !FIT_FOR_NAKED.test(name));
  if (!misfit) return;
  const report = error('attribute incompatible with `#[unsafe(naked)]`', 'E0736')
    .primary(misfit.path.span, `the \`${misfit.name}\` attribute is incompatible with \`#[unsafe(naked)]\``)
    .label(span, 'function marked with `#[unsafe(naked)]` here');
  session.report(report);
}
