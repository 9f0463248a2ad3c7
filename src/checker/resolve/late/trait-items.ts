import type { Def } from '../def.js';
import * as explain from '../errors/trait-items.js';
import { defOfBinding } from '../graph/binding.js';
import { bestBinding } from '../graph/module.js';
import type { Walker } from './walker.js';

/** Links an item of a trait's impl to the item of the trait that has its name. */
export function matchTraitItem(w: Walker, item: Def): void {
  const trait = w.traitScope.implemented;
  if (!trait?.scope || !item.parent) return;
  const [own, other] = item.kind === 'associated-type' ? (['type', 'value'] as const) : (['value', 'type'] as const);
  const declared = defOfBinding(bestBinding(trait.scope.find(item.name, own) ?? trait.scope.find(item.name, other)));
  if (!declared) {
    if (trait.crate.isStd && w.cx.session.features.size > 0)
      w.cx.session.unsupported(`\`${trait.name}::${item.name}\``, item.nameSpan);
    w.report(explain.notAMember(item, trait));
    return;
  }
  item.visibility = declared.visibility;
  const earlier = w.implemented.get(declared);
  if (earlier?.parent === item.parent) w.report(explain.implementedTwice(item, earlier, declared));
  else if (declared.kind !== item.kind) w.report(explain.wrongKindOfMember(item, declared));
  else {
    w.tables.traitItems.set(item, declared);
    w.implemented.set(declared, item);
  }
}
