// Stands in for the model's module inside the engine: JSON is read much faster than the same text as code.

import { readFileSync } from 'node:fs';
import type { EmbeddedLibrary } from '../../checker/std/embedded.js';

const code = readFileSync(new URL('./std-model.js', import.meta.url), 'latin1');
const library: EmbeddedLibrary = JSON.parse(code.slice(code.indexOf('{'), code.lastIndexOf('}') + 1));
export default library;
