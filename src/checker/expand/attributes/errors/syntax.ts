import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../../../source/span.js';
import { describeToken } from '../../../syntax/index.js';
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

export function explainBadSeparator(found: TokenTree, previous: Meta): DiagnosticBuilder {
  const token = firstToken(found);
  const expected = previous.form === 'word' ? 'expected one of `(`, `,`, `::`, or `=`' : 'expected `,`';
  return error(`${expected}, found ${describeToken(token, 2015)}`).primary(token.span, expected);
}

export function explainBadMeta({ trees, index, end }: MetaReader, isValue: boolean): DiagnosticBuilder {
  const [tree, next]: readonly (TokenTree | undefined)[] = trees.slice(index);
  const token = tree && firstToken(tree);
  const isCall = token?.kind === 'ident' && next?.kind === '!';
  const found = token ? describeToken(token, 2015) : '`<eof>`';
  const report = error(`expected a literal (\`1u8\`, \`1.0f32\`, \`"string"\`, etc.) here, found ${found}`).primary(
    token?.span ?? trees.at(-1)?.span ?? end,
  );
  if (token?.kind === '-' && next?.kind === 'literal') {
    return report.suggest(token.span, '', 'negative numbers are not literals, try removing the `-` sign', {
      style: 'verbose',
    });
  }
  if (!isValue || token?.kind !== 'ident' || isCall) return report;
  const stop = trees.findIndex(({ kind }, at) => at > index && kind !== 'ident');
  const last = trees[(stop < 0 ? trees.length : stop) - 1];
  const edits = [startOf(token.span), endOf(last.span)].map((span) => ({ span, replacement: '"' }));
  return report.suggestEdits(edits, 'surround the identifier with quotation marks to make it into a string literal', {
    style: 'verbose',
  });
}
