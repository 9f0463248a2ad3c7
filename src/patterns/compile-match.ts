import { Budget } from './budget.js';
import type { MatchOptions } from './check-match.js';
import type { Host } from './host.js';
import { type PatternNode, toNodes } from './node.js';
import type { Arm } from './pattern.js';
import { TreeBuilder } from './tree/builder.js';
import { replaceDemand } from './tree/candidate.js';
import type { Decision } from './tree/decision.js';
import { Places } from './tree/places.js';

/** Turns a match into a decision tree that picks the same arm, with the same bindings, as trying each in order. */
export function compileMatch<Type, Extra>(
  host: Host<Type>,
  type: Type,
  arms: readonly Arm<Extra>[],
  options: Pick<MatchOptions, 'stepLimit'> = {},
): Decision<Type, Extra> {
  const budget = new Budget(options.stepLimit);
  const places = new Places(host, type);
  const renumber = numbering<Extra>();
  const candidates = toNodes(arms.map(({ pattern }) => pattern)).flatMap((whole, arm) => {
    const hasGuard = arms[arm].hasGuard ?? false;
    // A guard can see the order in which alternatives are tried, so they cannot wait for their place to be chosen.
    return (hasGuard ? choicesIn(whole, budget) : [whole]).map((node) =>
      replaceDemand({ arm, hasGuard, demands: [], bound: [] }, 0, [{ node: renumber(node), place: places.scrutinee }]),
    );
  });
  return new TreeBuilder<Type, Extra>(host, places, budget).decide(candidates);
}

/** A copy of `node` for each way to keep one alternative of each or-pattern. The leftmost changes slowest. */
function choicesIn<Extra>(node: PatternNode<Extra>, budget: Budget): PatternNode<Extra>[] {
  type Fields = PatternNode<Extra>['fields'];
  const choices = node.fields.map((field): Fields => (field ? choicesIn(field, budget) : [null]));
  const extend = (lists: readonly Fields[], fields: Fields): Fields[] => {
    budget.spend(lists.length * fields.length * node.fields.length);
    return lists.flatMap((list) => fields.map((field) => [...list, field]));
  };
  const lists = node.head.kind === 'or' ? choices.flat().map((field) => [field]) : choices.reduce(extend, [[]]);
  return lists.map((fields) => ({ ...node, fields }));
}

/** Gives copies ids of their own. */
function numbering<Extra>(): (node: PatternNode<Extra>) => PatternNode<Extra> {
  let count = 0;
  const renumber = (node: PatternNode<Extra>): PatternNode<Extra> => ({
    ...node,
    id: count++,
    fields: node.fields.map((field) => field && renumber(field)),
  });
  return renumber;
}
