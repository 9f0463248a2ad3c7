// A body as text, for `--emit mir`. It is for reading, and may change in any release.
import type { TypeContext } from '../../types/index.js';
import type { BasicBlock, Body, Check, Effect, Operand, Place, Rvalue, Step, Terminator } from '../body.js';

export function printBody(cx: TypeContext, name: string, { locals, parameterCount, blocks }: Body): string {
  const declared = locals.map(({ type }, local) => `_${local}: ${cx.print(type)}`);
  const variables = locals.map(({ name: variable, storage }, local) => {
    const remarks = [variable, storage === 'stack' ? null : storage].filter(Boolean).join(', ');
    return local > parameterCount || remarks ? `    let ${declared[local]};${remarks && ` // ${remarks}`}\n` : '';
  });
  const header = `${name}(${declared.slice(1, parameterCount + 1).join(', ')}) -> ${cx.print(locals[0].type)}`;
  return `${header} {\n${variables.join('')}${blocks.map((block) => blockText(cx, block)).join('')}}\n`;
}

function blockText(cx: TypeContext, { id, isCleanup, statements, terminator }: BasicBlock): string {
  const lines = statements.map(({ place, value }) => `${placeText(place)} = ${valueText(cx, place, value)}`);
  const body = [...lines, terminatorText(cx, terminator)].map((line) => `        ${line};\n`).join('');
  return `    bb${id}${isCleanup ? ' (cleanup)' : ''}:\n${body}`;
}

function placeText({ local, steps }: Place): string {
  return steps.reduce(stepText, `_${local}`);
}

function stepText(outer: string, step: Step): string {
  switch (step.kind) {
    case 'deref':
      return `(*${outer})`;
    case 'field':
      return step.variant > 0 ? `(${outer} as variant ${step.variant}).${step.index}` : `${outer}.${step.index}`;
    case 'index':
      return `${outer}[_${step.local}]`;
    case 'element':
      return `${outer}[${step.index}]`;
    case 'subslice':
      return `${outer}[${step.prefix}..${step.suffix > 0 ? -step.suffix : ''}]`;
  }
}

function operandText(cx: TypeContext, operand: Operand): string {
  switch (operand.kind) {
    case 'copy':
    case 'move':
      return `${operand.kind} ${placeText(operand.place)}`;
    case 'scalar':
      return operand.type.kind === 'int'
        ? `${operand.value}_${operand.type.name}`
        : cx.print(cx.constValue(operand.type, operand.value));
    case 'float':
      return `${operand.value}_${cx.print(operand.type)}`;
    case 'data':
      return typeof operand.value === 'string' ? JSON.stringify(operand.value) : `&[${operand.value.join(', ')}]`;
    case 'nothing':
      return operand.type.kind === 'fnDef' ? cx.printPath(operand.type.def, 'trimmed', operand.type.args) : '()';
    case 'named':
      return `const ${cx.printPath(operand.instance.def, 'trimmed', operand.instance.args)}`;
    case 'parameter':
      return `const ${cx.print(operand.value)}`;
    case 'discriminant':
      return `discriminant(${cx.printPath(operand.variant)})`;
    case 'static':
      return `&raw static ${cx.printPath(operand.def)}`;
  }
}

const listText = (cx: TypeContext, operands: readonly Operand[]): string =>
  operands.map((operand) => operandText(cx, operand)).join(', ');

function valueText(cx: TypeContext, { type }: Place, value: Rvalue): string {
  switch (value.kind) {
    case 'use':
      return operandText(cx, value.operand);
    case 'borrow':
      return `&${type.kind === 'pointer' ? 'raw ' : ''}${'mutable' in type && type.mutable ? 'mut ' : ''}${placeText(value.place)}`;
    case 'unary':
      return `${value.operator}${operandText(cx, value.operand)}`;
    case 'binary':
      return `${operandText(cx, value.left)} ${value.operator} ${operandText(cx, value.right)}`;
    case 'cast':
      return `${operandText(cx, value.operand)} as ${cx.print(type)} (${value.cast})`;
    case 'aggregate': {
      const variant =
        type.kind === 'adt' && type.def.kind !== 'struct' ? `::${type.def.children[value.variant].name}` : '';
      return `${type.kind === 'adt' ? type.def.name : type.kind}${variant}(${listText(cx, value.fields)})`;
    }
    case 'not-lowered':
      return `<${value.construct}>`;
    case 'repeat':
      return `[${operandText(cx, value.operand)}; _]`;
    default:
      return `${value.kind}(${placeText(value.place)})`;
  }
}

function terminatorText(cx: TypeContext, terminator: Terminator): string {
  if (terminator.kind === 'goto') return `goto bb${terminator.next.id}`;
  if (terminator.kind === 'switch') {
    const cases = terminator.cases.map(([value, { id }]) => `${value}: bb${id}, `).join('');
    return `switch ${operandText(cx, terminator.operand)} [${cases}otherwise: bb${terminator.otherwise.id}]`;
  }
  if (!('next' in terminator)) return terminator.kind;
  return `${effectText(cx, terminator)} -> bb${terminator.next.id}${terminator.unwind ? `, unwind bb${terminator.unwind.id}` : ''}`;
}

function effectText(cx: TypeContext, effect: Effect): string {
  if (effect.kind === 'call')
    return `${placeText(effect.result)} = ${operandText(cx, effect.callee)}(${listText(cx, effect.args)})`;
  return effect.kind === 'drop' ? `drop(${placeText(effect.place)})` : `check(${checkText(cx, effect.check)})`;
}

function checkText(cx: TypeContext, check: Check): string {
  if (check.kind === 'negation') return `-${operandText(cx, check.operand)}`;
  if (check.kind === 'bounds') return `${operandText(cx, check.index)} < ${operandText(cx, check.length)}`;
  return `${operandText(cx, check.left)} ${check.operator} ${operandText(cx, check.right)}`;
}
