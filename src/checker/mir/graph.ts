// Puts a control-flow graph together. Scopes decide what is dropped on each way out: the end, a jump, or a panic.
import type { Span } from '../../source/span.js';
import { endPoint } from '../syntax/source-text.js';
import type { Type } from '../types/index.js';
import {
  type BasicBlock,
  type Body,
  type Effect,
  moveOf,
  type Operand,
  type Place,
  type Rvalue,
  successorsOf,
  type Terminator,
} from './body.js';

export class Scope {
  /** In the order of their creation. */
  readonly owned: Place[] = [];
  /** Whether the temporaries of the expressions inside it end with it. */
  readonly holdsTemporaries: boolean;

  constructor(holdsTemporaries: boolean) {
    this.holdsTemporaries = holdsTemporaries;
  }
}

/** Where a jump goes, and how many scopes are still open there. */
export interface Exit {
  readonly block: BasicBlock;
  readonly depth: number;
}

export class Graph {
  readonly locals: Body['locals'][number][] = [];
  readonly matches: Body['matches'][number][] = [];
  readonly promotions: Span[] = [];
  readonly scopes: Scope[] = [];
  readonly #entry = this.newBlock();
  /** Where the next step goes. */
  current = this.#entry;
  /** The source of the next step. */
  span: Span;
  readonly #resume = this.#cleanupBlock({ kind: 'resume' });
  /** For each cleanup block, the blocks that drop one more place and then go to it. */
  readonly #cleanups = new Map<BasicBlock, Map<Place, BasicBlock>>();

  constructor(span: Span) {
    this.span = span;
  }

  newBlock(): BasicBlock {
    return { id: -1, statements: [], terminator: { kind: 'unreachable' }, isCleanup: false };
  }

  newLocal(type: Type, name: string | null = null): Place {
    return { local: this.locals.push({ type, name, span: this.span, storage: 'stack' }) - 1, steps: [], type };
  }

  assign(place: Place, value: Rvalue): void {
    this.current.statements.push({ place, value, span: this.span });
  }

  /** A new local that holds the value, and that no scope owns. */
  compute(type: Type, value: Rvalue): Operand {
    const place = this.newLocal(type);
    this.assign(place, value);
    return moveOf(place);
  }

  /** Ends the current block, and goes on in `next`, which by default nothing reaches. */
  end(terminator: Terminator, next = this.newBlock()): void {
    this.current.terminator = terminator;
    this.current = next;
  }

  goto(block: BasicBlock, next?: BasicBlock): void {
    this.end({ kind: 'goto', next: block, span: this.span }, next);
  }

  /** Goes on if `condition` holds. */
  unless(condition: Operand, otherwise: BasicBlock): void {
    const next = this.newBlock();
    this.end({ kind: 'switch', operand: condition, cases: [[1n, next]], otherwise }, next);
  }

  perform(effect: Effect, span = this.span, pending = this.#ownedBelow(this.scopes.length)): void {
    const next = this.newBlock();
    this.end({ ...effect, next, unwind: this.#cleanupOf(pending), span }, next);
  }

  /** Runs `build` in a scope, and drops what the scope owns at the end. */
  inScope(scope: Scope, build: () => void): void {
    this.scopes.push(scope);
    build();
    this.#dropDownTo(this.scopes.length - 1);
    this.scopes.pop();
  }

  newExit(block = this.newBlock()): Exit {
    return { block, depth: this.scopes.length };
  }

  jump({ block, depth }: Exit): void {
    this.#dropDownTo(depth);
    this.goto(block);
  }

  /** A block that jumps to `exit` from the scopes that are open now. */
  blockTo(exit: Exit): BasicBlock {
    const [resumed, block] = [this.current, this.newBlock()];
    this.current = block;
    this.jump(exit);
    this.current = resumed;
    return block;
  }

  finish(parameterCount: number): Body {
    this.end({ kind: 'return' });
    const { locals, promotions, matches } = this;
    return { locals, parameterCount, blocks: inReversePostorder(this.#entry), promotions, matches };
  }

  #dropDownTo(depth: number): void {
    if (this.scopes.every(({ owned }, index) => index < depth || owned.length === 0)) return;
    const pending = this.#ownedBelow(this.scopes.length);
    for (const place of pending.slice(this.#ownedBelow(depth).length).reverse()) {
      pending.pop();
      this.perform({ kind: 'drop', place }, endPoint(this.span), pending);
    }
  }

  #ownedBelow(depth: number): Place[] {
    return this.scopes.slice(0, depth).flatMap(({ owned }) => owned);
  }

  #cleanupOf(pending: readonly Place[]): BasicBlock | null {
    let next = this.#resume;
    for (const place of pending) {
      const before = this.#cleanups.get(next) ?? new Map<Place, BasicBlock>();
      const block =
        before.get(place) ?? this.#cleanupBlock({ kind: 'drop', place, next, unwind: null, span: this.span });
      this.#cleanups.set(next, before.set(place, block));
      next = block;
    }
    return pending.length > 0 ? next : null;
  }

  #cleanupBlock(terminator: Terminator): BasicBlock {
    return { id: -1, statements: [], terminator, isCleanup: true };
  }
}

/** Numbers the reachable blocks so that each comes before those that it leads to, loops apart. */
function inReversePostorder(entry: BasicBlock): BasicBlock[] {
  const finished: BasicBlock[] = [];
  const seen = new Set([entry]);
  const path = [{ block: entry, pending: successorsOf(entry.terminator) }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const block = top.pending.pop();
    if (!block) {
      finished.push(top.block);
      path.pop();
    } else if (!seen.has(block)) {
      seen.add(block);
      path.push({ block, pending: successorsOf(block.terminator) });
    }
  }
  finished.reverse();
  const blocks = [...finished.filter(({ isCleanup }) => !isCleanup), ...finished.filter(({ isCleanup }) => isCleanup)];
  for (const [id, block] of blocks.entries()) block.id = id;
  return blocks;
}
