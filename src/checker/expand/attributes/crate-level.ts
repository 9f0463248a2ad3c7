// The checks of the crate's own attributes that wait until the end.

import { error } from '../../../diagnostics/builder.js';
import { featureStatus } from '../../session/features/status.js';
import { CRATE_NODE_ID, type Session } from '../../session/session.js';
import type { Crate } from '../../syntax/ast/index.js';
import { declaredFeatures } from '../crate-attributes.js';
import { notAtRoot } from './errors/placement.js';

/** Each is more likely meant for the first item. */
export const FOR_ITEMS: ReadonlySet<string> = new Set([
  'bench',
  'derive',
  'global_allocator',
  'repr',
  'test',
  'test_case',
]);

export function checkCrateLevel(session: Session, crate: Crate): void {
  const misplaced = crate.attrs.filter(({ name }) => FOR_ITEMS.has(name));
  for (const attribute of misplaced.toSorted((a, b) => Number(a.name === 'repr') - Number(b.name === 'repr')))
    session.report(notAtRoot(attribute, crate));
}

export function checkFeatureNames(session: Session, crate: Crate): void {
  const seen = new Set<string>();
  const declared = declaredFeatures(crate);
  for (const { name, span } of declared) {
    const status = featureStatus(name);
    if (status?.kind === 'stable') {
      const message = `the feature \`${name}\` has been stable since ${status.since} and no longer requires an attribute to enable`;
      session.lint('stable_features', CRATE_NODE_ID, error(message).primary(span));
    }
    if (seen.has(name))
      session.report(error(`the feature \`${name}\` has already been enabled`, 'E0636').primary(span));
    seen.add(name);
  }
  for (const { name, span } of declared)
    if (!featureStatus(name)) session.report(error(`unknown feature \`${name}\``, 'E0635').primary(span));
}
