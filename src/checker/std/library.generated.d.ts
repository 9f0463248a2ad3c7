// The build writes the module beside this file: see scripts/std/embed.js.
import type { ReadPage } from './embedded.js';

declare const readPage: ReadPage;
export default readPage;
