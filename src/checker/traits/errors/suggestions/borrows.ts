// The bound would hold with a borrow more, less, or of the other kind.

import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, startOf, textOf, withRange } from '../../../../source/span.js';
import { type Expr, type Node, type ReferenceType, withoutParens } from '../../../syntax/ast/index.js';
import { takeWhile } from '../../../syntax/source-text.js';
import { spanUntil } from '../../../syntax/spans.js';
import {
  HAS_VARIABLE,
  has,
  isDiagnosticItem,
  isLangItem,
  printTraitPath,
  selfTypeOf,
  type TraitRef,
  type Type,
} from '../../../types/index.js';
import { rootReasonOf } from '../../cause.js';
import { hasLangTrait, holdsFor, mayHoldFor } from '../questions.js';
import { adjustedTypeOf, declarationOf, exprAt, nodeAt, parentNodeOf, spanSeenFrom } from '../syntax.js';
import { type Missing, outermostBound } from '../unimplemented/context.js';
import { similarImpls } from '../unimplemented/similar-impls.js';
import { suggestConstraining } from './constrain.js';
import { CERTAIN, prefixing, VERBOSE, wrapping } from './edits.js';

/** If borrowing the value would do, rewords the error around that, and returns `true`. */
export function suggestBorrowing(missing: Missing, keepsTitle: boolean): boolean {
  const { cx, inference, diagnostic, span } = missing;
  const bound = span.expansion ? null : boundOnValue(missing);
  const operators = bound ? borrowsThatMeet(missing, bound) : [];
  const expr =
    operators.length > 0 &&
    (exprAt(inference, span) ?? (missing.reason.kind === 'argument' && missing.reason.argument));
  if (!bound || !expr) return false;
  const isUnsized = isLangItem(missing.bound.def, 'sized');
  const title = `the trait bound \`${cx.print(bound)}\` is not satisfied`;
  if (keepsTitle) diagnostic.note(isUnsized ? 'the trait bound `Sized` is not satisfied' : title);
  else diagnostic.message = title;
  diagnostic.label(
    span,
    `the trait \`${printTraitPath(cx, isUnsized ? missing.bound : bound)}\` is not implemented for \`${cx.print(bound.args[0])}\``,
  );
  const parent = parentNodeOf(inference, expr);
  const isReceiver = parent?.kind === 'MethodCallExpr' && parent.receiver === expr;
  const alternatives = operators.map((operator) =>
    isReceiver ? wrapping(expr.span, `(${operator}`, ')') : prefixing(expr, operator),
  );
  diagnostic.suggestAlternatives(
    alternatives,
    `consider ${operators[0] === '&' ? '' : 'mutably '}borrowing here`,
    VERBOSE,
  );
  return true;
}

function borrowsThatMeet({ cx, inference, reason }: Missing, bound: TraitRef): string[] {
  const self = selfTypeOf(bound);
  // A call such as `Default::default()` was asked for a reference, and can only give the value.
  if (reason.kind === 'bound')
    return self.kind === 'ref' && holdsFor(inference, bound, self.pointee) ? [self.mutable ? '&mut ' : '&'] : [];
  return ['&', '&mut '].filter((operator) =>
    holdsFor(inference, bound, cx.ref(cx.erasedRegion, self, operator !== '&')),
  );
}

/** The bound that an argument, the result of a call or the iterable of a loop has to meet. */
function boundOnValue({ inference, bound, span, reason }: Missing): TraitRef | null {
  const isOfResult =
    reason.kind === 'bound' && reason.site?.span.start === span.start && exprAt(inference, span)?.kind === 'CallExpr';
  if (reason.kind !== 'argument' && rootReasonOf(reason).kind !== 'forLoop' && !isOfResult) return null;
  const direct = reason.kind === 'argument' ? reason.parent : reason;
  if (direct.kind === 'derived') {
    const outer = inference.resolve(direct.bound);
    const isBorrowed = reason.kind === 'argument' && withoutParens(reason.argument).kind === 'BorrowExpr';
    return typeof direct.via === 'string' || isBorrowed || isLangItem(outer.def, 'deref_mut') ? null : outer;
  }
  // Every reference has these, which says nothing of what was meant.
  const isVacuous =
    ['copy', 'clone', 'unpin', 'sized'].some((name) => isLangItem(bound.def, name)) ||
    isDiagnosticItem(bound.def, 'Send');
  return isVacuous ? null : bound;
}

/** `&T::f()` borrows the result of a call on `T`, where `<&T>::f()` would have worked. */
export function suggestQualifyingReference({
  cx,
  inference,
  diagnostic,
  bound,
  self,
  span,
  reason,
}: Missing): undefined {
  const root = rootReasonOf(reason);
  const call =
    root.kind === 'bound' &&
    root.site?.kind === 'PathExpr' &&
    root.site.span.start === span.start &&
    parentNodeOf(inference, root.site);
  const borrow = call && call.kind === 'CallExpr' && parentNodeOf(inference, call);
  if (root.kind !== 'bound' || !borrow || borrow.kind !== 'BorrowExpr') return;
  const reference = cx.ref(cx.erasedRegion, self, borrow.mutable);
  if (!holdsFor(inference, bound, reference)) return;
  const name = `associated function \`${root.item.name}\``;
  const message = `you likely meant to call the ${name} for type \`${cx.print(reference)}\`, but the code as written calls ${name} on type \`${cx.print(self)}\``;
  diagnostic.suggestEdits(wrapping(withRange(span, borrow.span.start, span.end), '<', '>'), message, VERBOSE);
}

