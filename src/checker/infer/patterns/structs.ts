import type { Def } from '../../resolve/index.js';
import type { PatternField, StructPattern } from '../../syntax/ast/index.js';
import type { Type } from '../../types/index.js';
import { fieldBoundTwice, reportFieldFaults, reportUnionPattern, restRequired } from '../errors/patterns/fields.js';
import { hasLostFields } from '../expressions/fields.js';
import { checkStructPath, isOpenEnded, type StructPath } from '../expressions/structs.js';
import { checkPartsAlone, checkPattern, demandPatternType, type Matching } from './check.js';

/** A struct pattern whose fields do not add up. */
export interface FieldFaults {
  readonly pattern: StructPattern;
  readonly path: StructPath;
  readonly unknown: readonly PatternField[];
  readonly unmentioned: readonly Def[];
}

export function checkStructPattern(mx: Matching, pattern: StructPattern, expected: Type): Type {
  const { bx } = mx;
  const path = checkStructPath(bx, pattern);
  if (!path) return checkPartsAlone(mx, pattern);
  const { type, variant } = path;
  const fits = demandPatternType(mx, pattern, expected, type);

  const seen = new Map<string, PatternField>();
  const unknown: PatternField[] = [];
  for (const field of pattern.fields) {
    const { name } = field.ident;
    const index = variant.children.findIndex((child) => child.name === name);
    const earlier = seen.get(name);
    if (earlier) bx.report(fieldBoundTwice(field, earlier));
    else if (index < 0) unknown.push(field);
    else bx.results.fieldIndices.set(field.id, index);
    seen.set(name, earlier ?? field);
    checkPattern(
      mx,
      field.pattern,
      earlier || index < 0 ? bx.cx.error : bx.fieldType(variant.children[index], type.args, field.span),
    );
  }

  if (isOpenEnded(bx, variant) && !pattern.rest) bx.report(restRequired(pattern, variant));
  if (type.def.kind === 'union') reportUnionPattern(bx, pattern);
  const isComplete = pattern.rest !== null || pattern.recovered || type.def.kind === 'union';
  const unmentioned = variant.children.filter((child) => !seen.has(child.name));
  if (hasLostFields(variant)) bx.taint();
  else if (unknown.length > 0 || (!isComplete && unmentioned.length > 0))
    reportFieldFaults(bx, { pattern, path, unknown, unmentioned }, isComplete);
  return fits && unknown.length === 0 ? type : bx.cx.error;
}
