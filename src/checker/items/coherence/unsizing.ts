// `CoerceUnsized` and `DispatchFromDyn` are for a struct in which exactly one field changes type.

import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { isFaulty } from '../../traits/index.js';
import { type AdtType, isLangItem, type TypeContext } from '../../types/index.js';
import { implSyntaxOf } from '../syntax.js';
import type { TraitImpl } from './traits.js';

export function checkUnsizingImpl(cx: TypeContext, { def, traitRef }: TraitImpl): void {
  const [source, target] = traitRef.args;
  const isPointer = [source, target].every(({ kind }) => kind === 'ref' || kind === 'pointer');
  // rustc takes an impl of `DispatchFromDyn` on trust if `CoerceUnsized` has faulty ones.
  const isMoot = traitRef.def.name === 'DispatchFromDyn' && isFaulty(cx, cx.langItem('coerce_unsized'));
  if (isMoot || isPointer || source.kind === 'error' || target.kind === 'error') return;
  const fault =
    source.kind === 'adt' && target.kind === 'adt' && source.def.kind === 'struct' && target.def.kind === 'struct'
      ? findFault(cx, traitRef.def, source, target)
      : notBetweenStructs(traitRef.def);
  const path = fault?.code === 'E0375' && traitRef.def.name === 'CoerceUnsized' ? implSyntaxOf(def).trait : null;
  if (fault) cx.report(fault.primary(path?.span ?? headSpanOf(def)));
}

function notBetweenStructs({ name }: Def): DiagnosticBuilder {
  return error(`the trait \`${name}\` may only be implemented for a coercion between structures`, 'E0377');
}

function findFault(cx: TypeContext, trait: Def, source: AdtType, target: AdtType): DiagnosticBuilder | null {
  if (source.def !== target.def) {
    const [expected, found] = [source, target].map(({ def }) => `\`${cx.printPath(def)}\``);
    return notBetweenStructs(trait).note(
      `expected coercion between the same definition; expected ${expected}, found ${found}`,
    );
  }
  const changed = source.def.children.filter((field) => {
    const type = cx.typeOf(field);
    const isMarker = type.kind === 'adt' && isLangItem(type.def, 'phantom_data');
    return !isMarker && cx.typeOf(field, source.args) !== cx.typeOf(field, target.args);
  });
  if (changed.length === 0) {
    const message = `implementing \`${trait.name}\` requires a field to be coerced`;
    return error(message, 'E0374').note('expected a single field to be coerced, none found');
  }
  if (changed.length === 1) return null;
  const fields = note(`the trait \`${trait.name}\` may only be implemented when a single field is being coerced`);
  for (const { node } of changed) fields.primary(node.span);
  return error(`implementing \`${trait.name}\` does not allow multiple fields to be coerced`, 'E0375').child(fields);
}
