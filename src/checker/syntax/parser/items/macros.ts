import type { MacroCallItem, MacroDefItem } from '../../ast/index.js';
import { spanBetween } from '../../spans.js';
import { makeGroup } from '../../tokens/group.js';
import { type Group, punctuationToken } from '../../tokens/token.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { parsePath } from '../paths.js';
import { eatGroup, expectSemicolon, parseMacroCall } from '../sequences.js';
import type { ItemHead } from './item.js';

export function parseMacroCallItem(p: Parser, { start, attrs, visibility }: ItemHead): MacroCallItem {
  const path = parsePath(p, 'module');
  p.expect('!');
  const call = parseMacroCall(p, path);
  if (call.args.delimiter !== '{') expectSemicolon(p);
  return { kind: 'MacroCallItem', id: p.id(), span: p.since(start), attrs, visibility, call };
}

export function parseMacroRules(p: Parser, { start, attrs, visibility }: ItemHead): MacroDefItem {
  p.bump();
  p.expect('!');
  const ident = parseIdent(p);
  const body = eatGroup(p) ?? p.unexpected();
  if (body.delimiter !== '{') expectSemicolon(p);
  return { kind: 'MacroDefItem', id: p.id(), span: p.since(start), attrs, visibility, ident, macroRules: true, body };
}

export function parseMacroItem(p: Parser, { start, attrs, visibility }: ItemHead): MacroDefItem {
  p.bump();
  const ident = parseIdent(p);
  const first = ((p.check('{') || p.check('(')) && eatGroup(p)) || p.unexpected();
  const body = first.delimiter === '{' ? first : parseOnlyRule(p, first);
  p.gate('decl_macro', p.since(start));
  return { kind: 'MacroDefItem', id: p.id(), span: p.since(start), attrs, visibility, ident, macroRules: false, body };
}

function parseOnlyRule(p: Parser, matcher: Group): Group {
  const template = (p.check('{') && eatGroup(p)) || p.unexpected();
  const arrow = punctuationToken('=>', spanBetween(matcher.span, template.span));
  return makeGroup('{', [matcher, arrow, template], matcher.open.span, template.close.span);
}
