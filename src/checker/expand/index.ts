export { AttributeChecks } from './attributes/check.js';
export { configureCrate, crateNameOf } from './crate-attributes.js';
export { type ExpandedCrate, expandCrate } from './expand-crate.js';
