// Privacy that only types reveal. That of paths is checked as they are resolved, and that of fields and methods as they are looked up.
export { checkInterfaces } from './interfaces.js';
export { checkPrivateUses } from './uses.js';
