// Whether an attribute may stand where it does, as often as it does, and with or without `unsafe`.

import type { Session } from '../../session/session.js';
import type { Attribute } from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import * as explain from './errors/placement.js';
import type { Site } from './sites.js';
import { factsOf } from './table.js';
import type { AttributeUse } from './use.js';

export function checkPlace(use: AttributeUse): void {
  const { attribute, facts, site } = use;
  // Parameters count only where there is a body for them.
  if (site.place === 'function params' && !('body' in site.parent && site.parent.body)) return;
  if (facts.rootOnly && site.place !== 'crates') use.raise(facts.rootOnly, explain.belongsAtRoot(attribute, site));
  const refusal = facts.refusals.find(({ places }) => places.includes(site.place));
  if (refusal) use.raise(refusal.severity, explain.wrongPlace(attribute, site.place, refusal.severity, refusal.help));
}

export function checkRepeats(use: AttributeUse, siblings: readonly AttributeUse[]): void {
  const {
    facts: { repeats },
    attribute,
  } = use;
  if (!repeats || use.malformed || (use.meta?.form === 'list' && use.meta.items.length === 0)) return;
  const earlier = siblings
    .slice(0, siblings.indexOf(use))
    .filter((other) => other.attribute.name === attribute.name && !other.malformed);
  const twin = earlier.at(repeats.blames === 'later' ? 0 : -1)?.attribute;
  // Lists of macros to import add up.
  if (!twin || (attribute.name === 'macro_use' && attribute.args.kind !== 'empty' && twin.args.kind !== 'empty'))
    return;
  const isTwinSpare = attribute.name === 'macro_use' ? twin.args.kind !== 'empty' : repeats.blames === 'earlier';
  const [spare, kept] = isTwinSpare ? [twin, attribute] : [attribute, twin];
  use.raise(repeats.severity, explain.repeated(spare, kept, repeats.severity, repeats.phasedOut));
}

/** These were stable before `unsafe(..)` was, and need it only from edition 2024. */
const ONCE_SAFE = new Set(['export_name', 'link_section', 'no_mangle']);

export function checkSafety(session: Session, { node }: Site, attribute: Attribute): void {
  const { name, unsafe, path, comment } = attribute;
  // Expansion has reported these.
  if (
    comment ||
    name === 'cfg' ||
    name === 'derive' ||
    name === 'test' ||
    (unsafe !== null) === (factsOf(name)?.unsafe ?? false)
  )
    return;
  if (unsafe) session.report(explain.needlessUnsafe(escapeName(name, session.options.edition), unsafe));
  else if (ONCE_SAFE.has(name) && editionOf(path.span, session.options.edition) < 2024)
    session.lint('unsafe_attr_outside_unsafe', node.id, explain.missingUnsafe(attribute));
  else session.report(explain.missingUnsafe(attribute));
}
