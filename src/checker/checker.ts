import { closingLines } from './closing-lines.js';
import { markDuplicates, removeDuplicates } from './duplicates.js';
import { type Console, checkTransmutes } from './eval/index.js';
import { AttributeChecks } from './expand/index.js';
import { FrontEnd } from './front-end.js';
import { type BodyResults, bodyOwnersOf, bodyResultsOf, checkBodies, checkRecursiveFutures } from './infer/index.js';
import { checkDropsAreFinite, checkItems, checkRuntime } from './items/index.js';
import { LateLints, runEarlyLints } from './lints/index.js';
import { hasSoundPatterns } from './matches/index.js';
import { type Listing, obeysConstRules, printCrate } from './mir/index.js';
import { checkInterfaces, checkPrivateUses } from './privacy/index.js';
import { Library } from './resolve/library/library.js';
import { checkNakedAbi, checkNakedBody, checkPackedBorrows, checkUnsafety } from './safety/index.js';
import type { CrateInput, Loader } from './session/loader.js';
import type { CheckResult, RunResult, Verdict } from './session/result.js';
import { Session } from './session/session.js';
import { isStackOverflow } from './session/stack.js';
import { Aborted, Unsupported } from './session/stop.js';
import { StdSource } from './std/source.js';
import { checkLateSyntax } from './syntax/index.js';
import { type Analysis, createTypeContext } from './type-context.js';
import { checkTypePlacement, opaquesDefinedBy, SharedTypes } from './types/index.js';

export interface CheckerOptions {
  /** What comes of code that is nested too deeply for the caller's stack. The default is `'unsupported'`. */
  readonly onStackOverflow?: 'unsupported' | 'throw';
}

/** What checks have learned of the standard library. */
class SharedStd {
  readonly #source = new StdSource();
  readonly library = new Library(this.#source);
  readonly types = new SharedTypes(this.#source.names);
}

/** Checks Rust crates. Keep one and reuse it: it holds what it has learned of the standard library. */
export class Checker {
  readonly #onStackOverflow: CheckerOptions['onStackOverflow'];
  #std = new SharedStd();

  /** @internal */
  constructor({ onStackOverflow = 'unsupported' }: CheckerOptions = {}) {
    this.#onStackOverflow = onStackOverflow;
  }

  check(input: CrateInput, loader: Loader, listings: readonly Listing[] = []): CheckResult {
    const session = new Session(input.options, loader);
    let listing = '';
    const verdict = this.#verdictOf(session, () => {
      const { cx } = this.#runPasses(session, input.path);
      if (session.errorCount === 0) listing = listings.map((kind) => printCrate(cx, kind)).join('\n');
    });
    return listing && verdict.outcome === 'accepted' ? { ...verdict, listing } : verdict;
  }

  /** Checks a program and, if it is accepted, runs it. */
  run(input: CrateInput, loader: Loader, console: Console): RunResult {
    const session = new Session(input.options, loader);
    let status: number | null = null;
    const verdict = this.#verdictOf(session, () => {
      const { cx, evaluator } = this.#runPasses(session, input.path);
      const checked = conclude(session);
      if (checked.outcome !== 'accepted') return;
      if (session.options.test) session.unsupported('running `#[test]` functions', null);
      const main = cx.program.main ?? session.unsupported('running a crate that has no `main`', null);
      console.onStart?.(checked.diagnostics, checked.futureBreakage);
      status = evaluator.run(main, console);
    });
    return status === null ? verdict : { outcome: 'exited', status };
  }

  #verdictOf(session: Session, work: () => void): CheckResult {
    try {
      work();
    } catch (stop) {
      if (stop instanceof Unsupported) return { outcome: 'unsupported', construct: stop.construct, span: stop.span };
      if (stop instanceof Aborted) return conclude(session);
      // It may have struck while an item of std was half loaded.
      this.#std = new SharedStd();
      if (!isStackOverflow(stop) || this.#onStackOverflow === 'throw') throw stop;
      return { outcome: 'unsupported', construct: "nesting past the limit of this thread's stack", span: null };
    }
    return conclude(session);
  }

  /** The passes, in rustc's order. */
  #runPasses(session: Session, path: string): Analysis {
    const program = new FrontEnd(this.#std.library, session).run(path);
    const attributes = new AttributeChecks(session, program.syntax);
    attributes.checkGates();
    const early = runEarlyLints(session, program.syntax);
    attributes.checkForms();
    checkLateSyntax(session, program.syntax);
    checkTypePlacement(program);
    program.checkEntryPoint();
    checkRuntime(program);
    attributes.checkMeanings();
    const { cx, evaluator } = createTypeContext(this.#std.types, program);
    const lints = new LateLints(early, cx, (def) => bodyResultsOf(cx, def));
    evaluator.lintFlow = (def) => lints.checkFlowOfBody(bodyResultsOf(cx, def));
    lints.checkPaths();
    for (const def of bodyOwnersOf(cx)) checkNakedAbi(cx, def);
    checkItems(cx);
    attributes.finish();
    lints.checkItems();
    // What stands behind an `impl Trait` is part of the item, so those bodies are checked further, and first.
    cx.forEachDespiteFatal(
      bodyOwnersOf(cx),
      (def) => opaquesDefinedBy(cx, def).length > 0 && hasSoundPatterns(cx, def),
    );
    const bodies: BodyResults[] = [];
    checkBodies(cx, (results) => {
      bodies.push(results);
      checkNakedBody(cx, results.owner);
      lints.checkInferredBody(results);
      evaluator.check(results.owner);
    });
    program.lintUnusedTraitImports();
    for (const results of bodies) {
      const isSound = hasSoundPatterns(cx, results.owner);
      if (isSound && !results.hasErrors) checkDropsAreFinite(cx, results.localTypes.values());
      if (isSound) checkPackedBorrows(cx, results);
      checkUnsafety(cx, results);
      if (isSound && obeysConstRules(cx, results.owner)) evaluator.lintOnce(results.owner);
      if (isSound) for (const fault of results.lateFaults) session.report(fault);
      checkTransmutes(cx, results);
      checkRecursiveFutures(cx, results);
    }
    session.releaseAll();
    if (session.errorCount === 0) {
      checkInterfaces(cx);
      lints.checkCrate();
      checkPrivateUses(cx);
    }
    return { cx, evaluator };
  }
}

function conclude(session: Session): Verdict {
  session.releaseAll();
  const reported = (session.options.deduplicateDiagnostics ? removeDuplicates : markDuplicates)(session.diagnostics);
  return {
    outcome: reported.some((diagnostic) => diagnostic.level === 'error') ? 'rejected' : 'accepted',
    diagnostics: reported.concat(closingLines(reported)),
    futureBreakage: session.futureBreakage,
  };
}
