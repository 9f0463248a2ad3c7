import { contains, type Span, withRange } from '../../source/span.js';
import type { MacroKind } from '../expand/macro.js';
import type { HasFields, Node } from '../syntax/ast/index.js';
import type { Def, DefKind } from './def.js';
import type { Namespace, Res } from './res.js';

const NOUNS = new Map<DefKind, string>([
  ['use', 'import'],
  ['impl', 'implementation'],
  ['const', 'constant'],
  ['associated-const', 'associated constant'],
  ['anonymous-const', 'constant expression'],
  ['inline-const', 'inline constant'],
  ['global-asm', 'global assembly block'],
]);

export const MACRO_NOUNS: Readonly<Record<MacroKind, string>> = {
  macro: 'macro',
  attribute: 'attribute macro',
  derive: 'derive macro',
};

export function macroKindOf({ macro, unmodelled }: Def): MacroKind {
  return macro?.kind ?? (unmodelled?.kind === 'derive' || unmodelled?.kind === 'attribute' ? unmodelled.kind : 'macro');
}

/** Of a struct, a variant or a constructor. */
export function shapeOf({ node }: Def): HasFields['shape'] {
  return 'shape' in node ? node.shape : 'named';
}

/** The noun that messages use: `tuple struct`, `associated function`. */
export function describeDef(def: Def): string {
  if (!def.parent) return def.crate.isLocal ? 'module' : 'crate';
  if (def.kind === 'constructor') return `${shapeOf(def)} ${def.parent.kind}`;
  if (def.kind === 'macro') return MACRO_NOUNS[macroKindOf(def)];
  return NOUNS.get(def.kind) ?? def.kind.replace('-', ' ');
}

export function describeRes(res: Res): string {
  switch (res.kind) {
    case 'def':
      return describeDef(res.def);
    case 'local':
      return 'local variable';
    case 'primitive':
      return 'builtin type';
    case 'self-parameter':
    case 'self-alias':
      return 'self type';
    case 'self-constructor':
      return 'self constructor';
    case 'tool-module':
      return 'tool module';
    case 'attribute':
      return `${res.flavor} attribute`;
    case 'error':
      return 'unresolved item';
  }
}

export function withArticle(noun: string): string {
  return `${/^(?!uni)[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

/** The part of a definition that messages point at: its signature, without a body. */
export function headSpanOf({ node }: Def): Span {
  const last = lastOfHead(node);
  return last && contains(node.span, last) ? withRange(node.span, node.span.start, last.end) : node.span;
}

function lastOfHead(node: Node): Span | null {
  switch (node.kind) {
    case 'FnItem':
      return node.signatureSpan;
    case 'ClosureExpr':
    case 'AsyncBlockExpr':
      return node.headSpan;
    case 'ConstItem':
    case 'StaticItem':
      return node.type.span;
    case 'ImplItem':
      return node.generics.predicates.length > 0 ? node.generics.whereSpan : node.selfType.span;
    case 'TraitItem':
    case 'TypeAliasItem':
      return node.bounds.at(-1)?.span ?? node.generics.span;
    case 'StructItem':
    case 'UnionItem':
    case 'EnumItem':
    case 'TraitAliasItem':
      return node.generics.span;
    case 'Variant':
    case 'ModItem':
    case 'MacroDefItem':
      return node.ident.span;
    default:
      return null;
  }
}

/** The path where it is defined, with the name of its crate unless that is the local one. */
export function definitionPath(def: Def): string {
  const names: string[] = [];
  for (let step: Def | null = def; step; step = step.parent) {
    if (step.name !== '' && step.kind !== 'constructor' && (step.parent || !step.crate.isLocal)) names.push(step.name);
  }
  return names.reverse().join('::');
}

export function namespaceOfRes(res: Res): Namespace {
  if (res.kind !== 'def') return res.kind === 'attribute' ? 'macro' : 'type';
  return res.def.kind === 'macro' ? 'macro' : /function|const|static/.test(res.def.kind) ? 'value' : 'type';
}
