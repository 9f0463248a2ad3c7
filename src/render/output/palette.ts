import type { Style } from '../styled.js';

export const BACKGROUND = '#16181d';
export const FOREGROUND = '#d7dae0';
export const FONTS = 'ui-monospace,SFMono-Regular,Menlo,Consolas,DejaVu Sans Mono,monospace';

const RED = '#ff6b6b';
const GREEN = '#7ee787';
const BLUE = '#6cb6ff';

/** The look of each style on `BACKGROUND`. */
export const PALETTE: Readonly<Record<Style, { readonly color: string; readonly isBold: boolean }>> = {
  plain: { color: FOREGROUND, isBold: false },
  strong: { color: '#ffffff', isBold: true },
  gutter: { color: BLUE, isBold: true },
  secondary: { color: BLUE, isBold: true },
  addition: { color: GREEN, isBold: false },
  removal: { color: RED, isBold: false },
  error: { color: RED, isBold: true },
  'internal-error': { color: RED, isBold: true },
  warning: { color: '#f2cc60', isBold: true },
  note: { color: GREEN, isBold: true },
  help: { color: '#56d4dd', isBold: true },
  'failure-note': { color: '#ffffff', isBold: true },
};

const ENTITIES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Also replaces lone surrogates and non-characters, for which an XML parser refuses the whole document. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? '\ufffd');
}
