// Unstable syntax. Some is gated even under a false `cfg`, and the rest only if it survives expansion.

import { error, warning } from '../../../diagnostics/builder.js';
import { endOf, type Span, sameRange } from '../../../source/span.js';
import { addGateNotes, explainGate, hasFeature } from '../../session/features.js';
import type { Session } from '../../session/session.js';
import { INCOMPLETE } from '../../session/styles.js';
import { type Crate, type GenericParam, type Item, NONE, type Node, walk } from '../ast/index.js';
import { spanTo } from '../spans.js';

/** The syntax that is gated wherever it is parsed, in the order that it is reported. */
const PARSED_GATES: Readonly<Record<string, string>> = {
  async_trait_bounds: '`async` trait bounds are unstable',
  async_for_loop: '`for await` loops are experimental',
  closure_lifetime_binder: '`for<...>` binders for closures are experimental',
  more_qualified_paths: 'usage of qualified paths in this context is experimental',
  yield_expr: 'yield syntax is experimental',
  gen_blocks: 'gen blocks are experimental',
  const_trait_impl: 'const trait impls are experimental',
  half_open_range_patterns_in_slices: 'half-open range patterns in slices are unstable',
  try_blocks_heterogeneous: '`try bikeshed` expression is experimental',
  yeet_expr: '`do yeet` expression is experimental',
  const_closures: 'const closures are experimental',
  builtin_syntax: '`builtin #` syntax is unstable',
  ergonomic_clones: 'ergonomic clones are experimental',
  explicit_tail_calls: '`become` expression is experimental',
  generic_const_items: 'generic const items are experimental',
  guard_patterns: 'guard patterns are experimental',
  default_field_values: 'default values on fields are experimental',
  postfix_match: 'postfix match is experimental',
  mut_ref: 'mutable by-reference bindings are experimental',
  associated_const_equality: 'associated const equality is incomplete',
  const_block_arguments: 'unbraced const blocks as const args are experimental',
  return_type_notation: 'return type notation is experimental',
  unsafe_fields: '`unsafe` fields are experimental',
  unsafe_binders: 'unsafe binder types are experimental',
  where_clause_attrs: 'attributes in `where` clause are unstable',
  super_let: '`super let` is experimental',
  coroutines: 'coroutine syntax is experimental',
  const_block_items: 'const block items are experimental',
  final_associated_functions: '`final` on trait functions is experimental',
  never_patterns: '`!` patterns are experimental',
};

/** The syntax that is not named after the feature that unlocks it. */
const FEATURE_OF_SYNTAX: Readonly<Record<string, string | undefined>> = {
  associated_const_equality: 'min_generic_const_args',
  const_block_arguments: 'min_generic_const_args',
};

const GATE_HELP: Readonly<Record<string, string | undefined>> = {
  async_trait_bounds: 'use the desugared name of the async trait, such as `AsyncFn`',
  closure_lifetime_binder: 'consider removing `for<...>`',
  guard_patterns: 'consider using match arm guards',
};

/** Under a false `cfg` these only get a warning, since they were once accepted there. */
const LENIENT_GATES: Readonly<Record<string, string>> = {
  box_patterns: 'box pattern syntax is experimental',
  trait_alias: 'trait aliases are experimental',
  decl_macro: '`macro` is experimental',
  try_blocks: '`try` blocks are unstable',
  auto_traits: '`auto` traits are unstable',
};

function gate(session: Session, feature: string, span: Span, message: string): void {
  if (hasFeature(session, feature, span)) return;
  const diagnostic = explainGate(session, feature, span, message);
  const advice = GATE_HELP[feature];
  session.report(advice ? diagnostic.help(advice) : diagnostic);
}

export function checkFeatureGates(session: Session, crate: Crate): void {
  const returned = new Set<Node | null>();
  const associated = new Set<Node>();
  walk(crate, (node) => {
    if (node.kind === 'FnItem' || node.kind === 'FnPointerType' || node.kind === 'ClosureExpr')
      returned.add(node.returnType);
    if (node.kind === 'TraitItem' || node.kind === 'ImplItem')
      for (const member of node.items) if (member.kind === 'TypeAliasItem') associated.add(member);
    if (node.kind === 'TypeAliasItem' && node.type) checkAliasedType(session, node.type, associated.has(node));
    if (node.kind !== 'NeverType' || !returned.has(node)) checkNode(session, node);
  });
  for (const feature of session.gatedSyntax.length > 0 ? Object.keys(PARSED_GATES) : NONE) {
    if (feature === 'yield_expr' && (session.features.has('coroutines') || session.features.has('gen_blocks')))
      continue;
    for (const use of session.gatedSyntax)
      if (use.feature === feature)
        gate(session, FEATURE_OF_SYNTAX[feature] ?? feature, use.span, PARSED_GATES[feature]);
  }

  for (const { feature, span } of session.gatedSyntax) {
    if (feature === 'bodiless-arm' && !session.features.has('never_patterns')) {
      session.report(
        error('`match` arm with no body')
          .primary(span)
          .suggest(endOf(span), ' => { todo!() }', 'add a body after the pattern', INCOMPLETE),
      );
    }
  }
  for (const { feature, span } of session.gatedSyntax) {
    if (feature === 'negative_bounds' && !session.features.has(feature))
      session.report(error('negative bounds are not supported').primary(span));
  }
  if (session.errorCount === 0) warnOfRemovedSyntax(session);
}

