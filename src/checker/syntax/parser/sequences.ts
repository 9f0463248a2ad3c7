import { type Attribute, type MacroCall, NONE, type Path } from '../ast/index.js';
import { recoverColonAsSemicolon, recoverMissingComma } from '../recovery/lists.js';
import { recoverOrFail } from '../recovery/unexpected.js';
import { isCloser } from '../tokens/classify.js';
import { CLOSERS } from '../tokens/group.js';
import type { Group } from '../tokens/token.js';
import type { Parser } from './parser.js';

type Closer = ')' | ']' | '}' | '|' | 'eof';

function atListEnd(p: Parser, close: Closer): boolean {
  return p.check(close) || (close === '|' && p.at('||'));
}

/** Elements with commas between them, and perhaps after. Stops before `close`. */
export function parseCommaList<Element>(p: Parser, close: Closer, parseElement: (p: Parser) => Element): Element[] {
  const elements: Element[] = [];
  while (!atListEnd(p, close) && !isCloser(p.token) && !p.atEnd) {
    if (elements.length > 0 && !p.eatQuietly(',')) {
      if (close === 'eof') p.expect(',');
      if (recoverMissingComma(p, elements, parseElement)) continue;
      break;
    }
    if (elements.length === 0 || !atListEnd(p, close)) elements.push(parseElement(p));
  }
  return elements;
}

export function parseDelimited<Element>(
  p: Parser,
  open: '(' | '[' | '{',
  parseElement: (p: Parser) => Element,
): Element[] {
  p.expect(open);
  const elements = parseCommaList(p, CLOSERS[open], parseElement);
  p.eat(CLOSERS[open]);
  return elements;
}

export interface Parenthesized<Element> {
  readonly elements: Element[];
  /** One element with no comma after it, which makes no tuple. */
  readonly lone: boolean;
}

export function parseParenthesized<Element>(p: Parser, parseElement: (p: Parser) => Element): Parenthesized<Element> {
  p.expect('(');
  const elements = parseCommaList(p, ')', parseElement);
  const lone = elements.length === 1 && p.previous.kind !== ',';
  p.eat(')');
  return { elements, lone };
}

/** Parses what an earlier macro matched as a fragment, from its invisible opener. */
export function parseInvisible<Result>(p: Parser, parse: (p: Parser) => Result): Result {
  p.bump();
  const result = parse(p);
  if (!p.eatQuietly('close-invisible')) p.unexpected();
  return result;
}

/** The delimited arguments of a macro or an attribute. */
export function eatGroup(p: Parser): Group | null {
  const group = p.check('(') || p.check('[') || p.check('{') ? p.group : null;
  if (group) p.takeTree();
  return group;
}

/** From just after the `!`. */
export function parseMacroCall(p: Parser, path: Path, attrs: readonly Attribute[] = NONE): MacroCall {
  const args = eatGroup(p) ?? p.unexpected();
  return { kind: 'MacroCall', id: p.id(), span: p.since(path.span), attrs, path, args };
}

export function expectSemicolon(p: Parser): void {
  if (!p.eat(';') && !recoverColonAsSemicolon(p)) recoverOrFail(p);
}
