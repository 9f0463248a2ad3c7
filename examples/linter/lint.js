import { error, SourceFile } from 'spanwise';

/** Finds comparisons with NULL, which are never true in SQL. */
export function lint(path, source) {
  const file = new SourceFile(path, source);
  const comparisons = [...source.matchAll(/--.*|(= *NULL)\b/gi)].filter((match) => match[1]);
  return comparisons.map(({ 1: text, index }) => {
    const span = file.span(index, index + text.length);
    return error('this comparison is never true')
      .primary(span, 'nothing equals `NULL`')
      .suggest(span, 'IS NULL', 'test for a missing value');
  });
}
