import { warning } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf, withArticle } from '../../resolve/index.js';
import { definitionOfType, describeItem, isDocHidden, isTraitImpl } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';

// biome-ignore format: a table
const DOCUMENTED = [
  'FnItem', 'ConstItem', 'StaticItem', 'TypeAliasItem', 'StructItem', 'UnionItem', 'EnumItem', 'TraitItem', 'ModItem',
  'MacroDefItem', 'Variant', 'FieldDef', 'Crate',
] as const;

export const missingDocs: LateLint = {
  names: ['missing_docs'],
  checks: onEach(DOCUMENTED, (cx: LateContext, node) => {
    if (cx.session.options.test || (node.kind === 'FieldDef' && !node.ident)) return;
    const def = cx.defOf(node);
    if (!isShown(cx, def) || node.attrs.some(({ name, args }) => name === 'doc' && args.kind === 'value')) return;
    const noun = def.kind === 'field' ? 'struct field' : describeItem(def);
    const diagnostic = warning(`missing documentation for ${node.kind === 'Crate' ? 'the crate' : withArticle(noun)}`);
    cx.lint('missing_docs', node, diagnostic.primary(headSpanOf(def)));
  }),
};

function isShown(cx: LateContext, def: Def): boolean {
  const { parent } = def;
  if (isDocHidden(def) || !parent) return !isDocHidden(def);
  if (parent.kind === 'impl') {
    const owner = definitionOfType(cx.types.typeOf(parent));
    return !isTraitImpl(parent) && def.visibility === 'public' && owner !== null && isShown(cx, owner);
  }
  if (def.kind === 'macro') return def.attribute('macro_export') !== null;
  const isMember = def.kind === 'field' || def.kind === 'variant' || parent.kind === 'trait';
  return isMember ? def.visibility === 'public' && isShown(cx, parent) : cx.isExported(def);
}
