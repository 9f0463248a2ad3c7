// Ties the placeholders of assembly templates to the operands.

import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import type { Span } from '../../../../source/span.js';
import type { AsmOperand } from '../../../syntax/ast/index.js';
import { type BuiltinCall, reject } from '../arguments.js';
import { explainTemplateSyntax } from '../errors/format-syntax.js';
import { type Placeholder, TemplateParser } from '../format/parse.js';
import type { Template } from '../format/template.js';
import { explainModifier } from './registers.js';

const STYLE_DIRECTIVES = [
  [/\.intel_syntax( noprefix)?/, 'avoid using `.intel_syntax`, Intel syntax is the default'],
  [/\.att_syntax/, 'avoid using `.att_syntax`, prefer using `options(att_syntax)` instead'],
] as const;

const isPositional = ({ name, register }: AsmOperand): boolean => !name && !register?.explicit;

/** Returns whether the templates parse. */
export function checkTemplates(
  call: BuiltinCall,
  templates: readonly Template[],
  operands: readonly AsmOperand[],
  isRaw: boolean,
): boolean {
  const unused = new Set(operands.filter(({ register }) => !register?.explicit));
  let nextArgument = 0;
  for (const template of templates) {
    lintStyle(call, template);
    if (isRaw) continue;
    const parsed = new TemplateParser(template.text, 'assembly', nextArgument);
    if (parsed.fault)
      return reject(call, explainTemplateSyntax(template, parsed.fault, 'asm template string')) ?? false;
    nextArgument = parsed.nextArgument;
    for (const piece of parsed.pieces) {
      const operand = typeof piece === 'string' ? null : link(call, template, piece, operands);
      if (operand) unused.delete(operand);
    }
  }
  if (unused.size > 0) reject(call, explainUnused([...unused], operands));
  return true;
}

function lintStyle({ session, pending }: BuiltinCall, template: Template): void {
  for (const [directive, message] of STYLE_DIRECTIVES) {
    const found = directive.exec(template.text);
    if (found)
      session.lint(
        'bad_asm_style',
        pending.place.lintNode,
        error(message).primary(template.at(found.index, found.index + found[0].length)),
      );
  }
}

function link(
  call: BuiltinCall,
  template: Template,
  { argument, start, end, type, typeStart }: Placeholder,
  operands: readonly AsmOperand[],
): AsmOperand | null {
  const { target } = argument;
  const span = template.at(start, end);
  const operand = typeof target === 'number' ? operands.at(target) : operands.find(({ name }) => name?.name === target);
  if (typeof target === 'number' && !(operand && isPositional(operand)))
    return reject(call, explainBadIndex(target, span, operands));
  if (!operand)
    return reject(
      call,
      error(`there is no argument named \`${target}\``).primary(template.at(argument.start, argument.end)),
    );
  const fault =
    type.length > 1
      ? error('asm template modifier must be a single character').primary(
          template.at(typeStart, typeStart + type.length),
        )
      : explainModifier(type, span, operand);
  if (fault) reject(call, fault);
  return operand;
}

function explainBadIndex(index: number, span: Span, operands: readonly AsmOperand[]): DiagnosticBuilder {
  const count = operands.filter(isPositional).length;
  const noun = count === operands.length ? 'argument' : 'positional argument';
  const report = error(`invalid reference to argument at index ${index}`)
    .primary(span, 'from here')
    .note(count === 0 ? `no ${noun}s were given` : count === 1 ? `there is 1 ${noun}` : `there are ${count} ${noun}s`);
  const operand = operands.at(index);
  if (!operand) return report;
  if (operand.name)
    return report
      .label(operand.span, 'named argument')
      .note('named arguments cannot be referenced by position', operand.span);
  return report
    .label(operand.span, 'explicit register argument')
    .note('explicit register arguments cannot be used in the asm template', operand.span)
    .help('use the register name directly in the assembly code', operand.span);
}

function explainUnused(unused: readonly AsmOperand[], operands: readonly AsmOperand[]): DiagnosticBuilder {
  // The second of two operands with one name can only be reached by its position.
  const nameOf = (operand: AsmOperand): string | null =>
    operand.name && operands.find(({ name }) => name?.name === operand.name?.name) === operand
      ? operand.name.name
      : null;
  const label = (operand: AsmOperand): string => `${nameOf(operand) ? 'named ' : ''}argument never used`;
  const report = error(unused.length === 1 ? label(unused[0]) : 'multiple unused asm arguments');
  for (const operand of unused) report.primary(operand.span, label(operand));
  const comment = `\`"/* ${unused.map((operand) => `{${nameOf(operand) ?? operands.indexOf(operand)}}`).join(' ')} */"\``;
  const [subject, object] = unused.length === 1 ? ['this argument is', 'it'] : ['these arguments are', 'them'];
  return report.help(`if ${subject} intentionally unused, consider using ${object} in an asm comment: ${comment}`);
}
