// Items whose names are close to the one that was written, or are often mistaken for it.

import { type Def, headSpanOf, shapeOf, withArticle } from '../../../../resolve/index.js';
import { distanceAllowingAffixes, findSimilarNameAllowingAffixes } from '../../../../session/similar-name.js';
import { withStart } from '../../../../syntax/spans.js';
import {
  attributeWords,
  describeItem,
  hasSelfParam,
  isUnstableAt,
  similarVariant,
  variantTemplate,
} from '../../../../types/index.js';
import { inherentCandidates, traitCandidates } from '../../candidates.js';
import { probe } from '../../probe.js';
import { argumentsOf, type Missing, VERBOSE } from '../failure.js';

/** A name to offer. It is found early, since it decides the label, but is offered last. */
export interface Alternative {
  readonly name: string;
  suggest(): void;
}

export function suggestSimilar(missing: Missing): Alternative | null {
  const { bx, name, steps, search } = missing;
  const limit = Math.floor(Math.max(name.length, 3) / 3);
  const isAlias = (item: Def): boolean =>
    attributeWords(item, 'doc').some((word, index, words) => word === name && words[index - 1] === 'alias');
  const isClose = (item: Def): boolean =>
    item.name !== name && (distanceAllowingAffixes(name, item.name, limit) !== null || isAlias(item));
  const items = [...inherentCandidates(bx, steps, null), ...traitCandidates(bx, 'all', null)].map(({ item }) => item);
  const names = new Set(
    items.filter((item) => isClose(item) && !isUnstableAt(bx.session, item, search.span)).map((item) => item.name),
  );
  const usable = [...names].sort().flatMap((other) => {
    const outcome = probe({ ...search, name: other, scope: 'all' }, steps);
    return outcome.kind === 'picked' ? [outcome.candidate.item] : [];
  });
  const best = findSimilarNameAllowingAffixes(
    usable.map((item) => item.name),
    name,
  );
  const item = usable.find((each) => each.name === best) ?? usable.find(isAlias);
  return item ? { name: item.name, suggest: () => suggestItem(missing, item) } : null;
}

function suggestItem(missing: Missing, item: Def): void {
  const { bx, diagnostic, search } = missing;
  if (search.span.expansion) return;
  const message = `there is ${withArticle(describeItem(item))} \`${item.name}\` with a similar name`;
  const args = argumentsOf(missing);
  const wanted =
    item.kind === 'associated-function' ? bx.cx.signatureOf(item).inputs.length - Number(hasSelfParam(item)) : null;
  if (wanted === null ? !args?.length : wanted === args?.length)
    diagnostic.suggest(search.span, item.name, message, VERBOSE);
  else
    diagnostic.help(message + (args && hasSelfParam(item) ? ', but with different arguments' : ''), headSpanOf(item));
}

/** The suggestion also gives the variant the shape that it needs. */
export function suggestVariant({ bx, diagnostic, search, site, receiver, name }: Missing): void {
  const { cx } = bx;
  const variant = receiver.kind === 'adt' ? similarVariant(receiver.def, name) : null;
  if (!variant) return;
  const parent = bx.parents.of(site);
  const call = parent?.kind === 'CallExpr' && parent.callee.id === site.id ? parent : null;
  const shape = shapeOf(variant);
  const fits =
    site.kind !== 'PathExpr' ||
    (shape === 'unit' ? !call : shape === 'tuple' && call?.args.length === variant.children.length);
  const span = call && !fits ? withStart(call.span, search.span.start) : search.span;
  diagnostic.suggest(
    span,
    fits ? variant.name : variantTemplate(cx, variant),
    'there is a variant with a similar name',
    VERBOSE,
  );
}

/** A method that says, with `#[rustc_confusables]`, that other languages know it by the written name. */
export function suggestConfusable({ bx, call, name, receiver, search, diagnostic }: Missing): Alternative | null {
  const items =
    call && receiver.kind === 'adt' ? bx.cx.inherentImpls(receiver, null).flatMap(({ children }) => children) : [];
  const fits = (item: Def): boolean =>
    hasSelfParam(item) && bx.cx.signatureOf(item).inputs.length === (call?.args.length ?? 0) + 1;
  const item = items.find((each) => attributeWords(each, 'rustc_confusables').includes(name) && fits(each));
  if (!item) return null;
  return {
    name: item.name,
    suggest: () => diagnostic.suggest(search.span, item.name, `you might have meant to use \`${item.name}\``, VERBOSE),
  };
}
