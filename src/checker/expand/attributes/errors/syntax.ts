import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { describeToken } from '../../../syntax/index.js';
import { spanTo } from '../../../syntax/spans.js';
import { beginsExpression } from '../../../syntax/tokens/classify.js';
import type { Group, Token, TokenTree } from '../../../syntax/tokens/token.js';
import type { Meta, MetaReader } from '../meta.js';

function firstToken(tree: TokenTree): Token {
  return tree.kind === 'group' ? tree.open : tree;
}

export function explainWrongDelimiters(what: string, { span, open, close }: Group): DiagnosticBuilder {
  const edits = [
    { span: open.span, replacement: '(' },
    { span: close.span, replacement: ')' },
  ];
  return error(`wrong ${what} delimiters`)
    .primary(span)
    .suggestEdits(edits, 'the delimiters should be `(` and `)`', { applicability: 'machine-applicable' });
}

export function explainNonLiteralValue(span: Span): DiagnosticBuilder {
  return error('attribute value must be a literal').primary(span);
}

export function explainSuffix(span: Span): DiagnosticBuilder {
  return error('suffixed literals are not allowed in attributes')
    .primary(span)
    .help('instead of using a suffixed literal (`1u8`, `1.0f32`, etc.), use an unsuffixed version (`1`, `1.0`, etc.)');
}

export function explainKeywordInMeta(token: Token): DiagnosticBuilder {
  const found = describeToken(token, 2015);
  const report = error(`expected identifier, found ${found}`).primary(
    token.span,
    `expected identifier, found ${found.replace(/ `.*/, '')}`,
  );
  if (token.text === '_') return report;
  return report.suggest(startOf(token.span), 'r#', `escape \`${token.text}\` to use it as an identifier`, {
    style: 'verbose',
  });
}

export function explainBadSeparator(found: TokenTree, previous: Meta, isNested: boolean): DiagnosticBuilder {
  if (previous.form === 'word') return explainAfterWord(found, previous, isNested ? [')', ','] : [',']);
  const token = firstToken(found);
  const expected = isNested ? 'expected one of `)` or `,`' : 'expected `,`';
  return error(`${expected}, found ${describeToken(token, 2015)}`).primary(token.span, expected);
}

export function explainBadMeta({ trees, index, end }: MetaReader, isValue: boolean): DiagnosticBuilder {
  const stop = trees.findIndex(({ kind }, at) => at > index && (kind === ',' || kind === '=>'));
  const found = trees.slice(index, stop < 0 ? trees.length : stop);
  const expected = 'expected a literal (`1u8`, `1.0f32`, `"string"`, etc.) here, found';
  if (found.length === 0) return error(`${expected} \`<eof>\``).primary(trees.at(-1)?.span ?? end);
  const token = firstToken(found[0]);
  if (token.kind === 'open-invisible' || !beginsExpression(token, 2015))
    return error(`${expected} ${describeToken(token, 2015)}`).primary(token.span);
  const areWords = found.every(({ kind }) => kind === 'ident');
  const whole = spanTo(token.span, found[found.length - 1].span);
  const noun =
    found.at(-2)?.kind === '!' && found.at(-1)?.kind === 'group' && token.kind !== '!' ? 'macro call' : 'expression';
  const report = error(`${expected} ${noun}`).primary(areWords ? token.span : whole, `${noun}s are not allowed here`);
  if (token.kind === '-' && found.at(1)?.kind === 'literal') {
    return report.suggest(token.span, '', 'negative numbers are not literals, try removing the `-` sign', {
      style: 'verbose',
    });
  }
  if (!isValue || !areWords) return report;
  const edits = [startOf(whole), endOf(whole)].map((span) => ({ span, replacement: '"' }));
  return report.suggestEdits(edits, 'surround the identifier with quotation marks to make it into a string literal', {
    style: 'verbose',
  });
}

/** A word could also go on as a list, a path or a value. */
export function explainAfterWord(
  found: TokenTree | undefined,
  word: Meta,
  others: readonly string[],
): DiagnosticBuilder {
  const options = ['(', '::', '=', ...others].map((option) => `\`${option}\``).toSorted();
  const expected = `expected one of ${options.slice(0, -1).join(', ')}, or ${options.at(-1)}`;
  const token = found && firstToken(found);
  return error(`${expected}, found ${token ? describeToken(token, 2015) : '`<eof>`'}`).primary(
    token?.span ?? word.span,
    expected,
  );
}

export function explainGenericArgs(args: readonly TokenTree[]): DiagnosticBuilder {
  return error('unexpected generic arguments in path').primary(spanTo(args[0].span, args[args.length - 1].span));
}
