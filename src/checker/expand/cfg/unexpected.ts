// The `unexpected_cfgs` lint.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { findSimilarName } from '../../session/similar-name.js';
import { VERBOSE } from '../../session/styles.js';
import { spanTo } from '../../syntax/spans.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import type { Meta } from '../attributes/meta.js';
import type { Expectations } from './configuration.js';
import type { Condition } from './evaluate.js';
import { WELL_KNOWN_CFG } from './target.js';

/** How many expected names or values a message lists. */
const MOST_LISTED = 35;
const DOCS =
  'see <https://doc.rust-lang.org/nightly/rustc/check-cfg.html> for more information about checking conditional configuration';

type Values = readonly (string | null)[];

export function checkExpected(
  { configuration, lintNode }: Condition,
  meta: Meta,
  name: string,
  value: string | null,
): void {
  const { expectations, session } = configuration;
  if (!expectations) return;
  const values = expectations.values.get(name);
  if (values === 'any' || values?.includes(value) || (!values && expectations.anyName)) return;
  const isFirst = !session.bufferedLints.some(({ diagnostic }) =>
    diagnostic.children.some(({ message }) => message.startsWith('expected names')),
  );
  const report = values
    ? explainValue(meta, name, value, values)
    : explainName(meta, name, value, expectations, isFirst);
  const macro = meta.nameSpan.file.foreign ? meta.nameSpan.expansion : null;
  if (macro) {
    report
      .note(
        `using a cfg inside a macro will use the cfgs from the destination crate and not the ones from the defining crate`,
      )
      .help(`try referring to \`${macro.name}\` crate for guidance on how handle this unexpected cfg`);
  }
  const written = escapeName(name, session.options.edition);
  const flag = value === null ? `cfg(${written})` : `cfg(${written}, values("${value}"))`;
  if (!WELL_KNOWN_CFG.has(name)) report.help(`to expect this configuration use \`--check-cfg=${flag}\``);
  session.lint('unexpected_cfgs', lintNode, report.note(DOCS));
}

function listed(names: readonly string[], more: number): string {
  const shown = names
    .toSorted()
    .slice(0, MOST_LISTED)
    .map((name) => `\`${name}\``);
  const hidden = more + names.length - shown.length;
  const list = shown.length < 3 ? shown.join(' and ') : `${shown.slice(0, -1).join(', ')}, and ${shown.at(-1)}`;
  return hidden > 0 ? `${list} and ${hidden} more` : list;
}

function explainName(
  meta: Meta,
  name: string,
  value: string | null,
  { values, declared }: Expectations,
  isFirst: boolean,
): DiagnosticBuilder {
  const report = warning(`unexpected \`cfg\` condition name: \`${name}\``).primary(meta.span);
  const lower = name.toLowerCase();
  if (value === null && name !== lower && (lower === 'true' || lower === 'false')) {
    return report.suggest(
      meta.nameSpan,
      lower,
      `you may have meant to use \`${lower}\` (notice the capitalization). Doing so makes this predicate evaluate to \`${lower}\` unconditionally`,
      VERBOSE,
    );
  }
  const similar = findSimilarName([...values.keys()], name);
  if (similar) return suggestName(report, meta, value, similar, values.get(similar) ?? 'any');
  const holders =
    value === null ? [...values].filter(([, options]) => options !== 'any' && options.includes(name)) : [];
  const isFew = holders.length <= 3;
  if (isFew)
    for (const [holder] of holders.toSorted(([a], [b]) => a.localeCompare(b)))
      report.suggest(meta.nameSpan, `${holder} = "${name}"`, 'found config with similar value');
  if (isFirst && declared.length > 0) report.help(`expected names are: ${listed(declared, WELL_KNOWN_CFG.size)}`);
  return report;
}

function suggestName(
  report: DiagnosticBuilder,
  meta: Meta,
  value: string | null,
  similar: string,
  values: Values | 'any',
): DiagnosticBuilder {
  const message = 'there is a config with a similar name';
  if (values === 'any' || (value === null && values.includes(null)))
    return report.suggest(meta.nameSpan, similar, message);
  if (values.includes(value)) return report.suggest(meta.nameSpan, similar, `${message} and value`);
  const strings = values.filter((option) => option !== null).toSorted();
  if (strings.length === 0) return report.suggest(meta.span, similar, `${message} and no value`);
  return report
    .suggest(meta.span, `${similar} = "${strings[0]}"`, `${message} and different values`)
    .help(`expected values for \`${similar}\` are: ${listed(strings, 0)}`);
}

function explainValue(meta: Meta, name: string, value: string | null, values: Values): DiagnosticBuilder {
  const report = warning(`unexpected \`cfg\` condition value: ${value === null ? '(none)' : `\`${value}\``}`).primary(
    meta.span,
  );
  const strings = values.filter((option) => option !== null);
  const allowsNone = values.includes(null);
  if (strings.length === 0) {
    if (!allowsNone)
      return report.note(`no expected values for \`${name}\``).suggest(meta.span, '', 'remove the condition');
    return report
      .note(`no expected value for \`${name}\``)
      .suggest(spanTo(endOf(meta.nameSpan), meta.literalSpan), '', 'remove the value');
  }
  report.note(`expected values for \`${name}\` are: ${allowsNone ? '(none), ' : ''}${listed(strings, 0)}`);
  if (value === null)
    return strings.length === 1
      ? report.suggest(endOf(meta.nameSpan), ` = "${strings[0]}"`, 'specify a config value')
      : report;
  const similar = findSimilarName(strings, value);
  return similar
    ? report.suggest(meta.literalSpan, `"${similar}"`, 'there is a expected value with a similar name')
    : report;
}
