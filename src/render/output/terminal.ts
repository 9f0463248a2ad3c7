import { mergeSegments, type Style, type StyledLine } from '../styled.js';

const BOLD = '\x1b[1m';
const RESET = '\x1b[0m';

/** rustc's own sequences, which coloured snapshots hold byte for byte. */
const ESCAPES: Record<Style, string> = {
  plain: '',
  strong: BOLD,
  gutter: `${BOLD}\x1b[94m`,
  secondary: `${BOLD}\x1b[94m`,
  addition: '\x1b[92m',
  removal: '\x1b[91m',
  error: `${BOLD}\x1b[91m`,
  'internal-error': `${BOLD}\x1b[91m`,
  warning: `${BOLD}\x1b[33m`,
  note: `${BOLD}\x1b[92m`,
  help: `${BOLD}\x1b[96m`,
  'failure-note': BOLD,
};

export function toPlainText(lines: readonly StyledLine[]): string {
  let text = '';
  lines.forEach((line, index) => {
    if (index > 0) text += '\n';
    for (const segment of line) text += segment.text;
  });
  return text;
}

export function toAnsi(lines: readonly StyledLine[]): string {
  const paint = (line: StyledLine): string =>
    mergeSegments(line)
      .map(({ text, style }) => (style === 'plain' ? text : ESCAPES[style] + text + RESET))
      .join('');
  return lines.map(paint).join('\n');
}
