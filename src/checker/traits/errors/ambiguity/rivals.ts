// The impls and where clauses that could each meet an ambiguous bound.

import { type DiagnosticBuilder, note } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { quoted } from '../../../session/wording.js';
import {
  implPolarity,
  isLangItem,
  printTraitPath,
  selfTypeOf,
  type TraitRef,
  type TypeContext,
  typesIn,
} from '../../../types/index.js';
import { elaborate } from '../../elaborate.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation } from '../../obligation.js';
import { evaluateCandidate } from '../../solve/evaluate.js';

export interface Rival {
  /** `null` for a where clause. */
  readonly impl: Def | null;
  readonly span: Span;
}

/** Past the first limit generic impls are left out, and past the second all are. */
const MOST_WITH_GENERICS = 5;
const MOST_RIVALS = 9;

/** None if there are too many to be worth listing. */
export function rivalsFor(inference: Inference, goal: Obligation<TraitRef>): Rival[] {
  const { cx, owner } = inference;
  const { predicate } = goal;
  const impls = cx
    .implsOfTrait(predicate.def, selfTypeOf(predicate))
    .filter(
      (impl) =>
        implPolarity(impl) === 'positive' && evaluateCandidate(inference, goal, { kind: 'impl', impl }) !== 'fails',
    );
  const clauses = (owner ? cx.predicatesOf(owner) : []).filter((clause) =>
    elaborate(cx, [clause.predicate]).some(
      (bound) =>
        bound.kind === 'trait' &&
        bound.def === predicate.def &&
        evaluateCandidate(inference, goal, { kind: 'whereClause', bound }) !== 'fails',
    ),
  );
  const rivals = [
    ...impls.map((impl) => ({ impl, span: headSpanOf(impl) })),
    ...clauses.map(({ span }) => ({ impl: null, span })),
  ];
  const plain =
    rivals.length > MOST_WITH_GENERICS
      ? rivals.filter(({ impl }) => !impl || cx.identityArgs(impl).length === 0)
      : rivals;
  return plain.length > MOST_RIVALS ? [] : plain;
}

export function noteRivals(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  bound: TraitRef,
  rivals: readonly Rival[],
): void {
  const foreign = rivals.flatMap(({ impl }) => (impl && !impl.crate.isLocal ? [impl] : []));
  const local = rivals.filter(({ impl }) => !impl || impl.crate.isLocal);
  const crates = [...new Set(foreign.map(({ crate }) => quoted(crate.name)))].sort();
  const headers = [...new Set(foreign.map((impl) => headerOf(cx, impl)))].sort();
  const list =
    headers.length === 1 && !headers[0].includes('\n')
      ? `: \`${headers[0]}\``
      : `:${headers.map((header) => `\n- ${header}`).join('')}`;
  const inOne = `in the ${crates[0]} crate${list}`;
  const inSeveral = `in the following crates: ${crates.join(', ')}${list}`;
  const title = `multiple \`impl\`s${rivals.some(({ impl }) => !impl) ? ' or `where` clauses' : ''} satisfying \`${cx.print(bound)}\` found`;
  if (local.length === 0) {
    diagnostic.note(`${title} ${crates.length === 1 ? inOne : inSeveral}`);
    return;
  }
  diagnostic.child(local.reduce((child, { span }) => child.primary(span), note(title)));
  if (foreign.length > 0)
    diagnostic.note(
      foreign.length === 1 ? `and another \`impl\` found ${inOne}` : `and more \`impl\`s found ${inSeveral}`,
    );
}

/** `impl<T> Trait for Type where ...;` */
export function headerOf(cx: TypeContext, impl: Def): string {
  const header = cx.implTraitRef(impl);
  const params = cx.identityArgs(impl);
  const names = params.map((param) => cx.print(param)).filter((name) => name !== "'_");
  const predicates = cx.predicatesOf(impl).map(({ predicate }) => predicate);
  const sized = predicates.filter((predicate) => predicate.kind === 'trait' && isLangItem(predicate.def, 'sized'));
  const clauses = [
    ...predicates.filter((predicate) => !sized.includes(predicate)).map((predicate) => cx.print(predicate)),
    ...typesIn(params)
      .filter((param) => !sized.some(({ parts }) => parts[0] === param))
      .map((param) => `${cx.print(param)}: ?Sized`),
  ];
  const subject = `${header ? `${printTraitPath(cx, header, 'trimmed', false)} for ` : ''}${cx.print(cx.typeOf(impl))}`;
  return `impl${names.length > 0 ? `<${names.join(', ')}>` : ''} ${subject}${clauses.length > 0 ? `\n  where ${clauses.join(', ')}` : ''};`;
}
