import type { Span } from '../../../../source/span.js';
import type { Attribute, Item, Visibility } from '../../ast/index.js';
import { explainAttributesWithoutItem } from '../../recovery/attributes.js';
import { checkItemHead, recoverItem } from '../../recovery/items/keywords.js';
import { beginsPath, isFragment, isName } from '../../tokens/classify.js';
import { isKeyword, type Token } from '../../tokens/token.js';
import { parseOuterAttributes } from '../attributes.js';
import { opensBlock } from '../expressions/blocks.js';
import { atClosureAfterConst } from '../expressions/closures.js';
import { fail } from '../failure.js';
import type { Parser } from '../parser.js';
import { parseInvisible } from '../sequences.js';
import { parseEnum, parseStruct, parseUnion } from './data.js';
import { atFunction, parseFunction } from './functions.js';
import { parseExternCrate, parseUse } from './imports.js';
import { parseMacroCallItem, parseMacroItem, parseMacroRules } from './macros.js';
import { parseForeignMod, parseMod } from './modules.js';
import { parseImpl, parseTrait } from './traits.js';
import { parseConst, parseConstBlockItem, parseStatic, parseTypeAlias } from './values.js';
import { parseVisibility } from './visibility.js';

export type ItemPlace = 'module' | 'block' | 'trait' | 'impl' | 'foreign';

/** What comes before an item's own keywords. */
export interface ItemHead {
  readonly start: Span;
  readonly attrs: readonly Attribute[];
  readonly visibility: Visibility;
  readonly default: Span | null;
  readonly place: ItemPlace;
}

/** Gives `null` if no item starts here. */
export function parseItem(p: Parser, place: ItemPlace = 'module'): Item | null {
  const attrs = parseOuterAttributes(p);
  const item = parseItemAfterAttributes(p, attrs, place);
  return item || attrs.length === 0 ? item : fail(explainAttributesWithoutItem(p, attrs));
}

export function parseItemAfterAttributes(p: Parser, attrs: readonly Attribute[], place: ItemPlace): Item | null {
  if (isFragment(p.token, 'item')) {
    const item = parseInvisible(p, () => parseItem(p, place === 'block' ? 'module' : place));
    return item && attrs.length > 0 ? { ...item, attrs: [...attrs, ...item.attrs] } : item;
  }
  const start = p.token.span;
  const visibility = parseVisibility(p);
  const specializes =
    p.checkKeyword('default') && p.peek(1).kind === 'ident' && !p.peek(1).raw && p.peek(1).text !== 'as';
  const head: ItemHead = { start, attrs, visibility, default: specializes ? p.bump().nameSpan : null, place };
  p.descend();
  const item = p.ascend(parseItemForm(p, head));
  if (head.default || !item) checkItemHead(p, head, item);
  return item;
}

export function parseItemForm(p: Parser, head: ItemHead): Item | null {
  if (atFunction(p, head.default === null)) return parseFunction(p, head);
  const next = p.peek(1);
  switch (p.word) {
    case 'use':
      return next.text[0] === '|' ? null : parseUse(p, head);
    case 'extern':
      return isKeyword(next, 'crate') ? parseExternCrate(p, head) : parseForeignMod(p, head);
    case 'mod':
      return parseMod(p, head);
    case 'type':
      return parseTypeAlias(p, head);
    case 'enum':
      return parseEnum(p, head);
    case 'struct':
      return parseStruct(p, head);
    case 'trait':
      return parseTrait(p, head);
    case 'impl':
      return parseImpl(p, head);
    case 'macro':
      return parseMacroItem(p, head);
    case 'static':
      return next.text[0] === '|' || isKeyword(next, 'move') ? null : parseStatic(p, head);
    case 'const':
      return parseAfterConst(p, head, next);
    case 'unsafe':
      return parseAfterUnsafe(p, head, next);
    default:
      return parseContextualItem(p, head, next);
  }
}

function parseAfterConst(p: Parser, head: ItemHead, next: Token): Item | null {
  if (opensBlock(next) && head.place === 'module') return parseConstBlockItem(p, head);
  if (opensBlock(next) || atClosureAfterConst(p)) return null;
  const keyword = isKeyword(next, 'unsafe') ? p.peek(2) : next;
  if (isKeyword(keyword, 'impl')) return parseImpl(p, head);
  return isKeyword(keyword, 'trait') || (isKeyword(keyword, 'auto') && p.peek(2).kind === 'ident')
    ? parseTrait(p, head)
    : parseConst(p, head);
}

function parseAfterUnsafe(p: Parser, head: ItemHead, next: Token): Item | null {
  if (isKeyword(next, 'extern')) return parseForeignMod(p, head);
  if (isKeyword(next, 'impl')) return parseImpl(p, head);
  if (isKeyword(next, 'trait') || isKeyword(next, 'auto')) return parseTrait(p, head);
  if (isKeyword(next, 'mod')) return parseMod(p, head);
  return isKeyword(next, 'static') ? parseStatic(p, head) : null;
}

/** Whether a word that is not reserved starts an item here. */
export function atContextualItem(p: Parser): boolean {
  switch (p.word) {
    case 'union':
      return isName(p.peek(1), p.edition);
    case 'auto':
      return isKeyword(p.peek(1), 'trait');
    case 'async':
      return isKeyword(p.peek(1), 'fn');
    case 'macro_rules':
      return p.peek(1).kind === 'ident' || (p.peek(1).kind === '!' && p.peek(2).kind === 'ident');
    default:
      return false;
  }
}

function parseContextualItem(p: Parser, head: ItemHead, next: Token): Item | null {
  if (atContextualItem(p)) {
    if (p.atKeyword('union')) return parseUnion(p, head);
    return p.atKeyword('auto') ? parseTrait(p, head) : parseMacroRules(p, head);
  }
  if (p.atKeyword('safe') && isKeyword(next, 'static')) return parseStatic(p, head);
  if (p.atKeyword('reuse') && next.kind !== '::' && (beginsPath(next, p.edition) || isKeyword(next, 'impl')))
    p.session.unsupported('delegation', p.token.span);
  if (p.atKeyword('final') && next.kind === 'ident') {
    if (head.place !== 'trait') p.session.unsupported('`final` outside a trait', p.token.span);
    p.gate('final_associated_functions', p.bump().span);
    return parseItemForm(p, head);
  }
  const mistaken = p.at('ident') && next.kind !== '!' && next.kind !== '::';
  if (mistaken && (head.place !== 'block' || head.visibility.scope !== 'inherited')) return recoverItem(p, head);
  return head.place !== 'block' && beginsPath(p.token, p.edition) ? parseMacroCallItem(p, head) : null;
}
