import { error } from '../../../diagnostics/builder.js';
import { addGateNotes } from '../../session/features.js';
import type { ImplTraitType, Node } from '../../syntax/ast/index.js';
import type { Place } from './place.js';

/** What an `impl Trait` stands for, or the words for a place where it may not be. */
type Position = 'argument' | 'opaque' | { readonly words: string; readonly feature?: string };

export function checkImplTrait({ session, around }: Place, node: ImplTraitType): void {
  const position = positionOf([...around, node]);
  if (position === 'argument') {
    const captures = node.bounds.find(({ kind }) => kind === 'UseBound');
    const message = '`use<...>` precise capturing syntax not allowed in argument-position `impl Trait`';
    if (captures) session.report(error(message).primary(captures.span));
  } else if (position !== 'opaque') {
    const diagnostic = error(`\`impl Trait\` is not allowed in ${position.words}`, 'E0562')
      .primary(node.span)
      .note('`impl Trait` is only allowed in arguments and return types of functions and methods');
    session.report(position.feature ? addGateNotes(session, position.feature, diagnostic) : diagnostic);
  }
}

export function allowsImplTrait(around: readonly Node[]): boolean {
  return typeof positionOf(around) === 'string';
}

const WORDS_BY_HOLDER: Readonly<Partial<Record<Node['kind'], string>>> = {
  BoundPredicate: 'bounds',
  TraitItem: 'bounds',
  TraitAliasItem: 'bounds',
  CastExpr: 'cast expression types',
  ClosureExpr: 'closure return types',
  ConstItem: 'const types',
  ConstParam: 'generic parameter defaults',
  FieldDef: 'field types',
  FnPointerType: '`fn` pointer return types',
  OffsetOfExpr: '`offset_of!` parameters',
  QualifiedSelf: 'paths',
  StaticItem: 'static types',
};

/** `chain` leads down to a part of a type. The innermost node that has a say decides. */
function positionOf(chain: readonly Node[]): Position {
  const [child, holder, outer] = chain.slice(-3).reverse();
  const above = chain.slice(0, -1);
  const words = WORDS_BY_HOLDER[holder.kind];
  if (words) return { words };
  switch (holder.kind) {
    case 'LetStatement':
      return { words: 'the type of variable bindings', feature: 'impl_trait_in_bindings' };
    case 'Param':
      if (outer.kind === 'ClosureExpr') return { words: 'closure parameters' };
      if (outer.kind === 'FnPointerType') return { words: '`fn` pointer parameters' };
      return chain.at(-4)?.kind === 'ForeignModItem' ? { words: '`extern fn` parameters' } : 'argument';
    case 'FnItem':
      return outer.kind === 'ForeignModItem' ? { words: '`extern fn` return types' } : 'opaque';
    case 'ParenArgs': {
      if (child !== holder.output) return { words: 'the parameters of `Fn` trait bounds' };
      const feature = positionOf(above) === 'opaque' ? 'impl_trait_in_fn_trait_return' : undefined;
      return { words: 'the return type of `Fn` trait bounds', feature };
    }
    case 'TypeParam':
      if (child === holder.default) return { words: 'generic parameter defaults' };
      return chain.at(-4)?.kind === 'FnItem' ? 'argument' : { words: 'generics' };
    case 'TypeAliasItem':
      if (child !== holder.type) return { words: 'generics' };
      return outer.kind === 'TraitItem' ? { words: 'associated types' } : 'opaque';
    case 'ImplItem':
      return { words: child === holder.trait ? 'traits' : 'impl headers' };
    case 'Path':
      return child === holder.segments.at(-1) ? positionOf(above) : { words: 'paths' };
    default:
      return /Expr|Pattern|Item/.test(holder.kind) ? { words: 'paths' } : positionOf(above);
  }
}
