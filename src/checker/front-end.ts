// Takes a crate from its text to resolved names, and does the same for each crate that it names.

import { error } from '../diagnostics/builder.js';
import type { Span } from '../source/span.js';
import { configureCrate, crateNameOf, expandCrate } from './expand/index.js';
import { Crate, type Program } from './resolve/index.js';
import type { Library } from './resolve/library/library.js';
import { macroResolverOf } from './resolve/macros/expansion.js';
import { openCrate, resolveCrate } from './resolve/resolve-crate.js';
import { ResolvedProgram } from './resolve/resolved-program.js';
import type { Dependencies, Resolver } from './resolve/resolver.js';
import type { CrateInput } from './session/loader.js';
import { Session } from './session/session.js';
import { Aborted } from './session/stop.js';
import type { Crate as CrateNode } from './syntax/ast/index.js';
import { checkFeatureGates, parseCrate, readSource, validateCrate } from './syntax/index.js';

/** The crates that come with the toolchain, and that the model of std leaves out. */
const TOOLCHAIN_CRATES =
  /^(proc_macro|test|libc|compiler_builtins|unwind|panic_abort|panic_unwind|std_detect|rustc_\w+)$/;

/** The crates of one check. */
export class FrontEnd implements Dependencies {
  readonly library: Library;
  readonly #session: Session;
  readonly #resolvers = new Map<Crate, Resolver>();
  /** `null` while the crate is being loaded. */
  readonly #auxiliaries = new Map<string, Crate | null>();

  constructor(library: Library, session: Session) {
    this.library = library;
    this.#session = session;
  }

  run(path: string): Program {
    const [cx, syntax] = this.#resolve(this.#session, path);
    return new ResolvedProgram(
      cx,
      syntax,
      [...this.#auxiliaries.values()].flatMap((crate) => crate ?? []),
    );
  }

  load(name: string, span: Span | null): Crate | null {
    const input = this.#session.loader.findCrate?.(name);
    if (input) return this.#loadAuxiliary(input, name, span);
    if (span && TOOLCHAIN_CRATES.test(name)) this.#session.unsupported(`the \`${name}\` crate`, span);
    return this.library.crateNamed(name);
  }

  resolverOf(crate: Crate): Resolver {
    return this.#resolvers.get(crate) ?? this.library.resolverOf(crate);
  }

  #loadAuxiliary({ path, options }: CrateInput, name: string, span: Span | null): Crate | null {
    const known = this.#auxiliaries.get(path);
    if (known !== undefined) return known;
    this.#auxiliaries.set(path, null);
    const session = new Session(options, this.#session.loader);
    session.isDependency = true;
    try {
      const [{ crate }] = this.#resolve(session, path);
      if (session.errorCount === 0) this.#auxiliaries.set(path, crate);
    } catch (stop) {
      if (!(stop instanceof Aborted)) throw stop;
    }
    const fault = session.diagnostics.find(({ level }) => level === 'error')?.message ?? 'a name in it is not found';
    return (
      this.#auxiliaries.get(path) ??
      this.#session.unsupported(`the crate \`${name}\`, which has an error (${fault})`, span)
    );
  }

  #resolve(session: Session, path: string): [Resolver, CrateNode] {
    const file = readSource(session, path) ?? session.fatal(error(`couldn't read \`${path}\`: there is no such file`));
    const syntax = parseCrate(session, file);
    configureCrate(session, syntax);
    const index = this.library.crates.length + this.#resolvers.size;
    const crate = new Crate(
      index,
      crateNameOf(session, syntax),
      session === this.#session ? 'local' : 'auxiliary',
      session,
      syntax,
    );
    const cx = openCrate(crate, this);
    this.#resolvers.set(crate, cx);
    cx.stripped = expandCrate(session, syntax, macroResolverOf(cx)).stripped;
    if (crate.isLocal) validateCrate(session, syntax);
    resolveCrate(cx);
    if (crate.isLocal) checkFeatureGates(session, syntax);
    return [cx, syntax];
  }
}
