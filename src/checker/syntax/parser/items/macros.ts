import { endOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_BRIEF } from '../../../session/styles.js';
import type { MacroCallItem, MacroDefItem } from '../../ast/index.js';
import { expectMacroEnd, hintMacroRules, rejectMacroVisibility } from '../../recovery/items/declarations.js';
import { spanBetween } from '../../spans.js';
import { makeGroup } from '../../tokens/group.js';
import { type Group, punctuationToken } from '../../tokens/token.js';
import { parseIdent } from '../names.js';
import type { Parser } from '../parser.js';
import { parsePath } from '../paths.js';
import { eatGroup, parseMacroCall } from '../sequences.js';
import type { ItemHead } from './item.js';

export function parseMacroCallItem(p: Parser, { start, attrs, visibility }: ItemHead): MacroCallItem {
  const path = parsePath(p, 'module');
  if (!p.eat('!')) p.unexpected();
  const call = p.explaining(
    () => parseMacroCall(p, path),
    (diagnostic) => hintMacroRules(p, diagnostic, path),
  );
  expectMacroEnd(p, call.args);
  if (visibility.scope !== 'inherited') rejectMacroVisibility(p, visibility, false);
  return { kind: 'MacroCallItem', id: p.id(), span: p.since(start), attrs, visibility, call };
}

export function parseMacroRules(p: Parser, { start, attrs, visibility }: ItemHead): MacroDefItem {
  const keyword = p.bump().span;
  if (!p.eat('!'))
    p.error(keyword, 'expected `!` after `macro_rules`').suggest(endOf(keyword), '!', 'add a `!`', CERTAIN);
  const ident = parseIdent(p);
  if (p.at('!'))
    p.error(p.token.span, "macro names aren't followed by a `!`").suggest(
      p.bump().span,
      '',
      'remove the `!`',
      CERTAIN_BRIEF,
    );
  const body = eatGroup(p) ?? p.unexpected();
  expectMacroEnd(p, body);
  if (visibility.scope !== 'inherited') rejectMacroVisibility(p, visibility, true);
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
