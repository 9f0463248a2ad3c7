import { type DiagnosticBuilder, error, note } from '../../../../diagnostics/builder.js';
import { plural } from '../../../session/wording.js';
import { type FormatArgument, loneIdent } from '../../../syntax/ast/index.js';
import { spanUntil } from '../../../syntax/spans.js';
import type { Formatting } from '../format/expand.js';
import { type Directive, printfDirectives, shellDirectives } from '../format/foreign.js';
import type { Template } from '../format/template.js';
import { errorAt } from './format-arguments.js';

const BRACES = 'format specifiers use curly braces';

const neverUsed = ({ name }: FormatArgument): string => `${name ? 'named ' : ''}argument never used`;

export function explainUnused(cx: Formatting, unused: readonly FormatArgument[], ending: string): DiagnosticBuilder {
  const { template, written, uses } = cx;
  const redundant = explainRedundant(cx, unused);
  if (redundant) return redundant;
  const report = error(unused.length === 1 ? neverUsed(unused[0]) : 'multiple unused formatting arguments');
  if (unused.length > 1) report.label(template.span, 'multiple missing formatting specifiers');
  for (const argument of unused) report.primary(argument.value.span, neverUsed(argument));
  const text = template.text + ending;
  const isForeign =
    unused.length > Math.floor(written.length / 2) &&
    (noteForeign(report, template, 'printf', printfDirectives(text)) ||
      noteForeign(report, template, 'shell', shellDirectives(text)));
  if (isForeign) return report;
  if (unused.length === 1) report.label(template.span, 'formatting specifier missing');
  const end = template.find(template.text.length, template.text.length);
  if (uses.length > 0 || !end)
    return unused.length > 1 ? report.note(`consider adding ${unused.length} format specifiers`) : report;
  const amount = unused.length === 1 ? 'a format specifier' : `${unused.length} format specifiers`;
  return report.suggest(end, '{}'.repeat(unused.length), `${BRACES}, consider adding ${amount}`, { style: 'verbose' });
}

function noteForeign(
  report: DiagnosticBuilder,
  template: Template,
  style: string,
  directives: readonly Directive[],
): boolean {
  if (directives.length === 0) return false;
  const source = ({ start, end }: Directive): string => template.text.slice(start, end);
  const distinct = directives.filter(
    (directive) => directives.find((other) => source(other) === source(directive)) === directive,
  );
  const edits = [];
  for (const directive of distinct) {
    const { translation, obstacle } = directive;
    const span = template.find(directive.start, directive.end);
    if (translation === null) report.note(`${BRACES}, and ${obstacle}`, span);
    else if (span) edits.push({ span, replacement: translation });
    else report.help(`\`${source(directive)}\` should be written as \`${translation}\``);
  }
  report.note(`${style} formatting is not supported; see the documentation for \`std::fmt\``);
  if (edits.length > 0) report.suggestEdits(edits, BRACES, { style: 'verbose', applicability: 'machine-applicable' });
  return true;
}

/** `println!("{x}", x)` */
function explainRedundant(
  { template, uses, written }: Formatting,
  unused: readonly FormatArgument[],
): DiagnosticBuilder | null {
  const mentionsOf = ({ name, value }: FormatArgument) => {
    const variable = name === null && value.kind === 'PathExpr' ? loneIdent(value.path) : null;
    return uses.filter(({ reference, role }) => role === 'value' && reference.target === variable?.name);
  };
  const redundant = unused.filter((argument) => mentionsOf(argument).length > 0);
  if (redundant.length === 0) return null;
  const mentions = redundant.flatMap(mentionsOf);
  const isOne = redundant.length === 1;
  const explanation = note(
    `the formatting specifier${isOne ? ' is' : 's are'} referencing the binding${plural(redundant.length)} already`,
  );
  for (const { reference } of mentions) explanation.primary(template.at(reference.start, reference.end));
  const report = errorAt(
    `redundant argument${plural(redundant.length)}`,
    redundant.map(({ span }) => span),
  ).child(explanation);
  if (written.some(({ name }) => name)) return report;
  const edits = redundant.map((argument) => {
    const next = written.at(written.indexOf(argument) + 1);
    return { span: next ? spanUntil(argument.span, next.span) : argument.span, replacement: '' };
  });
  return report.suggestEdits(edits, 'this can be removed', { applicability: 'machine-applicable' });
}
