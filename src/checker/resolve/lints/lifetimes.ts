// `unused_lifetimes` and `single_use_lifetimes`.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import type { GenericParam, Lifetime, Node } from '../../syntax/ast/index.js';
import { withTrailingWhitespace } from '../../syntax/source-text.js';
import { spanBetween, spanUntil } from '../../syntax/spans.js';
import type { Walker } from '../late/walker.js';

export interface LifetimeUse {
  readonly lifetime: Lifetime;
  /** It follows a `&`, where it can simply be left out. */
  readonly inReference: boolean;
  /** `'_` would mean the same here, if this is the only use. */
  readonly elidable: boolean;
}

export function lintRareLifetimes(w: Walker, declarer: Node, params: readonly GenericParam[]): void {
  for (const [index, param] of params.entries()) {
    const uses = param.kind === 'LifetimeParam' && w.cx.lifetimeUses.get(w.tables.defOf(param));
    if (!uses || uses.length > 1 || param.span.expansion) continue;
    if (w.enclosing('ImplItem')?.span.expansion?.kind === 'derive') continue;
    const removal = removalOf(declarer, params, index);
    if (uses.length === 0) w.cx.session.lint('unused_lifetimes', param.id, neverUsed(param, removal));
    else if (uses[0].elidable && param.bounds.length === 0)
      w.cx.session.lint('single_use_lifetimes', param.id, usedOnce(param, uses[0], removal));
  }
}

function removalOf(declarer: Node, params: readonly GenericParam[], index: number): Span | null {
  const { span, bounds } = params[index];
  if (bounds.length > 0) return null;
  if (params.length === 1) return 'generics' in declarer ? declarer.generics.span : null;
  return index === 0 ? spanUntil(span, params[1].span) : spanBetween(params[index - 1].span, endOf(span));
}

function neverUsed({ ident }: GenericParam, removal: Span | null): DiagnosticBuilder {
  const lint = warning(`lifetime parameter \`${ident.name}\` never used`).primary(ident.span);
  return removal
    ? lint.suggest(removal, '', 'elide the unused lifetime', { applicability: 'machine-applicable' })
    : lint;
}

function usedOnce(
  { ident }: GenericParam,
  { lifetime: { span }, inReference }: LifetimeUse,
  removal: Span | null,
): DiagnosticBuilder {
  const lint = warning(`lifetime parameter \`${ident.name}\` only used once`)
    .primary(ident.span, 'this lifetime...')
    .label(span, '...is used only here');

  const use = inReference ? { span: withTrailingWhitespace(span), replacement: '' } : { span, replacement: "'_" };
  return lint.suggestEdits(
    removal ? [{ span: removal, replacement: '' }, use] : [use],
    'elide the single-use lifetime',
    {
      applicability: 'machine-applicable',
    },
  );
}
