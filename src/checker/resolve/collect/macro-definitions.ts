import { defineMacro } from '../../expand/macro.js';
import type { MacroDefItem } from '../../syntax/ast/index.js';
import { NONE } from '../../syntax/ast/index.js';
import type { Def } from '../def.js';
import { importedBinding, makeBinding } from '../graph/binding.js';
import { define } from '../graph/define.js';
import type { AttributeImport } from '../graph/import.js';
import { type Collector, currentScope } from './walk.js';

/** The fields of an import that a whole item makes. */
export function importOfItem(at: Collector, item: AttributeImport['item'], def: Def): Omit<AttributeImport, 'kind'> {
  const { id, span } = item;
  const { visibility } = def;
  return {
    id,
    item,
    def,
    span,
    rootSpan: span,
    scope: currentScope(at),
    visibility,
    prefix: NONE,
    place: null,
    usage: null,
  };
}

export function collectMacroDefinition(at: Collector, item: MacroDefItem, def: Def): void {
  const { cx } = at;
  const { crate } = cx;
  def.macro = defineMacro(item, crate, cx.session.options.edition);

  const exported = def.attribute('macro_export') !== null;
  if (item.macroRules) def.visibility = exported ? 'public' : crate.root;
  const binding = makeBinding(def.res, def.visibility, item.span, at.invocation);
  if (def.visibility !== 'public' && !def.name.startsWith('_')) cx.unusedMacros.add(def);
  if (!item.macroRules || at.module.loader) {
    define(cx, at.module, def.name, 'macro', binding);
    return;
  }
  at.macros = { kind: 'macro', name: def.name, binding, outer: at.macros };
  if (exported) {
    const by: AttributeImport = { kind: 'macro-export', ...importOfItem(at, item, def) };
    define(cx, cx.root, def.name, 'macro', importedBinding(binding, by));
  }
}
