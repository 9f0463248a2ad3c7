// A reference with no lifetime in the associated type of an impl.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, textOf } from '../../../../source/span.js';
import type { ImplItem } from '../../../syntax/ast/index.js';
import { startPoint } from '../../../syntax/source-text.js';
import type { ElidedLifetime, Walker } from '../../late/walker.js';
import { siteIn } from './introduce.js';
import { referencesIn } from './owned.js';

const RULE =
  'is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type';

export function missingInAssociatedType(w: Walker, impl: ImplItem, { span }: ElidedLifetime): DiagnosticBuilder {
  const trait = w.traitScope.implemented;
  if (trait?.crate.isStd && trait.name === 'Iterator') {
    return error(`associated type \`Iterator::Item\` ${RULE}`)
      .primary(span)
      .note(
        "you can't create an `Iterator` that borrows each `Item` from itself, but you can instead create a new type that borrows your existing type and implement `Iterator` for that new type",
        impl.selfType.span,
      );
  }
  const report = error('missing lifetime in associated type').primary(
    span,
    'this lifetime must come from the implemented type',
  );
  const declared = w.tables.traitItemOf(w.owner);
  const named = impl.generics.params.filter(({ kind }) => kind === 'LifetimeParam');
  const unnamed = referencesIn(impl.selfType).map((reference) => startPoint(reference.span));
  const declaration = siteIn(impl, "'a")?.edit;
  if (named.length === 1) {
    report.label(impl.generics.span, 'there is a named lifetime specified on the impl block you could use');
    report.suggest(endOf(span), `${named[0].ident.name} `, 'consider using the lifetime from the impl block', {
      style: 'verbose',
    });
  } else if (named.length === 0 && unnamed.length > 0 && declaration) {
    const uses = [...unnamed, span].map((ampersand) => ({ span: endOf(ampersand), replacement: "'a " }));
    report.suggestEdits(
      [declaration, ...uses],
      'add a lifetime to the impl block and use it in the self type and associated type',
      { style: 'verbose' },
    );
  } else if (named.length === 0 && !/'_/.test(textOf(impl.trait?.span ?? impl.span))) {
    report.label(
      impl.generics.span,
      'you could add a lifetime on the impl block, if the trait or the self type could have one',
    );
  }
  return report.note(
    `in the trait the associated type ${RULE}`,
    declared?.crate.isLocal === false ? declared.nameSpan : null,
  );
}
