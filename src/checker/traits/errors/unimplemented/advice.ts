// What else an E0277 offers, in the order in which it is shown.

import { headSpanOf } from '../../../resolve/index.js';
import { fold, type GenericArg, HAS_VARIABLE, Has, has, isAutoTrait, isLangItem } from '../../../types/index.js';
import { noteOtherCallTrait } from '../calls/closure-kind.js';
import { verdictOn } from '../questions.js';
import { suggestAwaitBeforeTry, suggestPromisingFuture, suggestRemovingAwait } from '../suggestions/awaits.js';
import {
  suggestBorrowForCast,
  suggestOtherMutability,
  suggestQualifyingReference,
  suggestRemovingBorrows,
  suggestSlicing,
} from '../suggestions/borrows.js';
import { suggestCalling, suggestFnPointerCast } from '../suggestions/calls.js';
import { suggestDereferencing, suggestDereferencingIndex } from '../suggestions/derefs.js';
import { suggestDerive } from '../suggestions/derive.js';
import {
  suggestFloatLiteral,
  suggestSignedLiteral,
  suggestSwappingOperands,
  suggestUnaryTuple,
} from '../suggestions/operands.js';
import { suggestRestricting } from '../suggestions/restrict.js';
import { noteDiscardedValue, suggestRemovingSemicolon, suggestReturningResult } from '../suggestions/returns.js';
import { type Missing, outermostBound } from './context.js';
import { noteNamesake } from './namesakes.js';
import { describeOtherImpls } from './other-impls.js';

/** One that returns `true` has found a fix, which makes a list of other impls needless. */
const SUGGESTIONS: readonly ((missing: Missing) => boolean | undefined)[] = [
  noteDiscardedValue,
  suggestReturningResult,
  suggestQualifyingReference,
  suggestBorrowForCast,
  suggestFloatLiteral,
  suggestSignedLiteral,
  suggestDereferencingIndex,
  suggestDereferencing,
  suggestCalling,
  suggestFnPointerCast,
  suggestRemovingBorrows,
  suggestRemovingSemicolon,
  noteNamesake,
  suggestRemovingAwait,
  suggestDerive,
  suggestUnaryTuple,
  suggestAwaitBeforeTry,
];

export function addAdvice(missing: Missing, isExplained: boolean): void {
  const hasFix = SUGGESTIONS.map((suggest) => suggest(missing)).includes(true);
  const isUnsize = isLangItem(missing.bound.def, 'unsize');
  if (isUnsize) {
    missing.diagnostic.note(
      'all implementations of `Unsize` are provided automatically by the compiler, see <https://doc.rust-lang.org/stable/std/marker/trait.Unsize.html> for more information',
    );
  }
  addGeneralHelp(missing, isExplained || hasFix);
  if (!isUnsize) suggestOtherMutability(missing);
  suggestPromisingFuture(missing);
  suggestSwappingOperands(missing);
}

function addGeneralHelp(missing: Missing, hasFix: boolean): void {
  const { cx, inference, diagnostic, bound } = missing;
  const { def } = bound;
  if (noteOtherCallTrait(missing)) return;
  if (!has(bound, HAS_VARIABLE) && couldBeAssumed(missing)) suggestRestricting(inference, diagnostic, bound);
  else if (def.crate.isLocal && !isAutoTrait(def) && cx.implsOfTrait(def, null).length === 0) {
    diagnostic.help('this trait has no implementations, consider adding one', headSpanOf(def));
  } else if (!hasFix) {
    const outermost = outermostBound(missing);
    const isWorthListing = outermost !== bound && !isAutoTrait(outermost.def) && !outermost.def.attribute('lang');
    if (!describeOtherImpls(inference, diagnostic, bound) && isWorthListing)
      describeOtherImpls(inference, diagnostic, outermost);
    suggestSlicing(missing);
  }
}

/** Whether some choice of the generic parameters would meet the bound, so that a `where` clause could ask for it. */
function couldBeAssumed({ cx, inference, bound }: Missing): boolean {
  const variables = new Map<GenericArg, GenericArg>();
  const general = fold(cx, bound, Has.TypeParam, (arg) => {
    if (arg.kind === 'param' && !variables.has(arg)) variables.set(arg, inference.newType(null));
    return variables.get(arg) ?? null;
  });
  return general !== bound && verdictOn(inference, general) !== 'fails';
}
