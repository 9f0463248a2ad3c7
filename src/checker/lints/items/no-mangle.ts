import { warning } from '../../../diagnostics/builder.js';
import { headSpanOf } from '../../resolve/index.js';
import { CERTAIN_BRIEF, CERTAIN_INLINE } from '../../session/styles.js';
import { findAttribute } from '../../syntax/ast/index.js';
import { spanUntil } from '../../syntax/spans.js';
import type { LateLint } from '../late-context.js';

export const noMangleItems: LateLint = {
  names: ['no_mangle_const_items', 'no_mangle_generic_items'],
  checks: {
    FnItem(cx, fn) {
      const attribute = findAttribute(fn.attrs, 'export_name') ?? findAttribute(fn.attrs, 'no_mangle');
      if (!attribute || !fn.body || cx.types.identityArgs(cx.defOf(fn)).every(({ sort }) => sort === 'region')) return;
      const diagnostic = warning('functions generic over types or consts must be mangled').primary(
        headSpanOf(cx.defOf(fn)),
      );
      cx.lint(
        'no_mangle_generic_items',
        fn,
        diagnostic.suggest(attribute.span, '', 'remove this attribute', CERTAIN_BRIEF),
      );
    },
    ConstItem(cx, item) {
      if (!findAttribute(item.attrs, 'no_mangle') || cx.defOf(item).kind !== 'const') return;
      const keywords = spanUntil(item.span, item.ident.span);
      const diagnostic = warning('const items should never be `#[no_mangle]`').primary(item.span);
      cx.lint(
        'no_mangle_const_items',
        item,
        diagnostic.suggest(keywords, 'pub static ', 'try a static value', CERTAIN_INLINE),
      );
    },
  },
};
