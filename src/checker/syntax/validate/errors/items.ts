import { type DiagnosticBuilder, error, warning } from '../../../../diagnostics/builder.js';
import { insertAfter, remove, replace } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_HIDDEN, CERTAIN_INLINE, INCOMPLETE_INLINE } from '../../../session/styles.js';
import type {
  ConstItem,
  Coroutine,
  FnHeader,
  FnItem,
  ForeignModItem,
  ImplItem,
  Item,
  StaticItem,
  TraitItem,
  Type,
  TypeAliasItem,
} from '../../ast/index.js';
import { printList, printPredicate } from '../../print/types.js';
import { endPoint, untilCharacter, withTrailingWhitespace } from '../../source-text.js';
import { spanOfAll } from '../../spans.js';

export function misplacedDefault(item: Item, keyword: Span): DiagnosticBuilder {
  return error('`default` is only allowed on items in trait impls')
    .primary(untilCharacter(item.span, '{'))
    .label(keyword, '`default` because of this');
}

export function misplacedSafe(span: Span): DiagnosticBuilder {
  return error('items outside of `unsafe extern { }` cannot be declared with `safe` safety qualifier').primary(span);
}

export function safetyInPlainExtern(span: Span, block: ForeignModItem): DiagnosticBuilder {
  return error('items in `extern` blocks without an `unsafe` qualifier cannot have safety qualifiers')
    .primary(span)
    .suggest(startOf(block.span), 'unsafe ', 'add `unsafe` to this `extern` block', CERTAIN);
}

const DEFINITIONS = {
  FnItem: ['function', ' { <body> }'],
  ConstItem: ['constant', ' = <expr>;'],
  StaticItem: ['static', ' = <expr>;'],
  TypeAliasItem: ['type', ' = <type>;'],
};

function semicolonOf({ span }: Item): Span {
  return textOf(span).endsWith(';') ? endPoint(span) : endOf(span);
}

export function missingBody(item: FnItem | ConstItem | StaticItem | TypeAliasItem, what: string): DiagnosticBuilder {
  const [noun, definition] = DEFINITIONS[item.kind];
  return error(`${what} without body`)
    .primary(item.span)
    .suggest(semicolonOf(item), definition, `provide a definition for the ${noun}`, INCOMPLETE_INLINE);
}

export function freeFunctionWithoutBody(item: FnItem): DiagnosticBuilder {
  const diagnostic = missingBody(item, 'free function');
  diagnostic.message = 'free function without a body';
  const { abi } = item.header;
  if (!abi) return diagnostic;
  const edits = [
    replace(abi.span, `extern ${abi.name === null ? '' : `"${abi.name}" `}{`),
    insertAfter(item.span, ' }'),
  ];
  return diagnostic.suggestEdits(
    edits,
    'if you meant to declare an externally defined function, use an `extern` block',
  );
}

export function whereAfterAlias(span: Span): DiagnosticBuilder {
  return error('where clauses are not allowed after the type for type aliases')
    .primary(span)
    .note('see issue #112792 <https://github.com/rust-lang/rust/issues/112792> for more information')
    .help('add `#![feature(lazy_type_alias)]` to the crate attributes to enable');
}

export function deprecatedWherePlace(
  { generics, whereAfter }: TypeAliasItem,
  type: Type,
  before: Span,
): DiagnosticBuilder | null {
  const moved = generics.predicates.filter(({ span }) => span.start < type.span.start);
  if (moved.length === 0) return null;
  const lead = !whereAfter ? ' where ' : generics.predicates.length > moved.length ? ', ' : ' ';
  return warning('where clause is deprecated in this location')
    .primary(before)
    .note('see issue #89122 <https://github.com/rust-lang/rust/issues/89122> for more information')
    .suggestEdits(
      [remove(before), insertAfter(whereAfter ?? type.span, lead + printList(moved, printPredicate))],
      'move it to the end of the type declaration',
      CERTAIN,
    );
}

