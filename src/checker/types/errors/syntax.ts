import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { contains, makeSpan, type Span, textOf } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { ancestorsOf } from '../../syntax/ast/ancestors.js';
import type { Node } from '../../syntax/ast/index.js';
import type { Lowering } from '../lower/lowering.js';

/** The outermost item whose generics are in scope in `def`. */
function enclosingItem(def: Def): Def {
  const { parent } = def;
  const isInner =
    def.kind.startsWith('associated') ||
    def.kind.endsWith('-parameter') ||
    !def.node.kind.endsWith('Item') ||
    def.kind === 'opaque-type';
  return isInner && parent ? enclosingItem(parent) : def;
}

/** The nodes around one that is being lowered, innermost first, out to its item and that item's trait or impl. */
export function surroundingsOf({ owner }: Lowering, node: Node): Node[] {
  return ancestorsOf(enclosingItem(owner).node, node);
}

/** If a macro wrote `whole` and was handed its last name, labels the variable that stood for that name. */
export function labelMacroVariable(diagnostic: DiagnosticBuilder, whole: Span, name: Span): void {
  const variable = whole.expansion && !contains(whole, name) ? /\$\w+(?=[^$]*$)/.exec(textOf(whole)) : null;
  if (!variable) return;
  const start = whole.start + variable.index;
  diagnostic.label(makeSpan(whole.file, start, start + variable[0].length, null), 'due to this macro variable');
}
