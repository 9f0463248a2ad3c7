import type { Node, NodeKind, NodeOfKind } from '../syntax/ast/index.js';

/** What to do at each kind of node. */
export type Checks<Context> = { readonly [Kind in NodeKind]?: (cx: Context, node: NodeOfKind<Kind>) => void };

export interface Lint<Context> {
  /** The lints that it raises. It does not run on a crate that allows them all everywhere; with none, it always runs. */
  readonly names: readonly string[];
  readonly checks: Checks<Context>;
}

type Check<Context> = (cx: Context, node: Node) => void;

/** The same check for several kinds of node. */
export function onEach<Context, Kind extends NodeKind>(
  kinds: readonly Kind[],
  check: (cx: Context, node: NodeOfKind<Kind>) => void,
): Checks<Context> {
  return Object.fromEntries(kinds.map((kind) => [kind, check]));
}

/** Lints that share one walk. At a node they run in the order of their list, which is the order of their reports. */
export class LintPass<Context> {
  readonly #lints: readonly Lint<Context>[];
  readonly #byKind = new Map<string, { readonly lint: number; readonly check: Check<Context> }[]>();

  constructor(lints: readonly Lint<Context>[]) {
    this.#lints = lints;
    for (const [lint, { checks }] of lints.entries()) {
      for (const [kind, check] of Object.entries(checks)) {
        this.#byKind.set(kind, [...(this.#byKind.get(kind) ?? []), { lint, check: check as Check<Context> }]);
      }
    }
  }

  /** Returns the function that checks one node. */
  start(cx: Context, mayFire: (name: string) => boolean): (node: Node) => void {
    const wanted = this.#lints.map(({ names }) => names.length === 0 || names.some(mayFire));
    return (node) => {
      const checks = this.#byKind.get(node.kind);
      if (checks) for (const { lint, check } of checks) if (wanted[lint]) check(cx, node);
    };
  }
}
