// An impl's bounds may not name its own associated types: to know those, one would have to know that it applies.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { contains, type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { pathText, walk } from '../../syntax/ast/index.js';
import { spanUntil, withStart } from '../../syntax/spans.js';
import {
  causeAt,
  elaborate,
  emptyEnv,
  Inference,
  MISC,
  markFaulty,
  noteCause,
  obligation,
  type Reason,
} from '../../traits/index.js';
import {
  findTerm,
  Has,
  has,
  implItemFor,
  type ProjectionType,
  parentOf,
  type Term,
  type TraitRef,
  type TypeContext,
  traitRefOfAlias,
} from '../../types/index.js';
import { implSyntaxOf, typeSpanOf } from '../syntax.js';

/** Returns whether the bounds are free of that. */
export function checkBoundsAreNotCircular(cx: TypeContext, impl: Def, traitRef: TraitRef): boolean {
  const clauses = cx.predicatesOf(impl);
  if (!clauses.some(({ predicate }) => has(predicate, Has.Projection))) return true;
  if (
    elaborate(
      cx,
      clauses.map(({ predicate }) => predicate),
    ).includes(traitRef)
  )
    return true;
  const isOwn = (term: Term): term is ProjectionType =>
    term.kind === 'projection' && traitRefOfAlias(cx, term) === traitRef;
  const circular = clauses.filter(({ predicate }) => predicate.kind === 'trait' && findTerm(predicate, isOwn));
  const alias = circular.length > 0 ? findTerm(circular[0].predicate, isOwn) : null;
  if (!alias) return true;

  const span = headSpanOf(impl);
  const reason = circular.reduceRight<Reason>(
    (parent) => ({
      kind: 'derived',
      bound: traitRef,
      parent,
      via: { impl, index: clauses.indexOf(circular[0]), span: circular[0].span },
    }),
    MISC,
  );
  const isSubject = circular[0].predicate.parts[0] === alias;
  const requirement = `${cx.print(alias)} == ${isSubject ? '_' : cx.print(alias)}`;
  const diagnostic = error(`overflow evaluating the requirement \`${requirement}\``, 'E0275').primary(span);
  noteCause(new Inference(cx, emptyEnv(cx), { owner: impl }), diagnostic, obligation(traitRef, causeAt(span, reason)));
  const member = implItemFor(impl, alias.def);
  if (member) {
    diagnostic.label(headSpanOf(member), `associated type \`${cx.print(alias)}\` is specified here`);
    suggestWithoutMember(diagnostic, member, circular[0].span, isSubject);
  }
  cx.report(diagnostic);
  markFaulty(cx, impl);
  return false;
}

function suggestWithoutMember(diagnostic: DiagnosticBuilder, member: Def, bound: Span, isSubject: boolean): void {
  const { predicates, whereSpan } = implSyntaxOf(parentOf(member)).generics;
  const at = predicates.findIndex(({ span }) => contains(span, bound));
  if (at < 0) return;
  if (isSubject) {
    const { span } = predicates[at];
    const removed =
      at + 1 < predicates.length
        ? spanUntil(span, predicates[at + 1].span)
        : at > 0
          ? withStart(span, predicates[at - 1].span.end)
          : whereSpan;
    const advice = 'associated type for the current `impl` cannot be restricted in `where` clauses, remove this bound';
    diagnostic.suggest(removed, '', advice, { style: 'verbose' });
    return;
  }
  walk(predicates[at], (node) => {
    if (node.kind !== 'PathType' || pathText(node.path) !== `Self::${member.name}`) return;
    diagnostic.suggest(
      node.span,
      textOf(typeSpanOf(member)),
      'replace the associated type with the type specified in this `impl`',
      { style: 'verbose' },
    );
  });
}
