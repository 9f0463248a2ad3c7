// A body reduced to what it does to its variables, and in which order.

import type { Capture } from '../../infer/results.js';
import type { Local } from '../../resolve/index.js';
import type { Expr, IdentPattern, Node } from '../../syntax/ast/index.js';

export type AccessKind =
  | 'read'
  /** A mutable borrow, which may both read and write. */
  | 'mutate'
  /** A pattern gives it its value. */
  | 'bind'
  | 'assign'
  /** A write that keeps some of the old value, but shows it to nobody: `x.a = 1`, `x += 1`. */
  | 'assign-part'
  | 'update'
  /** A closure takes a copy, which it writes and does not read. */
  | 'lend';

export interface Access {
  readonly kind: AccessKind;
  readonly block: FlowBlock;
  readonly node: Node;
}

/** Code that runs in one go. */
export interface FlowBlock {
  readonly predecessors: FlowBlock[];
  readonly successors: FlowBlock[];
  /** It can be reached from the start of the body. */
  runs: boolean;
}

export interface Variable {
  readonly local: Local;
  /** Set if a closure captures only this part of it. */
  readonly part: Capture | null;
  readonly origin: 'parameter' | 'pattern' | 'capture';
  /** One for each alternative of an or-pattern. */
  readonly patterns: IdentPattern[];
  readonly declaredIn: FlowBlock;
  /** Those of one block are together, and in their order. */
  readonly accesses: Access[];
}

/** That of a function, a constant, a closure or an async block. */
export interface Flow {
  readonly owner: Node;
  readonly entry: FlowBlock;
  readonly exit: FlowBlock;
  /** In the order of their declaration. */
  readonly variables: Map<Local | Capture, Variable>;
  /** The calls, and the operators that stand for calls, in the order in which each block makes them. */
  readonly calls: { readonly node: Expr; readonly block: FlowBlock }[];
  /** The calls that cannot return, as their type has no values although it is not `!`. */
  readonly deadEnds: { readonly node: Expr; readonly block: FlowBlock }[];
  /** Those of the closures directly in it. */
  readonly inner: Flow[];
}

export function newBlock(): FlowBlock {
  return { predecessors: [], successors: [], runs: false };
}

export function link(from: FlowBlock, to: FlowBlock): void {
  from.successors.push(to);
  to.predecessors.push(from);
}

/** The blocks that some steps in one direction lead to from `start`, not going on past those that `stops` picks. */
export function spread(
  start: readonly FlowBlock[],
  direction: 'successors' | 'predecessors',
  stops: (block: FlowBlock) => boolean = () => false,
): Set<FlowBlock> {
  const reached = new Set<FlowBlock>();
  const pending = [...start];
  for (let block = pending.pop(); block; block = pending.pop()) {
    for (const next of block[direction]) {
      if (reached.has(next)) continue;
      reached.add(next);
      if (!stops(next)) pending.push(next);
    }
  }
  return reached;
}

export function isRead({ kind }: Access): boolean {
  return kind === 'read' || kind === 'mutate';
}

function overwrites({ kind }: Access): boolean {
  return kind === 'bind' || kind === 'assign';
}

/** The writes whose value nothing reads, and whether the value that the variable starts with is read. */
export function findDeadWrites(flow: Flow, accesses: readonly Access[]): { dead: Access[]; isLiveAtEntry: boolean } {
  const decisive = new Map<FlowBlock, Access>();
  for (const access of accesses) {
    if (!decisive.has(access.block) && (isRead(access) || overwrites(access))) decisive.set(access.block, access);
  }
  const reading = [...decisive.values()].filter(isRead).map(({ block }) => block);
  const liveAfter = spread(reading, 'predecessors', (block) => decisive.has(block));

  const dead: Access[] = [];
  let isLive = false;
  for (let at = accesses.length - 1; at >= 0; at--) {
    const access = accesses[at];
    if (access.block !== accesses[at + 1]?.block) isLive = liveAfter.has(access.block);
    if (!isLive && !isRead(access) && access.kind !== 'lend') dead.push(access);
    isLive = isRead(access) || (isLive && !overwrites(access));
  }
  const first = decisive.get(flow.entry);
  return { dead: dead.reverse(), isLiveAtEntry: first ? isRead(first) : liveAfter.has(flow.entry) };
}
