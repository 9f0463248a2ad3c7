import type { Item } from '../ast/index.js';

const ITEM_NOUNS: Readonly<Record<Item['kind'], string>> = {
  FnItem: 'function',
  ConstItem: 'constant item',
  StaticItem: 'static item',
  TypeAliasItem: 'type alias',
  StructItem: 'struct',
  UnionItem: 'union',
  EnumItem: 'enum',
  TraitItem: 'trait',
  TraitAliasItem: 'trait alias',
  ImplItem: 'implementation',
  ModItem: 'module',
  ForeignModItem: 'extern block',
  UseItem: '`use` import',
  ExternCrateItem: 'extern crate',
  MacroDefItem: 'macro definition',
  GlobalAsmItem: 'global asm item',
  MacroCallItem: 'item macro invocation',
};

export function nounOfItem({ kind }: Item): string {
  return ITEM_NOUNS[kind];
}
