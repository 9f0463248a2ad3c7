// Patterns that are a name or a path: bindings, constants and constructors.

import { shapeOf } from '../../resolve/describe.js';
import type { Local } from '../../resolve/index.js';
import type { IdentPattern, Path, PathPattern, TupleStructPattern } from '../../syntax/ast/index.js';
import { adtOf, parentOf, type Type } from '../../types/index.js';
import { notATuplePattern, notAUnitPattern } from '../errors/paths.js';
import { reportBindingMismatch } from '../errors/patterns/mismatch.js';
import { explainFieldCount } from '../errors/patterns/shapes.js';
import { instantiateValue, type NamedValue, resolveValuePath, valueOfRes } from '../expressions/paths.js';
import { barePattern } from '../syntax.js';
import { checkPartsAlone, checkPattern, demandPatternType, type Matching, peelReferences } from './check.js';
import { fieldIndexAt } from './sequences.js';

export function checkName(mx: Matching, pattern: IdentPattern, expected: Type): Type {
  const res = mx.bx.resolutions.ofPattern(pattern);
  if (res.kind === 'local') return checkBinding(mx, pattern, res.local, expected);
  if (res.kind === 'error') return checkPartsAlone(mx, pattern);
  const { id, span, ident } = pattern;
  const path: Path = { kind: 'Path', id, span, segments: [{ kind: 'PathSegment', id, span, ident, args: null }] };
  const asPath: PathPattern = { kind: 'PathPattern', id, span, qself: null, path };
  return matchValue(mx, asPath, valueOfRes(mx.bx, asPath, res), expected);
}

function checkBinding(mx: Matching, pattern: IdentPattern, local: Local, expected: Type): Type {
  const { bx, origin, top } = mx;
  const { byRef, mutable, subpattern, span } = pattern;
  const mode = byRef ? (byRef === 'shared' ? 'ref' : 'ref-mut') : mutable ? 'value' : mx.mode;
  if (mx.mode !== 'value' && (byRef || mutable)) bx.results.mixedPatterns.add(top.id);
  bx.results.bindingModes.set(pattern.id, mode);
  const type = mode === 'value' ? expected : bx.refTo(expected, mode === 'ref-mut');
  const earlier = bx.results.localTypes.get(local);
  const mismatch = earlier && bx.inference.equate(earlier, type);
  if (earlier && mismatch)
    reportBindingMismatch(mx, pattern, local, { span, expected: earlier, found: type, mismatch });
  if (!earlier) {
    bx.results.localTypes.set(local, type);
    if (!origin.param || barePattern(top) !== pattern) bx.requireSized(type, span, { kind: 'sizedVariable', pattern });
  }
  if (subpattern) checkPattern(mx, subpattern, expected);
  return expected;
}

export function checkValuePattern(mx: Matching, pattern: PathPattern, expected: Type): Type {
  return matchValue(mx, pattern, resolveValuePath(mx.bx, pattern), expected);
}

function matchValue(mx: Matching, pattern: PathPattern, value: NamedValue | null, given: Type): Type {
  const { bx } = mx;
  if (!value) return bx.taint();
  const { def } = value;
  const isConstant =
    def.kind === 'const' || def.kind === 'associated-const' || def.kind === 'const-parameter' || def.kind === 'static';
  if (!isConstant && (def.kind !== 'constructor' || shapeOf(def) !== 'unit'))
    return bx.report(notAUnitPattern(pattern, def));
  const expected = isConstant ? given : peelReferences(mx, pattern, given)[2];
  const type = instantiateValue(bx, pattern, value);
  demandPatternType(mx, pattern, expected, type);
  return type;
}

export function checkTupleStructPattern(mx: Matching, pattern: TupleStructPattern, expected: Type): Type {
  const { bx } = mx;
  const value = resolveValuePath(bx, pattern);
  const isTuple = value?.def.kind === 'constructor' && shapeOf(value.def) === 'tuple';
  if (value && !isTuple) bx.report(notATuplePattern(pattern, value.def));
  const maker = value && isTuple ? instantiateValue(bx, pattern, value) : null;
  if (maker?.kind !== 'fnDef') return checkPartsAlone(mx, pattern);

  const type = bx.cx.adt(adtOf(maker.def), maker.args);
  demandPatternType(mx, pattern, expected, type);
  const variant = parentOf(maker.def);
  const { elements } = pattern;
  const count = variant.children.length;
  const written = elements.filter(({ kind }) => kind !== 'RestPattern').length;
  if (written > count || (written < count && written === elements.length)) {
    bx.report(explainFieldCount(bx, pattern, variant, type));
    return checkPartsAlone(mx, pattern);
  }
  for (const [position, element] of elements.entries()) {
    if (element.kind === 'RestPattern') continue;
    checkPattern(
      mx,
      element,
      bx.fieldType(variant.children[fieldIndexAt(elements, position, count)], type.args, element.span),
    );
  }
  return type;
}
