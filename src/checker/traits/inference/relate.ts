// Unification. Subtyping differs from equality only in regions, which nothing checks yet, so it just forgets them.
// Under equality they are tracked far enough to see through impls and to catch a placeholder that leaks.

import {
  type AdtType,
  type ArrayType,
  type Binder,
  type Const,
  type DynType,
  eraseBoundRegions,
  fold,
  type GenericArg,
  HAS_VARIABLE,
  Has,
  has,
  isAlias,
  isHigherRanked,
  isVariable,
  mentions,
  type Region,
  type Signature,
  type Term,
  type Type,
  type TypeVariable,
} from '../../types/index.js';
import { evaluateConst } from '../solve/constants.js';
import type { Inference } from './inference.js';
import { type Mismatch, mismatch } from './mismatch.js';
import { canDefine, defineOpaque } from './opaque-uses.js';
import { isAnyVariable, type Variable } from './variables.js';

/** `identical` is `equal`, except that it gives no opaque type a hidden type. */
export type Relation = 'subtype' | 'equal' | 'identical';

export function relate(inference: Inference, expected: Term, found: Term, relation: Relation): Mismatch | null {
  if (expected === found) return null;
  if (expected.sort === 'type' && found.sort === 'type') {
    return relateTypes(inference, inference.shallow(expected), inference.shallow(found), relation);
  }
  if (expected.sort === 'region' && found.sort === 'region') {
    if (relation !== 'subtype') equateRegions(inference, inference.shallow(expected), inference.shallow(found));
    return null;
  }
  if (expected.sort === 'const' && found.sort === 'const') return relateConsts(inference, expected, found);
  if (expected.sort === 'signature' && found.sort === 'signature') {
    return compareHeaders(expected, found) ?? relateBinders(inference, expected, found, relation);
  }
  if (expected.sort === 'predicate' && found.sort === 'predicate' && sameHead(expected, found)) {
    return relateBinders(inference, expected, found, relation);
  }
  return mismatch('traits', expected, found);
}

/** Whether two terms could differ only in their parts. */
export function sameHead(a: Term, b: Term): boolean {
  if (a.kind !== b.kind || a.parts.length !== b.parts.length) return false;
  if ('mutable' in a && 'mutable' in b) return a.mutable === b.mutable;
  if (a.kind === 'projects' && b.kind === 'projects') return a.alias.def === b.alias.def;
  if (a.parts.length === 0 || a.kind === 'constValue') return a === b;
  return !('def' in a && 'def' in b) || a.def === b.def;
}

function invariant(relation: Relation): Relation {
  return relation === 'subtype' ? 'equal' : relation;
}

function relateParts(inference: Inference, expected: Term, found: Term, relation: Relation): Mismatch | null {
  for (let index = 0; index < expected.parts.length; index++) {
    const fault = relate(inference, expected.parts[index], found.parts[index], relation);
    if (!fault) continue;
    const inParameter = expected.kind === 'signature' && index < expected.inputs.length;
    return inParameter ? { ...fault, parameter: index } : fault;
  }
  return null;
}

function relateTypes(inference: Inference, expected: Type, found: Type, relation: Relation): Mismatch | null {
  if (expected === found) return null;
  if (isVariable(expected) && isVariable(found)) return joinVariables(inference, expected, found);
  if (isVariable(expected) && accepts(expected, found)) return solve(inference, expected, found, relation);
  if (isVariable(found) && accepts(found, expected)) return solve(inference, found, expected, relation);
  if (expected.kind === 'error' || found.kind === 'error') {
    inference.tainted = true;
    return null;
  }
  if (!sameHead(expected, found)) return relateUnlike(inference, expected, found, relation);

  switch (expected.kind) {
    case 'ref':
    case 'pointer':
      return relateParts(inference, expected, found, expected.mutable ? invariant(relation) : relation);
    case 'adt':
      return relateAdts(inference, expected, found as AdtType, relation);
    case 'array':
      return relateArrays(inference, expected, found as ArrayType, relation);
    case 'dyn':
      return relateDyns(inference, expected, found as DynType, relation);
    case 'slice':
    case 'tuple':
    case 'fnPointer':
      return relateParts(inference, expected, found, relation);
    default:
      return relateParts(inference, expected, found, invariant(relation));
  }
}

