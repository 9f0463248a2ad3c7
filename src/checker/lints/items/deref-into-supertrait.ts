import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { associatedItem, eraseRegions, isLangItem, printTraitPath, supertraitsOf } from '../../types/index.js';
import type { LateLint } from '../late-context.js';

export const derefIntoSupertrait: LateLint = {
  names: ['deref_into_dyn_supertrait'],
  checks: {
    ImplItem(cx, node) {
      const { types } = cx;
      const impl = cx.defOf(node);
      const [self, trait] = [types.typeOf(impl), types.implTraitRef(impl)?.def];
      const item = trait && isLangItem(trait, 'deref') ? associatedItem(impl, 'Target', 'type') : null;
      const target = item && types.typeOf(item);
      if (!item || self.kind !== 'dyn' || !self.principal || target?.kind !== 'dyn') return;
      const supertrait = supertraitsOf(types, self.principal).find(({ def }) => def === target.principal?.def);
      if (!supertrait) return;
      const [source, printed] = [self, target].map((type) => types.print(eraseRegions(types, type)));
      const conflict = `\`${source}\` implements \`Deref<Target = ${printed}>\` which conflicts with supertrait \`${printTraitPath(types, supertrait)}\``;
      const diagnostic = warning('this `Deref` implementation is covered by an implicit supertrait coercion')
        .primary(headSpanOf(impl), conflict)
        .label(headSpanOf(item), `target type is a supertrait of \`${source}\``);
      cx.lint('deref_into_dyn_supertrait', node, diagnostic);
    },
  },
};
