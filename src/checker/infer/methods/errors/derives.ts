import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import { startOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { listOf, plural, quoted } from '../../../session/wording.js';
import type { AdtType } from '../../../types/index.js';
import { type Predicate, supertraitDefs } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { VERBOSE } from './failure.js';

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'Eq', 'Hash', 'Ord', 'PartialEq', 'PartialOrd']);

function isDerivable(trait: Def, adt: Def): boolean {
  return trait.crate.isStd && DERIVABLE.has(trait.name) && !(trait.name === 'Default' && adt.kind === 'enum');
}

/**
 * For the bounds on local types: suggests deriving the traits that can be, and notes that the others must be
 * implemented. Returns whether there was any to derive.
 */
export function suggestDerives(
  { cx }: BodyContext,
  diagnostic: DiagnosticBuilder,
  unmet: readonly Predicate[],
): boolean {
  const derives = new Map<AdtType, Set<string>>();
  const manual = new Set<Def>();
  for (const predicate of unmet) {
    const [subject] = predicate.parts;
    if (predicate.kind !== 'trait' || subject.kind !== 'adt' || !subject.def.crate.isLocal) continue;
    const adt = subject.def;
    if (!isDerivable(predicate.def, adt)) manual.add(predicate.def);
    else {
      const needed = supertraitDefs(cx, predicate.def).filter((trait) => isDerivable(trait, adt));
      derives.set(subject, new Set([...(derives.get(subject) ?? []), ...needed.map(({ name }) => name)]));
    }
  }
  if (manual.size > 0) {
    const traits = [...manual].sort((a, b) => (cx.printPath(a) < cx.printPath(b) ? -1 : 1));
    const child = note(
      `the trait${plural(traits.length)} ${listOf(traits.map((trait) => quoted(cx.printPath(trait))))} must be implemented`,
    );
    for (const trait of traits) child.primary(headSpanOf(trait));
    diagnostic.child(child);
  }
  for (const [adt, traits] of [...derives].sort(([a], [b]) => (a.def.name < b.def.name ? -1 : 1))) {
    const attribute = `#[derive(${[...traits].sort().join(', ')})]`;
    diagnostic.suggest(
      startOf(adt.def.node.span),
      `${attribute}\n`,
      `consider annotating \`${cx.print(adt)}\` with \`${attribute}\``,
      VERBOSE,
    );
  }
  return derives.size > 0;
}
