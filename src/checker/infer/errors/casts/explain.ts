// Casts that the language does not allow.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { surround } from '../../../../diagnostics/edits.js';
import { startOf } from '../../../../source/span.js';
import { spanUntil } from '../../../syntax/spans.js';
import { isIntegral, isNumeric } from '../../../types/index.js';
import type { Cast } from '../../casts/casts.js';
import type { CastFault } from '../../casts/table.js';
import type { BodyContext } from '../../context.js';
import { bare, peelBorrows } from '../../syntax.js';
import { CERTAIN, isStdType, VERBOSE } from '../advice.js';
import { type BadCast, badCast, castError, invalidCast, wrapOperand } from './bad-cast.js';
import { explainNonPrimitive, suggestIsEmpty } from './non-primitive.js';
import {
  explainAddedAutoTraits,
  explainAddressToWide,
  explainDifferentMetadata,
  explainUnknownKind,
} from './pointers.js';

const EXPLANATIONS: Readonly<Record<CastFault, (cast: BadCast) => DiagnosticBuilder>> = {
  'non-primitive': explainNonPrimitive,
  invalid: invalidCast,
  'to-bool': explainToBool,
  'to-char': explainToChar,
  'enum-with-drop': (cast) =>
    castError(cast, `cannot cast enum ${cast.source} into integer ${cast.target} because it implements \`Drop\``, null),
  'foreign-non-exhaustive': (cast) =>
    invalidCast(cast).note("cannot cast an enum with a non-exhaustive variant when it's defined in another crate"),
  'needs-deref': explainNeedsDeref,
  'via-int': (cast) => invalidCast(cast).help('cast through an integer first'),
  'via-pointer': (cast) => explainViaPointer(cast, 'raw'),
  'via-thin-pointer': (cast) => explainViaPointer(cast, 'thin'),
  'unknown-source': (cast) => explainUnknownKind(cast, 'from'),
  'unknown-target': (cast) => explainUnknownKind(cast, 'to'),
  'thin-to-wide': (cast) =>
    castError(cast, `cannot cast thin pointer ${cast.source} to wide pointer ${cast.target}`, 'E0607'),
  'address-to-wide': explainAddressToWide,
  'different-metadata': explainDifferentMetadata,
  'adds-auto-trait': explainAddedAutoTraits,
};

export function explainCastFault(bx: BodyContext, cast: Cast, fault: CastFault): DiagnosticBuilder {
  return EXPLANATIONS[fault](badCast(bx, cast));
}

export function castToUnsized(bx: BodyContext, written: Cast): DiagnosticBuilder {
  const cast = badCast(bx, written);
  const { expr, from, source, target } = cast;
  const diagnostic = castError(cast, `cast to unsized type: ${source} as ${target}`, 'E0620');
  const { span } = expr.type;
  if (from.kind === 'ref') {
    const borrow = from.mutable ? '&mut ' : '&';
    return diagnostic.suggest(startOf(span), borrow, 'consider casting to a reference instead', CERTAIN);
  }
  if (isStdType(from, 'Box'))
    return diagnostic.suggestEdits(surround(span, 'Box<', '>'), 'you can cast to a `Box` instead', CERTAIN);
  return diagnostic.help('consider using a box or reference as appropriate', cast.operandSpan);
}

function explainToBool(cast: BadCast): DiagnosticBuilder {
  const diagnostic = castError(cast, `cannot cast ${cast.source} as \`bool\``, 'E0054');
  return isNumeric(cast.from)
    ? diagnostic.suggest(cast.tailSpan, ' != 0', 'compare with zero instead', CERTAIN)
    : diagnostic.label(cast.expr.span, 'unsupported cast');
}

function explainToChar(cast: BadCast): DiagnosticBuilder {
  const { bx, expr, from } = cast;
  const diagnostic = castError(cast, `only \`u8\` can be cast as \`char\`, not ${cast.source}`, 'E0604');
  diagnostic.label(expr.span, 'invalid cast');
  const message = 'consider using `char::from_u32` instead';
  if (from === bx.cx.ints.u32)
    return diagnostic.suggestEdits(wrapOperand(cast, 'char::from_u32(', ')'), message, VERBOSE);
  if (from === bx.cx.ints.i8) return diagnostic.help('consider casting from `u8` instead', expr.span);
  return isNumeric(from) ? diagnostic.help(`${message} (via a \`u32\`)`, expr.span) : diagnostic;
}

function explainNeedsDeref(cast: BadCast): DiagnosticBuilder {
  const { expr, operandSpan } = cast;
  if (bare(expr.operand).kind !== 'BorrowExpr')
    return invalidCast(cast).suggest(startOf(operandSpan), '*', 'dereference the expression', CERTAIN);
  const borrow = spanUntil(operandSpan, peelBorrows(expr.operand).span);
  return invalidCast(cast).suggest(borrow, '', 'remove the unneeded borrow', CERTAIN);
}

function explainViaPointer(cast: BadCast, kind: 'raw' | 'thin'): DiagnosticBuilder {
  const diagnostic = invalidCast(cast);
  if (isIntegral(cast.to)) diagnostic.help(`cast through a ${kind} pointer first`);
  suggestIsEmpty(cast, diagnostic);
  return diagnostic;
}
