// Names that a later edition's prelude gives a second meaning.

import { warning } from '../../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { CERTAIN_INLINE } from '../../../session/styles.js';
import type { MethodCallExpr, Node, PathExpr } from '../../../syntax/ast/index.js';
import { PREFIX, precedenceOf } from '../../../syntax/precedence.js';
import { findAncestorInside, spanUntil } from '../../../syntax/spans.js';
import { mayHold } from '../../../traits/index.js';
import { isLangItem, parentOf, type Type } from '../../../types/index.js';
import type { BodyContext } from '../../context.js';
import type { Pick, Search } from '../search.js';

interface Collision {
  readonly edition: 2021 | 2024;
  readonly lint: string;
}

const IN_2021: Collision = { edition: 2021, lint: 'rust_2021_prelude_collisions' };
const IN_2024: Collision = { edition: 2024, lint: 'rust_2024_prelude_collisions' };

export function lintEditionCollision(search: Search, pick: Pick, receiver: Type, site: Node): void {
  const { bx, span } = search;
  if (pick.candidate.item.crate.isStd) return;
  const collision =
    site.kind === 'MethodCallExpr' ? collisionOfMethod(search, pick) : collisionOfPath(search, receiver);
  if (!collision || bx.editionAt(span) >= collision.edition) return;
  if (site.kind === 'MethodCallExpr') lintMethod(bx, site, pick, collision);
  else if (site.kind === 'PathExpr' && pick.candidate.kind !== 'impl')
    lintPath(bx, site, pick.candidate.item, receiver);
}

function collisionOfMethod({ name }: Search, { step: { type } }: Pick): Collision | null {
  const inner = type.kind === 'adt' ? type.args[0] : null;
  if (name === 'try_into') return IN_2021;
  if (name === 'poll' && type.kind === 'adt' && isLangItem(type.def, 'pin') && inner?.kind === 'ref' && inner.mutable) {
    return IN_2024;
  }
  if (name === 'into_future') return IN_2024;
  if (name !== 'into_iter') return null;
  if (type.kind === 'array') return { edition: 2021, lint: 'array_into_iter' };
  const isBoxedSlice = type.kind === 'adt' && isLangItem(type.def, 'owned_box') && inner?.kind === 'slice';
  return isBoxedSlice ? { edition: 2024, lint: 'boxed_slice_into_iter' } : null;
}

function collisionOfPath({ bx: { cx, inference }, name, span }: Search, receiver: Type): Collision | null {
  if (name === 'try_from' || name === 'try_into') return IN_2021;
  const trait = name === 'from_iter' ? cx.program.diagnosticItem('FromIterator') : null;
  return trait && mayHold(inference, cx.traitRef(trait, [receiver, inference.newType(span)])) ? IN_2021 : null;
}

function textInside(span: Span, outer: Span): string {
  return textOf(findAncestorInside(span, outer) ?? span);
}

/** The receiver with its implicit steps written out. */
function explicitReceiver({ receiver, span }: MethodCallExpr, { step, borrow }: Pick): string {
  const prefix = (borrow === 'mutable' ? '&mut ' : borrow === 'shared' ? '&' : '') + '*'.repeat(step.derefs);
  const text = textInside(receiver.span, span);
  const isBare = receiver.kind === 'ParenExpr' || prefix === '' || precedenceOf(receiver) >= PREFIX;
  return `${prefix}${isBare ? text : `(${text})`}${borrow === 'const-pointer' ? ' as *const _' : ''}`;
}

function lintMethod(bx: BodyContext, call: MethodCallExpr, pick: Pick, { edition, lint }: Collision): void {
  const { ident, args } = call.method;
  const diagnostic = warning(`trait method \`${ident.name}\` will become ambiguous in Rust ${edition}`);
  if (pick.candidate.kind === 'impl' || pick.candidate.kind === 'object') {
    // A type's own method still wins, unless it needs a step that the prelude's does not.
    const isDirect = pick.step.derefs === 0 && (pick.borrow === 'none' || pick.borrow === 'const-pointer');
    if (isDirect || (pick.step.derefs === 1 && pick.borrow !== 'none' && bx.typeOf(call.receiver)?.kind === 'ref'))
      return;
    const { span } = call.receiver;
    diagnostic
      .primary(span)
      .suggest(span, `(${explicitReceiver(call, pick)})`, 'disambiguate the method call', CERTAIN_INLINE);
  } else {
    const operands = [explicitReceiver(call, pick), ...call.args.map(({ span }) => textInside(span, call.span))];
    const path = `${traitPath(bx, pick.candidate.item)}::${ident.name}${args ? `::${textOf(args.span).replace(/^::/, '')}` : ''}`;
    diagnostic
      .primary(call.span)
      .suggest(call.span, `${path}(${operands.join(', ')})`, 'disambiguate the associated function', CERTAIN_INLINE);
  }
  bx.session.lint(lint, call.id, diagnostic);
}

function traitPath({ cx }: BodyContext, item: Def): string {
  return cx.printPath(parentOf(item));
}

function placeholdersFor({ cx }: BodyContext, def: Def): string {
  const params = cx.genericsOf(def).own.filter((param) => param.def !== def);
  return params.length > 0 ? `<${params.map(({ sort }) => (sort === 'region' ? "'_" : '_')).join(', ')}>` : '';
}

function lintPath(bx: BodyContext, { id, span, path, qself }: PathExpr, item: Def, receiver: Type): void {
  const last = path.segments[path.segments.length - 1];
  const written = qself ? textInside(qself.type.span, span) : textOf(spanUntil(span, last.span)).replace(/::$/, '');
  const isIncomplete = receiver.kind === 'adt' && !written.includes('<') && written.endsWith(receiver.def.name);
  const type = written + (isIncomplete ? placeholdersFor(bx, receiver.def) : '');
  const qualified = `<${type} as ${traitPath(bx, item)}${placeholdersFor(bx, parentOf(item))}>::${item.name}`;
  const diagnostic = warning(`trait-associated function \`${item.name}\` will become ambiguous in Rust 2021`);
  bx.session.lint(
    IN_2021.lint,
    id,
    diagnostic.primary(span).suggest(span, qualified, 'disambiguate the associated function', CERTAIN_INLINE),
  );
}