function relateUnlike(inference: Inference, expected: Type, found: Type, relation: Relation): Mismatch | null {
  if (inference.intercrate && (isAlias(expected) || isAlias(found))) return null;
  if (relation !== 'identical') {
    if (canDefine(inference, expected)) return defineOpaque(inference, expected, found);
    if (canDefine(inference, found)) return defineOpaque(inference, found, expected);
  }
  if (expected.kind !== found.kind) return mismatch('types', expected, found);
  if (expected.kind === 'ref' || expected.kind === 'pointer') return mismatch('mutability', expected, found);
  if (expected.kind === 'dyn') return mismatch('dynBounds', expected, found);
  const bothFilled = expected.kind === 'tuple' && expected.parts.length > 0 && found.parts.length > 0;
  return mismatch(bothFilled ? 'tupleSize' : 'types', expected, found);
}

function accepts(variable: TypeVariable, type: Type): boolean {
  if (variable.kind === 'variable') return true;
  return variable.kind === 'intVariable' ? type.kind === 'int' : type.kind === 'float';
}

function joinVariables(inference: Inference, expected: TypeVariable, found: TypeVariable): Mismatch | null {
  if (expected.kind === found.kind) bindYounger(inference, expected, found);
  else if (expected.kind === 'variable') inference.bind(expected, found);
  else if (found.kind === 'variable') inference.bind(found, expected);
  else return mismatch('types', expected, found);
  return null;
}

function bindYounger(inference: Inference, a: Variable, b: Variable): void {
  if (a.index < b.index) inference.bind(b, a);
  else inference.bind(a, b);
}

function solve(inference: Inference, variable: TypeVariable, type: Type, relation: Relation): Mismatch | null {
  const value = inference.resolve(type);
  if (has(value, HAS_VARIABLE) && mentions(value, variable)) return mismatch('cyclic', variable, value);
  if (value.kind === 'error') inference.tainted = true;
  inference.bind(variable, generalize(inference, variable, value, relation));
  return null;
}

/** `type` without the regions that `variable` need not share with it, or cannot name. */
function generalize(inference: Inference, variable: TypeVariable, type: Type, relation: Relation): Type {
  const { cx } = inference;
  if (relation === 'subtype') return forgetCovariantRegions(inference, type);
  return fold(cx, type, Has.Placeholder, (arg) => {
    if (arg.kind !== 'placeholder' || arg.universe < variable.index) return null;
    inference.recordLeak();
    return cx.erasedRegion;
  });
}

function forgetCovariantRegions(inference: Inference, type: Type): Type {
  const { cx } = inference;
  return fold(cx, type, Has.FreeRegion, (arg): GenericArg | null => {
    if (arg.sort === 'region') return cx.erasedRegion;
    if (arg.kind === 'ref' && arg.mutable)
      return cx.ref(arg.region.kind === 'bound' ? arg.region : cx.erasedRegion, arg.pointee, true);
    if (arg.kind === 'pointer' && arg.mutable) return arg;
    return arg.kind === 'projection' || arg.kind === 'opaque' || arg.kind === 'closure' || arg.kind === 'coroutine'
      ? arg
      : null;
  });
}

function equateRegions(inference: Inference, a: Region, b: Region): void {
  if (a === b) return;
  if (a.kind === 'regionVariable' && b.kind === 'regionVariable') bindYounger(inference, a, b);
  else if (b.kind === 'regionVariable') equateRegions(inference, b, a);
  else if (a.kind === 'regionVariable' && (b.kind !== 'placeholder' || b.universe < a.index)) inference.bind(a, b);
  else if (a.kind === 'erased' || b.kind === 'erased' || has(a, Has.Error) || has(b, Has.Error)) return;
  else if (a.kind === 'placeholder' || b.kind === 'placeholder') inference.recordLeak();
}

