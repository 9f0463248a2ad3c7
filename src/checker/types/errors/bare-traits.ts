// A trait that is used as a type without `dyn`: a lint in the first two editions, and an error since.

import { type DiagnosticBuilder, error, warning } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { insertAfter, insertBefore, replace, surround } from '../../../diagnostics/edits.js';
import { endOf, textOf } from '../../../source/span.js';
import { type Def, defOfRes } from '../../resolve/index.js';
import { findSimilarName } from '../../session/similar-name.js';
import { CERTAIN } from '../../session/styles.js';
import type * as ast from '../../syntax/ast/index.js';
import { editionOf } from '../../syntax/spans.js';
import { type Lowering, reject } from '../lower/lowering.js';
import type { ObjectSyntax } from '../lower/objects.js';
import { isTrait } from '../queries/items.js';
import { surroundingsOf } from './syntax.js';

interface BareTrait {
  readonly lx: Lowering;
  readonly node: ObjectSyntax;
  readonly trait: Def | null;
  readonly text: string;
  /** The whole of `Trait::name`, if it starts such a path. */
  readonly continued: ast.Path | null;
  readonly around: readonly ast.Node[];
  readonly diagnostic: DiagnosticBuilder;
}

/** Returns whether it is an error. */
export function reportBareTrait(lx: Lowering, node: ObjectSyntax, continued: ast.Path | null): boolean {
  const { session } = lx.owner.crate;
  const first = node.kind === 'PathType' ? node : node.bounds.find((bound) => bound.kind === 'TraitBound');
  const isError = editionOf(node.span, session.options.edition) >= 2021;
  if (!first && !isError) return false;
  const def = first ? defOfRes(lx.resolutions.ofPath(first.path).base) : null;
  const diagnostic = isError
    ? error('expected a type, found a trait', 'E0782')
    : warning('trait objects without an explicit `dyn` are deprecated');
  const around = surroundingsOf(lx, continued ?? node);
  const bare = {
    lx,
    node,
    trait: def && isTrait(def) ? def : null,
    text: textOf(node.span),
    continued,
    around,
    diagnostic: diagnostic.primary(node.span),
  };
  const isEditable = node.span.expansion === null;
  if (!isError) {
    if (isEditable) diagnostic.suggestEdits(addDyn(bare), 'if this is a dyn-compatible trait, use `dyn`', CERTAIN);
    suggestBlanketImpl(bare);
    suggestMissingFor(bare);
    session.lint('bare_trait_objects', node.id, diagnostic);
    return false;
  }
  if (isEditable && bare.trait && !suggestInSignature(bare) && !suggestTypeParameter(bare)) {
    diagnostic.suggestEdits(addDyn(bare), 'you can add the `dyn` keyword if you want a trait object', CERTAIN);
  }
  for (const suggest of [suggestBlanketImpl, suggestMissingFor, suggestSimilarItem]) suggest(bare);
  reject(lx, diagnostic);
  return true;
}

function addDyn({ node, continued, text }: BareTrait): Edit[] {
  const isGlobal = text.startsWith('::');
  const [open, close] = [
    `${continued ? '<' : ''}dyn ${isGlobal ? '(' : ''}`,
    `${isGlobal ? ')' : ''}${continued ? '>' : ''}`,
  ];
  return close ? surround(node.span, open, close) : [insertBefore(node.span, open)];
}

function addParameter({ node, text }: BareTrait, generics: ast.Generics): Edit[] {
  const name =
    [...'TUVWXYZABC'].find((letter) => !generics.params.some(({ ident }) => ident.name === letter)) ?? 'ParamName';
  const last = generics.params.at(-1);
  const declared = last
    ? insertAfter(last.bounds.at(-1)?.span ?? last.span, `, ${name}: ${text}`)
    : replace(generics.span, `<${name}: ${text}>`);
  return [declared, replace(node.span, name)];
}

