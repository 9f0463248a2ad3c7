import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import type { LateLint } from '../late-context.js';
import { isUninhabited } from '../type-facts.js';

export const uninhabitedStatic: LateLint = {
  names: ['uninhabited_static'],
  checks: {
    StaticItem(cx, item) {
      const def = cx.defOf(item);
      if (!isUninhabited(cx, cx.types.typeOf(def), item)) return;
      const diagnostic = warning('static of uninhabited type').primary(headSpanOf(def));
      cx.lint(
        'uninhabited_static',
        item,
        diagnostic.note('uninhabited statics cannot be initialized, and any access would be an immediate error'),
      );
    },
  },
};
