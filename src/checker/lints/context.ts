import type { DiagnosticBuilder } from '../../diagnostics/builder.js';
import type { Session } from '../session/session.js';
import type { Node } from '../syntax/ast/index.js';
import type { LintLevels } from './levels/levels.js';
import type { Lint } from './lint.js';
import type { CrateTree } from './tree.js';

/** What a lint has before names and types are known. */
export class EarlyContext {
  readonly session: Session;
  readonly tree: CrateTree;
  readonly levels: LintLevels;

  constructor(session: Session, tree: CrateTree, levels: LintLevels) {
    this.session = session;
    this.tree = tree;
    this.levels = levels;
  }

  /** `node` is where the level is looked up. */
  lint(name: string, node: Node, diagnostic: DiagnosticBuilder): void {
    this.levels.emit(name, node, diagnostic);
  }

  isAllowed(name: string, node: Node): boolean {
    return this.levels.at(name, node).level === 'allow';
  }

  parentOf(node: Node): Node | null {
    return this.tree.parentOf(node);
  }
}

export type EarlyLint = Lint<EarlyContext>;
