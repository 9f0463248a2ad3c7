import { type Span, startOf } from '../../../../source/span.js';
import type { Path, Visibility } from '../../ast/index.js';
import { skipBadRestriction } from '../../recovery/items/keywords.js';
import { isFragment } from '../../tokens/classify.js';
import { isKeyword } from '../../tokens/token.js';
import type { Parser } from '../parser.js';
import { parsePath } from '../paths.js';
import { parseInvisible } from '../sequences.js';

function makeVisibility(
  p: Parser,
  span: Span,
  scope: Visibility['scope'],
  path: Path | null = null,
  shorthand = false,
): Visibility {
  return { kind: 'Visibility', id: p.id(), span, scope, path, shorthand };
}

function inheritedVisibility(p: Parser): Visibility {
  return makeVisibility(p, startOf(p.token.span), 'inherited');
}

/** Before a type, as in a tuple struct, the `(` of `pub (u8)` is not part of the visibility. */
export function parseVisibility(p: Parser, beforeType = false): Visibility {
  if (isFragment(p.token, 'vis')) return parseInvisible(p, () => parseVisibility(p, true));
  if (!p.eatKeyword('pub')) return inheritedVisibility(p);
  const start = p.previous.span;
  if (!p.check('(')) return makeVisibility(p, start, 'public');
  const first = p.peek(1);
  const shorthand = p.peek(2).kind === ')' && ['crate', 'self', 'super'].some((word) => isKeyword(first, word));
  if (!shorthand && !isKeyword(first, 'in')) {
    if (!beforeType) skipBadRestriction(p);
    return makeVisibility(p, start, 'public');
  }
  p.bump();
  if (!shorthand) p.bump();
  const path = parsePath(p, 'module');
  p.expect(')');
  return makeVisibility(p, p.since(start), 'restricted', path, shorthand);
}
