// E0277: a type does not implement a trait.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { overlaps, sameSpan } from '../../../../source/span.js';
import { type Def, headSpanOf } from '../../../resolve/index.js';
import {
  isDiagnosticItem,
  isLangItem,
  peelRefs,
  printTraitPath,
  selfTypeOf,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import { chainOf, rootReasonOf } from '../../cause.js';
import type { Inference } from '../../inference/inference.js';
import type { Obligation, UnmetObligation } from '../../obligation.js';
import { callTraitOf } from '../../solve/builtin/calls.js';
import { mayHold } from '../../solve/evaluate.js';
import { explainClosureKind } from '../calls/closure-kind.js';
import { noteCause } from '../chain/notes.js';
import { enclosureOf } from '../circumstances.js';
import { type CustomWording, customWordingOf } from '../custom-wording.js';
import { suggestBorrowing, suggestCloning } from '../suggestions/borrows.js';
import { canDerive } from '../suggestions/derive.js';
import { explainDynReturn } from '../suggestions/returns.js';
import { exprAt, isAsyncClosure, localNamedBy } from '../syntax.js';
import { addAdvice } from './advice.js';
import type { Missing } from './context.js';
import { explainByHeldValue } from './futures.js';
import { explainQuestionMark, isErrorConversion } from './question-mark.js';

export function explainUnimplemented(
  inference: Inference,
  bound: TraitRef,
  { obligation, root }: UnmetObligation,
): DiagnosticBuilder | null {
  const { cx } = inference;
  const { span, reason } = obligation.cause;
  const ofClosure = explainClosureKind(inference, bound, obligation.cause);
  if (ofClosure) return noteCause(inference, ofClosure, obligation);
  if (
    repeatsErrorOfVariable(inference, obligation) ||
    (inference.tainted && rootReasonOf(reason).kind === 'sizedCallReturn')
  )
    return null;

  const headline =
    root.predicate.kind === 'trait' && speaksForLeaf(inference, root.predicate, bound) ? root.predicate : bound;
  const wording = customWordingOf(
    inference,
    headline,
    headline === bound ? obligation.cause : { span, reason: root.cause.reason },
  );
  const diagnostic = error('', 'E0277').primary(span);
  const missing: Missing = { inference, cx, diagnostic, bound, self: selfTypeOf(bound), span, reason };
  const container = outermostContainer(missing);
  diagnostic.message =
    wording.message ??
    `the trait bound \`${cx.print(headline)}\` is not satisfied${container ? ` in \`${cx.print(container)}\`` : ''}`;
  const convertsError = isErrorConversion(missing);
  const isExplained = rootReasonOf(reason).kind === 'questionMark' && explainQuestionMark(missing);
  if (isLangItem(bound.def, 'tuple_trait')) rewordForCall(missing);
  if (suggestBorrowing(missing, wording.message !== null)) return noteCause(inference, diagnostic, obligation);

  addStatement(missing, wording.label, container);
  if (!convertsError) addCustomNotes(missing, wording);
  if (suggestCloning(missing)) return diagnostic;
  addAdvice(missing, isExplained);
  noteNeverFallback(missing);
  labelPlaceholder(missing);
  if (isFormattingForStd(missing)) return diagnostic;
  if (explainByHeldValue(missing))
    return noteCause(inference, diagnostic, { ...obligation, cause: { span, reason: rootReasonOf(reason) } });
  return explainDynReturn(missing) ?? noteCause(inference, diagnostic, obligation);
}

function noteNeverFallback({ inference, cx, diagnostic, bound, self }: Missing): void {
  if (self.kind !== 'never' || !inference.fellBackToNever) return;
  if (!mayHold(inference, cx.traitRef(bound.def, [cx.unit, ...bound.args.slice(1)]))) return;
  diagnostic
    .note(
      "this error might have been caused by changes to Rust's type-inference algorithm (see issue #148922 <https://github.com/rust-lang/rust/issues/148922> for more information)",
    )
    .help('you might have intended to use the type `()` here instead');
}

function labelPlaceholder({ diagnostic, span, reason }: Missing): void {
  const root = rootReasonOf(reason);
  if (root.kind === 'formatArgument' && root.placeholder && !overlaps(root.placeholder, span))
    diagnostic.label(root.placeholder, 'required by this formatting parameter');
}

/** How one of std's macros comes to print a value is of no interest. */
function isFormattingForStd({ bound, span, reason }: Missing): boolean {
  if (rootReasonOf(reason).kind === 'formatArgument') return false;
  const { expansion } = span;
  const isInStdMacro =
    expansion !== null &&
    expansion.kind !== 'desugaring' &&
    (!expansion.definition || expansion.definition.file.name.startsWith('library/'));
  return isInStdMacro && (isDiagnosticItem(bound.def, 'Debug') || isDiagnosticItem(bound.def, 'Display'));
}

/** Passing on a variable that was unsized where it was declared is no new fault. */
function repeatsErrorOfVariable(inference: Inference, { predicate, cause }: Obligation): boolean {
  const expr =
    cause.reason.kind === 'sizedArgument' || cause.reason.kind === 'argument' ? exprAt(inference, cause.span) : null;
  const local = expr && localNamedBy(inference, expr);
  return (
    local !== null &&
    inference.reported.some(
      (earlier) => earlier.predicate === predicate && sameSpan(earlier.cause.span, local.pattern.span),
    )
  );
}

/** Whether a blanket impl led from the bound that was asked for to another on the same type, which is then a detail. */
function speaksForLeaf(inference: Inference, root: TraitRef, leaf: TraitRef): boolean {
  if (root.def === leaf.def || isLangItem(root.def, 'unsize')) return false;
  return isLangItem(root.def, 'IntoIterator') || inference.canEquate(selfTypeOf(leaf), peelRefs(selfTypeOf(root)));
}

/** The type that was asked to have an auto trait or a size, if the missing one is only a part of it. */
function outermostContainer({ inference, reason }: Missing): Type | null {
  let container: Type | null = null;
  for (const link of chainOf(reason)) {
    if (link.kind === 'derived' && link.via === 'builtin') container = inference.resolve(selfTypeOf(link.bound));
    else if (link.kind !== 'argument') break;
  }
  return container;
}

function rewordForCall({ cx, diagnostic, reason }: Missing): void {
  if (reason.kind === 'rustCall')
    diagnostic.message = 'functions with the "rust-call" ABI must take a single non-self tuple argument';
  if (reason.kind !== 'bound' || !callTraitOf(reason.item)) return;
  diagnostic.code = 'E0059';
  diagnostic.message = `type parameter to bare \`${cx.printPath(reason.item)}\` trait must be a tuple`;
}

