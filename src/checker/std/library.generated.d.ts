// The build writes the module beside this file: see scripts/std/embed.js.
import type { EmbeddedLibrary } from './embedded.js';

declare const library: EmbeddedLibrary;
export default library;
