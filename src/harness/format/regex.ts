import { BadValue } from './mistakes.js';
import type { Rewrite } from './settings.js';

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  digit: '0-9',
  lower: 'a-z',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};
const WORD = '\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}';
const TOKEN = /\\[pPxu]\{[^}]*\}|\\[pP]\w|\\.|\[:\w+:\]|\[\^?\]?|\(\?P<|\{\d+(?:,\d*)?\}|./gsu;

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Compiles a regex written for Rust's `regex` crate. */
export function parseRegex(written: string): RegExp {
  const [prefix, flags] = /^\(\?([imsu]+)\)/.exec(written) ?? ['', ''];
  let inClass = false;
  const source = written.slice(prefix.length).replace(TOKEN, (token) => {
    if (token.startsWith('\\')) return translateEscape(token, inClass);
    if (inClass) {
      inClass = !token.endsWith(']') || token.startsWith('[:');
      return token.startsWith('[:') ? (POSIX_CLASSES[token.slice(2, -2)] ?? token) : token;
    }
    if (token.startsWith('[') && !token.startsWith('[:')) {
      inClass = true;
      return token.replace(']', '\\]');
    }
    if (token === '.') return flags.includes('s') ? '.' : '[^\\n]';
    if (token === '(?P<') return '(?<';
    return token === ']' || token === '}' ? `\\${token}` : token;
  });
  try {
    return new RegExp(source, [...new Set(`gu${flags}`)].join(''));
  } catch (thrown) {
    throw new BadValue(`invalid regex: ${String(thrown).split(': ').at(-1)?.toLowerCase()}`);
  }
}

function translateEscape(token: string, inClass: boolean): string {
  if (token === '\\A') return '(?<![^])';
  if (token === '\\z') return '(?![^])';
  if (token === '\\w') return inClass ? WORD : `[${WORD}]`;
  if (token === '\\W' && !inClass) return `[^${WORD}]`;
  if (/^\\[pP]\w$/.test(token)) return `${token.slice(0, 2)}{${token[2]}}`;
  if (token.startsWith('\\x{')) return `\\u${token.slice(2)}`;
  // Rust lets any punctuation be escaped; JavaScript's Unicode mode does not.
  return /^\\[^\da-z]$/i.test(token) ? `\\u{${token.charCodeAt(1).toString(16)}}` : token;
}

/** Replaces every match. The template knows `$1`, `${1}`, `$name`, `$$` and `\n`. */
export function rewriteWith(regex: RegExp, template: string): Rewrite {
  const expand = (match: RegExpExecArray): string =>
    template.replace(/\\n|\$\$|\$\{(\w+)\}|\$(\w+)/g, (whole, braced?: string, bare?: string) => {
      const group = braced ?? bare;
      if (group === undefined) return whole === '$$' ? '$' : '\n';
      return (/^\d+$/.test(group) ? match[Number(group)] : match.groups?.[group]) ?? '';
    });
  return (text) => {
    let rewritten = '';
    let copied = 0;
    for (const match of text.matchAll(regex)) {
      rewritten += text.slice(copied, match.index) + expand(match);
      copied = match.index + match[0].length;
    }
    return rewritten + text.slice(copied);
  };
}
