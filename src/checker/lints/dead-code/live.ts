import type { Def } from '../../resolve/index.js';
import { defOfRes } from '../../resolve/res.js';
import { definitionOfType, isAdt, isDiagnosticItem, isLangItem, isTraitImpl, reprWords } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { UseFinder } from './uses.js';

/** The linker or the runtime uses an item that has one of these. */
const ROOT_ATTRIBUTES = [
  'alloc_error_handler',
  'export_name',
  'global_allocator',
  'lang',
  'no_mangle',
  'panic_handler',
  'rustc_main',
  'rustc_test_marker',
  'test',
  'used',
];

/** Finds all that can be reached from `main`, from what the crate exports, and from what is allowed to be unused. */
export class LiveCode {
  readonly live = new Set<Def>();
  /** For each type, the derived traits whose reading of its fields did not count. */
  readonly ignoredDerives = new Map<Def, Set<string>>();
  readonly #cx: LateContext;
  readonly #visited = new Set<Def>();
  readonly #pending: Def[] = [];
  readonly #finder: UseFinder;

  constructor(cx: LateContext) {
    this.#cx = cx;
    this.#finder = new UseFinder(cx, (def) => this.#mark(def));
    const items = cx.items();
    if (cx.program.main) this.#mark(cx.program.main);
    // The test harness replaces `main`, but rustc does not hold that against it.
    const replaced = cx.session.options.test ? cx.program.lookUp(cx.program.local.root, 'main', 'value')?.res : null;
    if (replaced?.kind === 'def') this.#mark(replaced.def);
    for (const item of items) this.#seed(item);
    this.#drain();
    this.#markImpls(items.filter(isTraitImpl).flatMap((impl) => [impl, ...impl.children]));
  }

  #seed(item: Def): void {
    const isRoot = item.kind === 'global-asm' || (item.kind === 'const' && item.name === '_');
    if (isRoot || this.#cx.isReachable(item) || item.attributes.some(({ name }) => ROOT_ATTRIBUTES.includes(name))) {
      this.#mark(item);
    }
    for (const def of item.kind === 'enum' ? [item, ...item.children] : [item]) {
      if (def.kind === 'variant' && this.#cx.isReachable(def)) this.#mark(def);
      // What it uses is live, but it stays dead itself, or an `#[expect]` on it could not be fulfilled.
      const { level } = this.#cx.levels.at('dead_code', def.node);
      if ((level === 'allow' || level === 'expect') && def.kind !== 'use') this.#pending.push(def);
    }
  }

  #mark(def: Def): void {
    if (!def.crate.isLocal || this.live.has(def)) return;
    this.live.add(def);
    this.#pending.push(def);
  }

  #drain(): void {
    for (let def = this.#pending.pop(); def; def = this.#pending.pop()) {
      if (this.#visited.has(def)) continue;
      this.#visited.add(def);
      if (!this.#isIgnoredDerive(def)) this.#visit(def);
    }
  }

  #visit(def: Def): void {
    const { parent } = def;
    if (!parent || def.kind === 'use' || def.kind === 'module') return;
    if (def.kind === 'variant' || parent.kind === 'trait') this.#mark(parent);
    if (!def.node.kind.endsWith('Item')) return;
    if (parent.kind === 'impl') {
      const owner = definitionOfType(this.#cx.types.typeOf(parent));
      if (owner) this.#mark(owner);
    }
    if (def.kind === 'trait') for (const item of def.children) if (item.kind === 'associated-type') this.#mark(item);
    if (isAdt(def)) this.#markExposedFields(def);
    this.#finder.visitItem(def.node);
  }

  /** Code that we do not see may read these. */
  #markExposedFields(adt: Def): void {
    const hasFixedLayout = reprWords(adt).some((word) => word === 'C' || word === 'transparent' || word === 'simd');
    for (const variant of adt.kind === 'enum' ? adt.children : [adt]) {
      for (const field of variant.children) if (hasFixedLayout || this.#cx.isReachable(field)) this.#mark(field);
    }
  }

  /** A derived `Clone` or `Debug` reads every field, which says nothing of whether it is needed. */
  #isIgnoredDerive({ parent: impl }: Def): boolean {
    if (impl?.kind !== 'impl' || !impl.attribute('automatically_derived')) return false;
    const trait = this.#cx.types.implTraitRef(impl)?.def;
    if (!trait || !(isLangItem(trait, 'clone') || isDiagnosticItem(trait, 'Debug'))) return false;
    const adt = definitionOfType(this.#cx.types.typeOf(impl));
    if (adt) this.ignoredDerives.set(adt, (this.ignoredDerives.get(adt) ?? new Set<string>()).add(trait.name));
    return true;
  }

  /** A trait's impl, or an item of one, is live once its type is, and what it implements is live or allowed to be dead. */
  #markImpls(candidates: readonly Def[]): void {
    for (let waiting = candidates, before = -1; waiting.length !== before; ) {
      before = waiting.length;
      waiting = waiting.filter((def) => {
        const isLive = this.#conditionsOf(def).every(
          (needed, at) => !needed?.crate.isLocal || (at === 0 ? this.#visited : this.live).has(needed),
        );
        if (isLive) this.#mark(def);
        this.#drain();
        return !isLive;
      });
    }
  }

  #conditionsOf(def: Def): (Def | null | undefined)[] {
    const { resolutions, types } = this.#cx;
    const impl = def.kind === 'impl' ? def : def.parent;
    if (impl?.node.kind !== 'ImplItem') return [];
    const { selfType } = impl.node;
    const named = selfType.kind === 'PathType' ? defOfRes(resolutions.ofPath(selfType.path).base) : null;
    const implemented = def === impl ? types.implTraitRef(impl)?.def : resolutions.traitItemOf(def);
    return [implemented, named && isAdt(named) ? named : null];
  }
}
