import type { DiagnosticBuilder } from '../../diagnostics/builder.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../source/span.js';
import { DEFAULT_RECURSION_LIMIT, RECURSION_CEILING } from './limits.js';
import type { Loader } from './loader.js';
import { type CheckOptions, type LintLevel, withDefaults } from './options.js';
import { Aborted, Unsupported } from './stop.js';

/** Identifies a syntax node within its crate. */
export type NodeId = number;

export const CRATE_NODE_ID: NodeId = 0;

export interface RaisedLint {
  readonly name: string;
  /** The node whose enclosing attributes set the level, or `null` to go by the place of the primary span. */
  readonly node: NodeId | null;
  readonly diagnostic: DiagnosticBuilder;
}

/** The state that every pass over one crate shares: its options, and what has been reported. */
export class Session {
  readonly options: CheckOptions;
  readonly loader: Loader;
  readonly diagnostics: Diagnostic[] = [];
  /** The lints for rustc's future-incompatibility report. */
  readonly futureBreakage: Diagnostic[] = [];
  /** The features that `#![feature]` turns on. */
  readonly features = new Set<string>();
  /** Unstable syntax that the parser met, even in code that `cfg` then removed. */
  readonly gatedSyntax: { readonly feature: string; readonly span: Span }[] = [];
  /** Lints raised before levels were known. The early lint pass emits them in the order of their nodes. */
  readonly bufferedLints: RaisedLint[] = [];
  /** Set once levels are known; from then on a lint is emitted at once. */
  emitLint: ((lint: RaisedLint) => void) | null = null;
  /** Set along with `emitLint`, for passes that can skip the work of an allowed lint. */
  lintLevel: ((name: string, node: NodeId) => LintLevel) | null = null;
  /** The crate is one that the checked crate uses. */
  isDependency = false;
  /** What `#![recursion_limit]` asks for. */
  declaredRecursionLimit = DEFAULT_RECURSION_LIMIT;
  /** Denied lints do not count: they stop no later pass. */
  errorCount = 0;
  readonly #stashed = new Map<NodeId, DiagnosticBuilder>();
  #lastNodeId = CRATE_NODE_ID;

  constructor(options: Partial<CheckOptions> | undefined, loader: Loader) {
    this.options = withDefaults(options);
    this.loader = loader;
  }

  get recursionLimit(): number {
    return Math.min(this.declaredRecursionLimit, RECURSION_CEILING);
  }

  /** Call it before reporting that recursion went too deep, which is no error if the crate asked for more. */
  requireDeclaredRecursionLimit(): void {
    if (this.declaredRecursionLimit <= RECURSION_CEILING) return;
    this.unsupported(`recursion past the limit of ${RECURSION_CEILING} levels`, null);
  }

  get nodeCount(): number {
    return this.#lastNodeId;
  }

  nextNodeId(): NodeId {
    return ++this.#lastNodeId;
  }

  report(diagnostic: Diagnostic): void {
    if (diagnostic.level === 'error' && diagnostic.lint === null) this.errorCount++;
    this.diagnostics.push(diagnostic);
  }

  /** Holds back an error about a node, so that a later pass can add to it. It counts as an error from now on. */
  stash(node: NodeId, diagnostic: DiagnosticBuilder): void {
    this.errorCount++;
    this.#stashed.set(node, diagnostic);
  }

  /** Reports the error that was held back for a node, if there is one, and returns it to be added to. */
  release(node: NodeId): DiagnosticBuilder | null {
    const diagnostic = this.#stashed.get(node) ?? null;
    if (diagnostic) this.diagnostics.push(diagnostic);
    this.#stashed.delete(node);
    return diagnostic;
  }

  /** Takes back the error that was held for a node. The caller reports it, or a better one. */
  withdraw(node: NodeId): DiagnosticBuilder | null {
    const diagnostic = this.#stashed.get(node) ?? null;
    if (this.#stashed.delete(node)) this.errorCount--;
    return diagnostic;
  }

  releaseAll(): void {
    for (const node of this.#stashed.keys()) this.release(node);
  }

  /** Raises a lint. Its level, and the notes on where that came from, are filled in later. */
  lint(name: string, node: NodeId | null, diagnostic: DiagnosticBuilder): void {
    if (this.emitLint) this.emitLint({ name, node, diagnostic });
    else this.bufferedLints.push({ name, node, diagnostic });
  }

  /** Reports an error and ends the check. */
  fatal(diagnostic: Diagnostic): never {
    this.report(diagnostic);
    throw new Aborted();
  }

  /** Ends the check with no verdict. */
  unsupported(construct: string, span: Span | null): never {
    throw new Unsupported(construct, span);
  }
}
