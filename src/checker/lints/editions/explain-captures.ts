import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { contains, endOf, type Span, textOf } from '../../../source/span.js';
import { describePlace } from '../../infer/closures/places.js';
import type { Capture } from '../../infer/results.js';
import type { Def } from '../../resolve/index.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { listOf, quoted } from '../../session/wording.js';
import type { AsyncBlockExpr, ClosureExpr, Node } from '../../syntax/ast/index.js';
import { endPoint, startPoint } from '../../syntax/source-text.js';
import { wrapping } from '../edits.js';
import type { LateContext } from '../late-context.js';

export interface CaptureChange {
  /** The variable, as older editions capture it. */
  readonly whole: Capture;
  /** `null` if the closure mentions the variable without using it. */
  readonly part: Capture | null;
  readonly dropsLater: boolean;
  readonly lostTraits: readonly Def[];
}

export function explainCaptureChanges(
  cx: LateContext,
  closure: ClosureExpr | AsyncBlockExpr,
  changes: readonly CaptureChange[],
): DiagnosticBuilder {
  const effects = [
    ...(changes.some(({ dropsLater }) => dropsLater) ? ['drop order'] : []),
    ...(changes.some(({ lostTraits }) => lostTraits.length > 0) ? ['which traits the closure implements'] : []),
  ];
  const head = closure.headSpan;
  const diagnostic = warning(`changes to closure capture in Rust 2021 will affect ${listOf(effects)}`).primary(head);
  const scopeEnd = endPoint((cx.tree.findAncestor(closure, (outer) => outer.kind === 'Block') ?? closure).span);
  for (const { whole, part, dropsLater, lostTraits } of changes) {
    const name = quoted(whole.place.local.ident.name);
    if (!part) {
      diagnostic.label(
        whole.span,
        `in Rust 2018, this causes the closure to capture ${name}, but in Rust 2021, it has no effect`,
      );
      diagnostic.label(
        scopeEnd,
        `in Rust 2018, ${name} is dropped here along with the closure, but in Rust 2021 ${name} is not part of the closure`,
      );
      continue;
    }
    const piece = quoted(describePlace(part.place));
    diagnostic.label(
      pathSpanOf(cx, part),
      `in Rust 2018, this closure captures all of ${name}, but in Rust 2021, it will only capture ${piece}`,
    );
    if (dropsLater)
      diagnostic.label(
        scopeEnd,
        `in Rust 2018, ${name} is dropped here, but in Rust 2021, only ${piece} will be dropped here as part of the closure`,
      );
    for (const trait of lostTraits.map((lost) => quoted(lost.name))) {
      const before = `in Rust 2018, this closure implements ${trait} as ${name} implements ${trait}`;
      diagnostic.label(
        head,
        `${before}, but in Rust 2021, this closure will no longer implement ${trait} because ${name} is not fully captured and ${piece} does not implement ${trait}`,
      );
    }
  }
  diagnostic.note(
    'for more information, see <https://doc.rust-lang.org/edition-guide/rust-2021/disjoint-capture-in-closures.html>',
  );
  const names = [...new Set(changes.map(({ whole }) => whole.place.local.ident.name))];
  const borrows = names.map((name) => `&${name}`).join(', ');
  const edits = prepending(
    closure.kind === 'ClosureExpr' ? closure.body : closure.block,
    `let _ = ${names.length > 1 ? `(${borrows})` : borrows};`,
  );
  return diagnostic.suggestEdits(
    edits,
    `add a dummy let to cause ${names.map(quoted).join(', ')} to be fully captured`,
    CERTAIN_INLINE,
  );
}

/** A use by a `let` is blamed on its pattern, but the place is written after the `=`. */
function pathSpanOf(cx: LateContext, { span }: Capture): Span {
  const statement = cx.tree.nodes.find((node) => node.kind === 'LetStatement' && contains(node.pattern.span, span));
  return (statement?.kind === 'LetStatement' ? statement.init?.span : null) ?? span;
}

function prepending({ span }: Node, statement: string): Edit[] {
  const text = textOf(span);
  if (!text.startsWith('{')) return wrapping(span, `{ ${statement} `, ' }');
  const indentation = /^\{[ \t]*\n([ \t]*)/.exec(text)?.[1];
  return [
    {
      span: endOf(startPoint(span)),
      replacement: indentation === undefined ? ` ${statement}` : `\n${indentation}${statement}`,
    },
  ];
}
