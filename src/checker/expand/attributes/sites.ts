// The nodes that have attributes, each with the kind of place that it is.

import { type Span, startOf } from '../../../source/span.js';
import { type Crate, forEachChild, type Node, type NodeKind } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { isFromDerive } from '../hygiene.js';
import type { Attributed } from '../positions.js';

// biome-ignore format: a table
/** As diagnostics name them. */
export type PlaceName =
  | 'associated consts' | 'associated types' | 'closures' | 'const parameters' | 'constants' | 'crates' | 'enum variants'
  | 'enums' | 'expressions' | 'extern crates' | 'foreign functions' | 'foreign modules' | 'foreign statics'
  | 'function params' | 'functions' | 'inherent impl blocks' | 'inherent methods' | 'lifetime parameters' | 'macro calls'
  | 'macro defs' | 'match arms' | 'modules' | 'pattern fields' | 'provided trait methods' | 'required trait methods'
  | 'statements' | 'statics' | 'struct fields' | 'structs' | 'trait impl blocks' | 'trait methods in impl blocks'
  | 'traits' | 'type aliases' | 'type parameters' | 'unions' | 'use statements';

export interface Site {
  readonly node: Attributed;
  readonly parent: Node;
  readonly place: PlaceName;
}

const PLACES: Partial<Record<NodeKind, PlaceName>> = {
  Arm: 'match arms',
  AsyncBlockExpr: 'closures',
  ClosureExpr: 'closures',
  ConstParam: 'const parameters',
  Crate: 'crates',
  EnumItem: 'enums',
  ExprField: 'struct fields',
  ExternCrateItem: 'extern crates',
  FieldDef: 'struct fields',
  ForeignModItem: 'foreign modules',
  LetStatement: 'statements',
  LifetimeParam: 'lifetime parameters',
  MacroDefItem: 'macro defs',
  ModItem: 'modules',
  Param: 'function params',
  PatternField: 'pattern fields',
  StructItem: 'structs',
  TraitAliasItem: 'traits',
  TraitItem: 'traits',
  TypeParam: 'type parameters',
  UnionItem: 'unions',
  UseItem: 'use statements',
  Variant: 'enum variants',
};

function placeOf(node: Node, parent: Node): PlaceName {
  const isMember = parent.kind === 'ImplItem' || parent.kind === 'TraitItem';
  switch (node.kind) {
    case 'FnItem':
      if (parent.kind === 'ImplItem') return parent.trait ? 'trait methods in impl blocks' : 'inherent methods';
      if (parent.kind === 'TraitItem') return node.body ? 'provided trait methods' : 'required trait methods';
      return parent.kind === 'ForeignModItem' ? 'foreign functions' : 'functions';
    case 'ConstItem':
      return isMember ? 'associated consts' : 'constants';
    case 'TypeAliasItem':
      return isMember ? 'associated types' : 'type aliases';
    case 'StaticItem':
      return parent.kind === 'ForeignModItem' ? 'foreign statics' : 'statics';
    case 'ImplItem':
      return node.trait ? 'trait impl blocks' : 'inherent impl blocks';
    default:
      return PLACES[node.kind] ?? 'expressions';
  }
}

/** In source order, parents first. Doc comments alone do not make a site. */
export function findSites(crate: Crate, alsoVisit: (node: Node) => void): Site[] {
  const sites: Site[] = [];
  const visit = (node: Node, parent: Node): void => {
    if (node.kind === 'ImplItem' && isFromDerive(node.span)) return;
    if ('attrs' in node && node.attrs.some(({ comment }) => comment === null))
      sites.push({ node, parent, place: placeOf(node, parent) });
    alsoVisit(node);
    forEachChild(node, (child) => visit(child, node));
  };
  visit(crate, crate);
  return sites;
}

/** The part of an item before its body, or the whole of any other node. */
export function headOf(node: Node): Span {
  if (node.kind === 'FnItem') return spanTo(startOf(node.span), node.signatureSpan);
  if (!('generics' in node && 'ident' in node)) return node.span;
  return spanTo(startOf(node.span), node.generics.params.length > 0 ? node.generics.span : node.ident.span);
}
