import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Attribute, ModItem } from '../../syntax/ast/index.js';

export function unreadableFile(path: string, span: Span): DiagnosticBuilder {
  return error(`couldn't read \`${path}\`: No such file or directory (os error 2)`).primary(span);
}

export function malformedPath({ span }: Attribute): DiagnosticBuilder {
  return error('malformed `path` attribute input')
    .primary(span)
    .suggest(span, '#[path = "file"]', 'must be of the form', { applicability: 'has-placeholders' })
    .note('for more information, visit <https://doc.rust-lang.org/reference/items/modules.html#the-path-attribute>');
}

export function moduleInBlock({ span, ident }: ModItem, fileExists: boolean): DiagnosticBuilder {
  const report = error('cannot declare a file module inside a block unless it has a path attribute').primary(span);
  if (fileExists) report.help(`maybe \`use\` the module \`${ident.name}\` instead of redeclaring it`, span);
  return report.note('file modules are usually placed outside of blocks, at the top level of the file');
}

export function missingModule(
  { span, ident: { name } }: ModItem,
  [flat, nested]: readonly string[],
): DiagnosticBuilder {
  return error(`file not found for module \`${name}\``, 'E0583')
    .primary(span)
    .help(`to create the module \`${name}\`, create file "${flat}" or "${nested}"`)
    .note(`if there is a \`mod ${name}\` elsewhere in the crate already, import it with \`use crate::...\` instead`);
}

export function ambiguousModule(
  { span, ident: { name } }: ModItem,
  [flat, nested]: readonly string[],
): DiagnosticBuilder {
  return error(`file for module \`${name}\` found at both "${flat}" and "${nested}"`, 'E0761')
    .primary(span)
    .help('delete or rename one of them to remove the ambiguity');
}

export function circularModules({ span }: ModItem, files: readonly string[]): DiagnosticBuilder {
  return error(`circular modules: ${files.join(' -> ')}`).primary(span);
}
