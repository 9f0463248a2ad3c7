import type { Def } from '../../resolve/index.js';
import { causeAt, type Inference, implementsTrait, mayHold } from '../../traits/index.js';
import { isLangItem, reprWords, type Type, type TypeContext } from '../../types/index.js';
import { hasFiniteSize } from '../data/recursion.js';
import type { Proof } from '../proof.js';
import { fieldsOf, typeSpanOf } from '../syntax.js';
import { beginProof, requireClauses } from './clauses.js';

export function checkFields(cx: TypeContext, adt: Def): void {
  const proof = beginProof(cx, adt);
  for (const { fields } of cx.variantsOf(adt)) {
    const types = fields.map((field) => proof.requireTypeOf(field, typeSpanOf(field)));
    for (const [index, field] of fields.entries()) {
      const isLast = index === fields.length - 1;
      if (isLast && mayEndUnsized(proof, types[index])) continue;
      const typeSpan = typeSpanOf(field);
      proof.requireTrait(types[index], 'sized', causeAt(typeSpan, { kind: 'sizedField', adt, typeSpan, isLast }));
    }
  }
  requireClauses(proof);
  proof.conclude();
}

/** The fields of a packed struct are moved to an aligned place in order to be dropped, which takes their size. */
function mayEndUnsized({ item, inference }: Proof, last: Type): boolean {
  return item.kind === 'struct' && !(reprWords(item).includes('packed') && mayNeedDrop(inference, last));
}

function mayNeedDrop(inference: Inference, type: Type, seen = new Set<Type>()): boolean {
  const { cx } = inference;
  // Through a slice, a type can hold itself, with ever new arguments.
  if (seen.has(type) || seen.size > cx.session.recursionLimit) return false;
  seen.add(type);
  if (type.kind === 'slice') return mayNeedDrop(inference, type.element, seen);
  if (type.kind === 'str' || type.kind === 'foreign') return false;
  if (type.kind !== 'adt') return !implementsTrait(inference, type, cx.langItem('copy'));
  if (isLangItem(type.def, 'manually_drop') || !hasFiniteSize(cx, type.def)) return false;
  if (mayHold(inference, cx.traitRef(cx.langItem('drop'), [type]))) return true;
  return fieldsOf(cx, type.def).some((field) => mayNeedDrop(inference, cx.typeOf(field, type.args), seen));
}