/** Says which trait is missing: in the label if that is free and has room, and otherwise in a help. */
function addStatement(missing: Missing, label: string | null, container: Type | null): void {
  const { cx, diagnostic, bound, self, span } = missing;
  const statement = statementOf(missing, container);
  const definition = self.kind === 'adt' && self.def.crate.isLocal && !canDerive(missing) ? headSpanOf(self.def) : null;
  if (label !== null) {
    diagnostic.label(span, label);
    if (self.kind !== 'param' && !isLangItem(bound.def, 'FromResidual')) diagnostic.help(statement, definition);
  } else if ((definition || statement.length > cx.session.options.diagnosticWidth) && !isErrorConversion(missing)) {
    diagnostic.label(span, 'unsatisfied trait bound').help(statement, definition);
  } else diagnostic.label(span, statement);
  if (container?.kind === 'closure' || container?.kind === 'coroutine' || container?.kind === 'opaque') {
    diagnostic.label(
      container.def.node.kind === 'FnItem' ? container.def.node.returnSpan : headSpanOf(container.def),
      `within this \`${cx.print(container)}\``,
    );
  }
}

function statementOf({ cx, bound, self, reason }: Missing, container: Type | null): string {
  if (reason.kind === 'mainReturn') return 'consider using `()`, or a `Result`';
  const within = container ? `within \`${cx.print(container)}\`, ` : '';
  const stability = bound.def.attribute('unstable') ? 'nightly-only, unstable ' : '';
  const noun =
    self.kind === 'fnDef' ? 'fn item ' : self.kind === 'closure' && !isAsyncClosure(self.def) ? 'closure ' : '';
  return `${within}the ${stability}trait \`${printTraitPath(cx, bound)}\` is not implemented for ${noun}\`${cx.print(self)}\``;
}

function addCustomNotes({ inference, diagnostic, span, reason }: Missing, { notes, parentLabel }: CustomWording): void {
  for (const text of notes) diagnostic.note(text);
  const enclosure = parentLabel !== null && enclosureOf(inference, { span, reason });
  if (enclosure) diagnostic.label(enclosureSpan(enclosure), parentLabel);
}

function enclosureSpan(def: Def) {
  const { node } = def;
  if (node.kind === 'ClosureExpr' && node.coroutine) return node.body.span;
  return node.kind === 'FnItem' && node.header.coroutine && node.body ? node.body.span : headSpanOf(def);
}
