import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import { type Def, describeDef, headSpanOf } from '../../resolve/index.js';
import type { ImplTraitType, Lifetime, Node } from '../../syntax/ast/index.js';
import type { Mention } from '../collect/captures.js';

export function explainBoundLifetimeInArgument({ def, span }: Mention): DiagnosticBuilder {
  return error('`impl Trait` can only mention lifetimes from an fn or impl')
    .primary(span)
    .label(def.nameSpan, 'lifetime declared here');
}

/** `holder` is the type whose bound declares the lifetimes. */
export function explainHigherRankedCapture(
  node: ImplTraitType,
  holder: Node,
  captured: readonly Def[],
  mentions: readonly Mention[],
): DiagnosticBuilder {
  const source = holder.kind === 'ImplTraitType' ? 'outer `impl Trait`' : '`dyn` type';
  const diagnostic = error(`\`impl Trait\` cannot capture higher-ranked lifetime from ${source}`, 'E0657');
  diagnostic.primary(node.span, '`impl Trait` implicitly captures all lifetimes in scope');
  for (const { span } of mentions) diagnostic.label(span);
  const declared = note('lifetime declared here');
  for (const { nameSpan } of captured) declared.primary(nameSpan);
  return diagnostic.child(declared);
}

export function explainLifetimeListedLate({ span }: Lifetime, other: Span): DiagnosticBuilder {
  return error(`lifetime parameter \`${textOf(span)}\` must be listed before non-lifetime parameters`)
    .primary(span)
    .label(other, 'move the lifetime before this parameter');
}

export function explainListedTwice({ name }: Def, first: Span, second: Span): DiagnosticBuilder {
  return error(`cannot capture parameter \`${name}\` twice`)
    .primary(first)
    .label(second, 'parameter captured again here');
}

export function explainStaticListed(span: Span): DiagnosticBuilder {
  const message = `expected lifetime parameter in \`use<...>\` precise captures list, found \`${textOf(span)}\``;
  return error(message).primary(span);
}

export function explainSelfAliasListed(span: Span, owner: Def): DiagnosticBuilder {
  return error("`Self` can't be captured in `use<...>` precise captures list, since it is an alias", 'E0799')
    .primary(span)
    .label(
      headSpanOf(owner),
      `\`Self\` is not a generic argument, but an alias to the type of the ${describeDef(owner)}`,
    );
}

export function explainUnlistedParameter(opaque: Def, param: Def): DiagnosticBuilder {
  const kind = param.kind === 'const-parameter' ? 'const' : 'type';
  const isSelf = param.kind === 'trait';
  const wanted = isSelf ? 'the `Self` type of the trait' : `all ${kind} parameters in scope`;
  return error(`\`impl Trait\` must mention ${wanted} in \`use<...>\``)
    .primary(opaque.node.span)
    .label(
      headSpanOf(param),
      `${isSelf ? '`Self` ' : ''}${kind} parameter is implicitly captured by this \`impl Trait\``,
    )
    .note(`currently, all ${kind} parameters are required to be mentioned in the precise captures list`);
}

const UNLISTED =
  '`impl Trait` captures lifetime parameter, but it is not mentioned in `use<...>` precise captures list';

export function explainUnlistedLifetime(opaque: Def, { def, span }: Mention): DiagnosticBuilder {
  return error(UNLISTED)
    .primary(span)
    .label(def.nameSpan, 'this lifetime parameter is captured')
    .label(opaque.node.span, 'lifetime captured due to being mentioned in the bounds of the `impl Trait`');
}

export function explainUnlistedOfTrait(opaque: Def, lifetime: Def): DiagnosticBuilder {
  return error(UNLISTED)
    .primary(opaque.node.span)
    .label(lifetime.nameSpan, 'all lifetime parameters originating from a trait are captured implicitly');
}
