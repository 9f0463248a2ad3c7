// Small pieces of English that many messages share.

/** The ending of a regular noun. */
export function plural(count: number): string {
  return count === 1 ? '' : 's';
}

/** `1 argument`, `2 arguments` */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${plural(count)}`;
}

export function quoted(text: string): string {
  return `\`${text}\``;
}

/** `a, b and c` */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`;
}
