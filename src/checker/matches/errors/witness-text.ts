// The values that a match misses, written as patterns.

import type { Witness } from '../../../patterns/index.js';
import { listOf, plural, quoted } from '../../session/wording.js';
import { type AdtType, isBox, isDiagnosticItem, isLangItem, limitsOf, type Type } from '../../types/index.js';
import type { MatchContext } from '../context.js';

export type Missing = Witness<Type>;

const MOST_LISTED = 3;

/** `` `A`, `B`, `C` and 2 more`` */
export function listMissing(mx: MatchContext, missing: readonly Missing[]): string {
  const shown = missing.slice(0, MOST_LISTED).map((witness) => quoted(witnessText(mx, witness)));
  return listOf(missing.length > MOST_LISTED ? [...shown, `${missing.length - MOST_LISTED} more`] : shown);
}

export function notCovered(mx: MatchContext, missing: readonly Missing[]): string {
  return `pattern${plural(missing.length)} ${listMissing(mx, missing)} not covered`;
}

/** A union's pattern names one field, so a witness that needs several becomes one for each. */
export function withUnionsApart(witness: Missing): Missing[] {
  const choices = witness.fields.map(withUnionsApart);
  const lists = choices.reduce<Missing[][]>(
    (earlier, options) => options.flatMap((field) => earlier.map((list) => [...list, field])),
    [[]],
  );
  const isUnion = witness.type.kind === 'adt' && witness.type.def.kind === 'union';
  return lists.flatMap((fields) => {
    const named = isUnion ? fields.filter(({ kind }) => kind !== 'wildcard' && kind !== 'never') : [];
    const only = (kept: Missing): Missing[] =>
      fields.map((field) => (field === kept ? field : { kind: 'wildcard', type: field.type, fields: [] }));
    return (named.length > 1 ? named.map(only) : [fields]).map((parts) => ({ ...witness, fields: parts }));
  });
}

export function witnessText(mx: MatchContext, witness: Missing): string {
  const { type } = witness;
  const fields = witness.fields.map((field) => witnessText(mx, field));
  switch (witness.kind) {
    case 'boolean':
      return String(witness.value);
    case 'range':
      return rangeText(mx, type, witness.low, witness.high);
    case 'slice':
      return sliceText(fields, witness.suffix === null ? null : witness.prefix, type.kind === 'array');
    case 'never':
      return mx.hasFeature('never_patterns') ? '!' : '_';
    case 'single':
    case 'variant':
      if (type.kind === 'adt') return adtText(mx, type, witness, fields);
      if (type.kind === 'ref') return `&${type.mutable ? 'mut ' : ''}${fields[0]}`;
      return `(${fields.join(', ')}${fields.length === 1 ? ',' : ''})`;
    default:
      return '_';
  }
}

function adtText({ cx, host }: MatchContext, type: AdtType, witness: Missing, fields: readonly string[]): string {
  if (isBox(type)) return fields[0] === '_' ? 'Box(_, _)' : `box ${fields[0]}`;
  const variant = host.variantOf(type, witness);
  const isInPrelude = isLangItem(type.def, 'Option') || isDiagnosticItem(type.def, 'Result');
  const path = cx.printPath(type.def) + (type.def.kind === 'enum' ? `::${variant.name}` : '');
  const name = isInPrelude ? variant.name : path;
  if (variant.shape !== 'named') return fields.length === 0 ? name : `${name}(${fields.join(', ')})`;
  const shown = fields.flatMap((text, index) => (text === '_' ? [] : [`${variant.fields[index].name}: ${text}`]));
  const hasRest = shown.length < fields.length && (type.def.kind !== 'union' || shown.length === 0);
  return `${name} { ${[...shown, ...(hasRest ? ['..'] : [])].join(', ')} }`;
}

function sliceText(elements: readonly string[], restAt: number | null, isArray: boolean): string {
  if (restAt === null) return `[${elements.join(', ')}]`;
  const [prefix, suffix] = [elements.slice(0, restAt), elements.slice(restAt)];
  // An array's length is known, so the `..` can take in the wildcards beside it.
  while (isArray && prefix.at(-1) === '_') prefix.pop();
  while (isArray && suffix[0] === '_') suffix.shift();
  return `[${[...prefix, '..', ...suffix].join(', ')}]`;
}

export function rangeText(mx: MatchContext, type: Type, low: bigint | null, high: bigint | null): string {
  if (low === null && high === null) return '_';
  const limits = type.kind === 'int' ? limitsOf(type) : null;
  if (limits && low !== null && low > limits.max) return `${scalarText(mx, type, limits.max)}..`;
  if (limits && high !== null && high < limits.min) return `..${scalarText(mx, type, limits.min)}`;
  const start = low === null ? '' : scalarText(mx, type, low);
  if (low === high) return start;
  // rustc has no room for the value past a 128-bit maximum, and takes it for infinity.
  const isOpen = high === null || (type.kind === 'int' && type.bits === 128 && high === limits?.max);
  return isOpen ? `${start}..` : `${start}..=${scalarText(mx, type, high)}`;
}

export function scalarText({ cx }: MatchContext, type: Type, value: bigint): string {
  const text = cx.print(cx.constValue(type, value));
  return type.kind === 'int' && !text.includes('::') ? `${text}_${type.name}` : text;
}
