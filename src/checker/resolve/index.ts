export { Crate } from './crate.js';
export { Def, type DefKind, isAtLeast, isVisibleFrom, type Visibility } from './def.js';
export { describeDef, describeRes, headSpanOf, shapeOf, withArticle } from './describe.js';
export { crateTypesOf } from './entry-point.js';
export type { EffectiveVisibility, ModuleEntry, Program, TraitInScope } from './program.js';
export * from './res.js';
export type { BreakTarget, Resolutions } from './resolutions.js';
