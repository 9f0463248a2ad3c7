// E0038: a trait cannot be a `dyn` type.

import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { contains, endOf, type Span, textOf, withRange } from '../../../source/span.js';
import { type Def, describeDef } from '../../resolve/index.js';
import type { FnItem } from '../../syntax/ast/index.js';
import { HAS_PARAM, has, type TypeContext } from '../../types/index.js';
import { type DynViolation, dynViolationsOf } from '../dyn-compatibility.js';
import { addingPredicate } from './suggestions/constrain.js';
import { VERBOSE } from './suggestions/edits.js';
import { findNode } from './syntax.js';

const OPAQUE_INSTEAD = 'consider using an opaque type instead';
const VTABLE =
  'for a trait to be dyn compatible it needs to allow building a vtable\n' +
  'for more information, visit <https://doc.rust-lang.org/reference/items/traits.html#dyn-compatibility>';
const MOST_IMPLS_LISTED = 9;

const REASONS: Readonly<Record<DynViolation['kind'], (name: string) => string>> = {
  requiresSized: () => 'it requires `Self: Sized`',
  selfAsArgument: () => 'it uses `Self` as a type parameter',
  noReceiver: (name) => `associated function ${name} has no \`self\` parameter`,
  selfInParameter: (name) => `method ${name} references the \`Self\` type in this parameter`,
  selfInReturn: (name) => `method ${name} references the \`Self\` type in its return type`,
  returnsImplTrait: (name) => `method ${name} references an \`impl Trait\` type in its return type`,
  async: (name) => `method ${name} is \`async\``,
  generic: (name) => `method ${name} has generic type parameters`,
  selfInWhereClause: (name) => `method ${name} references the \`Self\` type in its \`where\` clause`,
  undispatchable: (name) => `method ${name}'s \`self\` parameter cannot be dispatched on`,
  variadic: (name) => `method ${name} is C-variadic`,
  associatedConst: (name) => `it contains associated const ${name}`,
  genericAssociatedType: (name) => `it contains generic associated type ${name}`,
};

/** `user` is the item in which `span` lies. */
export function dynIncompatibleError(
  cx: TypeContext,
  trait: Def,
  span: Span,
  user: Def | null,
  violations: readonly DynViolation[] = dynViolationsOf(cx, trait),
): DiagnosticBuilder {
  const name = `\`${cx.printPath(trait)}\``;
  const diagnostic = error(`the ${describeDef(trait)} ${name} is not dyn compatible`, 'E0038').primary(
    span,
    `${name} is not dyn compatible`,
  );
  const child = note(VTABLE);
  for (const violation of violations) {
    const reason = REASONS[violation.kind]('item' in violation ? `\`${violation.item.name}\`` : '');
    const text = trait.crate.isLocal ? `...because ${reason}` : `the trait is not dyn compatible because ${reason}`;
    const isFirstOfKind = violations.find(({ kind }) => kind === violation.kind) === violation;
    if (violation.spans.length === 0 && isFirstOfKind)
      diagnostic.note(`the trait is not dyn compatible because ${reason}`);
    for (const place of violation.spans) child.primary(place, text);
  }
  if (trait.crate.isLocal && child.primarySpans.length > 0)
    child.label(trait.nameSpan, 'this trait is not dyn compatible...');
  diagnostic.child(child);
  if (trait.crate.isLocal) suggestChangesToTrait(diagnostic, violations);
  listImplementers(cx, diagnostic, trait);
  if (user && violations.some(({ kind }) => kind !== 'genericAssociatedType'))
    suggestOtherType(diagnostic, trait, span, user);
  return diagnostic;
}

function suggestOtherType(diagnostic: DiagnosticBuilder, trait: Def, span: Span, user: Def): void {
  const { node, parent } = user;
  const type = findNode(
    node,
    (inner) =>
      (inner.kind === 'TraitObjectType' || inner.kind === 'PathType') &&
      contains(inner.span, span) &&
      inner.span.end === span.end,
  );
  if (!type || node.kind !== 'FnItem' || (node.body && contains(node.body.span, span))) return;
  if (parent?.kind === 'trait' && (parent === trait || type === node.returnType)) {
    diagnostic.suggest(
      type.span,
      'Self',
      'you might have meant to use `Self` to refer to the implementing type',
      VERBOSE,
    );
  } else if (type === node.returnType && !textOf(type.span).startsWith('dyn')) {
    diagnostic.suggest(withRange(span, type.span.start, type.span.start), 'impl ', OPAQUE_INSTEAD, VERBOSE);
  } else if (type.span.start < span.start) {
    diagnostic.suggest(withRange(span, type.span.start, span.start), 'impl ', OPAQUE_INSTEAD, VERBOSE);
  }
}

function suggestChangesToTrait(diagnostic: DiagnosticBuilder, violations: readonly DynViolation[]): void {
  const moved = new Set<string>();
  for (const violation of violations) {
    if (!('item' in violation)) continue;
    const { name, node } = violation.item;
    if (!violation.item.crate.isLocal) moved.add(name);
    else if (violation.kind === 'noReceiver' && node.kind === 'FnItem') suggestReceiver(diagnostic, node);
    else if (violation.kind === 'undispatchable') {
      diagnostic.suggest(
        violation.spans[0],
        '&Self',
        `consider changing method \`${name}\`'s \`self\` parameter to be \`&self\``,
        { applicability: 'machine-applicable' },
      );
    } else moved.add(name);
  }
  for (const name of moved) diagnostic.help(`consider moving \`${name}\` to another trait`);
}

function suggestReceiver(diagnostic: DiagnosticBuilder, { ident, generics, params, signatureSpan }: FnItem): void {
  const opening = signatureSpan.file.text.indexOf('(', Math.max(ident.span.end, generics.span.end)) + 1;
  const name = `\`${ident.name}\``;
  diagnostic
    .suggest(
      endOf(withRange(signatureSpan, opening, opening)),
      params.length > 0 ? '&self, ' : '&self',
      `consider turning ${name} into a method by giving it a \`&self\` argument`,
    )
    .suggestEdits(
      [addingPredicate(generics, 'Self: Sized')],
      `alternatively, consider constraining ${name} so it does not apply to trait objects`,
    );
}

function listImplementers(cx: TypeContext, diagnostic: DiagnosticBuilder, trait: Def): void {
  if (trait.crate.isStd) return;
  const all = cx.implsOfTrait(trait, null).map((impl) => cx.typeOf(impl));
  const types = all.filter((type) => type.kind !== 'dyn').map((type) => cx.print(type, 'full'));
  if (types.length === 0 || types.length > MOST_IMPLS_LISTED || all.some((type) => has(type, HAS_PARAM))) return;
  const name = `\`${cx.printPath(trait)}\``;
  const isExported = trait.crate.isLocal && cx.program.effectiveVisibility(trait).reexported === 'public';
  if (types.length === 1)
    diagnostic.help(
      `only type \`${types[0]}\` implements ${name}${isExported ? ' within this crate' : ''}; consider using it directly instead.`,
    );
  else {
    const list = types.map((type) => `  ${type}\n`).join('');
    diagnostic.help(
      `the following types implement ${name}:\n${list}consider defining an enum where each variant holds one of these types,\nimplementing ${name} for this new enum and using it instead`,
    );
  }
  if (isExported)
    diagnostic.note(
      `${name} may be implemented in other crates; if you want to support your users passing their own types here, you can't refer to a specific type`,
    );
}