function relateConsts(inference: Inference, expectedConst: Const, foundConst: Const): Mismatch | null {
  const expected = evaluateConst(inference, expectedConst);
  const found = evaluateConst(inference, foundConst);
  if (expected === found) return null;
  if (isAnyVariable(expected) && isAnyVariable(found)) bindYounger(inference, expected, found);
  else if (isAnyVariable(expected)) inference.bind(expected, found);
  else if (isAnyVariable(found)) inference.bind(found, expected);
  else if (expected.kind === 'constError' || found.kind === 'constError') inference.tainted = true;
  else if (expected.kind === 'unevaluated' && sameHead(expected, found))
    return relateParts(inference, expected, found, 'equal');
  else if (!sameValue(expected, found)) return mismatch('consts', expected, found);
  return null;
}

/** A constant of the wrong type is reported where it is written. */
function sameValue(a: Const, b: Const): boolean {
  return a.kind === 'constValue' && b.kind === 'constValue' && a.value === b.value;
}

function relateAdts(inference: Inference, expected: AdtType, found: AdtType, relation: Relation): Mismatch | null {
  // No parameter in std is bivariant, and asking would load the types of its fields.
  if (relation !== 'subtype' || expected.def.crate.isStd) return relateParts(inference, expected, found, relation);
  for (const [index, variance] of inference.cx.variancesOf(expected.def).entries()) {
    if (variance === 'bivariant') continue;
    const fault = relate(
      inference,
      expected.args[index],
      found.args[index],
      variance === 'invariant' ? 'equal' : relation,
    );
    if (fault) return fault;
  }
  return null;
}

function relateArrays(
  inference: Inference,
  expected: ArrayType,
  found: ArrayType,
  relation: Relation,
): Mismatch | null {
  const elementFault = relate(inference, expected.element, found.element, relation);
  if (elementFault) return elementFault;
  const fault = relate(inference, expected.length, found.length, relation);
  return fault && mismatch('arraySize', fault.expected, fault.found);
}

function relateDyns(inference: Inference, expected: DynType, found: DynType, relation: Relation): Mismatch | null {
  if (!expected.principal !== !found.principal) return mismatch('dynBounds', expected, found);
  for (const [index, bound] of expected.parts.entries()) {
    const fault = relate(inference, bound, found.parts[index], relation);
    if (fault)
      return fault.kind === 'traits' && bound !== expected.principal ? mismatch('dynBounds', expected, found) : fault;
  }
  return null;
}

function compareHeaders(expected: Signature, found: Signature): Mismatch | null {
  if (expected.variadic !== found.variadic) return mismatch('variadic', expected, found);
  if (expected.unsafe !== found.unsafe) return mismatch('safety', expected, found);
  if (expected.abi !== found.abi) return mismatch('abi', expected, found);
  return expected.inputs.length === found.inputs.length ? null : mismatch('parameterCount', expected, found);
}

function relateBinders(inference: Inference, expected: Binder, found: Binder, relation: Relation): Mismatch | null {
  const { cx } = inference;
  const inner = expected.sort === 'signature' ? relation : invariant(relation);
  if (!isHigherRanked(expected) && !isHigherRanked(found)) return relateParts(inference, expected, found, inner);
  if (relation === 'subtype')
    return relateParts(inference, eraseBoundRegions(cx, expected), eraseBoundRegions(cx, found), inner);

  // Each must be at least as general as the other.
  const fault = relateParts(
    inference,
    inference.openWithPlaceholders(expected),
    inference.openWithVariables(found),
    inner,
  );
  if (fault) return fault;
  const anyFound = inference.openWithPlaceholders(found);
  return relateParts(inference, inference.openWithVariables(expected), anyFound, inner);
}
