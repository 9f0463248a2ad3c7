import type { OutputOptions } from '../checker/flags.js';
import type { RenderOptions } from '../render/render.js';
import { shouldColor } from './color.js';

export function printsJson({ errorFormat }: OutputOptions): boolean {
  return errorFormat === 'json' || errorFormat === 'pretty-json';
}

/** How rustc's output flags ask for diagnostics to be drawn on `stream`. */
export function renderOptionsOf(output: OutputOptions, uiTesting: boolean, stream: NodeJS.WriteStream): RenderOptions {
  const isJson = printsJson(output);
  return {
    anonymizeLineNumbers: uiTesting,
    width: output.width ?? (uiTesting || isJson ? undefined : stream.columns || undefined),
    layout: layoutOf(output),
    color: output.json.includes('diagnostic-rendered-ansi') || (!isJson && shouldColor(output.color, stream)),
  };
}

function layoutOf({ errorFormat, json }: OutputOptions): RenderOptions['layout'] {
  if (errorFormat === 'short' || json.includes('diagnostic-short')) return 'short';
  return errorFormat === 'human-unicode' || json.includes('diagnostic-unicode') ? 'unicode' : 'ascii';
}
