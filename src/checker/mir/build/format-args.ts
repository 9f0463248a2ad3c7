// `format_args!` becomes a reference to an array of the model's `fmt::rt::Piece`.
import type { Def } from '../../resolve/index.js';
import type { FormatArgsExpr, FormatCount, FormatPlaceholder } from '../../syntax/ast/index.js';
import { associatedItem, type Type } from '../../types/index.js';
import { copyOf, type Operand, type Place } from '../body.js';
import type { Builder } from './builder.js';
import { dereference } from './places.js';
import { lowerBorrowed } from './values.js';

const [TEXT, VALUE] = [0, 1];

/** In the order of the bits of `fmt::rt::Options::flags`. */
const FLAGS: readonly ((placeholder: FormatPlaceholder) => boolean)[] = [
  ({ sign }) => sign === '+',
  ({ sign }) => sign === '-',
  ({ alternate }) => alternate,
  ({ zeroPad }) => zeroPad,
  ({ debugHex }) => debugHex === 'x',
  ({ debugHex }) => debugHex === 'X',
  ({ width }) => width !== null,
  ({ precision }) => precision !== null,
  ({ align }) => align === '<',
  ({ align }) => align === '^',
  ({ align }) => align === '>',
];

export function lowerFormatArgs(b: Builder, destination: Place, expr: FormatArgsExpr): void {
  const { cx } = b;
  const references = expr.args.map(({ value }) => {
    const reference = b.newLocal(b.refTo(b.results.adjustedTypeOf(value) ?? cx.error, false));
    b.assign(reference, { kind: 'borrow', place: lowerBorrowed(b, value, reference.type) });
    return reference;
  });
  const pieceType = cx.adt(itemOf(b, 'rt::Piece'), []);
  const fields = expr.pieces.map((piece) => {
    if (typeof piece !== 'string')
      return b.compute(pieceType, { kind: 'aggregate', variant: VALUE, fields: describe(b, piece, references) });
    return b.compute(pieceType, {
      kind: 'aggregate',
      variant: TEXT,
      fields: [{ kind: 'data', value: piece, type: b.refTo(cx.str, false) }],
    });
  });
  const pieces = b.newLocal(cx.array(pieceType, cx.usizeConst(fields.length)));
  if (references.length === 0) b.locals[pieces.local].storage = 'promoted';
  b.assign(pieces, { kind: 'aggregate', variant: 0, fields });
  const slice = b.compute(b.refTo(cx.slice(pieceType), false), {
    kind: 'cast',
    cast: 'unsize',
    operand: b.borrow(pieces, false),
  });
  b.assign(destination, { kind: 'aggregate', variant: 0, fields: [slice] });
}

function itemOf({ cx, span }: Builder, path: string): Def {
  return cx.program.stdItem(`core::fmt::${path}`, 'type') ?? cx.session.unsupported(`\`fmt::${path}\``, span);
}

/** The value, the function that formats it, and the options. */
function describe(b: Builder, placeholder: FormatPlaceholder, references: readonly Place[]): Operand[] {
  const { cx } = b;
  const reference = references[placeholder.argument];
  const erased = cx.pointer(cx.unit, false);
  const def =
    associatedItem(itemOf(b, placeholder.trait), 'fmt', 'value') ?? cx.session.unsupported('formatting', b.span);
  const method = b.functionOperand({ def, args: [reference.type.kind === 'ref' ? reference.type.pointee : cx.error] });
  const scalar = (value: number, type: Type): Operand => ({ kind: 'scalar', value: BigInt(value), type });
  const count = (given: FormatCount | null): Operand =>
    given?.kind === 'argument' ? countAt(b, references[given.index]) : scalar(given?.value ?? 0, cx.ints.usize);
  const flags = FLAGS.reduce((bits, isSet, bit) => bits | (Number(isSet(placeholder)) << bit), 0);
  const options = [
    scalar(placeholder.fill?.codePointAt(0) ?? 0x20, cx.char),
    scalar(flags, cx.ints.u32),
    count(placeholder.width),
    count(placeholder.precision),
  ];
  return [
    b.compute(erased, { kind: 'cast', cast: 'scalar', operand: copyOf(reference) }),
    b.compute(erased, { kind: 'cast', cast: 'reify', operand: method }),
    b.compute(cx.adt(itemOf(b, 'rt::Options'), []), { kind: 'aggregate', variant: 0, fields: options }),
  ];
}

function countAt(b: Builder, place: Place): Operand {
  return place.type.kind === 'ref' ? countAt(b, dereference(b, place, place.type.pointee)) : copyOf(place);
}
