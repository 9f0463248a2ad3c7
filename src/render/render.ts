import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { type LayoutOptions, layOut } from './layout.js';
import { toAnsi, toPlainText } from './output/terminal.js';

export interface RenderOptions extends LayoutOptions {
  /** Adds ANSI colours. Default `false`. */
  readonly color?: boolean;
}

/** Draws a diagnostic as text, with no line break at the end. */
export function render(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const lines = layOut(diagnostic, options);
  return options.color ? toAnsi(lines) : toPlainText(lines);
}

/** A diagnostic as one entry of a compiler's output, with the line breaks that rustc puts after it. */
export function renderEntry(diagnostic: Diagnostic, options: RenderOptions = {}): string {
  const isCompact = options.layout === 'short' || diagnostic.level === 'failure-note';
  return render(diagnostic, options) + (isCompact ? '\n' : '\n\n');
}
