import { warning } from '../../../diagnostics/builder.js';
import { sameSpan } from '../../../source/span.js';
import { defOfRes } from '../../resolve/index.js';
import { isLangItem } from '../../types/index.js';
import type { LateLint } from '../late-context.js';

const INSTEAD = 'consider instead using `std::mem::needs_drop` to detect whether a type';

export const dropBounds: LateLint = {
  names: ['drop_bounds', 'dyn_drop'],
  checks: {
    TraitBound(cx, bound) {
      const trait = defOfRes(cx.resolutions.ofPath(bound.path).base);
      if (trait?.name !== 'Drop' || !isLangItem(trait, 'drop') || bound.polarity) return;
      const parent = cx.parentOf(bound);
      if (parent?.kind === 'TraitObjectType') {
        const message = `types that do not implement \`Drop\` can still have drop glue, ${INSTEAD} is trivially dropped`;
        cx.lint('dyn_drop', bound, warning(message).primary(bound.span));
      }
      const item = cx.itemAt(bound);
      const clause =
        parent?.kind === 'ImplTraitType'
          ? null
          : cx.types.ownPredicatesOf(item).find(({ span }) => sameSpan(span, bound.span));
      if (!clause || item.kind.startsWith('associated')) return;
      const message = `bounds on \`${cx.types.print(clause.predicate)}\` are most likely incorrect, ${INSTEAD} can be trivially dropped`;
      cx.lint('drop_bounds', bound, warning(message).primary(bound.span));
    },
  },
};
