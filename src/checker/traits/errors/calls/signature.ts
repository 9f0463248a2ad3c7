// E0631: a closure or a function takes other types than an `Fn` bound passes.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { sameSpan, startOf } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import { INCOMPLETE } from '../../../session/styles.js';
import type * as ast from '../../../syntax/ast/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import {
  eraseBoundRegions,
  Has,
  has,
  peelRefs,
  selfTypeOf,
  type TraitRef,
  type Type,
  typeAt,
} from '../../../types/index.js';
import { type Cause, chainOf } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';
import { mismatch } from '../../inference/mismatch.js';
import { compareTerms } from '../mismatch/compare.js';
import { expectedFound, mismatchError } from '../mismatch/explain.js';
import { isWritable } from '../questions.js';
import { VERBOSE, wrapping } from '../suggestions/edits.js';
import { explainParameterCount } from './parameter-count.js';

export function explainSignatureMismatch(
  inference: Inference,
  bound: TraitRef,
  provided: TraitRef,
  cause: Cause,
): DiagnosticBuilder | null {
  const { cx } = inference;
  const callable = selfTypeOf(bound);
  const found = inputsOf(eraseBoundRegions(cx, inference.resolve(provided)));
  const expected = inferredSoFar(inference, inputsOf(bound), found);
  const isRepeat = inference.reported.some(
    (earlier) => sameSpan(earlier.cause.span, cause.span) && earlier.predicate.parts[0] === callable,
  );
  if (isRepeat || found.some((type) => has(type, Has.Error))) return null;
  const def =
    (callable.kind === 'closure' || callable.kind === 'fnDef') && callable.def.crate.isLocal ? callable.def : null;
  const clash = inference.probe(() => inference.equate(cx.tuple(found), eraseBoundRegions(cx, bound).args[1]));
  if (clash?.kind === 'cyclic' && callable.kind === 'closure') {
    const cycle = mismatch('cyclic', clash.expected, callable);
    return mismatchError(inference, {
      span: headSpanOf(callable.def),
      expected: bound,
      found: provided,
      mismatch: cycle,
    });
  }
  const noun = callable.kind === 'closure' ? 'closure' : 'function';
  if (expected.length !== found.length && bound.args[1].kind === 'tuple')
    return explainParameterCount(cx, cause.span, noun, def, expected, found.length);

  const output = inference.newType(null);
  const signatures = [expected, found].map((inputs) => cx.signature(inputs, output));
  const texts = compareTerms(cx, signatures[0], signatures[1]);
  const diagnostic = error(`type mismatch in ${noun} arguments`, 'E0631')
    .primary(cause.span, 'expected due to this')
    .label(def ? headSpanOf(def) : cause.span, 'found signature defined here')
    .note(expectedFound(`${noun} signature`, `\`${texts[0]}\``, `${noun} signature`, `\`${texts[1]}\``));
  const [passed, taken] = signatures.map((signature) => eraseBoundRegions(cx, signature).inputs);
  suggestWrappingInClosure(inference, diagnostic, cause, def, passed, taken);
  if (def) suggestAdjustingBorrows(inference, diagnostic, def, passed, taken);
  return diagnostic;
}

function inputsOf(bound: TraitRef): readonly Type[] {
  const inputs = typeAt(bound.args, 1);
  return inputs.kind === 'tuple' ? inputs.elements : [inputs];
}

/** The expected types, with what the parameters before the first wrong one say of them. */
function inferredSoFar(inference: Inference, expected: readonly Type[], found: readonly Type[]): readonly Type[] {
  if (expected.length !== found.length || expected.some((type) => type.escapes > 0)) return expected;
  return inference.probe(() => {
    expected.every((type, index) => inference.equate(type, found[index]) === null);
    return expected.map((type) => inference.resolve(type));
  });
}

function borrowsOf(type: Type): boolean[] {
  return type.kind === 'ref' ? [type.mutable, ...borrowsOf(type.pointee)] : [];
}

function borrowText(borrows: readonly boolean[]): string {
  return borrows.map((mutable) => (mutable ? '&mut ' : '&')).join('');
}

function suggestWrappingInClosure(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  cause: Cause,
  def: Def | null,
  passed: readonly Type[],
  taken: readonly Type[],
): void {
  const { cx } = inference;
  const link = chainOf(cause.reason).at(0);
  if (link?.kind !== 'argument' || link.argument.kind !== 'PathExpr' || passed.length !== taken.length) return;
  const names = passed.map((_, index) => {
    const pattern = def?.node.kind === 'FnItem' ? def.node.params[index].pattern : null;
    return pattern?.kind === 'IdentPattern' && pattern.ident.name !== 'self' ? pattern.ident.name : `arg${index}`;
  });
  const params = passed.map((type, index) => (isWritable(type) ? `${names[index]}: ${cx.print(type)}` : names[index]));
  const args = taken.map((type, index) => {
    if (!inference.canEquate(peelRefs(type), peelRefs(passed[index]))) return `/* ${cx.print(type)} */`;
    const [wanted, given] = [type, passed[index]].map(borrowsOf);
    const surplus = given.length - wanted.length;
    if (surplus === 0 && wanted.join() !== given.join())
      return borrowText(wanted) + '*'.repeat(given.length) + names[index];
    return (surplus >= 0 ? '*'.repeat(surplus) : borrowText(wanted.slice(0, -surplus))) + names[index];
  });
  diagnostic.suggestEdits(
    wrapping(link.argument.span, `|${params.join(', ')}| `, `(${args.join(', ')})`),
    'consider wrapping the function in a closure',
    INCOMPLETE,
  );
}

function suggestAdjustingBorrows(
  inference: Inference,
  diagnostic: DiagnosticBuilder,
  { node }: Def,
  passed: readonly Type[],
  taken: readonly Type[],
): void {
  if (
    (node.kind !== 'FnItem' && node.kind !== 'ClosureExpr') ||
    passed.length !== taken.length ||
    node.params.length !== taken.length
  )
    return;
  const additions: Edit[] = [];
  const removals: Edit[] = [];
  for (const [index, { type }] of node.params.entries()) {
    if (!inference.canEquate(peelRefs(taken[index]), peelRefs(passed[index]))) continue;
    const [given, written] = [passed[index], taken[index]].map(borrowsOf);
    const lacking = given.length - written.length;
    if (lacking > 0 && given.slice(lacking).every((mutable, at) => mutable === written[at])) {
      additions.push({ span: startOf(type.span), replacement: borrowText(given.slice(0, lacking)) });
    } else if (lacking < 0)
      removals.push({ span: spanUntil(type.span, withoutBorrows(type, -lacking).span), replacement: '' });
  }
  if (additions.length > 0)
    diagnostic.suggestEdits(
      additions,
      `consider adjusting the signature so it borrows its argument${additions.length > 1 ? 's' : ''}`,
      VERBOSE,
    );
  if (removals.length > 0)
    diagnostic.suggestEdits(
      removals,
      `consider adjusting the signature so it does not borrow its argument${removals.length > 1 ? 's' : ''}`,
      VERBOSE,
    );
}

function withoutBorrows(type: ast.Type, count: number): ast.Type {
  return count > 0 && type.kind === 'ReferenceType' ? withoutBorrows(type.type, count - 1) : type;
}
