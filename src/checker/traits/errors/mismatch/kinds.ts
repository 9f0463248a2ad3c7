// What there is to explain about a pair of kinds of type, such as two closures, or a parameter and anything else.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { contains, endOf, textOf } from '../../../../source/span.js';
import { headSpanOf } from '../../../resolve/index.js';
import type { DynType, ParamType, Type } from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { sameHead } from '../../inference/relate.js';
import { isAssociated, noteExpectedAssociated, noteFoundAssociated, restrictAssociatedToParam } from './associated.js';
import type { Clash } from './explain.js';

/** The innermost types that differ, and the error that is being explained. */
export interface Pair {
  readonly inference: Inference;
  readonly diagnostic: DiagnosticBuilder;
  readonly clash: Clash;
  readonly expected: Type;
  readonly found: Type;
}

const BOOK_ON_BOUNDS =
  'for more information, visit https://doc.rust-lang.org/book/ch10-02-traits.html#traits-as-parameters';

/** The first that returns `true` has explained the pair. */
const EXPLANATIONS: readonly ((pair: Pair) => boolean)[] = [
  twoOfAKind,
  floatForInteger,
  twoParams,
  paramAndOther,
  associatedAndOther,
  dynAndImplementer,
  unsafeForSafe,
];

export function noteKinds(inference: Inference, diagnostic: DiagnosticBuilder, clash: Clash): void {
  const { kind, expected, found, parameter } = clash.mismatch;
  const attribute = kind === 'targetFeature' && found.kind === 'fnDef' ? found.def.attribute('target_feature') : null;
  if (attribute) {
    diagnostic
      .label(attribute.span, '`#[target_feature]` added here')
      .note('functions with `#[target_feature]` can only be coerced to `unsafe` function pointers');
  }
  if (kind === 'cyclic' && (found.kind === 'closure' || found.kind === 'coroutine')) {
    diagnostic.note(
      'closures cannot capture themselves or take themselves as argument;\nthis error may be the result of a recent compiler bug-fix,\n' +
        'see issue #46062 <https://github.com/rust-lang/rust/issues/46062>\nfor more information',
    );
  }
  if (
    kind !== 'types' ||
    expected.sort !== 'type' ||
    found.sort !== 'type' ||
    (parameter !== null && expected.kind === 'dynSelf')
  )
    return;
  const pair = { inference, diagnostic, clash, expected, found };
  EXPLANATIONS.some((explain) => explain(pair));
}

function twoOfAKind({ diagnostic, expected, found }: Pair): boolean {
  if (expected.kind !== found.kind) return false;
  if (expected.kind === 'closure') {
    diagnostic
      .note('no two closures, even if identical, have the same type')
      .help('consider boxing your closure and/or using it as a trait object');
  } else if (expected.kind === 'coroutine' && expected.def.node.kind === 'AsyncBlockExpr') {
    diagnostic
      .note('no two async blocks, even if identical, have the same type')
      .help('consider pinning your async block and casting it to a trait object');
  } else if (expected.kind === 'opaque')
    diagnostic.note('distinct uses of `impl Trait` result in different opaque types');
  else if (expected.kind === 'projection')
    diagnostic.note('an associated type was expected, but a different one was found');
  else return false;
  return true;
}

function floatForInteger({ diagnostic, clash: { span }, expected, found }: Pair): boolean {
  if (expected.kind !== 'float' || found.kind !== 'intVariable') return false;
  if (/^[\d_-]+$/.test(textOf(span)))
    diagnostic.suggest(endOf(span), '.0', 'use a float literal', {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
  return true;
}

function labelParam({ diagnostic, clash }: Pair, { def }: ParamType, label: string): void {
  const span = def.kind === 'trait' ? headSpanOf(def) : def.node.span;
  if (!contains(clash.span, span)) diagnostic.label(span, label);
}

function twoParams(pair: Pair): boolean {
  const { diagnostic, expected, found } = pair;
  if (expected.kind !== 'param' || found.kind !== 'param') return false;
  labelParam(pair, expected, 'expected type parameter');
  labelParam(pair, found, 'found type parameter');
  diagnostic
    .note(
      'a type parameter was expected, but a different one was found; you might be missing a type parameter or trait bound',
    )
    .note(BOOK_ON_BOUNDS);
  return true;
}

function paramAndOther(pair: Pair): boolean {
  const { inference, diagnostic, expected, found } = pair;
  const [param, other] = expected.kind === 'param' ? [expected, found] : [found, expected];
  if (param.kind !== 'param') return false;
  labelParam(pair, param, `${param === expected ? 'expected' : 'found'} this type parameter`);
  if (isAssociated(other)) {
    if (!restrictAssociatedToParam(pair, other, param))
      diagnostic.note('you might be missing a type parameter or trait bound');
  } else if (other.kind === 'dyn' || other.kind === 'opaque') {
    diagnostic.help('type parameters must be constrained to match other types').note(BOOK_ON_BOUNDS);
  } else if (param === expected && (other.kind === 'closure' || other.kind === 'coroutine')) {
    diagnostic.help(
      `every closure has a distinct type and so could not always match the caller-chosen type of parameter \`${inference.cx.print(param)}\``,
    );
  }
  return true;
}

function associatedAndOther(pair: Pair): boolean {
  const { expected, found } = pair;
  if (isAssociated(expected)) noteExpectedAssociated(pair, expected);
  else if (isAssociated(found)) noteFoundAssociated(pair, found);
  else return false;
  return true;
}

function dynAndImplementer({ inference, diagnostic, expected, found }: Pair): boolean {
  const { cx } = inference;
  const traitOf = (type: DynType, implementer: Type) => {
    const trait = type.principal?.def;
    const applies =
      trait &&
      cx.implsOfTrait(trait, implementer).some((impl) => {
        const self = cx.typeOf(impl);
        return (
          self.kind === 'param' ||
          sameHead(self, implementer) ||
          (implementer.kind === 'intVariable' && self.kind === 'int')
        );
      });
    return applies ? trait.name : null;
  };
  if (expected.kind === 'dyn' && expected.principal) {
    const name = traitOf(expected, found);
    if (name)
      diagnostic.help(
        `\`${cx.print(found)}\` implements \`${name}\` so you could box the found value and coerce it to the trait object \`Box<dyn ${name}>\`, you will have to change the expected type as well`,
      );
    return true;
  }
  const name = found.kind === 'dyn' && traitOf(found, expected);
  if (name)
    diagnostic.help(
      `\`${cx.print(expected)}\` implements \`${name}\` so you could change the expected type to \`Box<dyn ${name}>\``,
    );
  return Boolean(name);
}

function unsafeForSafe({ inference, diagnostic, expected, found }: Pair): boolean {
  const [pointer, item] = expected.kind === 'fnPointer' ? [expected, found] : [found, expected];
  if (
    pointer.kind !== 'fnPointer' ||
    item.kind !== 'fnDef' ||
    pointer.signature.unsafe ||
    !inference.cx.signatureOf(item.def).unsafe
  )
    return false;
  diagnostic.note('unsafe functions cannot be coerced into safe function pointers');
  return true;
}
