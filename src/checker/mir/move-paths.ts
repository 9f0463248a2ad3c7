// The parts of a body's locals that can be moved out on their own. Each has a flag, set while it holds a value.

import type { Type } from '../types/index.js';
import { isBox } from '../types/index.js';
import { type Body, operandsOf, type Place, type Step } from './body.js';

export interface MovePath {
  readonly flag: number;
  readonly parts: Map<string, MovePath>;
}

function keyOfStep(step: Step): string {
  return step.kind === 'field'
    ? `${step.variant}.${step.index}`
    : step.kind === 'element'
      ? `${step.index}`
      : step.kind;
}

export class MovePaths {
  /** How many flags there are. */
  count = 0;
  readonly #body: Body;
  readonly #resolve: (type: Type) => Type;
  readonly #roots = new Map<number, MovePath>();

  /** Only the locals that `needsDrop` are tracked. `resolve` makes the body's types concrete. */
  constructor(body: Body, resolve: (type: Type) => Type, needsDrop: (type: Type) => boolean) {
    this.#body = body;
    this.#resolve = resolve;
    for (const { terminator } of body.blocks) {
      if (terminator.kind !== 'drop' || this.#roots.has(terminator.place.local)) continue;
      const { local } = terminator.place;
      if (needsDrop(resolve(body.locals[local].type))) this.#roots.set(local, this.#newPath());
    }
    for (const { statements, terminator } of this.#roots.size > 0 ? body.blocks : []) {
      const operands = [...statements.map(({ value }) => value), terminator].flatMap(operandsOf);
      for (const operand of operands) if (operand.kind === 'move') this.#pathsOf(operand.place, true);
    }
  }

  /** The flags that a move out of the place clears, and that an assignment to it sets. */
  flagsOf(place: Place): number[] {
    return this.#pathsOf(place, false).flatMap(flagsUnder);
  }

  /** The path of the place, or else of the nearest one around it. `null` if it is not owned by a local. */
  nearest({ local, steps }: Place): { readonly path: MovePath; readonly isExact: boolean } | null {
    let path = this.#roots.get(local);
    let [container, isExact] = [this.#body.locals[local].type, true];
    for (const step of steps) {
      if (!path || (step.kind === 'deref' && !isBox(this.#resolve(container)))) return null;
      const part: MovePath | undefined = isExact ? path.parts.get(keyOfStep(step)) : undefined;
      [path, container, isExact] = [part ?? path, step.type, part !== undefined];
    }
    return path ? { path, isExact } : null;
  }

  /** A part of an array pattern may be several elements, so there may be several. */
  #pathsOf({ local, steps }: Place, creates: boolean): MovePath[] {
    const root = this.#roots.get(local);
    let paths = root ? [root] : [];
    let container = this.#body.locals[local].type;
    for (const step of paths.length > 0 ? steps : []) {
      const keys = keysOf(this.#resolve(container), step);
      if (!keys) return creates || step.kind === 'deref' ? [] : paths;
      paths = paths.flatMap(({ parts }) =>
        keys.flatMap((key) => parts.get(key) ?? (creates ? this.#addPart(parts, key) : [])),
      );
      container = step.type;
    }
    return paths;
  }

  #addPart(parts: MovePath['parts'], key: string): MovePath {
    const path = this.#newPath();
    parts.set(key, path);
    return path;
  }

  #newPath(): MovePath {
    return { flag: this.count++, parts: new Map() };
  }
}

/** `null` where the step leads to nothing with a flag of its own: a union moves as a whole. */
function keysOf(container: Type, step: Step): string[] | null {
  if (step.kind === 'deref') return isBox(container) ? ['deref'] : null;
  if (step.kind === 'field')
    return container.kind === 'adt' && container.def.kind === 'union' ? null : [keyOfStep(step)];
  if (container.kind !== 'array' || container.length.kind !== 'constValue' || step.kind === 'index') return [];
  const length = Number(container.length.value);
  if (step.kind === 'element') return [`${step.index < 0 ? length + step.index : step.index}`];
  return Array.from({ length: length - step.prefix - step.suffix }, (_, index) => `${step.prefix + index}`);
}

export function flagsUnder({ flag, parts }: MovePath): number[] {
  return [flag, ...[...parts.values()].flatMap(flagsUnder)];
}
