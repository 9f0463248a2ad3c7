import { error } from '../../../diagnostics/builder.js';
import { startOf, textOf } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import {
  type ForeignModItem,
  findAttribute,
  type ImplItem,
  type Item,
  type ModItem,
  type TraitItem,
  type TypeAliasItem,
  type Visibility,
} from '../ast/index.js';
import { untilCharacter } from '../source-text.js';
import { editionOf, spanOfAll, spanTo } from '../spans.js';
import {
  constTraitFunction,
  deprecatedWherePlace,
  explainAutoTraitFaults,
  explainForeignQualifiers,
  explainForeignTypeGenerics,
  foreignBody,
  freeFunctionWithoutBody,
  misplacedDefault,
  misplacedSafe,
  missingBody,
  safetyInPlainExtern,
  whereAfterAlias,
} from './errors/items.js';
import { checkAbiGiven, validateFunction } from './functions.js';
import type { Validation } from './validator.js';

const FFI_NOTE = 'for more information, visit https://doc.rust-lang.org/std/keyword.extern.html';

export function validateItem(cx: Validation, item: Item): void {
  const { session, container } = cx;
  if (container.kind === 'ForeignModItem') validateForeignItem(session, item, container);
  else if (container.kind === 'TraitItem' || container.kind === 'ImplItem') validateAssocItem(session, item, container);
  else validateFreeItem(session, item);
  if (item.kind === 'FnItem') validateFunction(session, item, container);
}

function validateFreeItem(session: Session, item: Item): void {
  if ((item.kind === 'FnItem' || item.kind === 'ConstItem' || item.kind === 'TypeAliasItem') && item.default)
    session.report(misplacedDefault(item, item.default));
  switch (item.kind) {
    case 'ImplItem':
      validateImpl(session, item);
      break;
    case 'ForeignModItem':
      validateForeignMod(session, item);
      break;
    case 'EnumItem':
      for (const owner of item.variants.flatMap((variant) => [variant, ...variant.fields])) {
        rejectVisibility(
          session,
          owner.visibility,
          'enum variants and their fields always share the visibility of the enum they are in',
        );
      }
      break;
    case 'TraitItem':
      if (item.auto) for (const fault of explainAutoTraitFaults(item)) session.report(fault);
      break;
    case 'ModItem':
      validateMod(session, item);
      break;
    case 'UnionItem':
      if (item.fields.length === 0 && !item.recovered)
        session.report(error('unions cannot have zero fields').primary(item.span));
      break;
    case 'StaticItem':
      if (item.safety?.word === 'safe') session.report(misplacedSafe(item.span));
      else if (item.safety)
        session.report(
          error('static items cannot be declared with `unsafe` safety qualifier outside of `extern` block').primary(
            item.span,
          ),
        );
      if (!item.value) session.report(missingBody(item, 'free static item'));
      break;
    case 'ConstItem':
      if (!item.value) session.report(missingBody(item, 'free constant item'));
      break;
    case 'FnItem':
      if (!item.body && !findAttribute(item.attrs, 'rustc_intrinsic')) session.report(freeFunctionWithoutBody(item));
      break;
    case 'TypeAliasItem':
      if (!item.type) session.report(missingBody(item, 'free type alias'));
      rejectBounds(session, item, 'this context');
      if (item.whereAfter && !session.features.has('lazy_type_alias')) session.report(whereAfterAlias(item.whereAfter));
  }
}

function rejectVisibility(session: Session, { scope, span }: Visibility, reason: string): void {
  if (scope === 'inherited') return;
  session.report(
    error('visibility qualifiers are not permitted here', 'E0449')
      .primary(span)
      .note(reason)
      .suggest(span, '', 'remove the qualifier', CERTAIN_INLINE),
  );
}

function rejectBounds(session: Session, { bounds }: TypeAliasItem, place: string): void {
  if (bounds.length > 0)
    session.report(error(`bounds on \`type\`s in ${place} have no effect`).primary(spanOfAll(bounds)));
}

const SHARED_VISIBILITY = 'trait items always share the visibility of their trait';

function validateImpl(session: Session, item: ImplItem): void {
  rejectVisibility(
    session,
    item.visibility,
    item.trait ? SHARED_VISIBILITY : 'place qualifiers on individual impl items instead',
  );
  if (!item.trait) return;
  if (item.selfType.kind === 'ErrorType' && textOf(item.selfType.span) === '..') {
    session.fatal(
      error('`impl Trait for .. {}` is an obsolete syntax')
        .primary(item.span)
        .help('use `auto trait Trait {}` instead'),
    );
  }
  if (!item.unsafe || !item.negative) return;
  const diagnostic = error('negative impls cannot be unsafe', 'E0198').primary(spanTo(item.negative, item.trait.span));
  session.report(
    diagnostic.label(item.negative, 'negative because of this').label(item.unsafe, 'unsafe because of this'),
  );
}

