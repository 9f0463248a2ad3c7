// Calls, drops and checks: the steps that may panic.
import { type Check, type Effect, type Operand, operandsOf } from '../../mir/index.js';
import { emitDrop } from './drops.js';
import { type Frame, inMemory } from './frame.js';
import { scalarOf, use } from './operands.js';
import { addressOf, locate, write } from './places.js';
import { bitsOf, endsOf, exactLiteral } from './scalars.js';

const CONSTANT_NODES: readonly (string | undefined)[] = ['ConstItem', 'StaticItem', 'AnonConst'];

export function emitEffect(f: Frame, effect: Effect): void {
  if (effect.kind === 'call') emitCall(f, effect);
  else if (effect.kind === 'drop') emitDrop(f, effect.place);
  else emitCheck(f, effect.check);
}

function emitCall(f: Frame, { callee, args, result }: Extract<Effect, { kind: 'call' }>): void {
  const type = f.resolve(callee.type);
  const slot = type.kind === 'fnDef' ? f.machine.slotOf(type) : use(f, callee);
  const routine = `F[${type.kind !== 'fnDef' && f.machine.checked ? `m.indexBehind('function',${slot})` : slot}]`;
  // rustc counts the calls that the user wrote, not those within our model of std.
  if (f.machine.checked && f.owner) f.emit('m.step();');
  const values = args.map((arg) => argument(f, arg));
  const target = locate(f, result);
  if (f.layoutOf(target.type).scalar) {
    // The call may move the memory, so it must end before the store begins.
    f.emit(`t=${routine}(${values});`);
    write(f, target, 't');
  } else f.emit(`${routine}(${[addressOf(target), ...values]});`);
  for (const flag of f.moves.flagsOf(result)) f.emit(`f${flag}=true;`);
}

/** The callee may change its parameters where they are, so it gets a copy of what is not moved to it. */
function argument(f: Frame, operand: Operand): string {
  const type = f.resolve(operand.type);
  const value = use(f, operand);
  if (operand.kind === 'move' || f.layoutOf(type).scalar) return value;
  const slot = f.newSlot(type);
  write(f, inMemory(type, slot), value);
  return slot;
}

function emitCheck(f: Frame, check: Check): void {
  const operands = operandsOf(check);
  const values = operands.map((operand) => use(f, operand));
  const failure = failureOf(f, check, values);
  if (failure)
    f.emit(
      `if(${failure})m.fail(${f.refer({ check, types: operands.map(({ type }) => f.resolve(type)) })},${values});`,
    );
}

function failureOf(f: Frame, check: Check, [a, b]: readonly string[]): string | null {
  if (check.kind === 'bounds') return `${a}>=${b}`;
  const scalar = scalarOf(f, operandsOf(check)[0].type);
  const [min, max] = endsOf(scalar).map((limit) => exactLiteral(scalar, limit));
  const operator = check.kind === 'negation' ? 'negate' : check.operator;
  if (operator === '/' || operator === '%') return `${b}==0||${b}==-1&&${a}===${min}`;
  // A constant overflows whatever the flags say.
  if (!f.machine.cx.session.options.overflowChecks && !CONSTANT_NODES.includes(f.owner?.node.kind)) return null;
  if (operator === 'negate') return `${a}===${min}`;
  return operator === '<<' || operator === '>>'
    ? `${b}<0||${b}>=${bitsOf(scalar)}`
    : `(t=${a} ${operator} ${b})<${min}||t>${max}`;
}
