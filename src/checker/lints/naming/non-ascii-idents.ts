import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Ident } from '../../syntax/ast/index.js';
import type { EarlyLint } from '../context.js';
import { serialList } from '../wording.js';
import { UNCOMMON_RANGES } from './codepoints.generated.js';

export const nonAsciiIdents: EarlyLint = {
  names: ['non_ascii_idents', 'uncommon_codepoints'],
  checks: {
    Crate(cx, crate) {
      const seen = new Set<string>();
      for (const node of /\P{ASCII}/u.test(crate.span.file.text) ? cx.tree.nodes : []) {
        const ident = 'ident' in node ? node.ident : null;
        if (!ident || seen.has(ident.name) || !/\P{ASCII}/u.test(ident.name)) continue;
        seen.add(ident.name);
        cx.lint('non_ascii_idents', crate, warning('identifier contains non-ASCII characters').primary(ident.span));
        for (const diagnostic of explainUncommon(ident)) cx.lint('uncommon_codepoints', crate, diagnostic);
      }
    },
  },
};

/** For each of Unicode's classes, what to call one character of it, and several. */
const CLASSES: Readonly<Record<string, readonly [one: string, several: string]>> = {
  Exclusion: ['a character from an archaic script', '# characters from archaic scripts'],
  Technical: [
    'a character that is for non-linguistic, specialized usage',
    '# characters that are for non-linguistic, specialized usage',
  ],
  Limited_Use: ['a character from a script in limited use', '# characters from scripts in limited use'],
  Not_NFKC: ['a non normalized (NFKC) character', '# non normalized (NFKC) characters'],
  Other: ['an uncommon character', 'uncommon characters'],
};

function explainUncommon({ name, span }: Ident): DiagnosticBuilder[] {
  return Object.entries(CLASSES).flatMap(([kind, [one, several]]) => {
    const found = name.match(new RegExp(`(?=\\p{XID_Continue})[${UNCOMMON_RANGES[kind]}]`, 'gu'))?.map(quoteCharacter);
    if (!found) return [];
    const subject = found.length > 1 ? several.replace('#', String(found.length)) : one;
    const profile = `${kind === 'Other' ? '' : `${kind} `}Unicode general security profile`;
    return warning(`identifier contains ${subject}: ${serialList(found)}`)
      .primary(span)
      .note(`${found.length > 1 ? 'these characters are' : 'this character is'} included in the ${profile}`);
  });
}

/** A mark would join the quote before it. */
function quoteCharacter(character: string): string {
  return `'${character.replace(/\p{Grapheme_Extend}/u, (mark) => `\\u{${mark.codePointAt(0)?.toString(16)}}`)}'`;
}
