import { showControls } from './visible.js';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** For text and attributes, in HTML and in XML, which has no way at all to write most control characters. */
export function escapeMarkup(text: string): string {
  return showControls(text).replace(/[&<>"']/g, (character) => ENTITIES[character]);
}
