import type { Capture } from '../../infer/results.js';
import type { Local } from '../../resolve/index.js';
import type { Resolutions } from '../../resolve/resolutions.js';
import { type IdentPattern, type Node, type Pattern, walk } from '../../syntax/ast/index.js';
import { type AccessKind, type Flow, type FlowBlock, link, newBlock, spread, type Variable } from './flow.js';

/** Writes a flow from start to end. It knows of blocks and variables, and nothing of expressions. */
export class FlowRecorder {
  readonly flow: Flow;
  /** Where the next access goes. */
  current: FlowBlock;
  readonly #resolutions: Resolutions;

  constructor(resolutions: Resolutions, owner: Node) {
    this.#resolutions = resolutions;
    this.flow = {
      owner,
      entry: newBlock(),
      exit: newBlock(),
      variables: new Map(),
      calls: [],
      deadEnds: [],
      inner: [],
    };
    this.current = this.flow.entry;
  }

  /** Goes on in a new block, which any of `sources` may lead to. With none, what follows cannot be reached. */
  resume(...sources: readonly FlowBlock[]): FlowBlock {
    this.current = newBlock();
    for (const source of sources) link(source, this.current);
    return this.current;
  }

  /** Goes on in a block that was made ahead of time. */
  enter(block: FlowBlock): void {
    link(this.current, block);
    this.current = block;
  }

  /** Either goes to `target`, or goes on. */
  branch(target: FlowBlock): void {
    link(this.current, target);
    this.resume(this.current);
  }

  jump(target: FlowBlock): void {
    link(this.current, target);
    this.resume();
  }

  /** Returns the pattern's bindings, for `bind`. */
  declare(root: Pattern, origin: Variable['origin']): [Local, IdentPattern][] {
    const bindings: [Local, IdentPattern][] = [];
    walk(root, (node) => {
      const res = node.kind === 'IdentPattern' ? this.#resolutions.ofPattern(node) : null;
      if (node.kind === 'IdentPattern' && res?.kind === 'local') {
        if (this.#variable(res.local, origin).patterns.push(node) === 1) bindings.push([res.local, node]);
      }
      return node.kind.includes('Pattern');
    });
    return bindings;
  }

  bind(bindings: readonly [Local, IdentPattern][]): void {
    for (const [local, pattern] of bindings) this.access(local, 'bind', pattern);
  }

  access(local: Local, kind: AccessKind, node: Node, part: Capture | null = null): void {
    this.#variable(local, 'capture', part).accesses.push({ kind, block: this.current, node });
  }

  finish(): Flow {
    const { entry, exit } = this.flow;
    this.enter(exit);
    for (const block of spread([entry], 'successors').add(entry)) block.runs = true;
    return this.flow;
  }

  #variable(local: Local, origin: Variable['origin'], part: Capture | null = null): Variable {
    let variable = this.flow.variables.get(part ?? local);
    if (!variable) {
      variable = { local, part, origin, patterns: [], declaredIn: this.current, accesses: [] };
      this.flow.variables.set(part ?? local, variable);
    }
    return variable;
  }
}
