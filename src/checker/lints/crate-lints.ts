import { atomicOrdering } from './calls/atomic-ordering.js';
import { closureReturningAsyncBlock } from './calls/closure-returning-async-block.js';
import { constInteriorMutations } from './calls/const-interior-mutations.js';
import { enumIntrinsics } from './calls/enum-intrinsics.js';
import { forLoopsOverFallibles } from './calls/for-loops-over-fallibles.js';
import { invalidFromUtf8 } from './calls/invalid-from-utf8.js';
import { invalidValue } from './calls/invalid-value.js';
import { noopMethodCall } from './calls/noop-method-call.js';
import { idleDrops } from './discarded/idle-drops.js';
import { letUnderscore } from './discarded/let-underscore.js';
import { mapUnitFn } from './discarded/map-unit-fn.js';
import { pathStatements } from './discarded/path-statements.js';
import { unitBindings } from './discarded/unit-bindings.js';
import { unusedAllocation } from './discarded/unused-allocation.js';
import { unusedMustUse } from './discarded/unused-must-use.js';
import { nonFmtPanics } from './editions/non-fmt-panics.js';
import { shadowedIntoIter } from './editions/shadowed-into-iter.js';
import { improperCtypes } from './foreign/improper-ctypes.js';
import { derefIntoSupertrait } from './items/deref-into-supertrait.js';
import { missingDocs } from './items/missing-docs.js';
import { missingCopy, missingDebug } from './items/missing-impls.js';
import { noMangleItems } from './items/no-mangle.js';
import { nonLocalDefinitions } from './items/non-local-definitions.js';
import { unreachablePub } from './items/unreachable-pub.js';
import type { LateContext } from './late-context.js';
import { LintPass } from './lint.js';
import { nonShorthandFieldPatterns } from './naming/non-shorthand-field-patterns.js';
import { nonSnakeCase } from './naming/non-snake-case.js';
import { nonUpperCaseGlobals } from './naming/non-upper-case-globals.js';
import { nanComparisons } from './numbers/nan-comparisons.js';
import { overflowingLiterals } from './numbers/overflowing-literals.js';
import { unusedComparisons } from './numbers/unused-comparisons.js';
import { danglingLocals } from './pointers/dangling-locals.js';
import { danglingTemporaries } from './pointers/dangling-temporaries.js';
import { functionCastsAsInteger, functionPointerComparisons } from './pointers/function-pointers.js';
import { integerTransmutes } from './pointers/integer-transmutes.js';
import { mutableTransmutes } from './pointers/mutable-transmutes.js';
import { invalidNullArguments } from './pointers/null-arguments.js';
import { derefNullptr, uselessNullChecks } from './pointers/null-pointers.js';
import { invalidReferenceCasting } from './pointers/reference-casting.js';
import { staticMutRefs } from './pointers/static-mut-refs.js';
import { widePointerComparisons } from './pointers/wide-comparisons.js';
import { asyncFnInTrait } from './signatures/async-fn-in-trait.js';
import { dropBounds } from './signatures/drop-bounds.js';
import { explicitOutlives } from './signatures/explicit-outlives.js';
import { implTraitCaptures } from './signatures/impl-trait-captures.js';
import { lifetimeSyntaxes } from './signatures/lifetime-syntaxes.js';
import { typeAliasBounds } from './signatures/type-alias-bounds.js';

/** The lints that run once a crate is known to be well typed. */
export const CRATE_LINTS = new LintPass<LateContext>([
  forLoopsOverFallibles,
  idleDrops,
  improperCtypes,
  invalidFromUtf8,
  pathStatements,
  letUnderscore,
  invalidReferenceCasting,
  unusedMustUse,
  nonUpperCaseGlobals,
  nonShorthandFieldPatterns,
  unusedAllocation,
  missingCopy,
  uselessNullChecks,
  invalidNullArguments,
  mutableTransmutes,
  integerTransmutes,
  typeAliasBounds,
  overflowingLiterals,
  unusedComparisons,
  nanComparisons,
  functionPointerComparisons,
  widePointerComparisons,
  nonSnakeCase,
  noMangleItems,
  unreachablePub,
  explicitOutlives,
  invalidValue,
  derefNullptr,
  shadowedIntoIter,
  dropBounds,
  danglingTemporaries,
  danglingLocals,
  nonFmtPanics,
  noopMethodCall,
  enumIntrinsics,
  atomicOrdering,
  mapUnitFn,
  unitBindings,
  missingDebug,
  missingDocs,
  closureReturningAsyncBlock,
  asyncFnInTrait,
  derefIntoSupertrait,
  nonLocalDefinitions,
  implTraitCaptures,
  staticMutRefs,
  functionCastsAsInteger,
  lifetimeSyntaxes,
  constInteriorMutations,
]);