function suggestInSignature(bare: BareTrait): boolean {
  const { lx, node, trait, text, around, diagnostic, continued } = bare;
  const fn = lx.owner.node;
  if (fn.kind !== 'FnItem' || continued || !trait) return false;
  const depth = around.findIndex(({ kind }) => kind !== 'ReferenceType' && kind !== 'ParenType');
  const isBorrowed = around.slice(0, depth).some(({ kind }) => kind === 'ReferenceType');
  const isCompatible = !lx.owner.isWithin(trait) && lx.cx.bodies.isDynCompatible(trait);
  const hasSeveral = node.kind === 'TraitObjectType' && node.bounds.length > 1;
  const opaque = [insertBefore(node.span, 'impl ')];
  if (around[depth] === fn) {
    const reason = isCompatible ? '' : `\`${text}\` is dyn-incompatible, `;
    diagnostic.suggestEdits(
      opaque,
      `${reason}use \`impl ${text}\` to return an opaque type, as long as you return a single underlying type`,
      CERTAIN,
    );
    const boxed =
      isBorrowed && fn.returnType
        ? [replace(fn.returnType.span, `Box<dyn ${text}>`)]
        : surround(node.span, 'Box<dyn ', '>');
    if (isCompatible) diagnostic.suggestEdits(boxed, 'alternatively, you can return an owned trait object', CERTAIN);
    return true;
  }
  if (around[depth]?.kind !== 'Param' || around[depth + 1] !== fn) return false;
  diagnostic
    .suggestEdits(
      addParameter(bare, fn.generics),
      `use a new generic type parameter, constrained by \`${text}\``,
      CERTAIN,
    )
    .suggestEdits(
      opaque,
      "you can also use an opaque type, but users won't be able to specify the type parameter when calling the `fn`, having to rely exclusively on type inference",
      CERTAIN,
    );
  if (!isCompatible) diagnostic.note(`\`${text}\` is dyn-incompatible, otherwise a trait object could be used`);
  else {
    const borrow = isBorrowed ? '' : '&';
    const edits = hasSeveral ? surround(node.span, `${borrow}(dyn `, ')') : [insertBefore(node.span, `${borrow}dyn `)];
    diagnostic.suggestEdits(
      edits,
      `alternatively, use a trait object to accept any type that implements \`${text}\`, accessing its methods at runtime using dynamic dispatch`,
      CERTAIN,
    );
  }
  return true;
}

/** A field that cannot be unsized. */
function suggestTypeParameter(bare: BareTrait): boolean {
  const [field] = bare.around;
  const adt = bare.around.at(-1);
  if (
    field?.kind !== 'FieldDef' ||
    !adt ||
    !('generics' in adt) ||
    (adt.kind === 'StructItem' && adt.fields.at(-1) === field)
  )
    return false;
  bare.diagnostic.suggestEdits(addParameter(bare, adt.generics), 'you might be missing a type parameter', CERTAIN);
  return true;
}

function suggestBlanketImpl(bare: BareTrait): void {
  const [impl] = bare.around;
  if (impl?.kind !== 'ImplItem' || !impl.trait || !defOfRes(bare.lx.resolutions.ofPath(impl.trait).base)?.crate.isLocal)
    return;
  const message = `alternatively use a blanket implementation to implement \`${textOf(impl.trait.span)}\` for all types that also implement \`${bare.text}\``;
  bare.diagnostic.suggestEdits(addParameter(bare, impl.generics), message, { style: 'verbose' });
}

function suggestMissingFor({ around: [impl], node, diagnostic }: BareTrait): void {
  if (impl?.kind !== 'ImplItem' || impl.trait) return;
  diagnostic.suggest(
    endOf(node.span),
    ' for /* Type */',
    'you might have intended to implement this trait for a given type',
    { style: 'verbose', applicability: 'has-placeholders' },
  );
}

function suggestSimilarItem({ continued, trait, diagnostic }: BareTrait): void {
  const ident = continued?.segments.at(-1)?.ident;
  const similar =
    ident &&
    trait &&
    findSimilarName(
      trait.children.map(({ name }) => name),
      ident.name,
    );
  if (!similar) return;
  diagnostic.suggest(
    ident.span,
    similar,
    `you may have misspelled this associated item, causing \`${trait.name}\` to be interpreted as a type rather than a trait`,
    { style: 'verbose' },
  );
}
