import { type Span, startOf } from '../../../../source/span.js';
import {
  type ExternCrateItem,
  type Ident,
  NONE,
  PATH_ROOT,
  type Path,
  type UseItem,
  type UseTree,
} from '../../ast/index.js';
import { rejectConflictMarker } from '../../recovery/conflicts.js';
import { hintAfterUseTree, recoverColonsInImport, recoverDashedName } from '../../recovery/items/declarations.js';
import { identOf, parseIdent, parseIdentOrUnderscore } from '../names.js';
import type { Parser } from '../parser.js';
import { atImportBranch, eatPathSeparator, makePath, makeSegment, parsePath } from '../paths.js';
import { expectSemicolon, parseDelimited } from '../sequences.js';
import type { ItemHead } from './item.js';

export function parseUse(p: Parser, { start, attrs, visibility }: ItemHead): UseItem {
  p.bump();
  const tree = parseUseTree(p);
  if (!p.eat(';')) p.explaining(expectSemicolon, (diagnostic) => hintAfterUseTree(diagnostic, tree));
  return { kind: 'UseItem', id: p.id(), span: p.since(start), attrs, visibility, tree };
}

function parseUseTree(p: Parser): UseTree {
  const start = p.token.span;
  const rootless = p.check('{') || p.check('*') || atImportBranch(p);
  const prefix = rootless ? parseEmptyPrefix(p) : recoverColonsInImport(p, parsePath(p, 'module'));
  const tree = (
    form: UseTree['form'],
    rename: Ident | null,
    children: readonly UseTree[],
    bracesSpan: Span | null,
  ): UseTree => ({
    kind: 'UseTree',
    id: p.id(),
    span: p.since(start),
    form,
    prefix,
    rename,
    children,
    bracesSpan,
  });
  if (!rootless && !eatPathSeparator(p)) return tree('simple', parseRename(p), NONE, null);
  if (p.eat('*')) return tree('glob', null, NONE, null);
  const open = p.token.span;
  const children = parseDelimited(p, '{', () => {
    if (p.at('<<')) rejectConflictMarker(p.session, p.token.span);
    return parseUseTree(p);
  });
  return tree('nested', null, children, p.since(open));
}

function parseEmptyPrefix(p: Parser): Path {
  const span = startOf(p.token.span);
  return makePath(p, span, eatPathSeparator(p) ? [makeSegment(p, { name: PATH_ROOT, span })] : NONE);
}

function parseRename(p: Parser): Ident | null {
  return p.eatKeyword('as') && parseIdentOrUnderscore(p);
}

export function parseExternCrate(p: Parser, { start, attrs, visibility }: ItemHead): ExternCrateItem {
  p.bump();
  p.bump();
  const name = recoverDashedName(p, p.atKeyword('self') ? identOf(p.bump()) : parseIdent(p));
  const rename = parseRename(p);
  expectSemicolon(p);
  return {
    kind: 'ExternCrateItem',
    id: p.id(),
    span: p.since(start),
    attrs,
    visibility,
    ident: rename ?? name,
    original: rename && name,
  };
}
