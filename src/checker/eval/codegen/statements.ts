import type { Operand, Rvalue, Statement } from '../../mir/index.js';
import { emitCast } from './casts.js';
import { type Frame, inMemory, type Location } from './frame.js';
import { guardInhabited, guardScalar } from './guards.js';
import { scalarOf, use } from './operands.js';
import { addressOf, elementOf, fieldOf, lengthOf, locate, variantOf, write, writePointer, writeTag } from './places.js';
import { binary, unary } from './scalars.js';

const NOT_LOWERED = { asm: 'inline assembly', async: '`async` code' };

export function emitStatement(f: Frame, statement: Statement): void {
  const { place, value } = statement;
  if (value.kind === 'not-lowered')
    f.machine.cx.session.unsupported(`running ${NOT_LOWERED[value.construct]}`, statement.span);
  const target = locate(f, place);
  emitValue(f, target, value);
  guardInhabited(f, statement, () => addressOf(target));
  for (const flag of f.moves.flagsOf(place)) f.emit(`f${flag}=true;`);
}

function emitValue(f: Frame, target: Location, value: Rvalue): void {
  switch (value.kind) {
    case 'use':
      return write(f, target, use(f, value.operand));
    case 'borrow':
      return writePointer(f, target, locate(f, value.place, false));
    case 'unary': {
      const operand = guardScalar(f, value.operand, use(f, value.operand));
      return write(
        f,
        target,
        target.type.kind === 'bool' ? `${operand}^1` : unary(value.operator, scalarOf(f, target.type), operand),
      );
    }
    case 'binary':
      return write(f, target, binaryValue(f, value));
    case 'cast':
      return emitCast(f, target, value.cast, value.operand);
    case 'aggregate':
      return emitAggregate(f, target, value.variant, value.fields);
    case 'repeat':
      return emitRepeat(f, target, value.operand);
    case 'variant':
      return write(f, target, variantOf(f, locate(f, value.place)));
    case 'length':
      return write(f, target, `BigInt.asUintN(64,BigInt(${lengthOf(f, locate(f, value.place, false))}))`);
    case 'offset-of': {
      const whole = inMemory(f.resolve(f.body.locals[value.place.local].type), '0');
      const part = value.place.steps.reduce(
        (outer, step) => (step.kind === 'field' ? fieldOf(f, outer, step.variant, step.index) : outer),
        whole,
      );
      return write(f, target, `BigInt(${addressOf(part)})`);
    }
  }
}

function binaryValue(f: Frame, { operator, left, right }: Extract<Rvalue, { kind: 'binary' }>): string {
  const type = f.resolve(left.type);
  const [a, b] = [left, right].map((operand) => guardScalar(f, operand, use(f, operand)));
  if (f.layoutOf(type).scalar) return binary(operator, scalarOf(f, type), a, b, scalarOf(f, right.type));
  if (type.kind === 'ref') return `+m.isSameText(${a},${b})`;
  // Wide pointers are ordered by address, then by metadata.
  const order = `(m.address(${a})-m.address(${b})||m.address(${a}+8)-m.address(${b}+8))`;
  return binary(operator, 'f64', order, '0', 'f64');
}

function emitAggregate(f: Frame, target: Location, variant: number, fields: readonly Operand[]): void {
  const { type } = target;
  const isUnion = type.kind === 'adt' && type.def.kind === 'union';
  for (const [index, operand] of fields.entries()) {
    const part =
      type.kind === 'array'
        ? elementOf(f, target, `${index}`)
        : isUnion
          ? fieldOf(f, target, 0, variant)
          : fieldOf(f, target, variant, index);
    write(f, part, use(f, operand));
  }
  writeTag(f, addressOf(target), f.layoutOf(type), variant);
}

function emitRepeat(f: Frame, target: Location, operand: Operand): void {
  const count = f.machine.layouts.lengthOf(target.type);
  if (count === 0) return;
  const first = elementOf(f, target, '0');
  write(f, first, use(f, operand));
  f.emit(`m.repeat(${addressOf(first)},${f.layoutOf(first.type).size},${count});`);
}
