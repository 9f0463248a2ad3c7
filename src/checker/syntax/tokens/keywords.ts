import type { Edition } from '../../session/options.js';

const words = (text: string): string[] => text.split(' ');

const STRICT = words(
  'as break const continue crate else enum extern false fn for if impl in let loop match mod move mut pub ref return self Self static struct super trait true type unsafe use where while',
);
const RESERVED = words('abstract become box do final macro override priv typeof unsized virtual yield');

export type KeywordClass = 'keyword' | 'reserved keyword' | 'reserved identifier';

interface Keyword {
  readonly class: KeywordClass;
  readonly since: Edition;
}

const entries = (names: string[], keyword: Keyword): [string, Keyword][] => names.map((name) => [name, keyword]);

export const KEYWORDS: ReadonlyMap<string, Keyword> = new Map([
  ...entries(STRICT, { class: 'keyword', since: 2015 }),
  ...entries(RESERVED, { class: 'reserved keyword', since: 2015 }),
  ...entries(words('_ $crate {{root}}'), { class: 'reserved identifier', since: 2015 }),
  ...entries(words('async await dyn'), { class: 'keyword', since: 2018 }),
  ...entries(words('try'), { class: 'reserved keyword', since: 2018 }),
  ...entries(words('gen'), { class: 'reserved keyword', since: 2024 }),
]);

export function isReservedWord(name: string, edition: Edition): boolean {
  const keyword = KEYWORDS.get(name);
  return keyword !== undefined && keyword.since <= edition;
}

export function isPathSegmentKeyword(name: string): boolean {
  return name === 'self' || name === 'Self' || name === 'super' || name === 'crate' || name === '$crate';
}

export function canBeRaw(name: string): boolean {
  return name !== '' && name !== '_' && !isPathSegmentKeyword(name);
}

/** A name as it must be written in source: `r#match`. */
export function escapeName(name: string, edition: Edition): string {
  return isReservedWord(name, edition) && canBeRaw(name) ? `r#${name}` : name;
}
