import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import type { Session } from '../../session/session.js';
import type { Node } from '../../syntax/ast/index.js';
import type { CrateTree } from '../tree.js';
import { LintEmitter } from './emit.js';
import { explainUnfulfilled } from './errors.js';
import { type Fault, LevelReader } from './reader.js';
import { gateOf } from './registry.js';
import { isLintAttribute } from './requests.js';
import type { LevelScope, Setting } from './scope.js';

/**
 * rustc reads levels three times: before expansion, for the early lints, and for the late ones. Each time it reports the
 * faults of the flags and malformed attributes again, which shows when duplicate diagnostics are kept.
 */
export type Reading = 'first' | 'early' | 'late';

/** The level of every lint at every node of a crate. */
export class LintLevels {
  readonly #session: Session;
  readonly #tree: CrateTree;
  readonly #emitter: LintEmitter;
  readonly #flags: LevelReader;
  /** For each node that has lint attributes, in source order. */
  readonly #readers = new Map<Node, LevelReader>();
  readonly #mayFire = new Map<string, boolean>();

  constructor(session: Session, tree: CrateTree) {
    this.#session = session;
    this.#tree = tree;
    this.#emitter = new LintEmitter(session);
    this.#flags = new LevelReader(session, null).readFlags();
    for (const node of tree.nodes) {
      if (!('attrs' in node) || !node.attrs.some(isLintAttribute)) continue;
      this.#readers.set(node, new LevelReader(session, this.#scopeAt(node)).readAttributes(node));
    }
  }

  at(lint: string, node: Node): Setting {
    return this.#scopeAt(node).levelOf(lint);
  }

  /** Whether anything in the crate could make the lint show, or fulfil an expectation. */
  mayFire(lint: string): boolean {
    let answer = this.#mayFire.get(lint);
    if (answer === undefined) {
      answer = this.#isEnabledAnywhere(lint);
      this.#mayFire.set(lint, answer);
    }
    return answer;
  }

  #isEnabledAnywhere(lint: string): boolean {
    const gate = gateOf(lint);
    if (gate !== null && !this.#session.features.has(gate)) return false;
    if (this.at(lint, this.#tree.root).level !== 'allow') return true;
    for (const { scope } of this.#readers.values()) if (scope.levelOf(lint).level !== 'allow') return true;
    return false;
  }

  emit(lint: string, node: Node, diagnostic: DiagnosticBuilder): void {
    this.#emitter.emit(lint, this.at(lint, node), diagnostic);
  }

  reportFaults(reading: Reading): void {
    this.reportFlagFaults();
    for (const node of this.#readers.keys()) this.reportAttributeFaults(node, reading);
  }

  reportFlagFaults(): void {
    for (const fault of new LevelReader(this.#session, null).readFlags().faults) this.#report(fault);
  }

  reportAttributeFaults(node: Node, reading: Reading): void {
    const faults = this.#readers.get(node)?.faults;
    if (!faults) return;
    for (let left = timesSeen(node); left > 0; left--) {
      for (const fault of faults) {
        const { code } = fault.diagnostic;
        if (reading === 'early' || code === 'E0452' || code === 'E0710') this.#report(fault);
        if (code === 'E0452' && !fault.diagnostic.labels[0].text.startsWith('reason')) this.#report(fault);
      }
    }
  }

  reportUnfulfilledExpectations(): void {
    for (const { expectations } of this.#readers.values()) {
      for (const expectation of expectations.filter(({ fulfilled }) => !fulfilled)) {
        for (let left = timesSeen(expectation.node); left > 0; left--) {
          this.emit('unfulfilled_lint_expectations', expectation.node, explainUnfulfilled(expectation));
        }
      }
    }
  }

  #report(fault: Fault): void {
    if (fault.lint === null) this.#session.report(fault.diagnostic);
    else this.#emitter.emit(fault.lint, fault.setting, fault.diagnostic);
  }

  #scopeAt(node: Node): LevelScope {
    // The attributes of such a statement are on its expression.
    const start = node.kind === 'ExprStatement' ? node.expr : node;
    for (let step: Node | null = start; step && this.#readers.size > 0; step = this.#tree.parentOf(step)) {
      const reader = this.#readers.get(step);
      if (reader) return reader.scope;
    }
    return this.#flags.scope;
  }
}

/** rustc meets the attributes of a `let` both as a statement's and as a variable's. */
function timesSeen(node: Node): number {
  return node.kind === 'LetStatement' ? 2 : 1;
}
