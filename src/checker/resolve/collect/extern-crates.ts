import type { Span } from '../../../source/span.js';
import { metaOf } from '../../expand/index.js';
import type { Attribute, ExternCrateItem } from '../../syntax/ast/index.js';
import type { Crate } from '../crate.js';
import type { Def } from '../def.js';
import * as explain from '../errors/declarations.js';
import { type Binding, builtinBinding, importedBinding } from '../graph/binding.js';
import { define } from '../graph/define.js';
import { type AttributeImport, type ExternCrateImport, keyOfImport } from '../graph/import.js';
import { bestBinding, type Module, scopeOf } from '../graph/module.js';
import { seenFrom } from '../lookup/in-module.js';
import { ERROR_RES } from '../res.js';
import { importOfItem } from './macro-definitions.js';
import type { Collector } from './walk.js';

export function collectExternCrate(at: Collector, item: ExternCrateItem, def: Def): void {
  const { cx } = at;
  if (item.ident.name === 'self') {
    cx.session.report(explain.unnamedSelfCrate(item));
    return;
  }
  const crate = findCrate(at, item);
  const by: ExternCrateImport = { kind: 'extern-crate', target: item.ident, ...importOfItem(at, item, def) };
  const macroUses = item.attrs.filter(({ name }) => name === 'macro_use');
  const importsAll = macroUses.find(({ args }) => args.kind === 'empty');
  if (crate)
    for (const attribute of importsAll ? [importsAll] : macroUses) importMacros(at, by, attribute, scopeOf(crate.root));
  if (!crate || macroUses.length > 0) by.usage = 'other';
  cx.imports.push(by);
  const binding = importedBinding(builtinBinding(crate?.root.res ?? ERROR_RES), by);
  if (item.ident.name !== '_' && at.module === cx.root) addToExternPrelude(at, item, binding);
  define(cx, at.module, keyOfImport(by), 'type', binding);
}

function findCrate({ cx }: Collector, item: ExternCrateItem): Crate | null {
  const { name } = item.original ?? item.ident;
  const crate = name === 'self' ? cx.crate : cx.dependencies.load(name, item.span);
  if (!crate) cx.session.report(explain.missingCrate(name, item.span));
  return crate;
}

function addToExternPrelude({ cx, invocation }: Collector, item: ExternCrateItem, binding: Binding): void {
  const entry = cx.externPrelude.get(item.ident.name);
  if (!entry) {
    cx.externPrelude.set(item.ident.name, { fromFlag: false, flagBinding: null, itemBinding: binding });
    return;
  }
  if (invocation && item.original && !entry.itemBinding) cx.session.report(explain.expandedCrateShadowsFlag(item));
  entry.itemBinding ??= binding;
}

function importMacros(at: Collector, crateImport: ExternCrateImport, attribute: Attribute, root: Module): void {
  const { cx } = at;
  if (at.module !== cx.root) cx.session.report(explain.macroUseBelowRoot(crateImport.item));
  if (root === cx.root) cx.session.report(explain.macroUseOfSelf(attribute));
  const importAt = (span: Span): AttributeImport => {
    const by: AttributeImport = { ...crateImport, kind: 'macro-use', span, visibility: cx.crate.root };
    cx.imports.push(by);
    return by;
  };
  const meta = metaOf(attribute);
  const listed = meta?.form === 'list' ? meta.items : null;
  if (!listed) {
    const by = importAt(attribute.span);
    for (const { key, namespace } of root.allSlots()) if (namespace === 'macro') importMacro(at, root, key, by);
    return;
  }
  for (const entry of listed) {
    if (
      entry.form === 'word' &&
      entry.segments.length === 1 &&
      !importMacro(at, root, entry.name, importAt(entry.span))
    ) {
      cx.session.report(explain.importedMacroNotFound(entry.span));
    }
  }
}

function importMacro({ cx, invocation }: Collector, root: Module, name: string, by: AttributeImport): boolean {
  const binding = bestBinding(root.find(name, 'macro'));
  if (!binding) return false;
  if (invocation && cx.importedMacros.has(name)) cx.session.report(explain.expandedMacroUseShadows(name, by.span));
  cx.importedMacros.set(name, importedBinding(seenFrom(cx, root, binding), by));
  return true;
}
