import { warning } from '../../../diagnostics/builder.js';
import { featureStatus, trackingNote } from '../../session/features/status.js';
import type { NestedMeta } from '../../syntax/ast/index.js';
import { metaOf } from '../../syntax/index.js';
import type { EarlyContext, EarlyLint } from '../context.js';

/** Features that are turned on although they are not meant for use. */
export const riskyFeatures: EarlyLint = {
  names: ['incomplete_features', 'internal_features', 'unstable_features'],
  checks: {
    Crate(cx, crate) {
      for (const attribute of crate.attrs) {
        const meta = attribute.name === 'feature' ? metaOf(cx.session, attribute) : null;
        for (const item of meta?.kind === 'list' ? meta.items : []) checkFeature(cx, item);
      }
    },
  },
};

function checkFeature(cx: EarlyContext, item: NestedMeta): void {
  if (item.kind !== 'word') return;
  const { name, span } = item;
  const kind = featureStatus(name)?.kind;
  if (kind === 'incomplete') {
    const message = `the feature \`${name}\` is incomplete and may not be safe to use and/or cause compiler crashes`;
    const diagnostic = warning(message).primary(span);
    const tracking = trackingNote(name);
    if (tracking) diagnostic.note(tracking);
    if (name === 'specialization') {
      diagnostic.help('consider using `min_specialization` instead, which is more stable and complete');
    }
    cx.lint('incomplete_features', cx.tree.root, diagnostic);
  } else if (kind === 'internal') {
    const diagnostic = warning(`the feature \`${name}\` is internal to the compiler or standard library`).primary(span);
    cx.lint('internal_features', cx.tree.root, diagnostic.note('using it is strongly discouraged'));
  }
  cx.lint('unstable_features', cx.tree.root, warning('use of an unstable feature').primary(span));
}
