// The arguments of `asm!`, `global_asm!` and `naked_asm!`.

import { error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { AsmOperand, Attribute, Expr, Ident, InlineAsmExpr } from '../../../syntax/ast/index.js';
import { NONE } from '../../../syntax/ast/index.js';
import { type Parser, parseBlock, parseExpr, parseOuterAttributes, stringValue } from '../../../syntax/index.js';
import { blockExpr } from '../../../syntax/parser/expressions/nodes.js';
import { fail } from '../../../syntax/parser/failure.js';

export type AsmMacro = InlineAsmExpr['macro'];

type Content =
  | { readonly kind: 'template'; readonly expr: Expr }
  | { readonly kind: 'operand'; readonly operand: AsmOperand }
  | { readonly kind: 'options' | 'clobber_abi'; readonly words: readonly Ident[] };

export type AsmArgument = Content & { readonly span: Span; readonly attrs: readonly Attribute[] };

const REGISTER_MODES = ['in', 'out', 'lateout', 'inout', 'inlateout'] as const;
const OPTIONS = [
  'att_syntax',
  'may_unwind',
  'nomem',
  'noreturn',
  'nostack',
  'preserves_flags',
  'pure',
  'raw',
  'readonly',
];

export function supportsOption(macro: AsmMacro, option: string): boolean {
  return macro === 'asm' || option === 'att_syntax' || option === 'raw';
}

export function parseAsmArguments(parser: Parser, macro: AsmMacro): AsmArgument[] {
  const attrs = parseOuterAttributes(parser);
  const first = parseExpr(parser);
  const args: AsmArgument[] = [{ kind: 'template', expr: first, span: first.span, attrs }];
  while (!parser.atEnd) {
    const mayBeTemplate = args.at(-1)?.kind === 'template';
    if (!parser.eat(',')) {
      if (mayBeTemplate) fail(error('expected token: `,`').primary(parser.token.span, 'expected `,`'));
      parser.unexpected();
    }
    if (parser.atEnd) break;
    parser.check('#');
    const outer = parseOuterAttributes(parser);
    const start = parser.token.span;
    const content = parseContent(parser, macro, mayBeTemplate);
    args.push({ ...content, span: parser.since(start), attrs: outer });
  }
  return args;
}

function parseContent(parser: Parser, macro: AsmMacro, mayBeTemplate: boolean): Content {
  if (parser.eatKeyword('clobber_abi')) return { kind: 'clobber_abi', words: parseAbis(parser) };
  if (parser.eatKeyword('options'))
    return { kind: 'options', words: parseWords(parser, () => parseOption(parser, macro)) };
  const { token } = parser;
  const name = token.kind === 'ident' && parser.peek(1).kind === '=' ? { name: token.text, span: token.span } : null;
  if (name) {
    parser.bump();
    parser.bump();
  }
  const parts = parseOperand(parser, macro);
  if (parts)
    return {
      kind: 'operand',
      operand: { kind: 'AsmOperand', id: parser.id(), span: parser.since(token.span), name, ...parts },
    };
  if (name || !mayBeTemplate) parser.unexpected();
  const expr = parseExpr(parser);
  if (expr.kind === 'MacroCall' || (expr.kind === 'LiteralExpr' && expr.literal.kind === 'str'))
    return { kind: 'template', expr };
  const expected = `expected operand, ${macro === 'asm' ? 'clobber_abi, ' : ''}options, or additional template string`;
  return fail(error(expected).primary(expr.span, expected));
}

function parseWords(parser: Parser, parseWord: () => Ident): Ident[] {
  const words: Ident[] = [];
  parser.expect('(');
  while (!parser.eat(')')) {
    words.push(parseWord());
    if (!parser.check(')')) parser.expect(',');
  }
  return words;
}

function parseOption(parser: Parser, macro: AsmMacro): Ident {
  const name = OPTIONS.find((option) =>
    supportsOption(macro, option) ? parser.checkKeyword(option) : parser.atKeyword(option),
  );
  return name ? { name, span: parser.bump().span } : parser.unexpected();
}

function eatString(parser: Parser): Ident | null {
  const tree = parser.peekTree(0);
  const token = tree?.kind === 'group' && tree.fragment && tree.trees.length === 1 ? tree.trees[0] : tree;
  const name = token?.kind === 'literal' && token.literal ? stringValue(token.literal) : null;
  return name === null ? null : { name, span: parser.takeTree().span };
}

function parseAbis(parser: Parser): Ident[] {
  const abis = parseWords(
    parser,
    () =>
      eatString(parser) ?? fail(error('expected string literal').primary(parser.token.span, 'not a string literal')),
  );
  return abis.length > 0
    ? abis
    : fail(error('at least one abi must be provided as an argument to `clobber_abi`').primary(parser.token.span));
}

type OperandParts = Pick<AsmOperand, 'mode' | 'register' | 'input' | 'output' | 'split'>;

/** Outside a function, only `const` and `sym` make sense. */
function eatLocalKeyword(parser: Parser, macro: AsmMacro, word: string): boolean {
  if (macro === 'asm') return parser.eatKeyword(word) !== null;
  if (!parser.atKeyword(word)) return false;
  const label = `the \`${word}\` operand is not meaningful for global-scoped inline assembly, remove it`;
  return fail(error(`the \`${word}\` operand cannot be used with \`${macro}!\``).primary(parser.token.span, label));
}

function parseOperand(parser: Parser, macro: AsmMacro): OperandParts | null {
  const plain = (mode: AsmOperand['mode'], input: Expr): OperandParts => ({
    mode,
    register: null,
    input,
    output: null,
    split: false,
  });
  const mode = REGISTER_MODES.find((word) => eatLocalKeyword(parser, macro, word));
  if (mode) return parseRegisterOperand(parser, mode);
  if (eatLocalKeyword(parser, macro, 'label')) {
    const block = parseBlock(parser);
    return plain('label', blockExpr(parser, block, NONE));
  }
  if (parser.eatKeyword('const')) return plain('const', parseExpr(parser));
  if (!parser.eatKeyword('sym')) return null;
  const path = parseExpr(parser);
  return path.kind === 'PathExpr'
    ? plain('sym', path)
    : fail(error('expected a path for argument to `sym`').primary(path.span));
}

function parseRegisterOperand(parser: Parser, mode: (typeof REGISTER_MODES)[number]): OperandParts {
  parser.expect('(');
  const explicit = eatString(parser);
  if (!explicit && !parser.at('ident'))
    fail(error('expected register class or explicit register').primary(parser.token.span));
  const register = { name: explicit?.name ?? parser.bump().text, explicit: explicit !== null };
  parser.expect(')');
  const parseOutput = (): Expr | null => (parser.eatKeyword('_') ? null : parseExpr(parser));
  if (!mode.startsWith('in')) return { mode, register, input: null, output: parseOutput(), split: false };
  if (parser.atKeyword('_')) fail(error('_ cannot be used for input operands').primary(parser.token.span));
  const input = parseExpr(parser);
  const split = mode !== 'in' && parser.eat('=>') !== null;
  return { mode, register, input, output: split ? parseOutput() : null, split };
}
