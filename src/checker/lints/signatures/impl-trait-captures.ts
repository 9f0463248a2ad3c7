// From Rust 2024 on, a returned `impl Trait` captures every lifetime in scope unless `use<..>` says otherwise.

import { type DiagnosticBuilder, note, warning } from '../../../diagnostics/builder.js';
import { endOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { CERTAIN, CERTAIN_BRIEF } from '../../session/styles.js';
import { startPoint } from '../../syntax/source-text.js';
import { capturesLifetime, opaquesDeclaredBy, type Term, useBoundOf } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { impliedOutlives, writtenOutlives } from './outlives.js';

export const implTraitCaptures: LateLint = {
  names: ['impl_trait_overcaptures', 'impl_trait_redundant_captures'],
  checks: {
    FnItem(cx, fn) {
      const owner = cx.defOf(fn);
      for (const opaque of opaquesDeclaredBy(cx.types, owner)) {
        if (opaque.node.kind === 'ImplTraitType') check(cx, owner, opaque);
      }
    },
  },
};

function check(cx: LateContext, owner: Def, opaque: Def): void {
  const { all, lateBound } = cx.types.genericsOf(owner);
  const params = [...all.map(({ def }) => def), ...lateBound];
  const left = params.filter((param) => param.kind === 'lifetime-parameter' && !capturesLifetime(opaque, param));
  const list = useBoundOf(opaque);
  if (list && cx.session.options.edition >= 2024 && left.length === 0) {
    const diagnostic = warning(
      'all possible in-scope parameters are already captured, so `use<...>` syntax is redundant',
    ).primary(opaque.node.span);
    cx.lint(
      'impl_trait_redundant_captures',
      owner.node,
      diagnostic.suggest(list.span, '', 'remove the `use<...>` syntax', CERTAIN_BRIEF),
    );
  }
  const kept = params.filter((param) => !left.includes(param));
  const gained = left.filter((lifetime) => !outlivesAny(cx, owner, lifetime, kept));
  if (!list && gained.length > 0)
    cx.lint('impl_trait_overcaptures', owner.node, explainGained(cx, opaque, gained, kept));
}

/** Capturing a lifetime changes nothing if it outlives one that is captured already. */
function outlivesAny(cx: LateContext, owner: Def, lifetime: Def, kept: readonly Def[]): boolean {
  const relations = [...writtenOutlives(cx, owner), ...impliedOutlives(cx, cx.types.signatureOf(owner))];
  const defOf = (term: Term) => (term.kind === 'regionParam' || term.kind === 'bound' ? term.def : null);
  return relations.some(
    ([longer, shorter]) =>
      defOf(longer) === lifetime && (shorter.kind === 'static' || kept.some((def) => def === defOf(shorter))),
  );
}

function explainGained(cx: LateContext, opaque: Def, gained: readonly Def[], kept: readonly Def[]): DiagnosticBuilder {
  const { span } = opaque.node;
  const type = cx.types.print(cx.types.opaque(opaque, cx.types.identityArgs(opaque)));
  const cause = note(
    `specifically, ${gained.length > 1 ? 'these lifetimes are' : 'this lifetime is'} in scope but not mentioned in the type's bounds`,
  );
  for (const { node, nameSpan } of gained)
    cause.primary(node.kind === 'ReferenceType' ? startPoint(node.span) : nameSpan);
  const lifetimesFirst = kept.toSorted((a, b) => Number(b.name.startsWith("'")) - Number(a.name.startsWith("'")));
  const diagnostic = warning(`\`${type}\` will capture more lifetimes than possibly intended in edition 2024`)
    .primary(span)
    .child(cause)
    .note('all lifetimes in scope will be captured by `impl Trait`s in edition 2024');
  // An `impl Trait` argument has no name to list.
  if (kept.some(({ node }) => node.kind === 'ImplTraitType')) return diagnostic;
  const list = ` + use<${lifetimesFirst.map(({ name }) => name).join(', ')}>`;
  return diagnostic.suggest(
    endOf(span),
    list,
    'use the precise capturing `use<...>` syntax to make the captures explicit',
    CERTAIN,
  );
}
