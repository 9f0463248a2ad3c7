// Turns a decision tree into blocks. Each decision is lowered once, however many lead to it.

import {
  type Arm,
  type Constructor,
  compileMatch,
  MatchTooComplex,
  type Place as TreePlace,
} from '../../../patterns/index.js';
import { type Origin, pointeeOf, type TypedPattern } from '../../matches/index.js';
import { MATCH_STEP_LIMIT } from '../../session/limits.js';
import type { ComparisonOperator } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { limitsOf } from '../../types/index.js';
import { type BasicBlock, copyOf, type MatchTree, type Operand, type Place } from '../body.js';
import type { Builder } from './builder.js';

/** One way in which an arm's pattern matches. */
export interface Leaf {
  readonly arm: number;
  readonly bindings: readonly { readonly pattern: TypedPattern; readonly place: Place }[];
  /** Where to go if the arm's guard fails. */
  readonly otherwise: BasicBlock | null;
}

type Switch = Extract<MatchTree, { kind: 'switch' }>;

/** `lowerLeaf` must end the block that it is called in. With no `failed` block, some arm is sure to match. */
export function followTree(
  b: Builder,
  scrutinee: Place,
  arms: readonly Arm<Origin>[],
  failed: BasicBlock | null,
  lowerLeaf: (leaf: Leaf) => void,
): MatchTree {
  const blocks = new Map<MatchTree, BasicBlock>();
  const blockOf = (decision: MatchTree): BasicBlock => {
    const block = blocks.get(decision) ?? b.newBlock();
    blocks.set(decision, block);
    return block;
  };
  const tree = treeOf(b, scrutinee, arms);
  b.goto(blockOf(tree));
  for (const [decision, block] of blocks) {
    b.current = block;
    if (decision.kind === 'switch') lowerSwitch(b, locate(b, scrutinee, decision.place), decision, arms, blockOf);
    else if (decision.kind === 'arm') {
      const bindings = decision.bindings.map(({ pattern, place }) => ({ pattern, place: locate(b, scrutinee, place) }));
      lowerLeaf({ arm: decision.arm, bindings, otherwise: decision.otherwise && blockOf(decision.otherwise) });
    } else if (failed) b.goto(failed);
  }
  return tree;
}

function treeOf({ mx: { host }, cx, span }: Builder, scrutinee: Place, arms: readonly Arm<Origin>[]): MatchTree {
  try {
    return compileMatch(host, host.normalize(scrutinee.type), arms, { stepLimit: MATCH_STEP_LIMIT });
  } catch (stop) {
    if (!(stop instanceof MatchTooComplex)) throw stop;
    return cx.session.unsupported(`compiling a match that passes the limit of ${MATCH_STEP_LIMIT} steps`, span);
  }
}

function locate(b: Builder, scrutinee: Place, { parent, variant, index, type }: TreePlace<Type>): Place {
  if (!parent) return scrutinee;
  const outer = locate(b, scrutinee, parent);
  if (pointeeOf(parent.type)) return b.project(outer, { kind: 'deref', type });
  const isSequence = parent.type.kind === 'array' || parent.type.kind === 'slice';
  return b.project(
    outer,
    isSequence ? { kind: 'element', index, type } : { kind: 'field', variant: variant ?? 0, index, type },
  );
}

function lowerSwitch(
  b: Builder,
  place: Place,
  decision: Switch,
  arms: readonly Arm<Origin>[],
  blockOf: (next: MatchTree) => BasicBlock,
): void {
  const last = decision.otherwise ?? decision.cases[decision.cases.length - 1].next;
  const tested = decision.cases.filter(({ test, next }) => next !== last && isPossible(test, decision.place.type));
  const operand = testedValueOf(b, place, decision.cases[0].test);
  const cases: [bigint, BasicBlock][] = [];
  for (const { test, next } of tested) {
    const value = exactValueOf(test);
    if (value !== null) cases.push([value, blockOf(next)]);
    else {
      const otherwise = b.newBlock();
      for (const [operator, right] of comparisonsOf(test, operand.type)) {
        const blamed = (test.kind === 'string' && stringPatternIn(arms, test.value)) || b;
        b.at(blamed, () =>
          b.unless(b.compute(b.cx.bool, { kind: 'binary', operator, left: operand, right }), otherwise),
        );
      }
      b.goto(blockOf(next), otherwise);
    }
  }
  if (cases.length === 0) b.goto(blockOf(last));
  else b.end({ kind: 'switch', operand, cases, otherwise: blockOf(last) });
}

/** Comparing strings is a call, which an error may have to point at. */
function stringPatternIn(arms: readonly Arm<Origin>[], value: string): TypedPattern | undefined {
  const pending = arms.map(({ pattern }) => pattern);
  for (const pattern of pending) {
    if (pattern.kind === 'string' && pattern.value === value) return pattern;
    pending.push(...(pattern.fields ?? []).filter((part) => !!part));
  }
  return undefined;
}

/** To a match, `usize` and `isize` go on past their limits. */
function isPossible(test: Constructor, type: Type): boolean {
  if (test.kind !== 'range' || type.kind !== 'int') return true;
  const { min, max } = limitsOf(type);
  return (test.low ?? min) <= max && (test.high ?? max) >= min;
}

function testedValueOf(b: Builder, place: Place, test: Constructor): Operand {
  const { usize, u32 } = b.cx.ints;
  if (test.kind === 'variant') return b.compute(u32, { kind: 'variant', place });
  if (test.kind === 'slice') return b.compute(usize, { kind: 'length', place });
  if (test.kind === 'string') return b.borrow(place, false);
  if (test.kind !== 'opaque') return copyOf(place);
  if (typeof test.id !== 'bigint') b.cx.session.unsupported('running a match on a C string', b.span);
  return b.compute(usize, { kind: 'cast', cast: 'scalar', operand: copyOf(place) });
}

function exactValueOf(test: Constructor): bigint | null {
  switch (test.kind) {
    case 'variant':
      return BigInt(test.index);
    case 'boolean':
      return BigInt(test.value);
    case 'range':
      return test.low === test.high ? test.low : null;
    case 'slice':
      return test.suffix === null ? BigInt(test.prefix) : null;
    default:
      return test.kind === 'opaque' && typeof test.id === 'bigint' ? test.id : null;
  }
}

function comparisonsOf(test: Constructor, type: Type): (readonly [ComparisonOperator, Operand])[] {
  const bound = (
    operator: ComparisonOperator,
    value: bigint | number | null,
  ): (readonly [ComparisonOperator, Operand])[] => {
    if (value === null) return [];
    return [[operator, typeof value === 'number' ? { kind: 'float', value, type } : { kind: 'scalar', value, type }]];
  };
  if (test.kind === 'string') return [['==', { kind: 'data', value: test.value, type }]];
  if (test.kind === 'slice') return bound('>=', BigInt(test.prefix + (test.suffix ?? 0)));
  return test.kind === 'range' || test.kind === 'float' ? [...bound('>=', test.low), ...bound('<=', test.high)] : [];
}
