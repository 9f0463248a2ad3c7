import { closingLines } from './closing-lines.js';
import { markDuplicates, removeDuplicates } from './duplicates.js';
import { AttributeChecks } from './expand/index.js';
import { FrontEnd } from './front-end.js';
import { type BodyResults, bodyResultsOf, checkBodies } from './infer/index.js';
import { LateLints, runEarlyLints } from './lints/index.js';
import { Library } from './resolve/library/library.js';
import type { CrateInput, Loader } from './session/loader.js';
import type { CheckResult } from './session/result.js';
import { Session } from './session/session.js';
import { Aborted, Unsupported } from './session/stop.js';
import { StdSource } from './std/source.js';
import { checkLateSyntax } from './syntax/index.js';
import { createTypeContext } from './type-context.js';
import { checkTypePlacement, collectItems, SharedTypes } from './types/index.js';

/** Checks Rust crates. Keep one and reuse it: it holds what it has learned of the standard library. */
export class Checker {
  readonly #std = new StdSource();
  readonly #library = new Library(this.#std);
  readonly #sharedTypes = new SharedTypes(this.#std.names);

  check(input: CrateInput, loader: Loader): CheckResult {
    const session = new Session(input.options, loader);
    try {
      this.#runPasses(session, input.path);
    } catch (stop) {
      if (stop instanceof Unsupported) return { outcome: 'unsupported', construct: stop.construct, span: stop.span };
      if (!(stop instanceof Aborted)) throw stop;
    }
    return conclude(session);
  }

  /** The passes, in rustc's order. */
  #runPasses(session: Session, path: string): void {
    const program = new FrontEnd(this.#library, session).run(path);
    const attributes = new AttributeChecks(session, program.syntax);
    attributes.checkGates();
    const early = runEarlyLints(session, program.syntax);
    attributes.checkForms();
    checkLateSyntax(session, program.syntax);
    checkTypePlacement(program);
    program.checkEntryPoint();
    attributes.checkMeanings();
    const cx = createTypeContext(this.#sharedTypes, program);
    const lints = new LateLints(early, cx, (def) => bodyResultsOf(cx, def));
    lints.checkPaths();
    collectItems(cx);
    attributes.finish();
    lints.checkItems();
    const bodies: BodyResults[] = [];
    checkBodies(cx, (results) => {
      bodies.push(results);
      lints.checkInferredBody(results);
    });
    program.lintUnusedTraitImports();
    for (const results of bodies) lints.checkFlowOfBody(results);
    session.releaseAll();
    if (session.errorCount === 0) lints.checkCrate();
  }
}

function conclude(session: Session): CheckResult {
  session.releaseAll();
  const reported = (session.options.deduplicateDiagnostics ? removeDuplicates : markDuplicates)(session.diagnostics);
  return {
    outcome: reported.some((diagnostic) => diagnostic.level === 'error') ? 'rejected' : 'accepted',
    diagnostics: reported.concat(closingLines(reported)),
    futureBreakage: session.futureBreakage,
  };
}
