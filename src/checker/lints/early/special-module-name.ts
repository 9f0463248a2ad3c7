import { warning } from '../../../diagnostics/builder.js';
import { findAttribute } from '../../syntax/ast/index.js';
import type { EarlyLint } from '../context.js';

export const specialModuleName: EarlyLint = {
  names: ['special_module_name'],
  checks: {
    Crate(cx, crate) {
      for (const item of crate.items) {
        if (item.kind !== 'ModItem' || item.inline || findAttribute(item.attrs, 'path')) continue;
        const { name } = item.ident;
        if (name !== 'lib' && name !== 'main') continue;
        const diagnostic = warning(`found module declaration for ${name}.rs`).primary(item.span);
        if (name === 'main') diagnostic.note('a binary crate cannot be used as library');
        else {
          diagnostic.note("lib.rs is the root of this crate's library target");
          diagnostic.help("to refer to it from other targets, use the library's name as the path");
        }
        cx.lint('special_module_name', crate, diagnostic);
      }
    },
  },
};
