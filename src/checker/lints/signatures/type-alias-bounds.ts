import { warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import { defOfRes } from '../../resolve/index.js';
import { type Bound, type Node, type TypeAliasItem, walk } from '../../syntax/ast/index.js';
import { spanBetween } from '../../syntax/spans.js';
import { wrapping } from '../edits.js';
import type { LateLint } from '../late-context.js';

const LIMITATION =
  'this is a known limitation of the type checker that may be lifted in a future edition.\nsee issue #112792 <https://github.com/rust-lang/rust/issues/112792> for more information';

export const typeAliasBounds: LateLint = {
  names: ['type_alias_bounds'],
  checks: {
    TypeAliasItem(cx, item) {
      const { params, predicates, whereSpan } = item.generics;
      const bounded = params.filter(({ bounds }) => bounds.length > 0);
      if (!item.type || bounded.length + predicates.length === 0 || cx.defOf(item).kind !== 'type-alias') return;
      const parts: Node[] = [];
      walk(item.type, (node) => parts.push(node));
      const bounds = bounded.flatMap((param) => param.bounds);
      // These give an `impl Trait` its bounds, or a `dyn` type its default lifetime.
      if (
        parts.some(({ kind }) => kind === 'ImplTraitType') ||
        (bounds.some(({ kind }) => kind === 'Lifetime') && affectsObjects(item))
      )
        return;

      const hasWhere = predicates.length > 0;
      const spans = (hasWhere ? predicates : bounds).map(({ span }) => span);
      const diagnostic = warning(
        `${hasWhere ? 'where clauses on' : 'bounds on generic parameters in'} type aliases are not enforced`,
      );
      for (const span of spans) diagnostic.primary(span);
      diagnostic
        .label(spans[spans.length - 1], 'will not be checked at usage sites of the type alias')
        .note(LIMITATION);
      diagnostic.help('add `#![feature(lazy_type_alias)]` to the crate attributes to enable the desired semantics');
      const removed = hasWhere
        ? [whereSpan]
        : bounded.map((param) => spanBetween(param.ident.span, endOf(param.bounds[param.bounds.length - 1].span)));
      const what = hasWhere ? 'this where clause' : removed.length > 1 ? 'these bounds' : 'this bound';
      diagnostic.suggestEdits(
        removed.map((span) => ({ span, replacement: '' })),
        `remove ${what}`,
        { style: 'verbose' },
      );
      for (const part of parts) {
        const { base, unresolvedSegments } =
          part.kind === 'Path' ? cx.resolutions.ofPath(part) : { base: null, unresolvedSegments: 0 };
        if (part.kind !== 'Path' || unresolvedSegments === 0 || defOfRes(base)?.kind !== 'type-parameter') continue;
        diagnostic.suggestEdits(
          wrapping(part.segments[0].span, '<', ' as /* Trait */>'),
          'fully qualify this associated type',
          { applicability: 'has-placeholders' },
        );
      }
      cx.lint('type_alias_bounds', item, diagnostic);
    },
  },
};

function affectsObjects({ generics }: TypeAliasItem): boolean {
  const isRelaxed = (bound: Bound) => bound.kind === 'TraitBound' && bound.polarity !== null;
  return generics.params.some(({ bounds }) => bounds.some(isRelaxed) && bounds.some(({ kind }) => kind === 'Lifetime'));
}
