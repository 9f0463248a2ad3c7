import type { RustcDiagnostic, RustcSpan } from '../../../diagnostics/rustc-json.js';
import type { Dialect } from '../../format/dialect.js';
import type { Observed } from '../../format/match-annotations.js';
import type { Kind } from '../../result.js';
import type { JsonOutput } from './json-output.js';

export type IsTestFile = (fileName: string) => boolean;

const CLOSING_LINE = /^aborting due to |^\d+ warnings? emitted$/;

/** What annotations can see of a compiler's output. */
export function remarksOf(output: JsonOutput, dialect: Dialect, isTestFile: IsTestFile): Observed[] {
  const read = dialect.name === 'ui_test' ? uiTestRemarks : compiletestRemarks;
  return [
    ...output.diagnostics.flatMap((diagnostic) => read(diagnostic, isTestFile)),
    ...output.rawLines.map(rawRemark),
  ];
}

function compiletestRemarks(
  diagnostic: RustcDiagnostic,
  isTestFile: IsTestFile,
  inherited: RustcSpan | null = null,
): Observed[] {
  const { message, spans, children } = diagnostic;
  const code = diagnostic.code?.code ?? null;
  const primaries = spans.filter((span) => span.is_primary);
  const chosen = primaries.flatMap(withCallSites).find((span) => isTestFile(span.file_name)) ?? inherited;
  const remarks: Observed[] = [];
  const add = (kind: Kind, line: number | null, text: string, isOptional: boolean): void => {
    remarks.push({ kind, line, text, code, isOptional });
  };

  message.split('\n').forEach((text, index) => {
    const isOptional = index > 0 || isClosing(diagnostic);
    add(kindOf(diagnostic), chosen?.line_start ?? null, code ? `${text} [${code}]` : text, isOptional);
  });
  chosen?.suggested_replacement?.split('\n').forEach((text, index) => {
    add('suggestion', chosen.line_start + index, text, text === '');
  });
  for (let call = chosen?.expansion; call; call = call.span.expansion) {
    if (!isTestFile(call.span.file_name)) continue;
    add('note', call.span.line_start, `in this expansion of ${call.macro_decl_name}`, false);
  }
  for (const { label, file_name, line_start } of spans) {
    if (label !== null && isTestFile(file_name)) add('note', line_start, label, label === '');
  }
  return [...remarks, ...children.flatMap((child) => compiletestRemarks(child, isTestFile, chosen))];
}

/** Under ui_test, a message is one remark and labels are none. */
function uiTestRemarks(
  diagnostic: RustcDiagnostic,
  isTestFile: IsTestFile,
  inherited: number | null = null,
): Observed[] {
  const candidates = diagnostic.spans.filter((span) => span.is_primary || !isTestFile(span.file_name));
  const line = candidates.flatMap(withCallSites).find((span) => isTestFile(span.file_name))?.line_start ?? inherited;
  const kind = kindOf(diagnostic);
  const isOptional = isClosing(diagnostic) || (line === null && kind !== 'error');
  return [
    { kind, line, text: diagnostic.message, code: diagnostic.code?.code ?? null, isOptional },
    ...diagnostic.children.flatMap((child) => uiTestRemarks(child, isTestFile, line)),
  ];
}

function rawRemark(text: string): Observed {
  return { kind: 'raw', line: null, text, code: null, isOptional: false };
}

function withCallSites(span: RustcSpan): RustcSpan[] {
  const chain = [span];
  for (let call = span.expansion; call; call = call.span.expansion) chain.push(call.span);
  return chain;
}

function isClosing({ level, message, spans }: RustcDiagnostic): boolean {
  return level === 'failure-note' || (spans.length === 0 && CLOSING_LINE.test(message));
}

function kindOf({ level }: RustcDiagnostic): Kind {
  if (level === 'warning' || level === 'help') return level;
  return level.startsWith('error') ? 'error' : 'note';
}
