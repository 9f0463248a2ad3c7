// Hints that the path may have the wrong name.

import { sameRange } from '../../../../source/span.js';
import { contextOf } from '../../../expand/hygiene.js';
import { argumentsOf, type Meta, stringOf } from '../../../expand/index.js';
import { TYPO_SEARCH_LIMIT } from '../../../session/limits.js';
import { VERBOSE } from '../../../session/styles.js';
import type { Def } from '../../def.js';
import { describeRes } from '../../describe.js';
import { plainScope } from '../../graph/module.js';
import { targetsInScope } from '../../late/labels.js';
import { contextOutside } from '../../late/lexical.js';
import { defOfRes } from '../../res.js';
import { findImportable } from '../../suggest/importable.js';
import { closestTo, type Named, namesInModule, namesInScope, suggestSimilar } from '../../suggest/similar.js';
import type { BadPath, Hint } from './bad-path.js';

/** From the innermost scope. */
function visibleNames({ w, ident, wanted: { namespace } }: BadPath): Named[] {
  const names: Named[] = [];
  let context = contextOf(ident.span);
  for (const frame of w.frame.outward()) {
    for (const entry of frame.entries()) {
      const isVisible = entry.namespace === namespace && contextOf(entry.ident.span) === context;
      if (isVisible) names.push({ ...entry.ident, res: entry.res });
    }
    context = contextOutside(frame, context);
    if (frame.module && frame.kind === 'module')
      return [...names, ...namesInScope(w.cx, plainScope(frame.module), namespace, ident)];
    if (frame.module) names.push(...namesInModule(frame.module));
  }
  return names;
}

function closestName(bad: BadPath): Named | null {
  if (bad.w.cx.pathErrors.length > TYPO_SEARCH_LIMIT) return null;
  const names = bad.isLone ? visibleNames(bad) : bad.module ? namesInModule(bad.module) : [];
  return closestTo(
    bad.ident.name,
    names.filter(({ res }) => bad.wanted.accepts(res)),
  );
}

export const similarName: Hint = (report, bad) => {
  const similar = closestName(bad);
  const isOffered = report.suggestions.some(
    ({ alternatives, message }) =>
      message.endsWith('enum') && alternatives.some(([edit]) => edit.replacement === similar?.name),
  );
  return similar?.name !== bad.ident.name && !isOffered && suggestSimilar(report, similar, bad.ident.span);
};

export const shadowedItem: Hint = (report, bad) => {
  const hidden = closestName(bad);
  if (hidden?.name !== bad.ident.name || !hidden.span || hidden.res.kind !== 'def' || !bad.res) return false;
  return report.label(hidden.span, `you might have meant to refer to this ${describeRes(hidden.res)}`);
};

export const onlyAssociatedItem: Hint = (report, { role, module, wanted, ident }) => {
  if (!module || (role !== 'trait-type' && role !== 'trait-value')) return;
  const items = namesInModule(module).filter(({ res }) => wanted.accepts(res));
  if (items.length === 1) suggestSimilar(report, items[0], ident.span, true);
};

function aliasesIn(option: Meta): (string | null)[] {
  return option.name === 'alias' ? [option, ...option.items].map(stringOf) : [];
}

export const documentedAlias: Hint = (report, { w, isLone, module, ident, wanted }) => {
  const modules = isLone ? w.frame.outward().flatMap((frame) => frame.module ?? []) : module ? [module] : [];
  const hasAlias = (def: Def | null) =>
    def && !def.crate.isLocal && argumentsOf(def.attributes, 'doc').flatMap(aliasesIn).includes(ident.name);
  const def = modules
    .flatMap(namesInModule)
    .map(({ res }) => (wanted.accepts(res) || defOfRes(res)?.kind === 'module' ? defOfRes(res) : null))
    .find(hasAlias);
  return (
    def &&
    report.suggest(
      ident.span,
      def.name,
      `\`${def.name}\` has a name defined in the doc alias attribute as \`${ident.name}\``,
      VERBOSE,
    )
  );
};

export const enumOfVariant: Hint = (report, { w, role, ident, res, span }) => {
  if (role !== 'type') return;
  const variants = findImportable(w.cx, ident, 'type', w.scope.module, (each) => defOfRes(each)?.kind === 'variant');
  const paths = variants.map(({ path }) => path).sort();
  if (paths.length === 0) return;
  const others = paths.length === 1 ? '' : paths.length === 2 ? ' and 1 other' : ` and ${paths.length} others`;
  const opening = res ? '' : `there is an enum variant \`${paths[0]}\`${others}; `;
  const enums = new Set(paths.map((path) => path.slice(0, path.lastIndexOf('::'))));
  const alternatives = [...enums].map((replacement) => [{ span, replacement }]);
  report.suggestAlternatives(alternatives, `${opening}try using the variant's enum`, {
    applicability: 'machine-applicable',
  });
};

export const variableOfEarlierBlock: Hint = (report, { w, isLone, ident, wanted }) => {
  const entry = isLone ? w.lastBlock?.latest(ident.name) : null;
  if (!entry || !wanted.accepts(entry.res) || contextOf(entry.ident.span) !== contextOf(ident.span)) return false;
  return report.help(
    `the binding \`${ident.name}\` is available in a different scope in the same function`,
    entry.ident.span,
  );
};

export const hiddenByHygiene: Hint = (report, { w, isLone, ident, res, role }) => {
  if (!isLone || res || role !== 'value') return;
  const other = w.frame
    .outward()
    .map((frame) => frame.latest(ident.name))
    .find((entry) => entry?.res.kind === 'local')?.ident.span;
  if (!other || sameRange(other, ident.span)) return;
  const where = other.expansion ? 'is defined here' : 'exists';
  report.help(`an identifier with the same name ${where}, but is not accessible due to macro hygiene`, other);
};

export const similarLabel: Hint = (report, { w, isLone, role, res, ident, parent }) => {
  if (!isLone || res || role !== 'value') return;
  const target = targetsInScope(w).find((found) => found.target.label?.name === `'${ident.name}`)?.target;
  if (!target?.label) return;
  report.label(target.label.span, 'a label with a similar name exists');
  if (parent?.kind !== 'BreakExpr' || parent.label) return;
  report.suggest(ident.span, target.label.name, 'use the similarly named label');
  w.cx.unusedLabels.delete(target);
};

export const foreignSpelling: Hint = (report, { text, ident, res }) => {
  if (res) return;
  if (/^(true|false)$/i.test(text))
    report.suggest(ident.span, text.toLowerCase(), 'you may want to use a bool value instead', VERBOSE);
  if (text === 'printf') report.suggest(ident.span, 'print!', 'you may have meant to use the `print` macro', VERBOSE);
};

const RUST_TYPES = new Map(
  Object.entries({
    byte: 'u8',
    short: 'i16',
    int: 'i32',
    long: 'i64',
    float: 'f32',
    double: 'f64',
    Bool: 'bool',
    Boolean: 'bool',
    boolean: 'bool',
  }),
);

export const typeFromOtherLanguage: Hint = (report, { text, span, role, res }) => {
  const type = role === 'type' && !res && RUST_TYPES.get(text);
  if (type) report.suggest(span, type, 'perhaps you intended to use this type');
};
