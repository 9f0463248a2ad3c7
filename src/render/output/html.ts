import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { type LayoutOptions, layOut } from '../layout.js';
import { mergeSegments, type Segment } from '../styled.js';
import { BACKGROUND, escapeMarkup, FONTS, FOREGROUND, PALETTE } from './palette.js';

export interface HtmlOptions extends LayoutOptions {
  /** `false` leaves the look to your own rules for `.spanwise` and `.spanwise-STYLE`. Default `true`. */
  readonly inlineStyles?: boolean;
}

/** Draws a diagnostic as a `<pre>` element. */
export function renderHtml(diagnostic: Diagnostic, options: HtmlOptions = {}): string {
  const styled = (css: string): string => (options.inlineStyles === false ? '' : ` style="${css}"`);
  const element = ({ text, style }: Segment): string => {
    if (style === 'plain') return escapeMarkup(text);
    const { color, isBold } = PALETTE[style];
    return `<span class="spanwise-${style}"${styled(`color:${color}${isBold ? ';font-weight:bold' : ''}`)}>${escapeMarkup(text)}</span>`;
  };
  const body = layOut(diagnostic, options).map((line) => mergeSegments(line).map(element).join(''));
  const frame = `background:${BACKGROUND};color:${FOREGROUND};font-family:${FONTS};padding:1em;overflow-x:auto`;
  return `<pre class="spanwise"${styled(frame)}>${body.join('\n')}</pre>`;
}
