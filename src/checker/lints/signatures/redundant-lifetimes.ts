import { warning } from '../../../diagnostics/builder.js';
import type { Def } from '../../resolve/index.js';
import { isAdt, isFunction, isTraitImpl, parentOf, type Term } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { impliedOutlives, writtenOutlives } from './outlives.js';

// biome-ignore format: a table
const GENERIC_ITEMS = ['FnItem', 'ImplItem', 'StructItem', 'EnumItem', 'UnionItem', 'TraitItem', 'TypeAliasItem'] as const;

export const redundantLifetimes: LateLint = {
  names: ['redundant_lifetimes'],
  checks: onEach(GENERIC_ITEMS, (cx: LateContext, item) => {
    const def = cx.defOf(item);
    const own = item.generics.params.filter(({ kind }) => kind === 'LifetimeParam');
    // An impl's item has to repeat the parameters of the trait's.
    if (own.length === 0 || def.kind === 'type-alias' || (def.parent && isTraitImpl(def.parent))) return;
    const outlived = relationsIn(cx, def);
    const inherited = def.kind.startsWith('associated')
      ? cx.types.identityArgs(parentOf(def)).flatMap((arg) => nameOf(arg) ?? [])
      : [];
    const earlier = ["'static", ...inherited];
    for (const param of own) {
      const { name } = param.ident;
      const same = earlier.find(
        (other) => reaches(outlived, name, other) && (other === "'static" || reaches(outlived, other, name)),
      );
      earlier.push(name);
      if (!same) continue;
      const diagnostic = warning(`unnecessary lifetime parameter \`${name}\``).primary(param.span);
      cx.lint(
        'redundant_lifetimes',
        item,
        diagnostic.note(`you can use the \`${same}\` lifetime directly, in place of \`${name}\``),
      );
    }
  }),
};

function nameOf(term: Term): string | null {
  if (term.kind === 'static') return "'static";
  return term.sort === 'region' && 'name' in term && term.name !== "'_" ? term.name : null;
}

type Relation = readonly (string | null)[];

function relationsIn(cx: LateContext, def: Def): Relation[] {
  const owner = def.kind === 'impl' ? def : def.parent?.kind === 'impl' ? def.parent : null;
  const assumed = [
    ...(isFunction(def) ? [cx.types.signatureOf(def)] : []),
    ...(owner || isAdt(def) ? [cx.types.typeOf(owner ?? def)] : []),
  ];
  return [...writtenOutlives(cx, def), ...assumed.flatMap((term) => impliedOutlives(cx, term))].map((pair) =>
    pair.map(nameOf),
  );
}

function reaches(relations: readonly Relation[], from: string, to: string): boolean {
  const reached = new Set<string | null>([from]);
  for (const name of reached)
    for (const [longer, shorter] of relations) if (name && longer === name) reached.add(shorter);
  return reached.has(to);
}
