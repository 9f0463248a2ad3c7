import type { Node, NodeKind, NodeOfKind } from './node.js';

type Child = Node | readonly Node[] | null;
type ChildKey<Parent> = { [Key in keyof Parent]: Parent[Key] extends Child ? Key : never }[keyof Parent];

/** The properties of each kind of node that hold its children, in source order. Attributes are not listed. */
export const CHILD_KEYS: { readonly [Kind in NodeKind]: readonly ChildKey<NodeOfKind<Kind>>[] } = {
  Crate: ['items'],
  FnItem: ['visibility', 'generics', 'params', 'returnType', 'body'],
  ConstItem: ['visibility', 'generics', 'type', 'value'],
  StaticItem: ['visibility', 'type', 'value'],
  TypeAliasItem: ['visibility', 'generics', 'bounds', 'type'],
  StructItem: ['visibility', 'generics', 'fields'],
  UnionItem: ['visibility', 'generics', 'fields'],
  EnumItem: ['visibility', 'generics', 'variants'],
  TraitItem: ['visibility', 'generics', 'bounds', 'items'],
  TraitAliasItem: ['visibility', 'generics', 'bounds'],
  ImplItem: ['visibility', 'generics', 'trait', 'selfType', 'items'],
  ModItem: ['visibility', 'items'],
  ForeignModItem: ['visibility', 'items'],
  UseItem: ['visibility', 'tree'],
  ExternCrateItem: ['visibility'],
  MacroDefItem: ['visibility'],
  GlobalAsmItem: ['asm'],
  MacroCallItem: ['call'],
  Variant: ['visibility', 'fields', 'discriminant'],
  FieldDef: ['visibility', 'type', 'default'],
  Param: ['pattern', 'type'],
  UseTree: ['prefix', 'children'],
  Visibility: ['path'],
  Attribute: [],
  MacroCall: [],
  AnonConst: ['value'],
  Lifetime: [],
  Generics: ['params', 'predicates'],
  LifetimeParam: ['bounds'],
  TypeParam: ['bounds', 'default'],
  ConstParam: ['type', 'default'],
  BoundPredicate: ['binder', 'type', 'bounds'],
  LifetimePredicate: ['lifetime', 'bounds'],
  EqualityPredicate: ['left', 'right'],
  TraitBound: ['binder', 'path'],
  UseBound: ['args'],
  Path: ['segments'],
  PathSegment: ['args'],
  QualifiedSelf: ['type'],
  AngleArgs: ['args'],
  ParenArgs: ['inputs', 'output'],
  ReturnTypeNotation: [],
  AssocConstraint: ['args', 'value', 'bounds'],
  PathType: ['qself', 'path'],
  ReferenceType: ['lifetime', 'type'],
  PointerType: ['type'],
  SliceType: ['element'],
  ArrayType: ['element', 'length'],
  TupleType: ['elements'],
  ParenType: ['type'],
  FnPointerType: ['binder', 'params', 'returnType'],
  TraitObjectType: ['bounds'],
  ImplTraitType: ['bounds'],
  NeverType: [],
  InferType: [],
  ImplicitSelfType: [],
  VariadicType: [],
  ErrorType: [],
  IdentPattern: ['subpattern'],
  LiteralPattern: ['value'],
  RangePattern: ['start', 'end'],
  PathPattern: ['qself', 'path'],
  TupleStructPattern: ['qself', 'path', 'elements'],
  StructPattern: ['qself', 'path', 'fields'],
  PatternField: ['pattern'],
  TuplePattern: ['elements'],
  SlicePattern: ['elements'],
  ReferencePattern: ['pattern'],
  BoxPattern: ['pattern'],
  DerefPattern: ['pattern'],
  OrPattern: ['alternatives'],
  ParenPattern: ['pattern'],
  GuardPattern: ['pattern', 'condition'],
  WildcardPattern: [],
  RestPattern: [],
  NeverPattern: [],
  MissingPattern: [],
  ErrorPattern: [],
  Block: ['statements'],
  LetStatement: ['pattern', 'type', 'init', 'else'],
  ItemStatement: ['item'],
  ExprStatement: ['expr'],
  EmptyStatement: [],
  MacroStatement: ['call'],
  LiteralExpr: [],
  PathExpr: ['qself', 'path'],
  UnaryExpr: ['operand'],
  BinaryExpr: ['left', 'right'],
  AssignExpr: ['left', 'right'],
  CompoundAssignExpr: ['left', 'right'],
  BorrowExpr: ['operand'],
  CastExpr: ['operand', 'type'],
  AscriptionExpr: ['operand', 'type'],
  RangeExpr: ['start', 'end'],
  CallExpr: ['callee', 'args'],
  MethodCallExpr: ['receiver', 'method', 'args'],
  FieldExpr: ['base'],
  IndexExpr: ['base', 'index'],
  TupleExpr: ['elements'],
  ArrayExpr: ['elements'],
  RepeatExpr: ['element', 'length'],
  StructExpr: ['qself', 'path', 'fields', 'base'],
  ExprField: ['value'],
  ParenExpr: ['inner'],
  UnderscoreExpr: [],
  ErrorExpr: [],
  BlockExpr: ['block'],
  AsyncBlockExpr: ['block'],
  ConstBlockExpr: ['value'],
  TryBlockExpr: ['block'],
  ClosureExpr: ['binder', 'params', 'returnType', 'body'],
  IfExpr: ['condition', 'consequent', 'alternative'],
  LetExpr: ['pattern', 'scrutinee'],
  MatchExpr: ['scrutinee', 'arms'],
  Arm: ['pattern', 'guard', 'body'],
  LoopExpr: ['body'],
  WhileExpr: ['condition', 'body'],
  ForExpr: ['pattern', 'iterable', 'body'],
  BreakExpr: ['value'],
  ContinueExpr: [],
  ReturnExpr: ['value'],
  BecomeExpr: ['value'],
  YieldExpr: ['value'],
  YeetExpr: ['value'],
  TryExpr: ['operand'],
  AwaitExpr: ['operand'],
  FormatArgsExpr: ['args'],
  FormatArgument: ['value'],
  InlineAsmExpr: ['operands'],
  AsmOperand: ['input', 'output'],
  OffsetOfExpr: ['container'],
  IncludedBytesExpr: [],
};

