export { Autoderef, type AutoderefOptions, builtinDeref, type DerefStep } from './autoderef.js';
export * from './cause.js';
export {
  type DynViolation,
  dynViolationsOf,
  earlyViolationsOf,
  isDynCompatible,
  requiresSizedSelf,
} from './dyn-compatibility.js';
export { boundsOfAlias, elaborate } from './elaborate.js';
export { annotationsNeeded } from './errors/ambiguity/annotations.js';
export { explainClosureArity } from './errors/calls/parameter-count.js';
export { noteCause } from './errors/chain/notes.js';
export { type CustomWording, customWordingOf } from './errors/custom-wording.js';
export { dynIncompatibleError } from './errors/dyn-incompatible.js';
export { explainExtraRequirement } from './errors/extra-requirement.js';
export { explainShortfall } from './errors/generality.js';
export { compareTerms } from './errors/mismatch/compare.js';
export {
  type Clash,
  describeMismatch,
  expectedFound,
  involvesError,
  mismatchError,
} from './errors/mismatch/explain.js';
export { mismatchLabel } from './errors/mismatch/label.js';
export { describeType, isSimpleText, nounOfType } from './errors/mismatch/nouns.js';
export { reportUnmet } from './errors/report.js';
export { addingPredicate, type Constraint, suggestConstraining } from './errors/suggestions/constrain.js';
export { suggestRestricting } from './errors/suggestions/restrict.js';
export { isFaulty, markFaulty } from './faulty.js';
export { Fulfillment, mayAllHold, normalizeFully } from './fulfillment.js';
export { shortfallsOf } from './generality.js';
export { Inference, type InferenceOptions } from './inference/inference.js';
export { type Mismatch, type MismatchKind, mismatch } from './inference/mismatch.js';
export { canDefine, type OpaqueUse, replaceOpaques } from './inference/opaque-uses.js';
export type { Variable, VariableOrigin } from './inference/variables.js';
export { boundsOfUse, type Fault, type Obligation, obligation, type UnmetObligation } from './obligation.js';
export { emptyEnv, inferenceIn, isGlobal, ParamEnv, paramEnvFrom, paramEnvOf, revealingEnv } from './param-env.js';
export { type CallTrait, callTraitOf, futureOutputOf, signatureOfCallable } from './solve/builtin/calls.js';
export { lastFieldOf } from './solve/builtin/tail.js';
export type { Candidate } from './solve/candidate.js';
export { matchImpl } from './solve/confirm.js';
export { evaluate, implementsTrait, mayHold, mustHold } from './solve/evaluate.js';
export type { Verdict } from './solve/goal-stack.js';
export { isKnowable, isLocalType, peelFundamental } from './solve/knowable.js';
export { normalize } from './solve/normalize.js';
export { type Selected, select } from './solve/select.js';
export { clauseObligations, wellFormedObligations } from './well-formed.js';
