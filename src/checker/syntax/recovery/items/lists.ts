// Things that do not belong in a list of items.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { BRIEF, CERTAIN } from '../../../session/styles.js';
import type { ConstItem, Item, StaticItem } from '../../ast/index.js';
import { nounOfItem } from '../../errors/items.js';
import { expectedThing } from '../../errors/tokens.js';
import type { ParseFailure } from '../../parser/failure.js';
import { noGenerics } from '../../parser/generics.js';
import type { Parser } from '../../parser/parser.js';
import { untilCharacter } from '../../source-text.js';
import { spanUntil } from '../../spans.js';
import { isDocComment } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { uselessDocComment } from '../names.js';
import { skipPastCloser } from '../skipping.js';

const ITEMS_NOTE =
  'for a full list of items that can appear in modules, see <https://doc.rust-lang.org/reference/items.html>';
const BRACED: Readonly<Partial<Record<Item['kind'], string>>> = {
  StructItem: 'braced struct',
  EnumItem: 'enum',
  TraitItem: 'trait',
  UnionItem: 'union',
  ModItem: 'module',
  FnItem: 'function',
  UseItem: '`use` import',
};

export function skipStraySemicolons(p: Parser, previous: Item | undefined): void {
  while (p.at(';')) {
    const { span } = p.bump();
    const diagnostic = p.error(span, 'expected item, found `;`').suggest(span, '', 'remove this semicolon', CERTAIN);
    const noun = previous && BRACED[previous.kind];
    if (noun) diagnostic.help(`${noun} declarations are not followed by a semicolon`);
  }
}

export function explainNonItem(p: Parser): DiagnosticBuilder {
  if (!p.atKeyword('let')) return expectedThing(p, 'item').note(ITEMS_NOTE);
  const { span } = p.token;
  const diagnostic = error('expected item, found keyword `let`').primary(
    span,
    '`let` cannot be used for global variables',
  );
  if (isKeyword(p.peek(1), 'mut')) diagnostic.help('consider using `static` and a `Mutex` instead of `let mut`');
  else if (p.peek(1).kind === 'ident')
    diagnostic.suggest(span, 'static', 'consider using `static` or `const` instead of `let`', BRIEF);
  else diagnostic.help('consider using `static` or `const` instead of `let`');
  return diagnostic.note(ITEMS_NOTE);
}

export function skipSemicolonForBody(p: Parser): boolean {
  if (p.at(';')) p.error(p.token.span, 'expected `{}`, found `;`').help('try using `{}` instead');
  return p.eatQuietly(';') !== null;
}

/** Reports what stands among the members that start at `open`, and passes the rest of them. */
export function abandonMembers(p: Parser, open: Span, failure: ParseFailure | null): void {
  const { token, previous } = p;
  skipPastCloser(p, '}');
  if (failure) {
    p.report(
      failure.diagnostic
        .label(open, 'while parsing this item list starting here')
        .label(p.previous.span, 'the item list ends here'),
    );
    return;
  }
  const diagnostic = p.error(token.span, 'non-item in item list');
  if (isKeyword(token, 'let'))
    diagnostic.suggest(token.span, 'const', 'consider using `const` instead of `let` for associated const', CERTAIN);
  else
    diagnostic
      .label(open, 'item list starts here')
      .label(token.span, 'non-item starts here')
      .label(p.previous.span, 'item list ends here');
  const semicolon =
    token.kind === ';' && previous.kind === '}' ? token : token.kind === '{' && previous.kind === ';' ? previous : null;
  if (semicolon) diagnostic.suggest(semicolon.span, '', 'consider removing this semicolon');
}

export function skipLastDocComment(p: Parser): boolean {
  if (!isDocComment(p.token) || p.peek(1).kind !== '}') return false;
  const { span } = p.bump();
  p.report(uselessDocComment(span, 'E0584').label(span, "this doc comment doesn't document anything"));
  return true;
}

export function rejectMember(p: Parser, item: Item, place: string): null {
  const noun = nounOfItem(item);
  p.error(untilCharacter(item.span, '{'), `${noun} is not supported in ${place}`).help(
    `consider moving the ${noun} out to a nearby module scope`,
  );
  return null;
}

export function staticAsConst(p: Parser, { id, span, attrs, visibility, ident, type, value }: StaticItem): ConstItem {
  p.error(span, 'associated `static` items are not allowed');
  return { kind: 'ConstItem', id, span, attrs, visibility, ident, generics: noGenerics(p), default: null, type, value };
}

export function constAsStatic(p: Parser, { id, span, attrs, visibility, ident, type, value }: ConstItem): StaticItem {
  const diagnostic = p
    .error(ident.span, 'extern items cannot be `const`')
    .note('for more information, visit https://doc.rust-lang.org/std/keyword.extern.html');
  if (span.expansion === ident.span.expansion)
    diagnostic.suggest(spanUntil(span, ident.span), 'static ', 'try using a static value', CERTAIN);
  return { kind: 'StaticItem', id, span, attrs, visibility, ident, safety: null, mutable: false, type, value };
}
