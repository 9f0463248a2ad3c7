import type { Span } from '../../../source/span.js';
import type { CheckOptions, LintLevel } from '../../session/options.js';
import type { Node } from '../../syntax/ast/index.js';
import { defaultLevel, WARNINGS } from './registry.js';

/** One name in an `#[expect]`. */
export interface Expectation {
  readonly node: Node;
  readonly name: string;
  readonly span: Span;
  readonly reason: string | null;
  fulfilled: boolean;
}

/** A lint's level, and what set it. `name` is the lint or the group that was named. */
export type Setting = { readonly level: LintLevel; readonly expectation: Expectation | null } & (
  | { readonly from: 'default' }
  | { readonly from: 'flag'; readonly name: string; readonly asked: LintLevel }
  | { readonly from: 'attribute'; readonly name: string; readonly span: Span; readonly reason: string | null }
);

export const SEVERITY: readonly LintLevel[] = ['allow', 'expect', 'warn', 'force-warn', 'deny', 'forbid'];

/** The levels that the flags, or the attributes of one node, set. */
export class LevelScope {
  readonly settings = new Map<string, Setting>();
  readonly #parent: LevelScope | null;
  readonly #options: CheckOptions;

  constructor(options: CheckOptions, parent: LevelScope | null) {
    this.#options = options;
    this.#parent = parent;
  }

  /** The level in force, after `warnings` and `--cap-lints` have had their say. */
  levelOf(lint: string): Setting {
    const { edition, capLints } = this.#options;
    let setting = this.#find(lint) ?? { from: 'default', level: defaultLevel(lint, edition), expectation: null };
    // Or `#![forbid(warnings)]` would turn the warning about itself into an error.
    if (setting.level === 'warn' && lint !== 'forbidden_lint_groups') {
      const warnings = this.#find(WARNINGS);
      if (warnings && warnings.level !== 'warn') setting = warnings;
    }
    if (capLints === null || setting.level === 'force-warn') return setting;
    return SEVERITY.indexOf(setting.level) > SEVERITY.indexOf(capLints) ? { ...setting, level: capLints } : setting;
  }

  #find(lint: string): Setting | null {
    return this.settings.get(lint) ?? (this.#parent ? this.#parent.#find(lint) : null);
  }
}
