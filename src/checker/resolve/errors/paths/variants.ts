// An enum that is used where one of its variants should be.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { VERBOSE } from '../../../session/styles.js';
import type { Def } from '../../def.js';
import { definitionPath, shapeOf } from '../../describe.js';
import { defOfBinding } from '../../graph/binding.js';
import { bestBinding, type Module } from '../../graph/module.js';
import type { BadPath } from './bad-path.js';
import { dotMeantAsSeparator, nameAfterDot } from './wrong-kind.js';

export function variantOfEnum(report: DiagnosticBuilder, bad: BadPath, def: Def): true {
  const member = nameAfterDot(bad);
  const namesVariant = def.children.some(({ name, constructorDef }) => name === member?.name && constructorDef);
  if (namesVariant) dotMeantAsSeparator(report, bad, 'a variant');
  else if (bad.call || bad.role === 'tuple-pattern') suggestTupleVariants(report, bad, def);
  else suggestAnyVariant(report, bad, def);
  if (def.crate.isLocal) report.note('the enum is defined here', def.node.span);
  return true;
}

/** The first path from the crate's root that a search finds, through imports too. */
function localPathTo(root: Module, def: Def): string | null {
  const pending = [{ module: root, prefix: '' }];
  const seen = new Set([root]);
  for (let next = pending.pop(); next; next = pending.pop()) {
    for (const slot of next.module.slots) {
      const module = defOfBinding(bestBinding(slot))?.scope;
      if (module === def.scope) return next.prefix + slot.key;
      if (!module || module.loader || seen.has(module)) continue;
      seen.add(module);
      pending.push({ module, prefix: `${next.prefix}${slot.key}::` });
    }
  }
  return null;
}

function pathsOf({ w }: BadPath, def: Def, test: (variant: Def) => boolean): string[] {
  const path = localPathTo(w.cx.root, def) ?? definitionPath(def).replace(/^(core|alloc)::/, 'std::');
  return def.children
    .filter(test)
    .map(({ name }) => `${path}::${name}`)
    .sort();
}

function offer(
  report: DiagnosticBuilder,
  { span }: BadPath,
  replacements: readonly string[],
  message: string,
  isVerbose = false,
): void {
  const alternatives = replacements.map((replacement) => [{ span, replacement }]);
  if (replacements.length > 0) report.suggestAlternatives(alternatives, message, isVerbose ? VERBOSE : {});
}

function suggestTupleVariants(report: DiagnosticBuilder, bad: BadPath, def: Def): void {
  const verb = bad.call ? 'construct' : 'match against';
  const tuples = pathsOf(bad, def, (variant) => shapeOf(variant) === 'tuple');
  const others = def.children.filter((variant) => shapeOf(variant) === 'unit').length;
  offer(report, bad, tuples, `try to ${verb} one of the enum's variants`);
  if (tuples.length === 0) report.help(`the enum has no tuple variants to ${verb}`);
  if (others === 1) report.help(`you might have meant to ${verb} the enum's non-tuple variant`);
  if (others > 1) report.help(`you might have meant to ${verb} one of the enum's non-tuple variants`);
}

function suggestAnyVariant(report: DiagnosticBuilder, bad: BadPath, def: Def): void {
  const units = pathsOf(bad, def, (variant) => shapeOf(variant) === 'unit');
  const empties = pathsOf(bad, def, (variant) => shapeOf(variant) === 'tuple' && variant.children.length === 0);
  const ready = [...units, ...empties.map((path) => `(${path}())`)].sort();
  const which = ready.length === 1 ? 'the following enum variant' : 'one of the following enum variants';
  offer(report, bad, ready, `you might have meant to use ${which}`, true);
  const filled = pathsOf(bad, def, (variant) => shapeOf(variant) === 'tuple' && variant.children.length > 0);
  const opening = `${ready.length > 0 ? 'alternatively, ' : ''}the following enum`;
  const message =
    filled.length === 1
      ? `${opening} variant is available`
      : `${opening} variants are ${ready.length > 0 ? 'also ' : ''}available`;
  offer(
    report,
    bad,
    filled.map((path) => `(${path}(/* fields */))`),
    message,
  );
}
