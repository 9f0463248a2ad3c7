// A reference with no lifetime in the associated type of an impl.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import { type ImplItem, type Node, walk } from '../../../syntax/ast/index.js';
import { startPoint } from '../../../syntax/source-text.js';
import type { ElidedLifetime, Walker } from '../../late/walker.js';
import { naming } from './elided.js';
import { siteIn } from './introduce.js';

const RULE =
  'is declared without lifetime parameters, so using a borrowed type for them requires that lifetime to come from the implemented type';

export function missingInAssociatedType(w: Walker, impl: ImplItem, elided: ElidedLifetime): DiagnosticBuilder {
  const { span } = elided;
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
  const [inType, inTrait] = [impl.selfType, impl.trait].map(omissionsIn);
  const declaration = siteIn(impl, "'a")?.edit;
  if (named.length === 1) {
    report.label(impl.generics.span, 'there is a named lifetime specified on the impl block you could use');
    report.suggest(endOf(span), `${named[0].ident.name} `, 'consider using the lifetime from the impl block', {
      style: 'verbose',
    });
  } else if (named.length === 0 && inType.length + inTrait.length > 0 && declaration) {
    const uses = [...(inType.length > 0 ? inType : inTrait), elided].map((each) => naming(each, "'a"));
    report.suggestEdits(
      [declaration, ...uses],
      `add a lifetime to the impl block and use it in the ${inType.length > 0 ? 'self type' : 'trait'} and associated type`,
      { style: 'verbose' },
    );
  } else if (named.length === 0) {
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

function omissionsIn(root: Node | null): ElidedLifetime[] {
  const found: ElidedLifetime[] = [];
  const note = (node: Node): void => {
    if (node.kind === 'ReferenceType' && !node.lifetime)
      found.push({ form: 'ampersand', span: startPoint(node.span), count: 1 });
    if (node.kind === 'Lifetime' && node.ident.name === "'_")
      found.push({ form: 'underscore', span: node.span, count: 1 });
  };
  if (root) walk(root, note);
  return found;
}
