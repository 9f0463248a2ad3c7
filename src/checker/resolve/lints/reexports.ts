// Public globs that do not re-export what they seem to.

import { warning } from '../../../diagnostics/builder.js';
import { defOfBinding, isSameRes } from '../graph/binding.js';
import type { Slot } from '../graph/module.js';
import type { Resolver } from '../resolver.js';

export function lintGlobReexports(cx: Resolver): void {
  for (const { globs, slots } of cx.modules) {
    if (globs.some(({ visibility }) => visibility === 'public')) for (const slot of slots) lintSlot(cx, slot);
  }
}

function lintSlot(cx: Resolver, { key, namespace, explicit, glob }: Slot): void {
  if (
    !glob?.import ||
    glob.visibility !== 'public' ||
    glob.res.kind === 'error' ||
    !cx.visibilities.isExported(glob.import)
  )
    return;
  const name = `the name \`${key}\` in the ${namespace} namespace`;
  if (!explicit && glob.rival?.span) {
    const lint = warning('ambiguous glob re-exports')
      .primary(glob.import.rootSpan, `${name} is first re-exported here`)
      .label(glob.rival.span, `but ${name} is also re-exported here`);
    cx.session.lint('ambiguous_glob_reexports', glob.import.item.id, lint);
  }
  if (!explicit?.span || explicit.visibility === 'public' || isSameRes(explicit.res, glob.res)) return;
  const node = explicit.import?.item ?? defOfBinding(explicit)?.node;
  if (!node || explicit.res.kind === 'error') return;
  const lint = warning('private item shadows public glob re-export')
    .primary(explicit.span)
    .note(`${name} is supposed to be publicly re-exported here`, glob.span)
    .note('but the private item here shadows it', explicit.span);
  cx.session.lint('hidden_glob_reexports', node.id, lint);
}
