import { warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { textOf } from '../../../source/span.js';
import { isFromDerive } from '../../expand/hygiene.js';
import { metaOf, stringOf } from '../../expand/index.js';
import type { Def } from '../../resolve/index.js';
import { CERTAIN } from '../../session/styles.js';
import type { Node } from '../../syntax/ast/index.js';
import { describeItem } from '../../types/index.js';
import type { LateContext } from '../late-context.js';

export interface Deprecation {
  /** The definition that has the attribute. Code inside it may use what it covers. */
  readonly origin: Def;
  readonly since: string | null;
  readonly note: string | null;
  readonly suggestion: string | null;
}

const CURRENT_MINOR_VERSION = 95;

/** By its own `#[deprecated]`, or by that of something around it. */
export function deprecationOf(def: Def): Deprecation | null {
  for (let origin: Def | null = def; origin; origin = origin.parent) {
    const attribute = origin.attribute('deprecated');
    if (!attribute) continue;
    const meta = metaOf(attribute);
    if (!meta) return null;
    const textOfKey = (key: string) => {
      const item = meta.items.find(({ form, name }) => form === 'value' && name === key);
      return item ? stringOf(item) : null;
    };
    const note = meta.form === 'value' ? stringOf(meta) : textOfKey('note');
    return { origin, since: textOfKey('since'), note, suggestion: textOfKey('suggestion') };
  }
  return null;
}

/** Only std may deprecate something ahead of time. */
function isInEffect({ origin, since }: Deprecation): boolean {
  return !origin.crate.isStd || Number(since?.split('.')[1]) <= CURRENT_MINOR_VERSION;
}

/** Returns whether the definition is deprecated for the code at `node`. `nameSpan` is the part that a suggestion replaces. */
export function checkDeprecation(cx: LateContext, def: Def, node: Node, span: Span, nameSpan = span): boolean {
  const deprecation = deprecationOf(def);
  if (!deprecation) return false;
  if (
    deprecationOf(cx.itemAt(node))?.origin === deprecation.origin ||
    isFromDerive(span) ||
    isInDerivedImpl(cx.itemAt(node))
  )
    return true;
  const { since, note, suggestion } = deprecation;
  const noun = describeItem(def);
  const subject = `${noun} \`${def.kind === 'macro' ? textOf(span) : cx.types.printPath(def, 'full')}\``;
  const when = since === 'TBD' ? 'a future Rust version' : `future version ${since}`;
  const message = isInEffect(deprecation)
    ? `use of deprecated ${subject}`
    : `use of ${subject} that will be deprecated in ${when}`;
  const diagnostic = warning(note === null ? message : `${message}: ${note}`).primary(nameSpan);
  if (suggestion !== null && node.kind.endsWith('Expr')) {
    diagnostic.suggest(nameSpan, suggestion, `replace the use of the deprecated ${noun}`, CERTAIN);
  }
  cx.lint(isInEffect(deprecation) ? 'deprecated' : 'deprecated_in_future', node, diagnostic);
  return true;
}

function isInDerivedImpl(item: Def): boolean {
  return [item, item.parent].some((def) => def?.kind === 'impl' && isFromDerive(def.node.span));
}
