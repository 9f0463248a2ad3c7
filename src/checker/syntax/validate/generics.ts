import { error } from '../../../diagnostics/builder.js';
import type { Session } from '../../session/session.js';
import {
  type AngleArgs,
  type Bound,
  type GenericParam,
  type Generics,
  type ImplTraitType,
  NONE,
  type Node,
  type NodeKind,
  type TraitObjectType,
} from '../ast/index.js';
import { argumentsAfterConstraint, equalityInWhere, lifetimesOutOfOrder } from './errors/generics.js';
import type { Validation } from './validator.js';

export function validateGenerics(session: Session, { params, predicates, span }: Generics): void {
  let defaulted: GenericParam | null = null;
  for (const param of params) {
    if (param.kind === 'LifetimeParam') continue;
    if (param.default) defaulted = param;
    else if (defaulted) {
      session.report(error('generic parameters with a default must be trailing').primary(defaulted.ident.span));
      break;
    }
  }
  const firstOther = params.findIndex(({ kind }) => kind !== 'LifetimeParam');
  const late = firstOther < 0 ? NONE : params.slice(firstOther).filter(({ kind }) => kind === 'LifetimeParam');
  if (late.length > 0) session.report(lifetimesOutOfOrder(late, params, span));
  for (const predicate of predicates) {
    if (predicate.kind === 'EqualityPredicate') session.report(equalityInWhere(predicate, { params, predicates }));
  }
}

export function validateArgumentOrder(session: Session, { args }: AngleArgs): void {
  const first = args.findIndex(({ kind }) => kind === 'AssocConstraint');
  if (first >= 0 && args.slice(first).some(({ kind }) => kind !== 'AssocConstraint'))
    session.report(argumentsAfterConstraint(args));
}

export function validateTraitObject(session: Session, { bounds }: TraitObjectType): void {
  const second = bounds.filter(({ kind }) => kind === 'Lifetime').at(1);
  if (second) session.report(error('only a single explicit lifetime bound is permitted', 'E0226').primary(second.span));
}

export function validateImplTrait({ session, outerImplTrait }: Validation, { bounds, span }: ImplTraitType): void {
  if (outerImplTrait) {
    session.report(
      error('nested `impl Trait` is not allowed', 'E0666')
        .primary(span, 'nested `impl Trait` here')
        .label(outerImplTrait, 'outer `impl Trait`'),
    );
  }
  if (!bounds.some(({ kind }) => kind === 'TraitBound'))
    session.report(error('at least one trait must be specified').primary(span));
  const [first, second] = bounds.filter(({ kind }) => kind === 'UseBound');
  if (second)
    session.report(
      error('duplicate `use<...>` precise capturing syntax')
        .primary(first.span)
        .label(second.span, 'second `use<...>` here'),
    );
}

const BOUND_PLACES: Readonly<Partial<Record<NodeKind, string>>> = {
  TraitObjectType: '`dyn` trait object bounds',
  TraitItem: 'supertrait bounds',
};

export function validateBounds(session: Session, owner: Extract<Node, { bounds: readonly Bound[] }>): void {
  for (const bound of owner.bounds) {
    if (bound.kind === 'UseBound' && owner.kind !== 'ImplTraitType') {
      session.report(
        error(`\`use<...>\` precise capturing syntax not allowed in ${BOUND_PLACES[owner.kind] ?? 'bounds'}`).primary(
          bound.span,
        ),
      );
    }
    if (bound.kind !== 'TraitBound') continue;
    if (owner.kind === 'BoundPredicate' && owner.binder.length > 0 && bound.binder.length > 0) {
      session.report(error('nested quantification of lifetimes', 'E0316').primary(bound.span));
    }
    if (owner.kind === 'TraitObjectType' && bound.constness?.word === 'const')
      session.report(error('const trait bounds are not allowed in trait object types').primary(bound.span));
  }
}
