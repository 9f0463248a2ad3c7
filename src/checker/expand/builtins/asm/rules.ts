// The rules among the operands and options of assembly.

import { error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { Session } from '../../../session/session.js';
import type { AsmOperand } from '../../../syntax/ast/index.js';
import { errorAt } from '../errors/format-arguments.js';
import { type AsmArgument, type AsmMacro, supportsOption } from './parse.js';

const spansOf = (nodes: readonly { readonly span: Span }[]): Span[] => nodes.map(({ span }) => span);

export const isOutput = ({ mode }: AsmOperand): boolean => mode.endsWith('out');

export function checkOperandOrder(session: Session, operands: readonly AsmOperand[]): void {
  for (const [index, { name, register, span }] of operands.entries()) {
    const earlier = operands.slice(0, index).filter((other) => other.name || other.register?.explicit);
    const twin = name && earlier.find((other) => other.name?.name === name.name);
    if (register?.explicit) {
      if (name) session.report(error('explicit register arguments cannot have names').primary(span));
    } else if (twin)
      session.report(
        error(`duplicate argument named \`${name.name}\``)
          .primary(span, 'duplicate argument')
          .label(twin.span, 'previously here'),
      );
    else if (!name && earlier.length > 0) {
      const report = error('positional arguments cannot follow named arguments or explicit register arguments').primary(
        span,
        'positional argument',
      );
      for (const other of earlier)
        report.label(other.span, other.register?.explicit ? 'explicit register argument' : 'named argument');
      session.report(report);
    }
  }
}

/** Gives the options that hold, or `null` if the call cannot go on. */
export function checkOptions(
  session: Session,
  macro: AsmMacro,
  args: readonly AsmArgument[],
  operands: readonly AsmOperand[],
): string[] | null {
  const options: string[] = [];
  const lists = args.filter(({ kind }) => kind === 'options');
  for (const { name, span } of lists.flatMap((list) => (list.kind === 'options' ? list.words : []))) {
    if (!supportsOption(macro, name)) {
      session.report(
        error(`the \`${name}\` option cannot be used with \`${macro}!\``).primary(
          span,
          `the \`${name}\` option is not meaningful for global-scoped inline assembly`,
        ),
      );
    } else if (options.includes(name))
      session.report(
        error(`the \`${name}\` option was already provided`).primary(span, 'this option was already provided'),
      );
    else options.push(name);
  }
  for (const [message, spans] of findClashes(options, spansOf(lists), operands))
    session.report(errorAt(message, spans));
  if (options.includes('noreturn') && operands.some(isOutput) && !operands.some(({ mode }) => mode === 'label'))
    return null;
  const clobbers = args.filter(({ kind }) => kind === 'clobber_abi');
  if (clobbers.length === 0) return options;
  if (macro !== 'asm') {
    session.report(errorAt(`\`clobber_abi\` cannot be used with \`${macro}!\``, spansOf(clobbers)));
    return null;
  }
  const vague = operands.filter((operand) => isOutput(operand) && !operand.register?.explicit);
  if (vague.length === 0) return options;
  const report = error('asm with `clobber_abi` must specify explicit registers for outputs');
  for (const { span } of vague) report.primary(span, 'generic outputs');
  for (const { span } of clobbers) report.label(span, 'clobber_abi');
  session.report(report);
  return options;
}

function* findClashes(
  options: readonly string[],
  lists: Span[],
  operands: readonly AsmOperand[],
): Generator<[string, Span[]]> {
  const has = (option: string): boolean => options.includes(option);
  const outputs = operands.filter(isOutput);
  const labels = operands.filter(({ mode }) => mode === 'label');
  for (const [a, b] of [
    ['nomem', 'readonly'],
    ['pure', 'noreturn'],
  ]) {
    if (has(a) && has(b)) yield [`the \`${a}\` and \`${b}\` options are mutually exclusive`, lists];
  }
  if (has('pure') && !has('nomem') && !has('readonly'))
    yield ['the `pure` option must be combined with either `nomem` or `readonly`', lists];
  if (has('noreturn') && outputs.length > 0 && labels.length === 0)
    yield ['asm outputs are not allowed with the `noreturn` option', spansOf(outputs)];
  if (has('pure') && !outputs.some(({ output, input, split }) => output || (input && !split)))
    yield ['asm with the `pure` option must have at least one output', lists];
  if (has('may_unwind') && labels.length > 0)
    yield ['asm labels are not allowed with the `may_unwind` option', spansOf(labels)];
}
