// Which bodies decide what an opaque type stands for.

import { type Def, defOfRes } from '../../resolve/index.js';
import type { TypeContext } from '../context.js';
import type { Query } from '../query.js';
import { attributeWords } from './items.js';
import { opaquesDeclaredBy } from './opaques.js';

const definedQuery: Query<readonly Def[]> = {
  compute(cx, owner) {
    const own = opaquesDeclaredBy(cx, owner);
    if (!owner.crate.session.features.has('type_alias_impl_trait') && !owner.attribute('define_opaque')) return own;
    const inner = owner.crate.defs.filter(({ kind, parent }) => kind === 'type-alias' && parent === owner);
    return [...own, ...[...aliasesListedOn(cx, owner), ...inner].flatMap((alias) => opaquesDeclaredBy(cx, alias))];
  },
};

/** Those of its signature, of the aliases in its `#[define_opaque(..)]`, and of the aliases in its body. */
export function opaquesDefinedBy(cx: TypeContext, owner: Def): readonly Def[] {
  return cx.ask(definedQuery, owner);
}

export function aliasesListedOn(cx: TypeContext, owner: Def): Def[] {
  return attributeWords(owner, 'define_opaque').map((name) => {
    const entry = cx.program.lookUp(owner.module, name, 'type');
    const alias = entry?.import === null ? defOfRes(entry.res) : null;
    if (alias?.kind === 'type-alias' && opaquesDeclaredBy(cx, alias).length > 0) return alias;
    return cx.session.unsupported(
      '`#[define_opaque]` of anything but an opaque alias in the same module',
      owner.nameSpan,
    );
  });
}
