// Shows how an associated type such as `Iterator::Item` changes along `a.b().c()`, when its last value breaks a bound.

import { note } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { type Expr, withoutParens } from '../../../syntax/ast/index.js';
import {
  eraseRegions,
  instantiate,
  type Predicate,
  type ProjectionType,
  parentOf,
  type Term,
  type Type,
} from '../../../types/index.js';
import type { ArgumentReason } from '../../cause.js';
import { sameHead } from '../../inference/relate.js';
import { tryNormalize } from '../questions.js';
import { suggestMendingLink } from '../suggestions/iterators.js';
import { adjustedTypeOf, declarationOf, resolvedTypeOf } from '../syntax.js';
import type { Trail } from './notes.js';

/** An associated type that the bound names, and the type that stood in its place. */
interface Culprit {
  readonly alias: ProjectionType;
  readonly found: Type;
}

/** A point in the chain, and the value of the associated type there. */
interface Link {
  readonly span: Span;
  readonly value: Type | null;
}

export function noteMethodChain(trail: Trail, { argument, parent }: ArgumentReason): void {
  const { cx, inference } = trail;
  const use = parent.kind === 'bound' && parent.site && inference.body?.calleeOf(parent.site);
  if (parent.kind !== 'bound' || !use || use.def !== parent.item) return;
  const declared = inference.resolve(instantiate(cx, cx.predicatesOf(use.def)[parent.index].predicate, use.args));
  const culprit = culpritOf(declared, trail.predicate);
  if (culprit) noteLinks(trail, culprit, initializerOf(trail, argument));
}

function culpritOf(declared: Predicate, failed: Predicate): Culprit | null {
  if (declared.kind === 'projects' && failed.kind === 'projects') return { alias: declared.alias, found: failed.type };
  const search = (written: Term, actual: Term): Culprit | null => {
    if (written.kind === 'projection' && actual.sort === 'type' && written !== actual)
      return { alias: written, found: actual };
    return sameHead(written, actual)
      ? written.parts.reduce<Culprit | null>((found, part, index) => found ?? search(part, actual.parts[index]), null)
      : null;
  };
  return search(declared, failed);
}

function initializerOf({ inference }: Trail, expr: Expr): Expr {
  const declaration = declarationOf(inference, expr);
  return withoutParens((declaration?.kind === 'LetStatement' && declaration.init) || expr);
}

function noteLinks(trail: Trail, culprit: Culprit, last: Expr): void {
  const { cx, inference } = trail;
  const { links, root } = linksOf(trail, culprit, last);
  const child = note('the method call chain might not have had the expected associated types');
  const name = `${parentOf(culprit.alias.def).name}::${culprit.alias.def.name}`;
  const show = (type: Type) => cx.print(eraseRegions(cx, type), 'short');
  const rootType = root && resolvedTypeOf(inference, root);
  if (root && rootType) child.label(root.span, `this expression has type \`${show(rootType)}\``);
  for (const [index, { span, value }] of links.entries()) {
    if (!value) continue;
    const before = links.at(index + 1)?.value;
    const remains = before && inference.canEquate(before, value);
    const isFirst = index === links.length - 1 && child.primarySpans.length === 0;
    if (isFirst || (!remains && inference.canEquate(culprit.found, value))) child.primary(span);
    const verb = remains ? 'remains' : before ? 'changed to' : 'is';
    child.label(span, `\`${name}\` ${verb} \`${show(value)}\` here`);
  }
  if (child.primarySpans.length > 0) trail.diagnostic.child(child);
}

/** From the last call back to where the chain starts, through the variables that hold parts of it. */
function linksOf(trail: Trail, { alias, found }: Culprit, last: Expr): { links: Link[]; root: Expr | null } {
  const { cx, inference } = trail;
  const valueIn = (type: Type | null): Type | null => {
    const value = type && tryNormalize(inference, cx.projection(alias.def, alias.args.with(0, type)));
    return value?.kind === 'variable' ? null : value;
  };
  const links: Link[] = [];
  let expr = last;
  let type = adjustedTypeOf(inference, expr);
  while (expr.kind === 'MethodCallExpr') {
    const value = valueIn(type);
    links.push({ span: expr.callSpan, value });
    if (value) suggestMendingLink(trail, expr, value, found);
    type = adjustedTypeOf(inference, expr.receiver);
    const declaration = declarationOf(inference, expr.receiver);
    const ofParam = declaration?.kind === 'Param' && valueIn(resolvedTypeOf(inference, declaration.pattern));
    if (declaration?.kind === 'Param' && ofParam)
      return { links: [...links, { span: declaration.type.span, value: ofParam }], root: null };
    expr = initializerOf(trail, expr.receiver);
  }
  return { links, root: expr };
}