export function explainAutoTraitFaults({ ident, generics, bounds, items }: TraitItem): DiagnosticBuilder[] {
  const faults: DiagnosticBuilder[] = [];
  if (generics.params.length > 0) {
    const diagnostic = error('auto traits cannot have generic parameters', 'E0567').primary(generics.span);
    faults.push(
      diagnostic
        .label(ident.span, 'auto trait cannot have generic parameters')
        .suggest(generics.span, '', 'remove the parameters', CERTAIN_HIDDEN),
    );
  }
  const bounded = (span: Span): DiagnosticBuilder =>
    error('auto traits cannot have super traits or lifetime bounds', 'E0568')
      .primary(span)
      .label(ident.span, 'auto traits cannot have super traits or lifetime bounds');
  if (bounds.length > 0) faults.push(bounded(spanOfAll(bounds)));
  if (generics.predicates.length > 0) faults.push(bounded(generics.whereSpan));
  if (items.length === 0) return faults;
  const diagnostic = error('auto traits cannot have associated items', 'E0380').label(
    ident.span,
    'auto traits cannot have associated items',
  );
  for (const item of items) diagnostic.primary('ident' in item ? item.ident.span : item.span);
  return [...faults, diagnostic];
}

export function constTraitFunction(keyword: Span, owner: TraitItem | ImplItem, canBeConst: boolean): DiagnosticBuilder {
  const message = `functions in ${owner.kind === 'ImplItem' ? 'trait impls' : 'traits'} cannot be declared const`;
  const diagnostic = error(message, 'E0379').primary(keyword, message.replace('declared ', ''));
  const advice = canBeConst && !owner.const ? 'remove the `const` ...' : 'remove the `const`';
  return diagnostic.suggest(withTrailingWhitespace(keyword), '', advice, CERTAIN_INLINE);
}

export function constCoroutine(item: FnItem, keyword: Span, { word, span }: Coroutine): DiagnosticBuilder {
  return error(`functions cannot be both \`const\` and \`${word}\``)
    .primary(keyword, '`const` because of this')
    .primary(span, `\`${word}\` because of this`)
    .label(item.span);
}

export function patternWithoutBody(span: Span, foreign: boolean): DiagnosticBuilder {
  if (foreign)
    return error("patterns aren't allowed in foreign function declarations", 'E0130').primary(
      span,
      'pattern not allowed in foreign function',
    );
  return error("patterns aren't allowed in functions without bodies", 'E0642').primary(
    span,
    'pattern not allowed in function without body',
  );
}

export function foreignBody(item: FnItem | StaticItem | TypeAliasItem, body: Span, block: Span): DiagnosticBuilder {
  const noun = DEFINITIONS[item.kind][0];
  const diagnostic = error(
    `incorrect ${item.kind === 'FnItem' ? noun : `\`${noun}\``} inside \`extern\` block`,
  ).primary(item.ident.span, 'cannot have a body');
  if (item.kind === 'FnItem') {
    diagnostic.suggest(body, ';', 'remove the invalid body');
    diagnostic.help(
      'you might have meant to write a function accessible through FFI, which can be done by writing `extern fn` outside of the `extern` block',
    );
  } else diagnostic.label(body, 'the invalid body');
  return diagnostic.label(
    block,
    `\`extern\` blocks define existing foreign ${noun}s and ${noun}s inside of them cannot have a body`,
  );
}

export function explainForeignQualifiers(header: FnHeader, block: Span): DiagnosticBuilder[] {
  const qualifiers = [
    header.coroutine,
    header.const && { word: 'const', span: header.const },
    header.abi && { word: 'extern', span: header.abi.span },
  ];
  return qualifiers
    .filter((qualifier) => qualifier !== null)
    .map(({ word, span }) =>
      error(`functions in \`extern\` blocks cannot have \`${word}\` qualifier`)
        .primary(span)
        .label(block, 'in this `extern` block')
        .suggest(span, '', `remove the \`${word}\` qualifier`),
    );
}

export function explainForeignTypeGenerics(
  { generics, whereBefore, whereAfter }: TypeAliasItem,
  block: Span,
): DiagnosticBuilder[] {
  const fault = (span: Span, what: string, removed: string): DiagnosticBuilder =>
    error(`\`type\`s inside \`extern\` blocks cannot have ${what}`)
      .primary(span)
      .suggest(span, '', `remove the ${removed}`)
      .label(block, '`extern` block begins here');
  const clauses = [whereBefore, whereAfter]
    .filter((span) => span !== null)
    .map((span) => fault(span, '`where` clauses', '`where` clause'));
  return generics.params.length > 0
    ? [fault(generics.span, 'generic parameters', 'generic parameters'), ...clauses]
    : clauses;
}
