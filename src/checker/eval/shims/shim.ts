// A shim is a body that the language supplies, built directly as a graph for concrete types.

import type { Instance } from '../../infer/index.js';
import { type Body, Graph, moveOf, type Operand, type Place, withStep } from '../../mir/index.js';
import { associatedItem, type GenericArgs, type Signature, type Type } from '../../types/index.js';
import type { Machine } from '../machine.js';

export class Shim extends Graph {
  readonly machine: Machine;
  readonly result: Place;
  readonly parameters: readonly Place[];

  constructor(machine: Machine, { inputs, output }: Pick<Signature, 'inputs' | 'output'>) {
    super(machine.cx.program.syntax.span);
    this.machine = machine;
    this.result = this.newLocal(output);
    this.parameters = inputs.map((type) => this.newLocal(type));
  }

  get body(): Body {
    return this.finish(this.parameters.length);
  }

  call(result: Place, { def, args }: Instance, operands: readonly Operand[]): void {
    this.perform({
      kind: 'call',
      callee: { kind: 'nothing', type: this.machine.cx.fnDef(def, args) },
      args: operands,
      result,
    });
  }

  callMethod(result: Place, trait: string, name: string, args: GenericArgs, operands: readonly Operand[]): void {
    const { cx } = this.machine;
    const def =
      associatedItem(cx.langItem(trait), name, 'value') ?? cx.session.unsupported(`\`${trait}::${name}\``, null);
    this.call(result, { def, args }, operands);
  }

  borrow(place: Place, mutable: boolean): Operand {
    const { cx } = this.machine;
    return this.compute(cx.ref(cx.erasedRegion, place.type, mutable), { kind: 'borrow', place });
  }

  fieldsOf(place: Place, variant = 0): Place[] {
    return this.machine.types
      .fieldsOf(place.type)
      [variant].map((type, index) => withStep(place, { kind: 'field', variant, index, type }));
  }

  moveTo(destination: Place, source: Place): void {
    this.assign(destination, { kind: 'use', operand: moveOf(source) });
  }

  /** Builds a branch for each variant of the place's type. */
  forEachVariant(place: Place, build: (variant: number) => void): void {
    const { types, cx } = this.machine;
    const cases = types.fieldsOf(place.type).map((_, variant) => [BigInt(variant), this.newBlock()] as const);
    const end = this.newBlock();
    this.end({
      kind: 'switch',
      operand: this.compute(cx.ints.u32, { kind: 'variant', place }),
      cases,
      otherwise: this.newBlock(),
    });
    for (const [variant, block] of cases) {
      this.current = block;
      build(Number(variant));
      this.goto(end);
    }
    this.current = end;
  }
}

export function behind(pointer: Place): Place {
  const type: Type = pointer.type;
  return type.kind === 'ref' || type.kind === 'pointer'
    ? withStep(pointer, { kind: 'deref', type: type.pointee })
    : pointer;
}
