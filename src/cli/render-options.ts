import { plainRenderOptions, printsJson } from '../checker/flags/output.js';
import type { OutputOptions } from '../checker/flags.js';
import type { RenderOptions } from '../render/render.js';
import { shouldColor } from './color.js';

export { printsJson };

/** How rustc's output flags ask for diagnostics to be drawn on `stream`. */
export function renderOptionsOf(output: OutputOptions, uiTesting: boolean, stream: NodeJS.WriteStream): RenderOptions {
  const plain = plainRenderOptions(output, uiTesting);
  if (printsJson(output)) return plain;
  return {
    ...plain,
    width: plain.width ?? (uiTesting ? undefined : stream.columns || undefined),
    color: plain.color || shouldColor(output.color, stream),
  };
}
