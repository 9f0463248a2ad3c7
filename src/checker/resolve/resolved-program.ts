import type { Span } from '../../source/span.js';
import type { Crate as CrateNode, Node } from '../syntax/ast/index.js';
import type { Crate } from './crate.js';
import type { Def } from './def.js';
import { checkEntryPoint } from './entry-point.js';
import type { Import } from './graph/import.js';
import { bestBinding, Module, nameOfSlot, type Slot } from './graph/module.js';
import type { Library } from './library/library.js';
import { lintUnusedTraitImports } from './lints/unused-imports.js';
import { traitsInScope } from './lookup/traits.js';
import type { EffectiveVisibility, ModuleEntry, Program, TraitInScope } from './program.js';
import { defOfRes, type Namespace } from './res.js';
import type { Resolver } from './resolver.js';
import { type ImportSite, importSiteOf } from './suggest/offer-imports.js';

export class ResolvedProgram implements Program {
  readonly local: Crate;
  readonly syntax: CrateNode;
  readonly crates: readonly Crate[];
  readonly main: Def | null;
  readonly #cx: Resolver;
  readonly #library: Library;
  /** Those of the crates outside std, by their trait. The inherent ones are under their crate. */
  readonly #impls = new Map<Def | Crate, Def[]>();
  #importsById: ReadonlyMap<number, Import> | null = null;

  constructor(cx: Resolver, syntax: CrateNode, auxiliaries: readonly Crate[]) {
    this.#cx = cx;
    this.#library = cx.dependencies.library;
    this.local = cx.crate;
    this.syntax = syntax;
    this.crates = [...this.#library.crates, ...auxiliaries, cx.crate];
    this.main = cx.main;
    for (const crate of [...auxiliaries, cx.crate])
      for (const impl of cx.dependencies.resolverOf(crate).impls) this.#file(impl);
  }

  #file(impl: Def): void {
    const { node, crate } = impl;
    const key = node.kind === 'ImplItem' && node.trait ? defOfRes(crate.resolutions.ofPath(node.trait).base) : crate;
    if (key && !this.#impls.get(key)?.push(impl)) this.#impls.set(key, [impl]);
  }

  langItem(name: string): Def | null {
    return this.#library.langItem(name);
  }

  diagnosticItem(name: string): Def | null {
    return this.#library.diagnosticItem(name);
  }

  stdItem(path: string, namespace: Namespace): Def | null {
    const def = this.#library.find(path.split('::'), namespace);
    return def?.unmodelled ? null : def;
  }

  implsOfTrait(trait: Def, selfHead: string | null): readonly Def[] {
    const [standard, own] = [this.stdImplsOf(trait, selfHead), this.userImplsOf(trait)];
    return own.length > 0 ? standard.concat(own) : standard;
  }

  stdImplsOf(trait: Def, selfHead: string | null): readonly Def[] {
    return trait.crate.isStd ? this.#library.implsOfTrait(trait, selfHead) : [];
  }

  userImplsOf(trait: Def): readonly Def[] {
    return this.#impls.get(trait) ?? [];
  }

  stdInherentImpls(selfHead: string, itemName: string | null): readonly Def[] {
    return this.#library.source.inherentImpls(selfHead, itemName).map((impl) => this.#library.defOfImpl(impl));
  }

  inherentImplsIn(crate: Crate): readonly Def[] {
    return this.#impls.get(crate) ?? [];
  }

  userTraits(): readonly Def[] {
    return this.crates.flatMap(({ isStd, defs }) => (isStd ? [] : defs.filter(({ kind }) => kind === 'trait')));
  }

  traitsInScope(owner: Def, site: Node, name: string | null): readonly TraitInScope[] {
    const cx = this.#cx.dependencies.resolverOf(owner.crate);
    const scope = owner.resolutions.traitScopes.get(site.id) ?? {
      module: owner.module.scope ?? cx.root,
      implemented: null,
    };
    return traitsInScope(cx, scope, name).filter(({ trait: { unmodelled } }) => {
      // It might have a method of any name.
      if (unmodelled) this.#cx.session.unsupported(`\`${unmodelled.path}\``, site.span);
      return !unmodelled;
    });
  }

  namesIn(module: Def): readonly ModuleEntry[] {
    return module.scope?.allSlots().flatMap((slot) => entryOf(slot) ?? []) ?? [];
  }

  lookUp(module: Def, name: string, namespace: Namespace): ModuleEntry | null {
    return entryOf(module.scope?.find(name, namespace));
  }

  importSite(user: Def): ImportSite | null {
    return importSiteOf(user);
  }

  effectiveVisibility(def: Def): EffectiveVisibility {
    if (def.crate.isStd) return { direct: def.visibility, reexported: def.visibility };
    return this.#cx.dependencies.resolverOf(def.crate).visibilities.of(def);
  }

  isUsedThroughGlob(name: string): boolean {
    return this.#cx.globbedNames.has(name);
  }

  checkEntryPoint(): void {
    checkEntryPoint(this.#cx, this.main);
  }

  importedBy({ id }: Node): Def[] {
    this.#importsById ??= new Map(this.#cx.imports.map((entry) => [entry.id, entry]));
    const entry = this.#importsById.get(id);
    if (entry?.kind === 'single')
      return [...entry.bindings.values()].flatMap((binding) => defOfRes(binding?.res) ?? []);
    return entry?.kind === 'glob' && entry.place instanceof Module && entry.place.def ? [entry.place.def] : [];
  }

  macroUses(): { macro: Def; span: Span }[] {
    return this.#cx.macroUses.flatMap(({ found, invocation }) => {
      const macro = defOfRes(found);
      return macro ? [{ macro, span: invocation.path.span }] : [];
    });
  }

  lintUnusedTraitImports(): void {
    lintUnusedTraitImports(this.#cx, this.#cx.traitImports);
  }
}

function entryOf(slot: Slot | undefined): ModuleEntry | null {
  const binding = bestBinding(slot);
  if (!slot || !binding) return null;
  const { res, visibility } = binding;
  return { name: nameOfSlot(slot), namespace: slot.namespace, res, visibility, import: binding.import?.def ?? null };
}
