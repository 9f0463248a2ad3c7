// Mismatches between an associated type and something else, which a constraint such as `Item = u8` may mend.

import { type DiagnosticBuilder, help } from '../../../../diagnostics/builder.js';
import { endOf, startOf, withRange } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import type { Bound } from '../../../syntax/ast/index.js';
import {
  isFunction,
  mentions,
  type ParamType,
  type ProjectionType,
  parentOf,
  selfTypeOf,
  type Type,
  type TypeContext,
  traitOfBound,
  traitRefOfAlias,
} from '../../../types/index.js';
import { boundsWrittenOn } from '../suggestions/written-bounds.js';
import type { Pair } from './kinds.js';

const BOOK_ON_ASSOCIATED_TYPES =
  'for more information, visit https://doc.rust-lang.org/book/ch19-03-advanced-traits.html';

export function isAssociated(type: Type): type is ProjectionType {
  return type.kind === 'projection' && type.def.kind === 'associated-type';
}

export function restrictAssociatedToParam(
  { inference, diagnostic }: Pair,
  alias: ProjectionType,
  param: ParamType,
): boolean {
  const { cx, owner } = inference;
  const self = selfTypeOf(alias);
  if (!owner || self.kind !== 'param' || self.def.kind === 'trait') return false;
  const message = 'consider further restricting this bound';
  if (constrainInBounds(cx, diagnostic, owner, boundsWrittenOn(owner, self), alias, param, message)) return true;
  const { node } = self.def;
  if (node.kind !== 'TypeParam') return false;
  const bound = `${cx.printPath(parentOf(alias.def))}<${alias.def.name} = ${cx.print(param)}>`;
  const last = node.bounds.at(-1);
  diagnostic.suggest(
    endOf(last?.span ?? node.ident.span),
    last ? ` + ${bound}` : `: ${bound}`,
    last ? message : `consider restricting type parameter \`${self.name}\``,
    { style: 'verbose' },
  );
  return true;
}

export function noteExpectedAssociated(pair: Pair, alias: ProjectionType): void {
  const { inference, diagnostic, clash, found } = pair;
  const { cx, owner } = inference;
  const message = `consider constraining the associated type \`${cx.print(alias)}\` to \`${cx.print(found)}\``;
  const canCall = owner !== null && isFunction(owner);
  if (!clash.comparesImpl) {
    const hasMethods = canCall && pointAtMethodsReturning(pair, alias);
    if (constrainOnParam(pair, alias, found, message) || hasMethods) return;
  }
  constrainOnOpaque(pair, alias, found, message);
  if (pointAtDefault(pair) || clash.comparesImpl) return;
  diagnostic
    .help(canCall ? `${message} or calling a method that returns \`${cx.print(alias)}\`` : message)
    .note(BOOK_ON_ASSOCIATED_TYPES);
}

export function noteFoundAssociated(pair: Pair, alias: ProjectionType): void {
  const { inference, diagnostic, expected } = pair;
  const { cx } = inference;
  const message = `consider constraining the associated type \`${cx.print(alias, 'short')}\` to \`${cx.print(expected, 'short')}\``;
  if (constrainOnOpaque(pair, alias, expected, message) || constrainOnParam(pair, alias, expected, message)) return;
  diagnostic.help(message).note(BOOK_ON_ASSOCIATED_TYPES);
}

function constrainOnParam(
  { inference, diagnostic }: Pair,
  alias: ProjectionType,
  value: Type,
  message: string,
): boolean {
  const { cx, owner } = inference;
  const self = selfTypeOf(alias);
  return (
    owner !== null &&
    self.kind === 'param' &&
    constrainInBounds(cx, diagnostic, owner, boundsWrittenOn(owner, self), alias, value, message)
  );
}

function constrainOnOpaque(
  { inference, diagnostic }: Pair,
  alias: ProjectionType,
  value: Type,
  message: string,
): boolean {
  const self = selfTypeOf(alias);
  if (self.kind !== 'opaque' || !self.def.crate.isLocal || self.def.node.kind !== 'ImplTraitType') return false;
  return constrainInBounds(inference.cx, diagnostic, self.def, self.def.node.bounds, alias, value, message);
}

/** Suggests `Name = value` in the one of `bounds` that names the alias's trait. */
function constrainInBounds(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  owner: Def,
  bounds: readonly Bound[],
  alias: ProjectionType,
  value: Type,
  message: string,
): boolean {
  const traits = bounds.filter((bound) => bound.kind === 'TraitBound').filter((bound) => bound.polarity === null);
  const matching = traits.filter((bound) => traitOfBound(owner, bound) === parentOf(alias.def));
  const bound =
    matching.length === 1
      ? matching[0]
      : matching.length === 0 && traits.length === 1 && owner.kind === 'opaque-type'
        ? traits[0]
        : null;
  if (!bound) return false;
  // No constraint could make a type contain itself.
  if (mentions(value, alias)) return true;
  const own = alias.args.slice(traitRefOfAlias(cx, alias).args.length).map((arg) => cx.print(arg));
  const constraint = `${alias.def.name}${own.length > 0 ? `<${own.join(', ')}>` : ''} = ${cx.print(value)}`;
  const { span } = bound;
  const hasArgs = bound.path.segments.at(-1)?.args?.kind === 'AngleArgs';
  const place = hasArgs ? startOf(withRange(span, span.end - 1, span.end)) : endOf(span);
  diagnostic.suggest(place, hasArgs ? `, ${constraint}` : `<${constraint}>`, message, { style: 'verbose' });
  return true;
}

function pointAtMethodsReturning({ inference, diagnostic }: Pair, alias: ProjectionType): boolean {
  const { cx, owner } = inference;
  const methods = parentOf(alias.def).children.filter((item) => {
    if (!isFunction(item) || item.name === owner?.name || item.attribute('doc')?.comment === null) return false;
    const { output } = cx.signatureOf(item);
    return output.kind === 'projection' && output.def === alias.def;
  });
  if (methods.length === 0) return false;
  const [some, verb, returns] =
    methods.length === 1 ? ['a method', 'is', 'returns'] : ['some methods', 'are', 'return'];
  const child = help(`${some} ${verb} available that ${returns} \`${cx.print(alias)}\``);
  for (const method of methods) child.primary(headSpanOf(method), `consider calling \`${cx.printPath(method)}\``);
  diagnostic.child(child);
  return true;
}

/** An associated type of the enclosing trait or impl that has the found type as its value. */
function pointAtDefault({ inference, diagnostic, found }: Pair): boolean {
  const { cx, owner } = inference;
  const container = owner?.parent;
  if (container?.kind !== 'trait' && container?.kind !== 'impl') return false;
  const item = container.children.find(
    (each) =>
      each.node.kind === 'TypeAliasItem' && each.node.type !== null && inference.canEquate(cx.typeOf(each), found),
  );
  if (!item) return false;
  const label =
    container.kind === 'trait'
      ? "associated type defaults can't be assumed inside the trait defining them"
      : 'expected this associated type';
  diagnostic.label(headSpanOf(item), label);
  return true;
}
