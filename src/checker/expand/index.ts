export { AttributeChecks } from './attributes/check.js';
export { argumentsOf, attributeString, type Meta, metaOf, stringOf } from './attributes/meta.js';
export { missingTargetFeatures } from './attributes/target-features.js';
export { configureCrate, crateNameOf } from './crate-attributes.js';
export { type ExpandedCrate, expandCrate } from './expand-crate.js';
