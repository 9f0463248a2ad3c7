// The places in a body where a value meets patterns.
import type { Span } from '../../source/span.js';
import type { BodyResults } from '../infer/results.js';
import {
  type Expr,
  type LetStatement,
  type MatchExpr,
  type Node,
  type Pattern,
  walk,
  withoutParens,
} from '../syntax/ast/index.js';
import { findAncestorInside, withEnd } from '../syntax/spans.js';

export type BindingPlace = 'local binding' | 'function argument' | 'closure argument' | '`for` loop binding';
/** A `let` that is one of several conditions is `chained`. */
export type Test = 'if let' | 'while let' | 'guard' | 'let...else' | 'chained';

interface SinglePattern {
  /** Where lint levels are looked up. */
  readonly node: Node;
  readonly pattern: Pattern;
  readonly scrutinee: Expr | null;
  readonly span: Span;
}

/** The pattern must always match. */
export interface BindingSite extends SinglePattern {
  readonly kind: 'binding';
  readonly place: BindingPlace;
}

/** The pattern should sometimes fail. */
export interface TestSite extends SinglePattern {
  readonly kind: 'test';
  readonly test: Test;
}

export type Site = BindingSite | TestSite | { readonly kind: 'match'; readonly node: MatchExpr };

/** A list for the body, then one for each closure in it. Each is in the order in which rustc reports. */
export function sitesIn(root: Node, results: BodyResults): Site[][] {
  const sites: Site[] = [];
  const closures: Node[] = [];
  const tests = new Map<Node, Test>();
  walk(root, (node) => {
    const isClosure = node.kind === 'ClosureExpr' || node.kind === 'AsyncBlockExpr' || node.kind === 'ConstBlockExpr';
    if (node !== root && isClosure) closures.push(node);
    if (node !== root && (isClosure || isOutsideBody(node, root))) return false;
    noteTest(node, tests);
    const site = siteOf(node, tests, results);
    if (site) sites.push(site);
    return true;
  });
  const place = root.kind === 'ClosureExpr' ? 'closure argument' : 'function argument';
  for (const param of 'params' in root ? root.params : []) {
    if (param.kind === 'Param') sites.push(binding(param, param.pattern, place));
  }
  return [sites, ...closures.flatMap((closure) => sitesIn(closure, results))];
}

function isOutsideBody(node: Node, root: Node): boolean {
  return (
    node.kind === 'ItemStatement' ||
    (node.kind === 'AnonConst' && !(root.kind === 'ConstBlockExpr' && root.value === node))
  );
}

function noteTest(node: Node, tests: Map<Node, Test>): void {
  if (node.kind === 'IfExpr') tests.set(withoutParens(node.condition), 'if let');
  else if (node.kind === 'WhileExpr') tests.set(withoutParens(node.condition), 'while let');
  else if (node.kind === 'Arm' && node.guard) tests.set(withoutParens(node.guard), 'guard');
}

function siteOf(node: Node, tests: ReadonlyMap<Node, Test>, results: BodyResults): Site | null {
  switch (node.kind) {
    case 'MatchExpr':
      return { kind: 'match', node };
    case 'LetExpr':
      return {
        kind: 'test',
        test: tests.get(node) ?? 'chained',
        node,
        pattern: node.pattern,
        scrutinee: node.scrutinee,
        span: node.span,
      };
    case 'LetStatement':
      return siteOfLet(node);
    case 'ForExpr':
      return binding(node, node.pattern, '`for` loop binding');
    case 'AssignExpr': {
      const pattern = results.destructurings.get(node.id)?.pattern;
      return pattern ? { ...binding(node, pattern, 'local binding'), scrutinee: node.right } : null;
    }
    default:
      return null;
  }
}

function siteOfLet(node: LetStatement): Site {
  const { pattern, init } = node;
  const end = init && findAncestorInside(init.span, node.span);
  const common = { node, pattern, scrutinee: init, span: end ? withEnd(node.span, end.end) : node.span };
  return node.else
    ? { kind: 'test', test: 'let...else', ...common }
    : { kind: 'binding', place: 'local binding', ...common };
}

function binding(node: Node, pattern: Pattern, place: BindingPlace): BindingSite {
  return { kind: 'binding', place, node, pattern, scrutinee: null, span: node.span };
}
