import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf, type Span, startOf, textOf } from '../../../source/span.js';
import { headSpanOf } from '../../resolve/index.js';
import { VERBOSE } from '../../session/styles.js';
import { withEnd } from '../../syntax/spans.js';
import { peelRefs } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import { Inhabitedness } from '../inhabited.js';
import type { BindingSite } from '../sites.js';
import { partsOf, type TypedPattern } from '../typed-pattern.js';
import { noteDefinition } from './defined-here.js';
import { constantLikeBinding } from './non-exhaustive.js';
import { type Missing, notCovered, witnessText } from './witness-text.js';

export function explainRefutable(
  mx: MatchContext,
  site: BindingSite,
  pattern: TypedPattern,
  missing: readonly Missing[],
): DiagnosticBuilder {
  const span = shownSpanOf(pattern);
  const diagnostic = error(`refutable pattern in ${site.place}`, 'E0005').primary(span, notCovered(mx, missing));
  if (site.place === 'local binding') {
    diagnostic
      .note('`let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with only one variant')
      .note('for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html');
  }
  const matched = peelRefs(pattern.type);
  if (matched.kind === 'adt' && matched.def.crate.isLocal) noteDefinition(mx.cx, diagnostic, matched, missing);
  if (isPrivatelyEmpty(mx, missing[0])) {
    diagnostic.note(
      `pattern \`${witnessText(mx, missing[0])}\` is currently uninhabited, but this variant contains private fields which may become inhabited in the future`,
    );
  }
  diagnostic.note(`the matched value is of type \`${mx.cx.print(pattern.type)}\``);
  const constant = constantLikeBinding(pattern);
  if (constant) {
    return diagnostic
      .label(
        headSpanOf(constant),
        `missing patterns are not covered because \`${textOf(span)}\` is interpreted as a constant pattern, not a new variable`,
      )
      .suggest(endOf(span), '_var', 'introduce a variable instead', VERBOSE);
  }
  if (site.scrutinee) suggestHandling(diagnostic, site, pattern, missing.length);
  if (/^\d+$/.test(textOf(span))) {
    diagnostic.suggest(
      startOf(span),
      '_',
      'alternatively, you could prepend the pattern with an underscore to define a new named variable; identifiers cannot begin with digits',
      VERBOSE,
    );
  }
  return diagnostic;
}

/** For `name @ pattern`, the name. */
function shownSpanOf({ bindings: [first], span }: TypedPattern): Span {
  return first ? withEnd(first.span, first.ident.span.end) : span;
}

function isPrivatelyEmpty({ cx, host }: MatchContext, witness: Missing): boolean {
  const { type } = witness;
  if (witness.kind !== 'variant' || type.kind !== 'adt') return false;
  const variant = type.def.children[witness.index];
  return (
    host.inhabitedness.ofVariant(variant, type.args) &&
    !new Inhabitedness(cx, null, host.normalize).ofVariant(variant, type.args)
  );
}

function suggestHandling(
  diagnostic: DiagnosticBuilder,
  { span, node }: BindingSite,
  pattern: TypedPattern,
  count: number,
): void {
  const unmatched = count === 1 ? "variant that isn't matched" : "variants that aren't matched";
  const options = { ...VERBOSE, applicability: 'has-placeholders' } as const;
  if (node.kind === 'AssignExpr' || partsOf(pattern).some(({ binds }) => binds)) {
    diagnostic.suggest(
      endOf(span),
      ' else { todo!() }',
      `you might want to use \`let...else\` to handle the ${unmatched}`,
      options,
    );
    return;
  }
  const edits = [
    { span: startOf(span), replacement: 'if ' },
    { span: endOf(span), replacement: ' { todo!() }' },
  ];
  diagnostic.suggestEdits(edits, `you might want to use \`if let\` to ignore the ${unmatched}`, options);
}
