// A body becomes one JavaScript function: a loop around a `switch`, with a case for each block that is jumped to.
import { type BasicBlock, type Body, successorsOf, type Terminator } from '../../mir/index.js';
import type { Def } from '../../resolve/index.js';
import type { GenericArgs } from '../../types/index.js';
import * as faults from '../errors/faults.js';
import type { Machine } from '../machine.js';
import { IN_CLEANUP, NO_CLEANUP, type Routine } from '../runtime.js';
import { emitEffect } from './effects.js';
import { Frame } from './frame.js';
import { emitOrFail, emitSite, emitThrow, guardScalar, siteOf } from './guards.js';
import { scalarOf, use } from './operands.js';
import { read, write } from './places.js';
import { integerLiteral } from './scalars.js';
import { emitStatement } from './statements.js';

export function compileBody(machine: Machine, body: Body, args: GenericArgs, owner: Def | null): Routine {
  const f = new Frame(machine, body, args, owner);
  const parameters = receiveParameters(f);
  const prologue = f.lines.splice(0).join('');
  // A panic ends a constant at once.
  const unwinds = !machine.checked && body.blocks.some((block) => block.isCleanup && hasWork(f, block.terminator));
  emitBlocks(f, unwinds ? body.blocks : body.blocks.filter(({ isCleanup }) => !isCleanup), unwinds);

  const flags = Array.from({ length: f.moves.count }, (_, flag) => `f${flag}=false`);
  const loop = `for(;;)switch(b){${f.lines.join('\n')}}`;
  const landing = `m.land(thrown,u,d,fp+${f.size});panic=thrown;b=u;u=${IN_CLEANUP};`;
  const source = `return function(${parameters}){
    const sp=m.stackTop,fp=m.enter(${f.size},${f.align}),d=m.depth;
    let ${['b=0', `u=${NO_CLEANUP}`, 't', 'panic', ...flags, ...f.variables]};${prologue}
    ${unwinds ? `for(;;)try{${loop}}catch(thrown){${landing}}` : loop}}`;
  return new Function('m', 'F', 'K', `'use strict';${source}`)(machine.runtime, machine.runtime.routines, f.table);
}

function receiveParameters(f: Frame): string[] {
  const names = f.layoutOf(f.homeOf(0).type).scalar ? [] : ['a0'];
  for (let local = 1; local <= f.body.parameterCount; local++) {
    const home = f.homeOf(local);
    names.push(`a${local}`);
    if (f.layoutOf(home.type).scalar) write(f, home, `a${local}`);
    for (const flag of f.moves.flagsOf({ local, steps: [], type: home.type })) f.emit(`f${flag}=true;`);
  }
  return names;
}

/** A generic body drops many things that turn out to need no dropping. */
function hasWork(f: Frame, terminator: Terminator): boolean {
  return terminator.kind === 'drop'
    ? f.machine.types.needsDrop(f.resolve(terminator.place.type))
    : 'unwind' in terminator;
}

function emitBlocks(f: Frame, blocks: readonly BasicBlock[], unwinds: boolean): void {
  const targets = new Set(
    blocks.flatMap(({ id, terminator }) =>
      successorsOf(terminator).filter((next) => next.id !== id + 1 || next.isCleanup || terminator.kind === 'switch'),
    ),
  );
  for (const block of blocks) {
    if (block.id === 0 || targets.has(block)) f.emit(`case ${block.id}:`);
    for (const statement of block.statements) {
      if (f.machine.checked) emitSite(f, statement.span);
      emitOrFail(f, () => emitStatement(f, statement));
    }
    emitTerminator(f, block, unwinds);
  }
}

function emitReturn(f: Frame): void {
  const result = f.layoutOf(f.homeOf(0).type).scalar ? read(f, f.homeOf(0)) : 'undefined';
  f.emit(`t=${result};${f.machine.checked ? 'm.leave(sp)' : 'm.stackTop=sp'};m.depth=d-1;return t;`);
}

function emitTerminator(f: Frame, block: BasicBlock, unwinds: boolean): void {
  const { terminator } = block;
  const jump = ({ id }: BasicBlock): string => `${id <= block.id ? 'm.step();' : ''}b=${id};continue;`;
  switch (terminator.kind) {
    case 'return':
      return emitReturn(f);
    case 'resume':
      return f.emit(`u=${NO_CLEANUP};throw panic;`);
    case 'unreachable':
      if (f.machine.checked) return emitThrow(f, faults.unreachable());
      return f.emit(
        `${f.refer(() => f.machine.cx.session.unsupported('a program with undefined behaviour', null))}();`,
      );
    case 'switch': {
      const scalar = scalarOf(f, terminator.operand.type);
      const tested = guardScalar(f, terminator.operand, use(f, terminator.operand));
      const cases = terminator.cases.map(
        ([value, next]) => `case ${integerLiteral(scalar, value)}:${next.id === block.id + 1 ? 'break;' : jump(next)}`,
      );
      return f.emit(`switch(${tested}){${cases.join('')}default:${jump(terminator.otherwise)}}`);
    }
  }
  if (terminator.kind !== 'goto' && hasWork(f, terminator)) {
    if (unwinds && !block.isCleanup) f.emit(`u=${terminator.unwind?.id ?? NO_CLEANUP};`);
    emitSite(f, siteOf(f, terminator));
    emitOrFail(f, () => emitEffect(f, terminator));
  } else if (f.machine.checked && terminator.next.id <= block.id) emitSite(f, terminator.span);
  if (terminator.next.id !== block.id + 1) f.emit(jump(terminator.next));
}
