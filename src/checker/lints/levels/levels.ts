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

/** rustc reads levels anew in several passes, which shows when duplicate diagnostics are kept. */
const TIMES_REPORTED = new Map([
  ['E0452', 6],
  ['E0710', 3],
]);
const TIMES_FLAGS_ARE_READ = 3;

/** The level of every lint at every node of a crate. */
export class LintLevels {
  readonly #session: Session;
  readonly #tree: CrateTree;
  readonly #emitter: LintEmitter;
  readonly #flags: LevelReader;
  /** For each node that has lint attributes, in source order. */
  readonly #readers = new Map<Node, LevelReader>();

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
    const gate = gateOf(lint);
    if (gate !== null && !this.#session.features.has(gate)) return false;
    if (this.at(lint, this.#tree.root).level !== 'allow') return true;
    for (const { scope } of this.#readers.values()) if (scope.levelOf(lint).level !== 'allow') return true;
    return false;
  }

  emit(lint: string, node: Node, diagnostic: DiagnosticBuilder): void {
    this.#emitter.emit(lint, this.at(lint, node), diagnostic);
  }

  reportFlagFaults(): void {
    for (let round = 0; round < TIMES_FLAGS_ARE_READ; round++) {
      for (const fault of new LevelReader(this.#session, null).readFlags().faults) this.#report(fault);
    }
  }

  reportAttributeFaults(node: Node): void {
    const faults = this.#readers.get(node)?.faults;
    if (!faults) return;
    for (const fault of faults) {
      const code = fault.diagnostic.code ?? '';
      const isInBody = code === 'E0453' && this.#tree.findAncestor(node, (outer) => outer.kind === 'Block');
      for (let left = isInBody ? 2 : (TIMES_REPORTED.get(code) ?? 1); left > 0; left--) this.#report(fault);
    }
  }

  reportUnfulfilledExpectations(): void {
    for (const { expectations } of this.#readers.values()) {
      for (const expectation of expectations.filter(({ fulfilled }) => !fulfilled)) {
        // rustc sees the attributes of a statement twice.
        for (let left = expectation.node.kind === 'LetStatement' ? 2 : 1; left > 0; left--) {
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
    for (let step: Node | null = node; step && this.#readers.size > 0; step = this.#tree.parentOf(step)) {
      const reader = this.#readers.get(step);
      if (reader) return reader.scope;
    }
    return this.#flags.scope;
  }
}
