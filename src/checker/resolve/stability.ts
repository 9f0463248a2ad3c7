import type { Span } from '../../source/span.js';
import { allowsUnstable } from '../expand/hygiene.js';
import { argumentsOf, stringOf } from '../expand/index.js';
import { explainGate } from '../session/features.js';
import type { Session } from '../session/session.js';
import type { Def } from './def.js';

/** What the `#[unstable]` of an item of std says, or that of an item around it. */
function instabilityOf(def: Def): { readonly feature: string; readonly reason: string | null } | null {
  for (let step: Def | null = def; step?.crate.isStd && (step === def || step.kind !== 'module'); step = step.parent) {
    if (!step.attribute('unstable')) continue;
    const [feature, , reason] = argumentsOf(step.attributes, 'unstable').map(stringOf);
    return { feature: feature ?? '', reason: reason ?? null };
  }
  return null;
}

export function unstableFeatureOf(def: Def): string | null {
  return instabilityOf(def)?.feature ?? null;
}

/** Whether the code at `span` may not use the item. std itself may use any. */
export function isUnstableAt(session: Session, def: Def, span: Span): boolean {
  const feature = unstableFeatureOf(def);
  return feature !== null && !session.features.has(feature) && !span.file.hidden && !allowsUnstable(span);
}

/** Reports the use of an item that the code at `span` may not use. */
export function requireStable(session: Session, def: Def, span: Span): void {
  const unstable = isUnstableAt(session, def, span) ? instabilityOf(def) : null;
  if (!unstable) return;
  const message = `use of unstable library feature \`${unstable.feature}\`${unstable.reason ? `: ${unstable.reason}` : ''}`;
  session.report(explainGate(session, unstable.feature, span, message));
}
