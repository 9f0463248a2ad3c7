// Lists of the items that might have been meant, each with the path that would name it.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { replace } from '../../../../diagnostics/edits.js';
import { textOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import { escapeName } from '../../../syntax/tokens/keywords.js';
import { causeAt, obligation, select } from '../../../traits/index.js';
import {
  describeItem,
  hasSelfParam,
  implItemFor,
  instantiate,
  ownArgsWithoutDefaults,
  parentOf,
  peelRefs,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import { unifyReceiver } from '../match.js';
import type { Candidate } from '../search.js';
import { argumentsOf, CERTAIN, type Failure, type Missing, VERBOSE } from './failure.js';

const MOST_CANDIDATES_LISTED = 4;

/** An item, and the impl or trait in which the user would look for it. */
interface Source {
  readonly item: Def;
  readonly container: Def;
}

export function explainAmbiguity(
  failure: Failure,
  candidates: readonly Candidate[],
  receiver: Type,
): DiagnosticBuilder {
  const { bx, span } = failure.search;
  const name = escapeName(failure.search.name, bx.editionAt(span));
  const diagnostic = error('multiple applicable items in scope', 'E0034').primary(span, `multiple \`${name}\` found`);
  noteSources(
    failure,
    diagnostic,
    candidates.map((candidate) => sourceOf(failure, candidate, receiver)),
    true,
  );
  return diagnostic;
}

function sourceOf({ search }: Failure, candidate: Candidate, receiver: Type | null): Source {
  const { cx, inference } = search.bx;
  const { item } = candidate;
  const impl =
    candidate.kind === 'trait' &&
    receiver &&
    inference.probe(() => {
      const args = unifyReceiver(search, candidate, receiver, []);
      const selected = args && select(inference, obligation(cx.traitRef(candidate.trait, args), causeAt(search.span)));
      return selected?.kind === 'follows' && selected.candidate.kind === 'impl' ? selected.candidate.impl : null;
    });
  return impl ? { item: implItemFor(impl, item) ?? item, container: impl } : { item, container: parentOf(item) };
}

function noteSources(
  failure: Failure,
  diagnostic: DiagnosticBuilder,
  unsorted: readonly Source[],
  suggests: boolean,
): void {
  const { cx } = failure.search.bx;
  const keyOf = ({ container }: Source): string => `${container.kind === 'trait' ? 0 : 1}${cx.printPath(container)}`;
  const distinct = unsorted.filter(
    (source, index) => unsorted.findIndex(({ container }) => container === source.container) === index,
  );
  const sources = distinct.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const shown = sources.length === MOST_CANDIDATES_LISTED + 1 ? sources : sources.slice(0, MOST_CANDIDATES_LISTED);
  const paths: string[] = [];
  for (const [index, { item, container }] of shown.entries()) {
    const subject = sources.length === 1 ? 'the candidate' : `candidate #${index + 1}`;
    const header = container.kind === 'impl' ? cx.implTraitRef(container) : null;
    const trait = container.kind === 'trait' ? container : header?.def;
    if (container.kind === 'trait')
      diagnostic.note(`${subject} is defined in the trait \`${cx.printPath(container)}\``, headSpanOf(item));
    else {
      const span = item.crate.isLocal ? headSpanOf(item) : container.crate.isLocal ? headSpanOf(container) : null;
      const of = trait ? ` of the trait \`${cx.printPath(trait)}\`` : '';
      diagnostic.note(`${subject} is defined in an impl${of} for the type \`${cx.print(cx.typeOf(container))}\``, span);
    }
    if (!trait || !suggests) continue;
    const path = traitPath(failure, trait, header);
    if (failure.site.kind === 'MethodCallExpr') suggestCallThroughTrait(failure, diagnostic, item, path, subject);
    else
      paths.push(
        hasSelfParam(item) ? `${cx.printPath(trait)}::` : `<${failure.search.bx.print(failure.receiver)} as ${path}>::`,
      );
  }
  if (paths.length > 0) {
    const prefix = spanUntil(failure.site.span, failure.search.span);
    diagnostic.suggestAlternatives(
      paths.sort().map((path) => [replace(prefix, path)]),
      'use fully-qualified syntax to disambiguate',
      CERTAIN,
    );
  }
  if (sources.length > shown.length) diagnostic.note(`and ${sources.length - shown.length} others`);
}

function traitPath({ search: { bx, span } }: Failure, trait: Def, header: TraitRef | null): string {
  const { cx } = bx;
  const impl = header && cx.implsOfTrait(trait, null).find((each) => cx.implTraitRef(each) === header);
  const args = impl
    ? instantiate(cx, header, bx.inference.freshArgs(impl, span)).args
    : bx.inference.freshArgs(trait, span);
  const shown = ownArgsWithoutDefaults(cx, trait, args).filter(({ sort }) => sort !== 'region');
  return cx.printPath(trait) + (shown.length > 0 ? `<${shown.map((arg) => cx.print(arg)).join(', ')}>` : '');
}

function suggestCallThroughTrait(
  { search: { bx }, site, receiver }: Failure,
  diagnostic: DiagnosticBuilder,
  item: Def,
  trait: string,
  subject: string,
): void {
  if (site.kind !== 'MethodCallExpr' || item.kind !== 'associated-function') return;
  const [first] = bx.cx.signatureOf(item).inputs;
  const borrow = first?.kind === 'ref' ? (first.mutable ? '&mut ' : '&') : '';
  const passesReceiver =
    hasSelfParam(item) || (first !== undefined && (peelRefs(first).kind === 'param' || peelRefs(first) === receiver));
  const operands = [
    ...(passesReceiver ? [borrow + textOf(site.receiver.span)] : []),
    ...site.args.map(({ span }) => textOf(span)),
  ];
  const path = hasSelfParam(item) ? trait.replace(/<.*/, '') : `<${bx.print(receiver)} as ${trait}>`;
  diagnostic.suggest(
    site.span,
    `${path}::${escapeName(item.name, bx.editionAt(site.span))}(${operands.join(', ')})`,
    `disambiguate the ${describeItem(item)} for ${subject}`,
    VERBOSE,
  );
}

/** The name is that of a function with no `self`. */
export function explainFunctions(missing: Missing): void {
  const { diagnostic, functions, search } = missing;
  diagnostic
    .note('found the following associated functions; to be used as methods, functions must have a `self` parameter')
    .label(search.span, 'this is an associated function, not a method');
  const sources = functions.map((candidate) => sourceOf(missing, candidate, null));
  const isOne = sources.every(({ container }) => container === sources[0].container);
  if (isOne) suggestFunctionSyntax(missing, sources[0]);
  noteSources(missing, diagnostic, sources, !isOne);
}

function suggestFunctionSyntax(missing: Missing, { item, container }: Source): void {
  const { bx, call, steps, receiver, diagnostic, search } = missing;
  const { cx, inference } = bx;
  if (!call) return;
  const own = container.kind === 'impl' ? cx.typeOf(container, inference.freshArgs(container, search.span)) : null;
  const type = (own && steps.find((step) => inference.canEquate(own, step.type))?.type) ?? own ?? peelRefs(receiver);
  const args =
    type.kind === 'adt'
      ? ownArgsWithoutDefaults(cx, type.def, type.args).map((arg) =>
          /^\{|^'/.test(bx.print(arg)) ? '_' : bx.print(arg),
        )
      : [];
  const path =
    type.kind === 'adt' ? cx.printPath(type.def) + (args.length > 0 ? `::<${args.join(', ')}>` : '') : bx.print(type);
  const inputs = item.kind === 'associated-function' ? cx.signatureOf(item).inputs : null;
  const given = (argumentsOf(missing) ?? []).map(({ span }) => textOf(span));
  const [first] = inputs ?? [];
  const self = container.kind === 'impl' ? cx.typeOf(container) : cx.identityArgs(container)[0];
  const takesReceiver = first !== undefined && peelRefs(first) === self && inputs?.length === given.length + 1;
  const borrow = first?.kind === 'ref' ? (first.mutable ? '&mut ' : '&') : '';
  const operands = takesReceiver
    ? [borrow + textOf(call.receiver.span), ...given]
    : inputs?.length === given.length
      ? given
      : inputs?.map(() => '_');
  diagnostic.suggest(
    call.span,
    `${path}::${item.name}(${operands?.join(', ') ?? '...'})`,
    'use associated function syntax instead',
    CERTAIN,
  );
}
