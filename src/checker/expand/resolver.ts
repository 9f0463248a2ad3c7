import type { Span } from '../../source/span.js';
import type { NodeId } from '../session/session.js';
import type { Ident, Node, Path } from '../syntax/ast/index.js';
import type { Macro, MacroKind } from './macro.js';

/** A use of a macro: a call, an attribute that is not built in, or one name in a `derive`. */
export interface Invocation {
  readonly kind: MacroKind;
  readonly path: Path;
  readonly span: Span;
  /**
   * The node in whose scope the path is looked up: for a call, its `MacroCall`; otherwise the nearest item around the
   * attribute, or the crate.
   */
  readonly anchor: NodeId;
  /** The invocation whose output holds this one. */
  readonly parent: Invocation | null;
}

/** `undetermined`: an import or a macro that is still to be expanded may change the answer. */
export type MacroResolution = Macro | 'undetermined' | 'inert' | 'failed';

/** A named item or variant that `cfg` took out, for the notes on names that are not found. */
export interface StrippedItem {
  readonly ident: Ident;
  /** The `ModItem` or `EnumItem` that held it, or the crate. */
  readonly parent: NodeId;
  /** The part of the condition that was false. */
  readonly conditionSpan: Span;
  /** The label for that span, such as "the item is gated here". */
  readonly label: string;
}

/** What expansion needs of name resolution. The two take turns, as each can supply names that the other waits for. */
export interface MacroResolver {
  /**
   * Defines the names in new code, where `cfg` is applied and modules are loaded, and notes the scope of each `MacroCall`
   * and item in it. The first call has the `Crate` and no invocation. Later, the nodes (items, statements, or one
   * expression, pattern or type) take the place of the call, or follow the item that derives. Every invocation gets one
   * such call, with no nodes if it failed.
   */
  collect(nodes: readonly Node[], from: Invocation | null): void;

  /** Resolves as many imports as can be determined. Called before each round of expansion. */
  resolveImports(): void;

  /**
   * With `force`, nothing else can make progress, and the answer may not be `undetermined`. `inert` is for a tool's
   * attribute. On `failed`, as for a macro of the wrong kind, the error is the resolver's to report.
   */
  resolveMacro(invocation: Invocation, force: boolean): MacroResolution;

  /** The call was a `compile_error!`, so names that its module lacks should not be reported. */
  noteCompileError?(invocation: Invocation): void;
}
