import { fieldTypes, type Host } from '../host.js';
import { type Constructor, NEVER, WILDCARD, type Witness } from '../pattern.js';
import { isEmpty } from '../split/split.js';
import type { List } from './matrix.js';

/** A value that no row matches, as a pattern for each column. */
export type WitnessRow<Type> = List<Witness<Type>>;

function makeWitness<Type>(head: Constructor, type: Type, fields: readonly Witness<Type>[]): Witness<Type> {
  return { ...head, type, fields };
}

/** Undoes a specialisation: the first `arity` patterns become the fields of one. */
export function wrapFields<Type>(
  row: WitnessRow<Type>,
  head: Constructor,
  type: Type,
  arity: number,
): WitnessRow<Type> {
  const fields: Witness<Type>[] = [];
  let tail = row;
  for (; tail && fields.length < arity; tail = tail.tail) fields.push(tail.head);
  return { head: makeWitness(head, type, fields), tail };
}

/** The pattern for all values that `head` builds. For a type with no values, that is `never`. */
export function anyBuiltBy<Type>(host: Host<Type>, head: Constructor, type: Type): Witness<Type> {
  if (head.kind === 'wildcard') return makeWitness(isEmpty(host.constructorsOf(type)) ? NEVER : head, type, []);
  return makeWitness(
    head,
    type,
    fieldTypes(host, type, head).map((field) => anyBuiltBy(host, WILDCARD, field)),
  );
}