export function suggestRemovingBorrows(missing: Missing): boolean {
  const { inference, diagnostic } = missing;
  const bound = outermostBound(missing);
  let type = selfTypeOf(bound);
  const edits: Edit[] = [];
  for (const [outer, inner] of writtenBorrows(missing)) {
    if (type.kind !== 'ref' || outer.span.expansion) return false;
    type = type.pointee;
    edits.push({ span: spanUntil(outer.span, spanSeenFrom(inner, outer.span)), replacement: '' });
    if (!mayHoldFor(inference, bound, type)) continue;
    diagnostic.suggestEdits(
      edits,
      edits.length === 1
        ? 'consider removing the leading `&`-reference'
        : `consider removing ${edits.length} leading \`&\`-references`,
      CERTAIN,
    );
    return true;
  }
  return false;
}

/** Each `&` at the error's place, with what it borrows. A variable stands for its initializer. */
function* writtenBorrows({ inference, span }: Missing): Generator<[Node, Node]> {
  let type: Node | null = nodeAt(inference, span, (node): node is ReferenceType => node.kind === 'ReferenceType');
  for (; type?.kind === 'ReferenceType'; type = type.type) yield [type, type.type];
  let expr = exprAt(inference, span);
  while (expr) {
    const inner = withoutParens(expr);
    if (inner.kind === 'BorrowExpr') yield [inner, inner.operand];
    const declaration = declarationOf(inference, inner);
    expr =
      inner.kind === 'BorrowExpr'
        ? inner.operand
        : declaration?.kind === 'LetStatement' && !declaration.type
          ? declaration.init
          : null;
  }
}

export function suggestOtherMutability({ cx, inference, diagnostic, bound, self, span, reason }: Missing): void {
  if (self.kind !== 'ref' || has(bound, HAS_VARIABLE) || /^[&\s]*'/.test(textOf(span))) return;
  const flipped = cx.ref(self.region, self.pointee, !self.mutable);
  if (!holdsFor(inference, bound, flipped)) return;
  if (reason.kind !== 'argument' || self.mutable || !textOf(span).startsWith('&')) {
    diagnostic.note(
      `\`${printTraitPath(cx, bound)}\` is implemented for \`${cx.print(flipped)}\`, but not for \`${cx.print(self)}\``,
    );
  } else if (!/^[&\s]*mut\b/.test(textOf(span))) {
    diagnostic.suggest(
      takeWhile(span, (character) => /[&\s]/.test(character)),
      '&mut ',
      "consider changing this borrow's mutability",
      CERTAIN,
    );
  }
}

export function suggestCloning({ cx, inference, diagnostic, bound, self, span, reason }: Missing): boolean {
  if (reason.kind !== 'argument' || self.kind !== 'ref' || self.mutable || self.pointee.kind !== 'param') return false;
  const param = self.pointee;
  const argument = withoutParens(reason.argument);
  if (
    argument.kind === 'BorrowExpr' ||
    adjustedTypeOf(inference, argument)?.kind !== 'ref' ||
    !mayHoldFor(inference, bound, param)
  )
    return false;
  if (!hasLangTrait(inference, param, 'clone'))
    suggestConstraining(cx, diagnostic, [{ param, text: 'Clone', trait: cx.langItem('clone') }]);
  if (argument.kind === 'MethodCallExpr' && argument.method.ident.name === 'clone') {
    const text = `this \`clone()\` copies the reference, which does not do anything, because \`${cx.print(param)}\` does not implement \`Clone\``;
    diagnostic.note(text, argument.method.ident.span);
  } else diagnostic.suggest(endOf(span), '.clone()', 'consider using clone here', VERBOSE);
  return true;
}

/** A pointer to an unsized type cannot become one to a `dyn` type, but a reference to that pointer can. */
export function suggestBorrowForCast({ cx, inference, diagnostic, bound, span, reason }: Missing): undefined {
  const root = rootReasonOf(reason);
  if (root.kind !== 'coercion' || !isLangItem(bound.def, 'sized')) return;
  const [source, target] = [root.source, root.target].map((type) => inference.resolve(type));
  if (source.kind !== 'ref' || target.kind !== 'ref' || target.mutable || target.pointee.kind !== 'dyn') return;
  const { principal, autoTraits } = target.pointee;
  if (![...(principal ? [principal] : []), ...autoTraits].every((each) => holdsFor(inference, each, source))) return;
  diagnostic.suggest(
    startOf(span),
    '&',
    `consider borrowing the value, since \`&${cx.print(source)}\` can be coerced into \`${cx.print(target)}\``,
  );
}

export function suggestSlicing({ cx, inference, diagnostic, bound, self, span, reason }: Missing): void {
  const array = self.kind === 'ref' ? self.pointee : self;
  if (array.kind !== 'array' || (reason.kind !== 'argument' && reason.kind !== 'operator')) return;
  const isSlice = (type: Type) => {
    const inner = type.kind === 'ref' ? type.pointee : type;
    return (
      inner.kind === 'slice' &&
      inner.element === array.element &&
      !(self.kind === 'ref' && type.kind === 'ref' && type.mutable && !self.mutable)
    );
  };
  const slice = similarImpls(cx, bound)
    .map(({ header }) => selfTypeOf(header))
    .find(isSlice);
  const expr: Expr | null = slice ? exprAt(inference, span) : null;
  if (!slice || !expr) return;
  const borrow = expr.kind === 'BorrowExpr' ? '' : slice.kind === 'ref' && slice.mutable ? '&mut ' : '&';
  diagnostic.suggestEdits(
    wrapping(span, borrow, '[..]'),
    `convert the array to a \`${cx.print(slice)}\` slice instead`,
    VERBOSE,
  );
}
