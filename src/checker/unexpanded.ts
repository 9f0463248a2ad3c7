// The front end for crates that need no expansion. Any other is `unsupported`.

import type { MacroResolver } from './expand/resolver.js';
import type { Session } from './session/session.js';
import { type Crate, walk } from './syntax/ast/index.js';

export function configureCrate(session: Session, crate: Crate): void {
  walk(crate, (node) => {
    if (node.kind === 'MacroCall' || (node.kind === 'ModItem' && !node.inline))
      session.unsupported('expansion', node.span);
    for (const { name, span } of 'attrs' in node ? node.attrs : []) {
      if (!['allow', 'warn', 'deny', 'doc', 'crate_type', 'inline'].includes(name))
        session.unsupported('expansion', span);
    }
  });
}

export function crateNameOf({ options }: Session, { span }: Crate): string {
  return options.crateName ?? span.file.name.replace(/^.*[\\/]|\.[^.\\/]*$/g, '').replaceAll('-', '_');
}

export function expandCrate(_: Session, crate: Crate, resolver: MacroResolver): { stripped: never[] } {
  resolver.collect([crate], null);
  return { stripped: [] };
}
