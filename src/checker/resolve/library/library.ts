// The crates of std. A name is loaded when it is first looked up, and a signature is resolved when it is first read.

import { SourceFile } from '../../../source/source-file.js';
import { type Crate as CrateNode, type Item, NONE } from '../../syntax/ast/index.js';
import { collect } from '../collect/walk.js';
import { Crate } from '../crate.js';
import type { Def } from '../def.js';
import { defOfBinding } from '../graph/binding.js';
import { bestBinding, type Module, scopeOf } from '../graph/module.js';
import { deferItem } from '../late/items.js';

import type { Namespace } from '../res.js';
import { type Dependencies, Resolver } from '../resolver.js';
import { LibraryModule } from './module.js';
import type { LibraryCrate, LibraryImpl, LibrarySource } from './source.js';

export class Library implements Dependencies {
  readonly source: LibrarySource;
  readonly crates: readonly Crate[];
  readonly #resolvers: readonly Resolver[];

  readonly #specialItems = new Map<string, Def | null>();
  readonly #traitImpls = new Map<Def, Map<string | null, readonly Def[]>>();

  constructor(source: LibrarySource) {
    this.source = source;
    this.#resolvers = this.source.crates.map((crate, index) => this.#open(crate, index));
    this.crates = this.#resolvers.map(({ crate }) => crate);
    for (const cx of this.#resolvers) {
      for (const { name } of this.crates)
        cx.externPrelude.set(name, { fromFlag: true, flagBinding: null, itemBinding: null });
    }
    for (const cx of this.#resolvers) this.installPrelude(cx, cx.crate.name === 'std' ? 'std' : 'core');
  }

  get library(): Library {
    return this;
  }

  load(name: string): Crate | null {
    return this.crateNamed(name);
  }

  resolverOf(crate: Crate): Resolver {
    return this.#resolvers[crate.index];
  }

  crateNamed(name: string): Crate | null {
    return this.crates.find((crate) => crate.name === name) ?? null;
  }

  installPrelude(cx: Resolver, crateName: string): void {
    cx.standardCrate = this.crateNamed(crateName);
    cx.prelude = this.find([crateName, 'prelude', `rust_${cx.session.options.edition}`], 'type')?.scope ?? null;
  }

  /** The item at a path, whatever its privacy. With no namespace, the last name may be in any. */
  find([crateName, ...names]: readonly string[], namespace: Namespace | null): Def | null {
    let def = this.crateNamed(crateName)?.root ?? null;
    for (const [index, name] of names.entries()) {
      const module: Module | null | undefined = def?.scope;
      const named = (within: Namespace) => defOfBinding(bestBinding(module?.find(name, within)));
      if (index < names.length - 1) def = named('type');
      else def = namespace ? named(namespace) : (named('type') ?? named('value') ?? named('macro'));
    }
    return def;
  }

  langItem(name: string): Def | null {
    return this.#special(name, () => this.source.langItem(name));
  }

  diagnosticItem(name: string): Def | null {
    return this.#special(`#${name}`, () => this.source.diagnosticItem(name));
  }

  #special(key: string, pathOf: () => readonly string[] | null): Def | null {
    let def = this.#specialItems.get(key);
    if (def === undefined) {
      const path = pathOf();
      def = path && this.find(path, null);
      this.#specialItems.set(key, def);
    }
    return def;
  }

  implsOfTrait(trait: Def, selfHead: string | null): readonly Def[] {
    const known = this.#traitImpls.get(trait)?.get(selfHead);
    if (known) return known;
    const isOfTrait = ({ node, resolutions }: Def) =>
      node.kind === 'ImplItem' && node.trait && resolutions.ofPath(node.trait).base === trait.res;
    const impls = this.source
      .implsOfTrait(trait.name, selfHead)
      .map((impl) => this.defOfImpl(impl))
      .filter(isOfTrait);
    this.#traitImpls.set(
      trait,
      (this.#traitImpls.get(trait) ?? new Map<string | null, readonly Def[]>()).set(selfHead, impls),
    );
    return impls;
  }

  defOfImpl({ module, item }: LibraryImpl): Def {
    const owner = this.find(module, 'type');
    if (!owner) throw new Error(`the model of std has no module \`${module.join('::')}\``);
    return this.defOfItem(scopeOf(owner), item);
  }

  /** Enters an item in its module, the first time that it is asked for. */
  defOfItem(module: Module, item: Item): Def {
    const cx = this.resolverOf(module.home.crate);
    const known = cx.crate.resolutions.defs.get(item.id);
    if (known) return known;
    collect({ cx, invocation: null, module, macros: null, owner: module.home }, item);
    const def = cx.crate.resolutions.defOf(item);
    if (def.kind !== 'module') deferItem(cx, module, def, item);
    return def;
  }

  #open({ name, session, root }: LibraryCrate, index: number): Resolver {
    const span = new SourceFile(`library/${name}/src/lib.rs`, '', { hidden: true }).span(0);
    const node: CrateNode = { kind: 'Crate', id: 0, span, attrs: NONE, items: NONE, importSpan: span };
    const cx = new Resolver(new Crate(index, name, 'std', session, node), this);
    cx.root.loader = new LibraryModule(cx, cx.root, root, name);
    return cx;
  }
}
