import { rootOwnerOf } from '../../infer/index.js';
import type { Def, DefKind } from '../../resolve/def.js';
import { isAdt, isLangItem, isTraitImpl } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { SEVERITY } from '../levels/scope.js';
import { hasGenericLayout, isZeroSized } from '../type-facts.js';
import { explainDead } from './explain.js';
import { LiveCode } from './live.js';

// biome-ignore format: a table
const REPORTED: ReadonlySet<DefKind> = new Set([
  'function', 'static', 'const', 'type-alias', 'struct', 'enum', 'union', 'trait', 'foreign-type',
]);

export function checkDeadCode(cx: LateContext): void {
  if (!cx.levels.mayFire('dead_code')) return;
  const code = new LiveCode(cx);
  const items = cx.items().filter(({ kind }) => !kind.startsWith('associated'));
  const isForeign = ({ parent }: Def) => Number(parent?.kind === 'foreign-module');
  const moduleOrder = new Map([cx.program.local.root, ...items].map((def, index) => [def, index]));
  const rank = (def: Def) => moduleOrder.get((def.parent ?? def).module) ?? 0;
  for (const item of items.sort((a, b) => rank(a) - rank(b) || isForeign(a) - isForeign(b))) checkItem(cx, code, item);
}

function checkItem(cx: LateContext, code: LiveCode, item: Def): void {
  const isDead = (def: Def) => !code.live.has(def) && !def.name.startsWith('_');
  const isLive = code.live.has(item);
  if (item.kind === 'impl' ? !isTraitImpl(item) : item.kind === 'trait' && isLive) {
    report(cx, code, item.children.filter(isDead), item);
  } else if (!isLive) {
    // What is inside a dead function needs no report of its own.
    const owner = item.parent && rootOwnerOf(item.parent);
    const isInDeadItem = owner !== null && !owner.kind.endsWith('module') && !code.live.has(owner);
    if (REPORTED.has(item.kind) && isDead(item) && !isInDeadItem) report(cx, code, [item], null);
  } else if (isAdt(item)) {
    for (const variant of item.kind === 'enum' ? item.children : [item]) {
      if (!code.live.has(variant)) continue;
      report(
        cx,
        code,
        variant.children.filter((field) => isDead(field) && !isMarker(cx, field)),
        variant,
      );
    }
    if (item.kind === 'enum') report(cx, code, item.children.filter(isDead), item);
  }
}

/** A field that is there for its type alone. */
function isMarker(cx: LateContext, field: Def): boolean {
  const type = cx.types.typeOf(field);
  const isPositional = field.node.kind === 'FieldDef' && field.node.ident === null;
  return (
    (type.kind === 'adt' && isLangItem(type.def, 'phantom_data')) ||
    (isPositional && (hasGenericLayout(cx, type, field.node) || isZeroSized(cx, type)))
  );
}

/** One report for each level, and for each expectation, among the definitions. */
function report(cx: LateContext, code: LiveCode, dead: readonly Def[], parent: Def | null): void {
  const settingOf = (def: Def) => cx.levels.at('dead_code', def.node);
  const groups = new Map<unknown, Def[]>();
  for (const def of dead.toSorted(
    (a, b) => SEVERITY.indexOf(settingOf(a).level) - SEVERITY.indexOf(settingOf(b).level),
  )) {
    const { level, expectation } = settingOf(def);
    if (!groups.get(expectation ?? level)?.push(def)) groups.set(expectation ?? level, [def]);
  }
  for (const group of groups.values()) {
    const owner = parent?.kind === 'variant' ? parent.parent : (parent ?? group[0]);
    const derives = [...((owner && code.ignoredDerives.get(owner)) ?? [])].sort();
    cx.lint('dead_code', group[0].node, explainDead(cx, group, parent, derives));
  }
}