function isList(child: Node | readonly Node[]): child is readonly Node[] {
  return Array.isArray(child);
}

/** Calls `visit` on each child of the node, but not on its attributes. */
export function forEachChild(node: Node, visit: (child: Node) => void): void {
  const properties = node as unknown as Readonly<Record<string, Child>>;
  const keys = CHILD_KEYS[node.kind];
  // Every pass comes through here, mostly before V8 has optimised it, when an iterator is costly.
  for (let at = 0; at < keys.length; at++) {
    const child = properties[keys[at]];
    if (child === null) continue;
    if (isList(child)) for (let index = 0; index < child.length; index++) visit(child[index]);
    else visit(child);
  }
}

/** Visits the node and all below it, parents first, at any depth. Return `false` to skip a node's children. */
export function walk(root: Node, enter: (node: Node) => unknown): void {
  const pending = [root];
  const children: Node[] = [];
  const collect = (child: Node): number => children.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (enter(node) === false) continue;
    forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

/** Like `walk`, over one body: the items and constants in it have bodies of their own. */
export function walkBody(owner: Node, enter: (node: Node) => unknown): void {
  const inline = new Set<Node>([owner]);
  walk(owner, (node) => {
    if (node.kind === 'ConstBlockExpr') inline.add(node.value);
    return (node.kind === 'ItemStatement' || node.kind === 'AnonConst') && !inline.has(node) ? false : enter(node);
  });
}
