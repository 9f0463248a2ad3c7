import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { findSimilarName } from '../../session/similar-name.js';
import { type Ident, walk } from '../../syntax/ast/index.js';
import type { Def } from '../def.js';
import { definitionPath, describeDef, shapeOf, withArticle } from '../describe.js';
import { type Binding, isWrittenImport } from '../graph/binding.js';
import { peek } from '../late/lexical.js';
import { type Alternative, type BindingSite, isSameVariable } from '../late/patterns.js';
import { ROLES } from '../late/roles.js';
import type { Walker } from '../late/walker.js';
import { defOfRes } from '../res.js';
import { findImportable } from '../suggest/importable.js';
import { offerPatternPaths } from '../suggest/offer-imports.js';
import { namesInModule } from '../suggest/similar.js';

export function bindingShadowsItem(
  site: BindingSite,
  { name, span }: Ident,
  def: Def,
  binding: Binding | null,
): DiagnosticBuilder {
  const noun = describeDef(def);
  const how = binding && isWrittenImport(binding) ? 'imported' : 'defined';
  const report = error(`${site}s cannot shadow ${noun}s`, 'E0530')
    .primary(span, `cannot be named the same as ${withArticle(noun)}`)
    .label(binding?.span ?? def.nameSpan, `the ${noun} \`${name}\` is ${how} here`);
  const lacksArguments = site === 'match binding' && def.kind === 'constructor' && shapeOf(def) === 'tuple';
  return lacksArguments
    ? report.suggest(span, `${name}(..)`, 'try specify the pattern arguments', { applicability: 'unspecified' })
    : report;
}

export function boundTwice(site: BindingSite, { name, span }: Ident): DiagnosticBuilder {
  const start = `identifier \`${name}\` is bound more than once in`;
  if (site === 'function parameter')
    return error(`${start} this parameter list`, 'E0415').primary(span, 'used as parameter more than once');
  return error(`${start} the same pattern`, 'E0416').primary(span, 'used in a pattern more than once');
}

export function boundInconsistently({ name, span }: Ident, first: Ident): DiagnosticBuilder {
  return error(`variable \`${name}\` is bound inconsistently across alternatives separated by \`|\``, 'E0409')
    .primary(span, 'bound in different ways')
    .label(first.span, 'first binding');
}

export function notBoundEverywhere(w: Walker, ident: Ident, alternatives: readonly Alternative[]): DiagnosticBuilder {
  const { name } = ident;
  const report = error(`variable \`${name}\` is not bound in all patterns`, 'E0408');
  const lacking = alternatives.filter(({ bound }) => !bound.some((other) => isSameVariable(other.ident, ident)));
  const patterns = alternatives.flatMap(
    ({ bound }) => bound.findLast((other) => isSameVariable(other.ident, ident)) ?? [],
  );
  const origins = patterns.map((pattern) => pattern.ident);
  const couldBePath = /^\p{Lu}/u.test(name) && patterns.every(({ byRef, mutable }) => !byRef && !mutable);
  for (const { pattern } of lacking) report.primary(pattern.span, `pattern doesn't bind \`${name}\``);
  for (const { span } of origins) report.label(span, 'variable not in all patterns');
  if (couldBePath && !suggestOtherBinding(report, origins, alternatives, lacking))
    suggestConstant(w, report, origins[0]);
  return report;
}

function namesIn({ pattern }: Alternative): string[] {
  const names: string[] = [];
  walk(pattern, (node) => node.kind !== 'IdentPattern' || names.push(node.ident.name));
  return names;
}

function suggestOtherBinding(
  report: DiagnosticBuilder,
  origins: readonly Ident[],
  all: readonly Alternative[],
  lacking: readonly Alternative[],
): boolean {
  const own = all.filter((alternative) => !lacking.includes(alternative)).flatMap(namesIn);
  const earlier = lacking.filter(({ pattern }) => pattern.span.start < origins[0].span.start).flatMap(namesIn);
  const similar =
    origins.length === 1 && findSimilarName(earlier.filter((name) => !own.includes(name)).sort(), origins[0].name);
  if (!similar) return false;
  report.suggest(
    origins[0].span,
    similar,
    `you might have meant to use the similarly named previously used binding \`${similar}\``,
    { style: 'verbose' },
  );
  return true;
}

/** A capitalised variable was probably meant to be a constant or a variant. */
function suggestConstant(w: Walker, report: DiagnosticBuilder, ident: Ident): void {
  const { accepts } = ROLES['unit-pattern'];
  const candidates = findImportable(w.cx, ident, 'value', w.scope.module, accepts);
  offerPatternPaths(report, candidates, ident.span);
  if (candidates.length > 0) return;
  const inPrelude = w.cx.prelude ? namesInModule(w.cx.prelude).flatMap(({ res }) => defOfRes(res) ?? []) : [];
  const nearby = w.frame
    .outward()
    .slice(0, w.frame.outward().findIndex(({ kind }) => kind === 'module') + 1)
    .flatMap(({ module }) => (module ? namesInModule(module) : []));

  const known = [...nearby.flatMap(({ res }) => defOfRes(res) ?? []), ...inPrelude].filter((def) => accepts(def.res));
  for (const noun of ['unit variant', 'unit struct', 'constant']) {
    const ofKind = known.filter((def) => describeDef(def) === noun);
    const name = findSimilarName(
      ofKind.map((def) => def.name),
      ident.name,
    );
    const def = ofKind.find((other) => other.name === name);
    if (!def) continue;
    const isInScope = def.crate.isLocal && peek(w, { ...ident, name: def.name }, 'value') === def.res;
    report.suggest(
      ident.span,
      isInScope ? def.name : definitionPath(def),
      `you might have meant to use the similarly named ${noun} \`${name}\``,
      { style: 'verbose' },
    );
  }
  if (report.suggestions.length > 0) return;
  const advice =
    'if you meant to match on a unit struct, unit variant or a `const` item, consider making the path in the pattern qualified';
  report.help(`${advice}: \`path::to::ModOrType::${ident.name}\``, ident.span);
}
