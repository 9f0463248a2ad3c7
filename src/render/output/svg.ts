import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { displayWidth } from '../display.js';
import { type LayoutOptions, layOut } from '../layout.js';
import { mergeSegments, type StyledLine } from '../styled.js';
import { BACKGROUND, escapeMarkup, FONTS, PALETTE } from './palette.js';

const FONT_SIZE = 15;
const COLUMN_WIDTH = 9;
const LINE_HEIGHT = 19;
const PADDING = 16;

/** Draws a diagnostic as a picture of a terminal. */
export function renderSvg(diagnostic: Diagnostic, options: LayoutOptions = {}): string {
  const lines = layOut(diagnostic, options);
  const columns = lines.reduce((most, line) => Math.max(most, displayWidth(line.map(({ text }) => text).join(''))), 0);
  const width = columns * COLUMN_WIDTH + 2 * PADDING;
  const height = lines.length * LINE_HEIGHT + 2 * PADDING;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="${FONTS}" font-size="${FONT_SIZE}">`,
    `<title>${escapeMarkup(lines[0].map(({ text }) => text).join(''))}</title>`,
    `<rect width="100%" height="100%" rx="6" fill="${BACKGROUND}"/>`,
    ...lines.map(drawLine),
    '</svg>',
  ].join('\n');
}

/** Each piece is pinned to its columns, so that underlines stay aligned whatever the viewer's fonts are. */
function drawLine(line: StyledLine, index: number): string {
  let column = 0;
  const pieces = mergeSegments(line).map(({ text, style }) => {
    const { color, isBold } = PALETTE[style];
    const place = `x="${PADDING + column * COLUMN_WIDTH}" textLength="${displayWidth(text) * COLUMN_WIDTH}"`;
    column += displayWidth(text);
    return `<tspan ${place} fill="${color}"${isBold ? ' font-weight="bold"' : ''}>${escapeMarkup(text)}</tspan>`;
  });
  return `<text y="${PADDING + FONT_SIZE + index * LINE_HEIGHT}" xml:space="preserve">${pieces.join('')}</text>`;
}
