import type { AsmOperand, FormatArgument } from './builtins.js';
import type { AnonConst, Attribute, Visibility } from './common.js';
import type { Arm, Block, Statement } from './control-flow.js';
import type { Expr, ExprField } from './expressions.js';
import type { Bound, GenericParam, Generics, WherePredicate } from './generics.js';
import type { Crate, FieldDef, Item, Param, UseTree, Variant } from './items.js';
import type { AssocConstraint, GenericArgs, Path, PathSegment, QualifiedSelf } from './paths.js';
import type { Pattern, PatternField } from './patterns.js';
import type { Type } from './types.js';

// biome-ignore format: a table
export type Node =
  | Crate | Item | Variant | FieldDef | Param | UseTree | Visibility | Attribute
  | Generics | GenericParam | WherePredicate | Bound
  | Path | PathSegment | QualifiedSelf | GenericArgs | AssocConstraint
  | Type | Pattern | PatternField
  | Block | Statement | Expr | ExprField | Arm | AnonConst | FormatArgument | AsmOperand;

export type NodeKind = Node['kind'];
export type NodeOfKind<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;
