import type { Constant, Operand } from '../../mir/index.js';
import type { Type } from '../../types/index.js';
import type { Scalar } from '../layout/layout.js';
import { type Frame, inMemory } from './frame.js';
import { locate, read } from './places.js';
import { floatLiteral, integerLiteral } from './scalars.js';

export function scalarOf(f: Frame, generic: Type): Scalar {
  const type = f.resolve(generic);
  return (
    f.layoutOf(type).scalar ??
    f.machine.cx.session.unsupported(`this operation on \`${f.machine.cx.print(type)}\``, null)
  );
}

/** A scalar's value, or the address of anything else. A move clears the flags of what it takes. */
export function use(f: Frame, operand: Operand): string {
  if (!('place' in operand)) return constant(f, operand);
  if (operand.kind === 'move') for (const flag of f.moves.flagsOf(operand.place)) f.emit(`f${flag}=false;`);
  return read(f, locate(f, operand.place));
}

function constant(f: Frame, operand: Constant): string {
  const { constants, types, runtime } = f.machine;
  const type = f.resolve(operand.type);
  switch (operand.kind) {
    case 'scalar':
      return integerLiteral(scalarOf(f, type), operand.value);
    case 'float':
      return floatLiteral(operand.value);
    case 'nothing':
      return 'fp';
    case 'discriminant':
      constants.waitAt(operand.span);
      return integerLiteral(scalarOf(f, type), f.machine.layouts.discriminantOf(operand.variant));
    case 'static':
      return `${constants.addressOfStatic(operand.def)}`;
    case 'data': {
      const address = constants.addressOfData(operand.value);
      return `${f.layoutOf(type).scalar ? runtime.address(address) : address}`;
    }
    case 'parameter': {
      const value = types.resolve(operand.value, f.args);
      return integerLiteral(scalarOf(f, type), value.kind === 'constValue' ? value.value : types.giveUp(value));
    }
    case 'named': {
      const { def, args } = operand.instance;
      const instance = { def, args: args.map((arg) => types.resolve(arg, f.args)) };
      return read(f, inMemory(type, `${constants.addressOf(instance, type, f.owner && operand.span)}`));
    }
  }
}
