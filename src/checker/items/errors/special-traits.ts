// Impls of the traits that the language gives rules of their own.

import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Span, startOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import { withTrailingWhitespace } from '../../syntax/source-text.js';
import { suggestConstraining } from '../../traits/index.js';
import {
  type GenericArg,
  isLangItem,
  type Predicate,
  printTraitPath,
  selfTypeOf,
  type TypeContext,
} from '../../types/index.js';
import type { UncopyableField } from '../coherence/copy.js';
import type { TraitImpl } from '../coherence/traits.js';
import { selfSpanOf, typeSpanOf } from '../syntax.js';

export function explainForbiddenImpl({ def, traitRef }: TraitImpl): DiagnosticBuilder {
  const { name } = traitRef.def;
  return error(
    `explicit impls for the \`${name}\` trait are not permitted`,
    isLangItem(traitRef.def, 'unsize') ? 'E0328' : 'E0322',
  ).primary(headSpanOf(def), `impl of \`${name}\` not allowed`);
}

export function explainObjectImpl(cx: TypeContext, { def, traitRef }: TraitImpl): DiagnosticBuilder {
  const [self, trait] = [cx.print(selfTypeOf(traitRef)), cx.printPath(traitRef.def)].map(quoted);
  return error(`the object type ${self} automatically implements the trait ${trait}`, 'E0371').primary(
    headSpanOf(def),
    `${self} automatically implements trait ${trait}`,
  );
}

export function explainNeedlessUnsafe(cx: TypeContext, { def, traitRef }: TraitImpl, keyword: Span): DiagnosticBuilder {
  return error(`implementing the trait \`${printTraitPath(cx, traitRef)}\` is not unsafe`, 'E0199')
    .primary(headSpanOf(def))
    .suggest(withTrailingWhitespace(keyword), '', 'remove `unsafe` from this trait implementation', {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
}

export function explainMissingUnsafe(
  cx: TypeContext,
  { def, traitRef }: TraitImpl,
  isUnsafeTrait: boolean,
): DiagnosticBuilder {
  const trait = `the trait \`${printTraitPath(cx, traitRef)}\``;
  const diagnostic = isUnsafeTrait
    ? error(`${trait} requires an \`unsafe impl\` declaration`, 'E0200')
    : error('requires an `unsafe impl` declaration due to `#[may_dangle]` attribute', 'E0569');
  return diagnostic
    .primary(headSpanOf(def))
    .note(
      `${trait} enforces invariants that the compiler can't check. Review the trait documentation and make sure this implementation upholds those invariants before adding the \`unsafe\` keyword`,
    )
    .suggest(startOf(def.node.span), 'unsafe ', 'add `unsafe` to this trait implementation', { style: 'verbose' });
}

const NOT_COPY = 'the trait `Copy` cannot be implemented for this type';

export function explainCopyOfNonAdt(impl: Def): DiagnosticBuilder {
  return error(NOT_COPY, 'E0206').primary(selfSpanOf(impl), 'type is not a structure or enumeration');
}

export function explainCopyWithDrop(impl: Def, destructor: Def): DiagnosticBuilder {
  return error(`${NOT_COPY}; the type has a destructor`, 'E0184')
    .primary(selfSpanOf(impl), '`Copy` not allowed on types with destructors')
    .note('destructor declared here', headSpanOf(destructor.children[0] ?? destructor));
}

export function explainUncopyableFields(
  cx: TypeContext,
  impl: Def,
  fields: readonly UncopyableField[],
): DiagnosticBuilder {
  const diagnostic = error(NOT_COPY, 'E0204').primary(selfSpanOf(impl));
  const distinct = fields.filter(({ type }, index) => fields.findIndex((other) => other.type === type) === index);
  const notes: DiagnosticBuilder[] = [];
  for (const { field, type, unmet } of distinct) {
    diagnostic.label(field.node.span, 'this field does not implement `Copy`');
    for (const bound of unmet) {
      notes.push(
        note(`the \`Copy\` impl for \`${cx.print(type)}\` requires that \`${cx.print(bound)}\``).primary(
          typeSpanOf(field),
        ),
      );
    }
  }
  for (const each of notes.sort((a, b) => (a.message < b.message ? -1 : 1))) diagnostic.child(each);
  const constraints = distinct
    .flatMap(({ type, unmet }) => (unmet.length > 0 ? unmet : [cx.traitRef(cx.langItem('copy'), [type])]))
    .flatMap((bound) =>
      bound.kind === 'trait' && bound.args[0].kind === 'param'
        ? [{ param: bound.args[0], text: printTraitPath(cx, bound), trait: bound.def }]
        : [],
    );
  suggestConstraining(cx, diagnostic, constraints);
  return diagnostic;
}

export function explainSpecializedDrop(
  cx: TypeContext,
  impl: Def,
  adt: Def,
  arg: GenericArg,
  isRepeated: boolean,
): DiagnosticBuilder {
  return error('`Drop` impls cannot be specialized', 'E0366')
    .primary(headSpanOf(impl))
    .note(`\`${cx.print(arg)}\` is ${isRepeated ? 'mentioned multiple times' : 'not a generic parameter'}`)
    .note(
      `use the same sequence of generic lifetime, type and const parameters as the ${adt.kind} definition`,
      headSpanOf(adt),
    );
}

export function explainDropBound(cx: TypeContext, adt: Def, bound: Predicate, span: Span): DiagnosticBuilder {
  return error(
    `\`Drop\` impl requires \`${cx.print(bound)}\` but the ${adt.kind} it is implemented for does not`,
    'E0367',
  )
    .primary(span)
    .note('the implementor must specify the same requirement', headSpanOf(adt));
}

export function explainMarkerItem(item: Def): DiagnosticBuilder {
  return error('marker traits cannot have associated items', 'E0714').primary(headSpanOf(item));
}

export function explainMarkerImpl({ def }: TraitImpl): DiagnosticBuilder {
  return error('impls for marker traits cannot contain items', 'E0715').primary(headSpanOf(def));
}

export function explainSafeFeatures(method: Def): DiagnosticBuilder {
  return error('`#[target_feature(..)]` cannot be applied to safe trait method')
    .primary((method.attribute('target_feature') ?? method.node).span, 'cannot be applied to safe trait method')
    .label(headSpanOf(method), 'not an `unsafe` function');
}
