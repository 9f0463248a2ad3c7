import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import type { NodeId, Session } from '../session/session.js';
import type { Attribute, Crate, MacroCall, MacroDefItem, ModItem, Node } from '../syntax/ast/index.js';
import type { Configuration } from './cfg/configuration.js';
import type { Invocation, MacroResolver, StrippedItem } from './resolver.js';
import type { Rule } from './rules/compile.js';

/** A module, as far as expansion cares: its name, and where its files are. */
export interface ModuleScope {
  readonly node: Crate | ModItem;
  /** The crate's name, then the modules down to this one. */
  readonly path: readonly string[];
  readonly directory: string;
  /** In `a.rs`, the files of submodules are in the folder `a`. */
  readonly subfolder: string | null;
  readonly inBlock: boolean;
  /** The files that are being read, outermost first. */
  readonly files: readonly string[];
}

/** The surroundings of a macro's use, which its output inherits. */
export interface Place {
  readonly module: ModuleScope;
  /** The nearest item, or the crate. */
  readonly item: NodeId;
  /** The nearest node that can set the level of a lint. */
  readonly lintNode: NodeId;
  readonly invocation: Invocation | null;
  /** How many expansions led here. */
  readonly recursion: number;
  /** How many nodes are above. */
  readonly depth: number;
}

/** The property of a node that holds a child, or a list with the child in it. */
export interface Slot {
  readonly owner: Node;
  readonly key: string;
  readonly node: Node;
}

/** What a call must expand to, named as in diagnostics. */
export type Position =
  'expression' | 'pattern' | 'type' | 'statement' | 'item' | 'trait item' | 'impl item' | 'foreign item';

export interface PendingCall {
  /** A `value` is the call in `#[name = call!()]`. */
  readonly kind: 'call' | 'value';
  readonly invocation: Invocation;
  readonly call: MacroCall;
  readonly position: Position;
  readonly slot: Slot;
  readonly place: Place;
}

/** An attribute that is not built in, or one trait of a `derive`. */
export interface PendingAttribute {
  readonly kind: 'attribute' | 'derive';
  readonly invocation: Invocation;
  readonly attribute: Attribute;
  /** The node that has the attribute. The slot's node is the statement around it, if there is one. */
  readonly target: Node;

  readonly slot: Slot;
  readonly place: Place;
}

export type Pending = PendingCall | PendingAttribute;

/** A macro that this crate defines. */
export interface LocalMacro {
  readonly rules: readonly Rule[] | null;
  readonly usedRules: Set<Rule>;
}

/** The state of one crate's expansion. */
export interface Expander {
  readonly session: Session;
  readonly resolver: MacroResolver;
  readonly configuration: Configuration;
  readonly stripped: StrippedItem[];
  /** Reported once everything is expanded. */
  readonly closingErrors: Diagnostic[];
  readonly localMacros: Map<MacroDefItem, LocalMacro>;
  /** Expands a call within the arguments of a built-in macro. `null` if it failed, or must wait. */
  expandNested(call: MacroCall, outer: PendingCall, recursion: number): Node | null;
  /** No other work can make progress, so a macro that is not found now never will be. */
  force: boolean;
  /** A nested call is not determined yet, so the call around it must be tried again. */
  waiting: boolean;
  /** Halved each time it is reached, so that a macro which calls itself twice still ends soon. */
  recursionLimit: number;
  tokensWritten: number;
  /** The first `#[global_allocator]`. */
  allocator: Span | null;
}

/** Expansion is the one pass that writes to the syntax tree. */
export function setProperty(owner: object, key: string, value: unknown): void {
  (owner as Record<string, unknown>)[key] = value;
}

export function childOf(owner: object, key: string): Node | Node[] | null {
  return (owner as Record<string, Node | Node[] | null>)[key];
}

export function newInvocation(
  kind: Invocation['kind'],
  path: Invocation['path'],
  span: Span,
  anchor: NodeId,
  place: Place,
): Invocation {
  return { kind, path, span, anchor, parent: place.invocation };
}
