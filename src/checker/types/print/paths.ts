import { type Def, headSpanOf } from '../../resolve/index.js';
import { escapeName } from '../../syntax/tokens/keywords.js';
import type { TypeContext } from '../context.js';
import { type GenericArgs, instantiate, type Term, type Type } from '../core/index.js';
import { isTrait, parentOf } from '../queries/items.js';
import { isOpaqueInTrait } from '../queries/opaques.js';
import { constDefaultOf } from '../queries/param-defaults.js';
import { traitPathText } from './bounds.js';
import { externCrateItemFor, hasUniqueName, visibleParentOf } from './names.js';
import type { Printer } from './printer.js';
import { listText, rangeText, termText } from './terms.js';

/** `args` are all of the definition's, or none. In a value's path they follow a `::`. */
export function pathText(p: Printer, def: Def, args: GenericArgs, inValue = false): string {
  if (def.kind === 'impl') return implText(p, def, args, inValue);
  if (args.length === 0) return plainPathText(p, def, inValue);
  const { cx } = p;
  if (def.kind === 'constructor') return pathText(p, parentOf(def), args, inValue);
  const { parent, parentCount } = cx.genericsOf(def);
  const parentArgs = args.slice(0, parentCount);
  const head =
    parent && parentCount > 0
      ? `${ownerText(p, parent, parentArgs, inValue)}::${segmentText(def)}`
      : plainPathText(p, def, inValue);
  const own = ownArgsWithoutDefaults(cx, def, args);
  return own.length > 0 ? `${head}${inValue ? '::' : ''}<${listText(p, own)}>` : head;
}

function ownerText(p: Printer, owner: Def, args: GenericArgs, inValue: boolean): string {
  if (!isTrait(owner)) return pathText(p, owner, args, inValue);
  return `<${termText(p, args[0])} as ${traitPathText(p, p.cx.traitRef(owner, args))}>`;
}

/** The arguments that a path shows for `def` itself: no `Self`, and none at the end that are just the defaults. */
export function ownArgsWithoutDefaults(cx: TypeContext, def: Def, args: GenericArgs): GenericArgs {
  const own = cx.genericsOf(def).own.filter((param) => param.def !== def && param.index < args.length);
  const last = own.findLastIndex(({ def, hasDefault, sort, index }) => {
    if (!hasDefault || args.length <= own[own.length - 1].index) return true;
    return args[index] !== instantiate(cx, sort === 'type' ? cx.typeOf(def) : constDefaultOf(cx, def), args);
  });
  return own.slice(0, last + 1).map(({ index }) => args[index]);
}

function plainPathText(p: Printer, def: Def, inValue: boolean): string {
  const { cx, style } = p;
  if (!def.parent) return crateText(p, def);
  if (style === 'short' && def.name !== '' && !def.kind.startsWith('associated')) {
    const named = def.kind === 'constructor' ? def.parent : def;
    return named.kind === 'variant' ? `${parentOf(named).name}::${named.name}` : segmentText(named);
  }
  if (style === 'trimmed' && hasUniqueName(cx, def)) return segmentText(def);
  if (def.kind === 'constructor' || def.kind === 'foreign-module') return plainPathText(p, def.parent, inValue);
  const visible = style === 'defined' ? null : visibleParentOf(cx, def);
  const prefix = visible ? modulePathText(p, visible.parent) : pathText(p, def.parent, [], inValue);
  const name = visible?.name ?? segmentText(def);
  return prefix === '' ? name : `${prefix}::${name}`;
}

function modulePathText(p: Printer, module: Def): string {
  const visible = visibleParentOf(p.cx, module);
  return visible ? `${modulePathText(p, visible.parent)}::${visible.name}` : pathText(p, module, []);
}

function crateText(p: Printer, { crate }: Def): string {
  if (crate.isLocal) return '';
  const item = p.style === 'defined' ? null : externCrateItemFor(p.cx, crate);
  return item ? plainPathText(p, item, false) : crate.name;
}

const UNNAMED = new Map([
  ['closure', 'closure'],
  ['anonymous-const', 'constant'],
  ['inline-const', 'constant'],
  ['opaque-type', 'opaque'],
]);

function segmentText(def: Def): string {
  const word = UNNAMED.get(def.kind);
  if (!word) return escapeName(def.name, def.crate.session.options.edition);
  const siblings = def.crate.defs.filter(({ kind, parent }) => parent === def.parent && UNNAMED.get(kind) === word);
  return `{${isOpaqueInTrait(def) ? 'anon_assoc' : word}#${siblings.indexOf(def)}}`;
}

/** An impl beside its type or its trait is shown as that type; any other, by its module. */
function implText(p: Printer, impl: Def, args: GenericArgs, inValue: boolean): string {
  const { cx } = p;
  const parent = parentOf(impl);
  const isBare = p.style === 'trimmed' && impl.crate.isStd && impl.crate.name === 'alloc';
  const inModule = (text: string): string =>
    [isBare ? parent.name : pathText(p, parent, [], inValue), `<impl ${text}>`].filter(Boolean).join('::');
  if (p.style === 'defined' && impl.crate.isLocal) return inModule(`at ${rangeText(headSpanOf(impl))}`);
  const known = args.length >= cx.genericsOf(impl).all.length ? args : cx.identityArgs(impl);
  const self = cx.typeOf(impl, known);
  const header = cx.implTraitRef(impl);
  const trait = header && traitPathText(p, instantiate(cx, header, known));
  if (characteristicDef(self)?.parent !== parent && header?.def.parent !== parent) {
    return inModule(trait ? `${trait} for ${termText(p, self)}` : termText(p, self));
  }
  if (trait) return `<${termText(p, self)} as ${trait}>`;
  return self.kind === 'adt' ? pathText(p, self.def, self.args, inValue) : `<${termText(p, self)}>`;
}

function characteristicDef(type: Type | Term): Def | null {
  if (type.kind === 'adt' || type.kind === 'foreign' || type.kind === 'trait') return type.def;
  if (type.kind === 'fnPointer' || type.kind === 'projection') return null;
  return type.parts.map(characteristicDef).find((def) => def !== null) ?? null;
}
