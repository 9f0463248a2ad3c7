import type { RenderOptions } from '../../render/render.js';
import type { OutputOptions } from './state.js';

export function printsJson({ errorFormat }: OutputOptions): boolean {
  return errorFormat === 'json' || errorFormat === 'pretty-json';
}

/** How rustc's output flags ask for diagnostics to be drawn, where there is no terminal. */
export function plainRenderOptions(output: OutputOptions, uiTesting: boolean): RenderOptions {
  return {
    anonymizeLineNumbers: uiTesting,
    width: output.width ?? undefined,
    layout: layoutOf(output),
    color: output.json.includes('diagnostic-rendered-ansi') || (!printsJson(output) && output.color === 'always'),
  };
}

function layoutOf({ errorFormat, json }: OutputOptions): RenderOptions['layout'] {
  if (errorFormat === 'short' || json.includes('diagnostic-short')) return 'short';
  return errorFormat === 'human-unicode' || json.includes('diagnostic-unicode') ? 'unicode' : 'ascii';
}
