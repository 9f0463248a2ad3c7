import { warning } from '../../../diagnostics/builder.js';
import type { NodeId, Session } from '../../session/session.js';
import { type Attribute, type MacroCall, pathText } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { LINT_ATTRIBUTES } from './arguments/table.js';
import { wrongPlace } from './errors/placement.js';
import { factsOf } from './table.js';

/** The attributes of a macro call do not reach its output. */
export function checkCallAttributes(
  session: Session,
  call: MacroCall,
  attrs: readonly Attribute[],
  lintNode: NodeId,
): void {
  let commentStart: Attribute | null = null;
  for (const [index, attribute] of attrs.entries()) {
    const { name, span, comment } = attribute;
    const refusal = comment ? null : factsOf(name)?.refusals.find(({ places }) => places.includes('macro calls'));
    if (refusal) {
      const report = wrongPlace(attribute, 'macro calls', refusal.severity, refusal.help);
      if (refusal.severity === 'error') session.report(report);
      else session.lint(refusal.severity, lintNode, report);
    }
    commentStart = comment ? (commentStart ?? attribute) : null;
    if (commentStart && !attrs[index + 1]?.comment) {
      const comments = spanTo(commentStart.span, span);
      const report = warning('unused doc comment')
        .primary(comments, 'rustdoc does not generate documentation for macro invocations')
        .help(
          'to document an item produced by a macro, the macro must produce the documentation as part of its expansion',
        );
      session.lint('unused_doc_comments', lintNode, report);
    } else if (!comment && (name === 'doc' || LINT_ATTRIBUTES.has(name))) {
      const note = `the built-in attribute \`${name}\` will be ignored, since it's applied to the macro invocation \`${pathText(call.path)}\``;
      session.lint(
        'unused_attributes',
        lintNode,
        warning(`unused attribute \`${name}\``).primary(span).note(note, call.path.span),
      );
    }
  }
}
