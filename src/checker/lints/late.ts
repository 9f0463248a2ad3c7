import type { BodyResults } from '../infer/results.js';
import type { Def } from '../resolve/index.js';
import { type Node, walk } from '../syntax/ast/index.js';
import type { TypeContext } from '../types/index.js';
import type { EarlyContext } from './context.js';
import { CRATE_LINTS } from './crate-lints.js';
import { checkDeadCode } from './dead-code/index.js';
import { closureCaptures } from './editions/closure-captures.js';
import { checkClashingDeclarations } from './foreign/clashing-declarations.js';
import { ffiUnwindCalls } from './foreign/ffi-unwind-calls.js';
import { uninhabitedStatic } from './items/uninhabited-static.js';
import { LateContext } from './late-context.js';
import { LintPass } from './lint.js';
import { trivialCasts } from './numbers/trivial-casts.js';
import { unnecessaryTransmutes } from './numbers/unnecessary-transmutes.js';
import { functionItemReferences } from './pointers/function-item-references.js';
import { redundantLifetimes } from './signatures/redundant-lifetimes.js';
import { refiningImplTrait } from './signatures/refining-impl-trait.js';
import { checkMacroUses, memberStability, pathStability } from './stability/index.js';
import { constItemMutation } from './variables/const-item-mutation.js';
import { checkVariables, checkVariablesEarly } from './variables/index.js';

const PATH_LINTS = new LintPass<LateContext>([pathStability]);
const INFERENCE_LINTS = new LintPass<LateContext>([memberStability, closureCaptures, trivialCasts]);
const FLOW_LINTS = new LintPass<LateContext>([
  constItemMutation,
  functionItemReferences,
  ffiUnwindCalls,
  unnecessaryTransmutes,
]);
const ITEM_LINTS = new LintPass<LateContext>([uninhabitedStatic, redundantLifetimes, refiningImplTrait]);

/** The lints that need types. rustc raises them at five points among its other passes, and each method is one. */
export class LateLints {
  readonly #cx: LateContext;
  readonly #checkInferred: (node: Node) => void;
  readonly #checkFlow: (node: Node) => void;

  constructor(early: EarlyContext, types: TypeContext, resultsOf: (owner: Def) => BodyResults) {
    this.#cx = new LateContext(early, types, resultsOf);
    this.#checkInferred = this.#start(INFERENCE_LINTS);
    this.#checkFlow = this.#start(FLOW_LINTS);
  }

  /** Before any item is checked. */
  checkPaths(): void {
    this.#cx.levels.reportFaults('late');
    checkMacroUses(this.#cx);
    this.#cx.tree.byItem().forEach(this.#start(PATH_LINTS));
  }

  /** Once items are checked. */
  checkItems(): void {
    this.#cx.tree.byItem().forEach(this.#start(ITEM_LINTS));
  }

  /** As soon as the types in a body are known. */
  checkInferredBody(results: BodyResults): void {
    this.#inBody(results, this.#checkInferred);
    checkVariablesEarly(this.#cx, results);
  }

  /** Where rustc checks the borrows of a body. */
  checkFlowOfBody(results: BodyResults): void {
    if (!results.hasErrors) this.#inBody(results, this.#checkFlow);
    checkVariables(this.#cx, results);
  }

  /** Last of all, and only if the crate has no error. */
  checkCrate(): void {
    checkDeadCode(this.#cx);
    this.#cx.tree.byModule().forEach(this.#start(CRATE_LINTS));
    checkClashingDeclarations(this.#cx);
    this.#cx.levels.reportUnfulfilledExpectations();
  }

  #start(pass: LintPass<LateContext>): (node: Node) => void {
    return pass.start(this.#cx, (name) => this.#cx.levels.mayFire(name));
  }

  #inBody({ owner: { node: root } }: BodyResults, check: (node: Node) => void): void {
    walk(root, (node) => this.#cx.tree.holderOf(node) === root && check(node));
  }
}
