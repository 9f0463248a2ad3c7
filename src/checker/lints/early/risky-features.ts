import { warning } from '../../../diagnostics/builder.js';
import { argumentsOf, type Meta } from '../../expand/index.js';
import { featureStatus, trackingNote } from '../../session/features/status.js';
import type { EarlyContext, EarlyLint } from '../context.js';

/** Features that are turned on although they are not meant for use. */
export const riskyFeatures: EarlyLint = {
  names: ['incomplete_features', 'internal_features', 'unstable_features'],
  checks: {
    Crate(cx, crate) {
      for (const item of argumentsOf(crate.attrs, 'feature')) checkFeature(cx, item);
    },
  },
};

function checkFeature(cx: EarlyContext, item: Meta): void {
  if (item.form !== 'word') return;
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
