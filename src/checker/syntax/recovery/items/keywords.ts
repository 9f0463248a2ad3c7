// Items whose keywords are missing, misspelt or misplaced.

import { endOf, startOf } from '../../../../source/span.js';
import { CERTAIN, VERBOSE } from '../../../session/styles.js';
import { type Item, pathText } from '../../ast/index.js';
import { nounOfItem } from '../../errors/items.js';
import { errorAt, fail } from '../../parser/failure.js';
import { FN_QUALIFIERS, parseFunction } from '../../parser/items/functions.js';
import { parseUse } from '../../parser/items/imports.js';
import { type ItemHead, parseItemForm } from '../../parser/items/item.js';
import { parseMacroCallItem } from '../../parser/items/macros.js';
import { atSelfParam } from '../../parser/items/params.js';
import { parseIdent } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { parsePath } from '../../parser/paths.js';
import { spanTo } from '../../spans.js';
import { beginsPath } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import { fixKeywordCase } from '../names.js';
import { skipPastCloser, skipUntil } from '../skipping.js';
import { reportConstLet } from '../statements.js';

const IMPORT_WORDS = new Set(['import', 'using', 'include', 'require']);
const ITEM_WORDS = new Set(['use', 'struct', 'enum', 'const', 'static', 'type', 'extern', 'macro']);

/** A word that starts no item, and no macro call either. */
export function recoverItem(p: Parser, head: ItemHead): Item | null {
  if (IMPORT_WORDS.has(p.word)) return recoverImport(p, head);

  if (head.visibility.scope !== 'inherited') {
    rejectMissingKeyword(p);
    return null;
  }
  if (p.recovers && atMiscasedFunction(p)) return parseFunction(p, head);
  if (!beginsPath(p.token, p.edition)) return null;
  if (p.recovers && ITEM_WORDS.has(p.word.toLowerCase()) && p.peek(1).kind === 'ident') {
    fixKeywordCase(p, p.word.toLowerCase());
    return parseItemForm(p, head);
  }
  rejectMissingKeyword(p);
  return parseMacroCallItem(p, head);
}

function atMiscasedFunction(p: Parser): boolean {
  for (let distance = 0; ; distance++) {
    const { kind, text } = p.peek(distance);
    if (text.toLowerCase() === 'fn') return p.peek(distance + 1).kind === 'ident';
    if (kind !== 'literal' && !FN_QUALIFIERS.has(text.toLowerCase())) return false;
  }
}

function recoverImport(p: Parser, head: ItemHead): Item | null {
  const { span, text } = p.token;
  const item = p.speculate(() => parseUse(p, head));
  if (item)
    p.error(span, `expected item, found \`${text}\``).suggest(
      span,
      'use',
      'items are imported using the `use` keyword',
      CERTAIN,
    );
  return item;
}

/** Fails if a name starts what looks like a function, a struct or an enum. */
function rejectMissingKeyword(p: Parser): void {
  const afterPub = isKeyword(p.previous, 'pub');
  const span = afterPub ? spanTo(p.previous.span, p.token.span) : p.token.span;
  if (!p.at('ident') || !['<', '{', '('].includes(p.peek(1).kind)) return;
  const name = parseIdent(p);
  const generic = p.at('<');
  if (generic) skipUntil(p, '>');
  if (generic) p.eatQuietly('>');
  const guess = guessItemKind(p, afterPub);
  if (guess === 'enum or struct') fail(errorAt(span, 'missing `enum` or `struct` for enum or struct definition'));
  if (guess === null) {
    const diagnostic = errorAt(span, 'missing `fn` or `struct` for function or struct definition');
    fail(
      generic ? diagnostic : diagnostic.suggest(endOf(name.span), '!', 'if you meant to call a macro, try', VERBOSE),
    );
  }
  const keyword = guess === 'function' || guess === 'method' ? 'fn' : guess;
  const advice = `add \`${keyword}\` here to parse \`${name.name}\` as ${guess === 'enum' ? 'an' : 'a'} ${guess}`;
  fail(
    errorAt(span, `missing \`${keyword}\` for ${guess} definition`).suggest(
      startOf(name.span),
      `${keyword} `,
      advice,
      VERBOSE,
    ),
  );
}

function guessItemKind(p: Parser, isPublic: boolean): string | null {
  if (p.at('{')) {
    if (p.peek(1).kind === '}') return 'enum or struct';
    return p.peek(2).kind === ':' || p.peek(3).kind === ':' ? 'struct' : 'enum';
  }
  if (!p.eatQuietly('(')) return null;
  const isMethod = atSelfParam(p);
  skipPastCloser(p, ')');
  if (!p.at('->') && !p.at('{')) return isPublic && p.at(';') ? 'struct' : null;
  skipUntil(p, '{');
  if (p.at('{')) p.takeTree();
  return isMethod ? 'method' : 'function';
}

/** Checks that a visibility or a `default` has an item that can take it. */
export function checkItemHead(p: Parser, { visibility, default: keyword }: ItemHead, item: Item | null): void {
  if (item && keyword && !('default' in item)) {
    const noun = nounOfItem(item);
    p.error(keyword, `${/^[aei]/.test(noun) ? 'an' : 'a'} ${noun} cannot be \`default\``)
      .label(keyword, '`default` because of this')
      .note('only associated `fn`, `const`, and `type` items can be `default`');
  }
  if (item) return;
  if (visibility.scope !== 'inherited') {
    const text = visibility.path ? `pub(${visibility.shorthand ? '' : 'in '}${pathText(visibility.path)})` : 'pub';
    p.error(visibility.span, `visibility \`${text}\` is not followed by an item`)
      .label(visibility.span, 'the visibility')
      .help(`you likely meant to define an item, e.g., \`${text} fn foo() {}\``);
  }
  if (keyword)
    p.error(keyword, '`default` is not followed by an item')
      .label(keyword, 'the `default` qualifier')
      .note('only `fn`, `const`, `type`, or `impl` items may be prefixed by `default`');
}

/** `pub(name)`, from the parenthesis. */
export function skipBadRestriction(p: Parser): void {
  p.bump();
  const path = parsePath(p, 'module');
  p.expect(')');
  const text = pathText(path);
  const forms = [
    'some possible visibility restrictions are:',
    '`pub(crate)`: visible only on the current crate',
    "`pub(super)`: visible only in the current module's parent",
    '`pub(in path::to::module)`: visible only on the specified path',
  ];
  p.error(path.span, 'incorrect visibility restriction', 'E0704')
    .help(forms.join('\n'))
    .suggest(path.span, `in ${text}`, `make this visible only to module \`${text}\` with \`in\``, CERTAIN);
}

/** From just after `const`. */
export function skipAfterConst(p: Parser): void {
  const keyword = p.previous.span;
  if (p.atKeyword('let')) reportConstLet(p, keyword);
  else if (p.atKeyword('mut')) {
    const { span } = p.bump();
    p.error(span, 'const globals cannot be mutable')
      .label(span, 'cannot be mutable')
      .suggest(keyword, 'static', 'you might want to declare a static instead', VERBOSE);
  }
  if (p.peek(1).kind === '(') rejectMissingKeyword(p);
}

export function skipStructAfterEnum(p: Parser): void {
  const span = spanTo(p.previous.span, p.token.span);
  const diagnostic = errorAt(span, '`enum` and `struct` are mutually exclusive').suggest(
    span,
    'enum',
    'replace `enum struct` with',
    CERTAIN,
  );
  if (p.peek(1).kind !== 'ident') fail(diagnostic);
  p.report(diagnostic);
  p.bump();
}
