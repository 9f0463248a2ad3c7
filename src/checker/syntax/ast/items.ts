import type { Span } from '../../../source/span.js';
import type { Group } from '../tokens/token.js';
import type { InlineAsmExpr } from './builtins.js';
import type { Abi, AnonConst, AttributedNodeOf, Ident, MacroCall, NodeOf, Safety, Visibility } from './common.js';
import type { Block, Coroutine } from './control-flow.js';
import type { Expr } from './expressions.js';
import type { Bound, Generics } from './generics.js';
import type { Path } from './paths.js';
import type { Pattern } from './patterns.js';
import type { Type } from './types.js';

export interface Crate extends AttributedNodeOf<'Crate'> {
  readonly items: readonly Item[];
  /** The empty span where a new `use` would go. */
  readonly importSpan: Span;
}

export type Item =
  | FnItem
  | ConstItem
  | StaticItem
  | TypeAliasItem
  | StructItem
  | UnionItem
  | EnumItem
  | TraitItem
  | TraitAliasItem
  | ImplItem
  | ModItem
  | ForeignModItem
  | UseItem
  | ExternCrateItem
  | MacroDefItem
  | GlobalAsmItem
  | MacroCallItem;

/** An item of a trait or an impl. */
export type AssocItem = FnItem | ConstItem | TypeAliasItem | MacroCallItem;
/** An item of an `extern` block. */
export type ForeignItem = FnItem | StaticItem | TypeAliasItem | MacroCallItem;

/** An item's span starts at its visibility, after its attributes. */
interface ItemOf<Kind extends string> extends AttributedNodeOf<Kind> {
  readonly visibility: Visibility;
}

interface NamedItemOf<Kind extends string> extends ItemOf<Kind> {
  readonly ident: Ident;
}

interface GenericItemOf<Kind extends string> extends NamedItemOf<Kind> {
  readonly generics: Generics;
}

export interface FnHeader {
  readonly const: Span | null;
  readonly coroutine: Coroutine | null;
  readonly safety: Safety | null;
  readonly abi: Abi | null;
}

export interface FnItem extends GenericItemOf<'FnItem'> {
  readonly default: Span | null;
  readonly header: FnHeader;
  /** Includes `self`. */
  readonly params: readonly Param[];
  readonly returnType: Type | null;
  /** The return type, or the empty span after the parameters. */
  readonly returnSpan: Span;
  /** From the first qualifier to the end of the `where` clause, or to the `;` if there is no body. */
  readonly signatureSpan: Span;
  readonly body: Block | null;
}

/** `&self` has the pattern `self` and a `ReferenceType` to an `ImplicitSelfType`. See `isSelfParam`. */
export interface Param extends AttributedNodeOf<'Param'> {
  readonly pattern: Pattern;
  readonly type: Type;
}

export interface ConstItem extends GenericItemOf<'ConstItem'> {
  readonly default: Span | null;
  /** An `InferType` with an empty span if it was left out, which type collection reports. */
  readonly type: Type;
  readonly value: Expr | null;
}

export interface StaticItem extends NamedItemOf<'StaticItem'> {
  readonly safety: Safety | null;
  readonly mutable: boolean;
  readonly type: Type;
  readonly value: Expr | null;
}

export interface TypeAliasItem extends GenericItemOf<'TypeAliasItem'> {
  readonly default: Span | null;
  readonly bounds: readonly Bound[];
  readonly type: Type | null;
  /** The `where` clauses before and after `= Type`. `generics` has the predicates of both. */
  readonly whereBefore: Span | null;
  readonly whereAfter: Span | null;
}

/** What a struct, a union and a variant share. */
export interface HasFields {
  readonly shape: 'named' | 'tuple' | 'unit';
  readonly fields: readonly FieldDef[];
  /** Fields were lost to a syntax error. */
  readonly recovered: boolean;
}

export interface FieldDef extends AttributedNodeOf<'FieldDef'> {
  readonly visibility: Visibility;
  readonly unsafe: Span | null;
  readonly ident: Ident | null;
  readonly type: Type;
  readonly default: AnonConst | null;
}

export interface StructItem extends GenericItemOf<'StructItem'>, HasFields {}

export interface UnionItem extends GenericItemOf<'UnionItem'>, HasFields {}

export interface EnumItem extends GenericItemOf<'EnumItem'> {
  readonly variants: readonly Variant[];
}

export interface Variant extends NamedItemOf<'Variant'>, HasFields {
  readonly discriminant: AnonConst | null;
}

export interface TraitItem extends GenericItemOf<'TraitItem'> {
  readonly const: Span | null;
  readonly unsafe: Span | null;
  readonly auto: boolean;
  readonly bounds: readonly Bound[];
  readonly items: readonly AssocItem[];
}

export interface TraitAliasItem extends GenericItemOf<'TraitAliasItem'> {
  readonly bounds: readonly Bound[];
}

export interface ImplItem extends ItemOf<'ImplItem'> {
  readonly default: Span | null;
  readonly unsafe: Span | null;
  readonly const: Span | null;
  readonly generics: Generics;
  /** The `!` of `impl !Trait`. */
  readonly negative: Span | null;
  readonly trait: Path | null;
  readonly selfType: Type;
  readonly items: readonly AssocItem[];
}

/** `mod name;` is not `inline`, and has no items until expansion loads them. */
export interface ModItem extends NamedItemOf<'ModItem'> {
  readonly unsafe: Span | null;
  readonly inline: boolean;
  readonly items: readonly Item[];
  readonly innerSpan: Span;
  /** The empty span where a new `use` would go. */
  readonly importSpan: Span;
  /** Its file could not be loaded or parsed, so names missing from it should not be reported. */
  readonly failed: boolean;
}

export interface ForeignModItem extends ItemOf<'ForeignModItem'> {
  readonly unsafe: Span | null;
  readonly abi: Abi;
  readonly items: readonly ForeignItem[];
}

export interface UseItem extends ItemOf<'UseItem'> {
  readonly tree: UseTree;
}

export interface UseTree extends NodeOf<'UseTree'> {
  readonly form: 'simple' | 'glob' | 'nested';
  readonly prefix: Path;
  readonly rename: Ident | null;
  readonly children: readonly UseTree[];
  readonly bracesSpan: Span | null;
}

/** In `extern crate a as b`, `ident` is `b` and `original` is `a`. */
export interface ExternCrateItem extends NamedItemOf<'ExternCrateItem'> {
  readonly original: Ident | null;
}

/** `macro_rules!`, or a `macro` item. The body of `macro m(a) { b }` is `{ (a) => { b } }`. */
export interface MacroDefItem extends NamedItemOf<'MacroDefItem'> {
  readonly macroRules: boolean;
  readonly body: Group;
}

export interface GlobalAsmItem extends ItemOf<'GlobalAsmItem'> {
  readonly asm: InlineAsmExpr;
}

export interface MacroCallItem extends ItemOf<'MacroCallItem'> {
  readonly call: MacroCall;
}