function validateMod(session: Session, { unsafe, inline, ident, attrs }: ModItem): void {
  if (unsafe) session.report(error('module cannot be declared unsafe').primary(unsafe));
  if (inline || isAscii(ident.name) || findAttribute(attrs, 'path')) return;
  const diagnostic = error(
    `trying to load file for module \`${ident.name}\` with non-ascii identifier name`,
    'E0754',
  ).primary(ident.span);
  session.report(diagnostic.help('consider using the `#[path]` attribute to specify filesystem path'));
}

function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

function validateForeignMod(session: Session, item: ForeignModItem): void {
  rejectVisibility(session, item.visibility, 'place qualifiers on individual foreign items instead');
  if (!item.unsafe) {
    const modern = editionOf(item.span, session.options.edition) >= 2024;
    const diagnostic = error(`extern blocks ${modern ? 'must' : 'should'} be unsafe`).primary(item.span);
    if (modern) session.report(diagnostic);
    else
      session.lint(
        'missing_unsafe_on_extern',
        item.id,
        diagnostic.suggest(startOf(item.span), 'unsafe ', 'needs `unsafe` before the extern keyword', CERTAIN_INLINE),
      );
  }
  checkAbiGiven(session, item.abi, item.id);
}

function validateAssocItem(session: Session, item: Item, owner: TraitItem | ImplItem): void {
  if (owner.kind === 'TraitItem' && 'default' in item && item.default)
    session.report(misplacedDefault(item, item.default));
  if (owner.kind === 'ImplItem') {
    if (item.kind === 'ConstItem' && !item.value) session.report(missingBody(item, 'associated constant in `impl`'));
    if (item.kind === 'FnItem' && !item.body) session.report(missingBody(item, 'associated function in `impl`'));
    if (item.kind === 'TypeAliasItem' && !item.type) session.report(missingBody(item, 'associated type in `impl`'));
    if (item.kind === 'TypeAliasItem') rejectBounds(session, item, '`impl`s');
  }
  if (item.kind === 'TypeAliasItem' && item.type && item.whereBefore) {
    const diagnostic = deprecatedWherePlace(item, item.type, item.whereBefore);
    if (diagnostic) session.lint('deprecated_where_clause_location', item.id, diagnostic);
  }
  if (owner.kind === 'TraitItem' || owner.trait) {
    rejectVisibility(session, item.visibility, SHARED_VISIBILITY);
    if (item.kind === 'FnItem' && item.header.const)
      session.report(constTraitFunction(item.header.const, owner, session.features.has('const_trait_impl')));
  }
  if (item.kind === 'ConstItem' && item.ident.name === '_') {
    session.report(
      error('`const` items in this context need a name').primary(
        item.ident.span,
        '`_` is not a valid name for this `const` item',
      ),
    );
  }
}

function validateForeignItem(session: Session, item: Item, block: ForeignModItem): void {
  if (item.kind !== 'FnItem' && item.kind !== 'StaticItem' && item.kind !== 'TypeAliasItem') return;
  const head = untilCharacter(block.span, '{');
  if (item.kind !== 'StaticItem' && item.default) session.report(misplacedDefault(item, item.default));
  if (item.kind === 'StaticItem' && item.safety && !block.unsafe) session.report(safetyInPlainExtern(item.span, block));
  const body = item.kind === 'FnItem' ? item.body : item.kind === 'StaticItem' ? item.value : item.type;
  if (body) session.report(foreignBody(item, body.span, head).note(FFI_NOTE));
  if (item.kind === 'FnItem') for (const fault of explainForeignQualifiers(item.header, head)) session.report(fault);
  if (item.kind === 'TypeAliasItem') {
    rejectBounds(session, item, '`extern` blocks');
    for (const fault of explainForeignTypeGenerics(item, head)) session.report(fault.note(FFI_NOTE));
  }
  if (isAscii(item.ident.name)) return;
  const diagnostic = error('items in `extern` blocks cannot use non-ascii identifiers')
    .primary(item.ident.span)
    .label(head, 'in this `extern` block');
  session.report(
    diagnostic.note(
      'this limitation may be lifted in the future; see issue #83942 <https://github.com/rust-lang/rust/issues/83942> for more information',
    ),
  );
}
