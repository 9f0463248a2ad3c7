// The places where a new lifetime parameter could be declared.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, isEmptySpan, type Span, startOf, textOf } from '../../../../source/span.js';
import type { BoundPredicate, GenericParam, Node } from '../../../syntax/ast/index.js';
import { throughCharacter } from '../../../syntax/source-text.js';
import { spanUntil } from '../../../syntax/spans.js';
import type { Walker } from '../../late/walker.js';
import { isEditable } from '../spans.js';

interface Site {
  readonly edit: Edit;
  /** The binders that the new one takes the place of. */
  readonly removals?: readonly Edit[];
  /** What a `for<>` would make generic. */
  readonly binds: 'type' | 'bound' | null;
}

function afterBracket(span: Span, name: string): Edit {
  return { span: endOf(throughCharacter(span, '<')), replacement: `${name}, ` };
}

function binderSite(span: Span, params: readonly GenericParam[], binds: Site['binds'], name: string): Site {
  const isWritten = params.length > 0 || /^for\s*</.test(textOf(span));
  return { binds, edit: isWritten ? afterBracket(span, name) : { span: startOf(span), replacement: `for<${name}> ` } };
}

/** A predicate and its bounds cannot both have binders, so those of the bounds move to the front. */
function hoistingSite({ span, bounds }: BoundPredicate, name: string): Site {
  const binders = bounds.flatMap((bound) => (bound.kind === 'TraitBound' && bound.binder.length > 0 ? bound : []));
  const names = new Set([name, ...binders.flatMap(({ binder }) => binder.map(({ ident }) => ident.name))]);
  const removals = binders.map((bound) => ({ span: spanUntil(bound.span, bound.path.span), replacement: '' }));
  return { binds: 'bound', edit: { span: startOf(span), replacement: `for<${[...names].join(', ')}> ` }, removals };
}

export function siteIn(node: Node, name: string): Site | null {
  if (node.kind === 'BoundPredicate' && node.binder.length === 0) return hoistingSite(node, name);
  if (node.kind === 'FnPointerType') return binderSite(node.span, node.binder, 'type', name);
  if (node.kind === 'TraitBound' || node.kind === 'BoundPredicate')
    return binderSite(node.span, node.binder, 'bound', name);
  if (node.kind === 'PathType') return binderSite(node.span, [], 'bound', name);
  if (node.kind === 'ClosureExpr') return node.binderSpan && binderSite(node.binderSpan, node.binder, null, name);
  if (!('generics' in node) || node.kind === 'ConstItem') return null;
  const { span } = node.generics;
  return { binds: null, edit: isEmptySpan(span) ? { span, replacement: `<${name}>` } : afterBracket(span, name) };
}

/** An impl cannot give an associated type parameters that the trait does not. */
function isFixedByTrait(w: Walker, node: Node): boolean {
  return node.kind === 'TypeAliasItem' && w.tables.traitItems.has(w.tables.defOf(node));
}

/** From the innermost. */
export function sitesFor(w: Walker, name: string): Site[] {
  const declarers = w.frame
    .withinItem()
    .filter(({ kind }) => kind === 'binder' || kind === 'member' || kind === 'item');
  if (w.frame.withinItem().some(({ kind }) => kind === 'const-parameter-type')) return [];
  return declarers
    .filter(({ node }) => !isFixedByTrait(w, node))
    .flatMap(({ node }) => siteIn(node, name) ?? [])
    .filter(({ edit }) => isEditable(edit.span));
}

/** With `uses`, the edits that make the code use the new lifetime, it is offered only up to the first item. */
export function suggestIntroducing(
  w: Walker,
  report: DiagnosticBuilder,
  name: string,
  uses: readonly Edit[] | null,
): void {
  for (const { edit, binds, removals = [] } of sitesFor(w, name)) {
    const plain = uses
      ? 'consider introducing a named lifetime parameter'
      : `consider introducing lifetime \`${name}\` here`;
    const message = binds ? `consider making the ${binds} lifetime-generic with a new \`${name}\` lifetime` : plain;
    report.suggestEdits([edit, ...removals, ...(uses ?? [])], message, { style: 'verbose' });
    if (binds && !w.cx.hasExplainedBinders) {
      w.cx.hasExplainedBinders = true;
      report.note(
        'for more information on higher-ranked polymorphism, visit https://doc.rust-lang.org/nomicon/hrtb.html',
      );
    }
    if (uses && !binds) return;
  }
}
