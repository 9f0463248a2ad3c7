import type { SuggestionStyle } from '../diagnostic.js';

// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches colour codes
const COLOR_CODE = /\x1b\[[\d;]*m/g;
const NOTE_BULLET = /^ +[=├╰] $/;

/** rustc's JSON has no field for how a suggestion was shown, but the text that it drew tells. */
export function styleShownIn(rendered: string | null | undefined, message: string): SuggestionStyle {
  const lines = rendered?.replace(COLOR_CODE, '').trimEnd().split('\n') ?? [];
  // The short layout leaves most suggestions out, whatever their style.
  if (lines.length <= 1) return 'inline';
  const [firstLine] = message.split('\n');
  const title = `help: ${firstLine}`;
  if (lines.some((line) => line.startsWith(title))) return 'verbose';
  const line = lines.find((candidate) => candidate.includes(title));
  if (line === undefined) return 'hidden';
  if (NOTE_BULLET.test(line.slice(0, line.indexOf(title)))) return 'message-only';
  return line.endsWith(title) ? 'inline-message' : 'inline';
}
