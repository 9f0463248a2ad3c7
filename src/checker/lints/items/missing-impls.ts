import { warning } from '../../../diagnostics/builder.js';
import type { Def } from '../../resolve/index.js';
import { definitionOfType, hasDestructor } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';
import { fieldTypesOf, isCopy, leastSizeOf } from '../type-facts.js';

const LARGEST_CHEAP_COPY = 256;
const DATA_TYPES = ['StructItem', 'EnumItem', 'UnionItem'] as const;

export const missingCopy: LateLint = {
  names: ['missing_copy_implementations'],
  checks: onEach(DATA_TYPES, (cx: LateContext, item) => {
    const def = cx.defOf(item);
    if (item.generics.params.length > 0 || !cx.isReachable(def)) return;
    const type = cx.types.typeOf(def);
    const fields = fieldTypesOf(cx, type);
    if (leastSizeOf(cx, type) > LARGEST_CHEAP_COPY) return;
    const mayGrow = [def, ...def.children].some((part) => part.attribute('non_exhaustive'));
    // A copy of a raw pointer or of an iterator is seldom what was meant.
    if (
      mayGrow ||
      fields.some(({ kind }) => kind === 'pointer') ||
      cx.implements(type, cx.program.langItem('iterator'), item)
    )
      return;
    if (
      hasImpl(cx, cx.types.langItem('copy'), def) ||
      hasDestructor(cx.types, type) ||
      !fields.every((field) => isCopy(cx, field, item))
    )
      return;
    cx.lint(
      'missing_copy_implementations',
      item,
      warning('type could implement `Copy`; consider adding `impl Copy`').primary(item.span),
    );
  }),
};

export const missingDebug: LateLint = {
  names: ['missing_debug_implementations'],
  checks: onEach(DATA_TYPES, (cx: LateContext, item) => {
    const [def, debug] = [cx.defOf(item), cx.program.diagnosticItem('Debug')];
    if (!debug || !cx.isReachable(def) || hasImpl(cx, debug, def)) return;
    const message = `type does not implement \`${cx.types.printPath(debug)}\`; consider adding \`#[derive(Debug)]\` or a manual implementation`;
    cx.lint('missing_debug_implementations', item, warning(message).primary(item.span));
  }),
};

function hasImpl({ types }: LateContext, trait: Def, adt: Def): boolean {
  return types.implsOfTrait(trait, types.typeOf(adt)).some((impl) => definitionOfType(types.typeOf(impl)) === adt);
}
