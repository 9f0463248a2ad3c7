import type { Span } from '../../../source/span.js';
import { allowsUnstable } from '../../expand/hygiene.js';
import type { Def } from '../../resolve/index.js';
import { explainGate } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { attributeWords } from './items.js';

/** The feature that an item of std needs, by its own `#[unstable]` or by that of an item around it. */
export function unstableFeatureOf(def: Def): string | null {
  for (let step: Def | null = def; step?.crate.isStd && step.kind !== 'module'; step = step.parent) {
    if (step.attribute('unstable')) return attributeWords(step, 'unstable')[1] ?? null;
  }
  return null;
}

/** Whether the code at `span` may not use the item. */
export function isUnstableAt(session: Session, def: Def, span: Span): boolean {
  const feature = unstableFeatureOf(def);
  return feature !== null && !session.features.has(feature) && !allowsUnstable(span);
}

/** Reports the use of an item that the code at `span` may not use. */
export function requireStable(session: Session, def: Def, span: Span): void {
  const feature = isUnstableAt(session, def, span) ? unstableFeatureOf(def) : null;
  if (feature) session.report(explainGate(session, feature, span, `use of unstable library feature \`${feature}\``));
}