function warnOfRemovedSyntax(session: Session): void {
  for (const { feature, span } of session.gatedSyntax) {
    if (!(feature in LENIENT_GATES) || hasFeature(session, feature, span)) continue;

    const seen = session.diagnostics.some(
      ({ message, primarySpans }) => message === LENIENT_GATES[feature] && sameRange(primarySpans[0], span),
    );
    const diagnostic = addGateNotes(session, feature, warning(LENIENT_GATES[feature]).primary(span))
      .child(warning('unstable syntax can change at any point in the future, causing a hard error!'))
      .note('for more information, see issue #65860 <https://github.com/rust-lang/rust/issues/65860>');
    if (!seen) session.report(diagnostic);
  }
}

function checkNode(session: Session, node: Node): void {
  switch (node.kind) {
    case 'NeverType':
      gate(session, 'never_type', node.span, 'the `!` type is experimental');
      break;
    case 'BoxPattern':
      gate(session, 'box_patterns', node.span, 'box pattern syntax is experimental');
      break;
    case 'TryBlockExpr':
      if (!node.isTyped) gate(session, 'try_blocks', node.span, '`try` expression is experimental');
      break;
    case 'LiteralExpr':
      if (node.literal.suffix === 'f16' || node.literal.suffix === 'f128')
        gate(session, node.literal.suffix, node.span, `the type \`${node.literal.suffix}\` is unstable`);
      break;
    case 'SlicePattern':
      for (const element of node.elements) {
        const inner = element.kind === 'IdentPattern' ? (element.subpattern ?? element) : element;
        if (inner.kind === 'RangePattern' && inner.start && !inner.end)
          gate(
            session,
            'half_open_range_patterns_in_slices',
            element.span,
            '`X..` patterns in slices are experimental',
          );
      }
      break;
    default:
      if ('binder' in node) checkBinder(session, node.binder);
      else if ('visibility' in node && node.kind !== 'FieldDef' && node.kind !== 'Variant') checkItem(session, node);
  }
}

function checkAliasedType(session: Session, type: Node, isAssociated: boolean): void {
  const [feature, place] = isAssociated
    ? ['impl_trait_in_assoc_type', 'associated types']
    : ['type_alias_impl_trait', 'type aliases'];
  walk(type, ({ kind, span }) => {
    if (kind === 'ImplTraitType') gate(session, feature, span, `\`impl Trait\` in ${place} is unstable`);
    return kind !== 'AnonConst';
  });
}

function checkBinder(session: Session, binder: readonly GenericParam[]): void {
  if (binder.length === 0) return;
  const [first, ...others] = binder.filter(({ kind }) => kind !== 'LifetimeParam');
  if (first && !hasFeature(session, 'non_lifetime_binders', first.span)) {
    const diagnostic = explainGate(
      session,
      'non_lifetime_binders',
      first.ident.span,
      'only lifetime parameters can be used in this context',
    );
    for (const { ident } of others) diagnostic.primary(ident.span);
    session.report(diagnostic);
  }
}

function checkItem(session: Session, item: Item): void {
  const { span } = item;
  if (item.kind === 'TraitAliasItem') gate(session, 'trait_alias', span, 'trait aliases are experimental');
  if (item.kind === 'MacroDefItem' && !item.macroRules) gate(session, 'decl_macro', span, '`macro` is experimental');
  if (item.kind === 'TraitItem' && item.auto)
    gate(session, 'auto_traits', span, 'auto traits are experimental and possibly buggy');
  if (item.kind === 'ImplItem' && item.negative && item.trait)
    gate(
      session,
      'negative_impls',
      spanTo(item.negative, item.trait.span),
      'negative trait bounds are not fully implemented; use marker types for now',
    );
  if (item.kind === 'ImplItem' && item.default && item.trait)
    gate(session, 'specialization', span, 'specialization is unstable');
  if (item.kind === 'FnItem' && item.body && item.params.at(-1)?.type.kind === 'VariadicType')
    gate(session, 'c_variadic', span, 'C-variadic functions are unstable');
  if (item.kind !== 'TraitItem' && item.kind !== 'ImplItem' && item.kind !== 'ForeignModItem') return;
  for (const member of item.items) checkMember(session, member, item.kind);
}

function checkMember(session: Session, member: Item, owner: 'TraitItem' | 'ImplItem' | 'ForeignModItem'): void {
  if (member.kind === 'TypeAliasItem' && owner === 'ForeignModItem')
    gate(session, 'extern_types', member.span, 'extern types are experimental');
  if (member.kind === 'TypeAliasItem' && owner === 'TraitItem' && member.type)
    gate(session, 'associated_type_defaults', member.span, 'associated type defaults are unstable');
  const minimal = member.kind === 'FnItem' && session.features.has('min_specialization');
  if (owner !== 'ForeignModItem' && 'default' in member && member.default && !minimal)
    gate(session, 'specialization', member.span, 'specialization is unstable');
}
