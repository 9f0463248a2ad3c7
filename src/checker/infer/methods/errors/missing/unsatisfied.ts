// The item exists, but an impl's bounds do not hold.

import { note } from '../../../../../diagnostics/builder.js';
import { type Span, sameSpan } from '../../../../../source/span.js';
import type { Def } from '../../../../resolve/index.js';
import { quoted } from '../../../../session/wording.js';
import { customWordingOf, nounOfType } from '../../../../traits/index.js';
import {
  definitionOfType,
  openBinder,
  type Predicate,
  printTraitPath,
  type TypeContext,
} from '../../../../types/index.js';
import type { Unsatisfied } from '../../search.js';
import { suggestDerives } from '../derives.js';
import type { Missing } from '../failure.js';
import { suggestBoundedRange } from './iterators.js';
import { suggestMap, suggestRelaxing, suggestWhereClauses } from './restrictions.js';

export interface BoundsReport {
  /** The bounds that each type or trait object fails, as text. */
  readonly byDefinition: Map<Def, Set<string>>;
  /** The trait gave the error a label of its own. */
  isLabelled: boolean;
  /** A suggestion is enough to satisfy the bounds. */
  isMended: boolean;
}

const LONGEST_BOUND_IN_LABEL = 50;

export function explainUnsatisfied(missing: Missing): BoundsReport | null {
  const { bx, diagnostic, unsatisfied, noun, name, receiver } = missing;
  const report: BoundsReport = { byDefinition: new Map(), isLabelled: false, isMended: false };
  const located = noteIntroducedBounds(missing, report);
  const lines = unsatisfied.flatMap(({ predicate, parent }) => {
    const [own, required] = [predicate, parent].map((each) => each && boundText(missing, report, each));
    return own && !located.has(predicate)
      ? [quoted(own) + (required ? `\nwhich is required by \`${required}\`` : '')]
      : [];
  });
  report.isMended = suggestWhereClauses(missing);
  if (lines.length === 0 && located.size === 0) return null;

  const [first] = unsatisfied;
  const isOneTrait =
    first.predicate.kind === 'trait' &&
    unsatisfied.every(
      ({ predicate }) =>
        predicate.kind === 'trait' && 'def' in first.predicate && predicate.def === first.predicate.def,
    );
  const onReceiver = isOneTrait && unsatisfied.find(({ predicate }) => predicate.parts[0] === receiver);
  const custom =
    onReceiver && onReceiver.predicate.kind === 'trait'
      ? customWordingOf(bx.inference, onReceiver.predicate, onReceiver.cause)
      : null;
  diagnostic.message =
    custom?.message ??
    `the ${noun} \`${name}\` exists for ${nounOfType(bx.cx, receiver)} \`${bx.print(receiver)}\`, but its trait bounds were not satisfied`;
  if (custom?.label) diagnostic.label(missing.search.span, custom.label);
  report.isLabelled = Boolean(custom?.label);
  if (lines.length > 0)
    diagnostic.note(`the following trait bounds were not satisfied:\n${[...new Set(lines)].join('\n')}`);
  for (const text of custom?.notes ?? []) diagnostic.note(text);
  suggestBoundedRange(missing);
  suggestMap(missing);
  report.isMended =
    suggestDerives(
      bx,
      diagnostic,
      unsatisfied.map(({ predicate }) => predicate),
    ) || report.isMended;
  return report;
}

function withoutBinder(cx: TypeContext, predicate: Predicate): Predicate {
  return openBinder(cx, predicate, ({ name }) => cx.regionParam(0, name, null));
}

/** The text of a bound, which is also filed under the definition of its subject. */
function boundText({ bx: { cx } }: Missing, report: BoundsReport, bound: Predicate): string | null {
  const predicate = withoutBinder(cx, bound);
  if (predicate.kind !== 'trait' && predicate.kind !== 'projects') return null;
  const [subject] = predicate.parts;
  const textFor = (self: string): string => {
    if (predicate.kind === 'trait') return `${self}: ${printTraitPath(cx, predicate, 'trimmed', false)}`;
    return `${cx.print(predicate.alias).replace(`<${cx.print(subject)} as`, () => `<${self} as`)} = ${cx.print(predicate.type)}`;
  };
  const text = textFor(cx.print(subject));
  const def = subject.kind === 'closure' ? subject.def : subject.sort === 'type' ? definitionOfType(subject) : null;
  const short = subject.kind === 'closure' || text.length > LONGEST_BOUND_IN_LABEL ? textFor('_') : text;
  if (def) report.byDefinition.set(def, (report.byDefinition.get(def) ?? new Set<string>()).add(quoted(short)));
  return text;
}

/** The local impl or trait whose clause is not met, and that clause. */
function originOf({ cause: { reason } }: Unsatisfied): { item: Def; span: Span } | null {
  const origin =
    reason.kind === 'bound'
      ? reason
      : reason.kind === 'derived' && typeof reason.via === 'object'
        ? { item: reason.via.impl, span: reason.via.span }
        : null;
  return origin?.span && origin.item.crate.isLocal ? { item: origin.item, span: origin.span } : null;
}

/** Shows the clauses in the user's own impls. Returns the predicates that it covered. */
function noteIntroducedBounds(missing: Missing, report: BoundsReport): Set<Predicate> {
  const byItem = new Map<Def, { spans: Span[]; predicates: Set<Predicate> }>();
  for (const each of missing.unsatisfied) {
    const origin = originOf(each);
    if (!origin || !boundText(missing, report, each.predicate)) continue;
    const entry = byItem.get(origin.item) ?? { spans: [], predicates: new Set() };
    if (!entry.spans.some((span) => sameSpan(span, origin.span))) {
      entry.spans.push(origin.span);
      suggestRelaxing(missing, origin.item, origin.span, each.predicate);
    }
    byItem.set(origin.item, entry);
    entry.predicates.add(each.predicate);
  }
  const entries = [...byItem].sort(([a], [b]) => a.node.span.start - b.node.span.start);
  for (const [item, { spans, predicates }] of entries) noteClauses(missing, item, spans, [...predicates]);
  return new Set(entries.flatMap(([, { predicates }]) => [...predicates]));
}

function noteClauses(
  { bx, diagnostic }: Missing,
  item: Def,
  spans: readonly Span[],
  predicates: readonly Predicate[],
): void {
  const texts = [
    ...new Set(predicates.map((predicate) => quoted(bx.print(withoutBinder(bx.cx, predicate)).replace(' == ', ' = ')))),
  ].sort();
  const child = note(
    texts.length === 1
      ? `trait bound ${texts[0]} was not satisfied`
      : `the following trait bounds were not satisfied:\n${texts.join('\n')}`,
  );
  const { node } = item;
  const derived = node.span.expansion?.kind === 'derive' ? bx.cx.implTraitRef(item)?.def : null;
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    if (derived && child.primarySpans.some((other) => other.start === span.start)) continue;
    child.primary(
      span,
      derived
        ? `type parameter would need to implement \`${derived.name}\``
        : 'unsatisfied trait bound introduced here',
    );
  }
  if (node.kind !== 'ImplItem') child.label(item.nameSpan);
  else if (!derived) for (const part of [node.trait, node.selfType]) if (part) child.label(part.span);
  diagnostic.child(child);
  if (derived) diagnostic.help('consider manually implementing the trait to avoid undesired bounds');
}
