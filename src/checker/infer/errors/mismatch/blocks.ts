// A block that gives no value, though one is wanted.

import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import { insertAfter, replace } from '../../../../diagnostics/edits.js';
import { type Span, textOf, withRange } from '../../../../source/span.js';
import { type Block, type Ident, type Pattern, type Statement, tailOf } from '../../../syntax/ast/index.js';
import {
  endPoint,
  indentationOf,
  isMultiline,
  nextPoint,
  withTrailingWhitespace,
} from '../../../syntax/source-text.js';
import { findAncestorInsideSameContext, withEnd } from '../../../syntax/spans.js';
import { mismatch } from '../../../traits/index.js';
import { Has, has, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import { returnTypeSpanFor } from '../../control/blocks.js';
import { blockAsExpr, forEachNode } from '../../syntax.js';
import { isStdType, VERBOSE } from '../advice.js';
import { looksAlike } from '../types.js';
import { suggestBoxing } from './remedies/boxes.js';

/** The `;` that ends the block, if the value before it would do. */
export function removableSemicolon(bx: BodyContext, block: Block, expected: Type): Span | null {
  const last = block.statements.at(-1);
  const type =
    last?.kind === 'ExprStatement' && last.semicolon ? bx.resolve(bx.typeOf(last.expr) ?? bx.cx.error) : null;
  if (
    !last ||
    !type ||
    block.span.expansion ||
    has(type, Has.Error) ||
    !looksAlike(type, bx.inference.resolve(expected))
  )
    return null;
  const whole = statementSpan(last, block);
  return textOf(whole).endsWith(';') ? endPoint(whole) : null;
}

export function adviseOnMissingTail(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  block: Block,
  expected: Type,
): void {
  const semicolon = removableSemicolon(bx, block, expected);
  if (semicolon)
    diagnostic.suggest(semicolon, '', 'remove this semicolon to return this value', {
      style: 'inline-message',
      applicability: 'machine-applicable',
    });
  else if (block.statements.length === 0 && isStdType(expected, 'Box')) {
    const { unit } = bx.cx;
    suggestBoxing({
      bx,
      diagnostic,
      expr: blockAsExpr(block),
      expected,
      found: unit,
      mismatch: mismatch('types', expected, unit),
    });
  } else suggestReturningVariable(bx, diagnostic, block, expected);
  if (returnTypeSpanFor(bx, block)) {
    diagnostic.label(bx.owner.nameSpan, 'implicitly returns `()` as its body has no tail or `return` expression');
  }
}

const MOST_VARIABLES_OFFERED = 3;

/** Returns whether some variable of the block, or of what the block belongs to, has the expected type. */
export function suggestReturningVariable(
  bx: BodyContext,
  diagnostic: DiagnosticBuilder,
  block: Block,
  expected: Type,
): boolean {
  if (tailOf(block) || block.span.expansion) return false;
  const seen = new Set<string>();
  const fitting: Ident[] = [];
  for (const pattern of patternsInScopeOf(bx, block)) {
    forEachNode(pattern, (node) => {
      const res = node.kind === 'IdentPattern' ? bx.resolutions.ofPattern(node) : null;
      if (res?.kind !== 'local' || seen.has(res.local.ident.name)) return;
      seen.add(res.local.ident.name);
      const type = bx.inference.resolve(bx.typeOfLocal(res.local));
      if (!has(type, Has.Error) && looksAlike(type, expected)) fitting.push(res.local.ident);
    });
  }
  if (fitting.length === 0 || fitting.length > MOST_VARIABLES_OFFERED + 1) return false;
  if (fitting.length > 1) {
    const child = note('consider returning one of these bindings');
    for (const { span } of fitting) child.primary(span);
    diagnostic.child(child);
    return true;
  }
  const [{ name }] = fitting;
  const last = block.statements.at(-1);
  const lastSpan = last && statementSpan(last, block);
  const edit = lastSpan
    ? insertAfter(lastSpan, isMultiline(block.span) ? `\n${indentationOf(lastSpan)}${name}` : ` ${name}`)
    : replace(
        withRange(block.span, block.span.start + 1, block.span.end - 1),
        isMultiline(block.span)
          ? `\n${indentationOf(endPoint(block.span))}    ${name}\n${indentationOf(endPoint(block.span))}`
          : ` ${name} `,
      );
  diagnostic.suggestEdits([edit], `consider returning the local binding \`${name}\``, VERBOSE);
  return true;
}

/** Later ones first, as they shadow the others. */
function patternsInScopeOf(bx: BodyContext, block: Block): Pattern[] {
  const own = block.statements
    .flatMap((statement) => (statement.kind === 'LetStatement' ? [statement.pattern] : []))
    .reverse();
  const holder = [...bx.parents.above(block)].find(({ kind }) => kind !== 'BlockExpr');
  if (holder?.kind === 'FnItem' || holder?.kind === 'ClosureExpr')
    return [...own, ...holder.params.map(({ pattern }) => pattern)];
  if (holder?.kind === 'Arm') return [...own, holder.pattern];
  return holder?.kind === 'IfExpr' && holder.consequent === block && holder.condition.kind === 'LetExpr'
    ? [...own, holder.condition.pattern]
    : own;
}

/** For a statement that a macro wrote, the call with its semicolon. */
function statementSpan({ span }: Statement, block: Block): Span {
  const written = findAncestorInsideSameContext(span, block.span) ?? span;
  const next = nextPoint(withTrailingWhitespace(written));
  return written !== span && textOf(next) === ';' ? withEnd(written, next.end) : written;
}
