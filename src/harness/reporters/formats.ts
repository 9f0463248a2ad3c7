import { formatGithub } from './github.js';
import { formatHtml } from './html.js';
import { formatJson } from './json.js';
import { formatJunit } from './junit.js';
import type { Report } from './summary.js';
import { type Colors, formatText } from './text.js';

export const FORMATS = {
  human: formatText,
  json: formatJson,
  junit: formatJunit,
  github: formatGithub,
  html: formatHtml,
} satisfies Record<string, (report: Report, colors: Colors) => string>;

export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];
