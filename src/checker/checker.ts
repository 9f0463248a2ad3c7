import { error } from '../diagnostics/builder.js';
import { closingLines } from './closing-lines.js';
import { markDuplicates, removeDuplicates } from './duplicates.js';
import type { CrateInput, Loader } from './session/loader.js';
import type { CheckResult } from './session/result.js';
import { Session } from './session/session.js';
import { Aborted, Unsupported } from './session/stop.js';
import { parseCrate, readSource } from './syntax/index.js';

/** Checks Rust crates. Keep one and reuse it: it holds what it has learned of the standard library. */
export class Checker {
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
    const file = readSource(session, path) ?? session.fatal(error(`couldn't read \`${path}\`: there is no such file`));
    parseCrate(session, file);
  }
}

function conclude(session: Session): CheckResult {
  const reported = (session.options.deduplicateDiagnostics ? removeDuplicates : markDuplicates)(session.diagnostics);
  return {
    outcome: reported.some((diagnostic) => diagnostic.level === 'error') ? 'rejected' : 'accepted',
    diagnostics: reported.concat(closingLines(reported)),
    futureBreakage: session.futureBreakage,
  };
}
