// Impls that belong in another crate, or in none.

import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import {
  definitionOfType,
  eraseRegions,
  HAS_PARAM,
  has,
  isAlias,
  isNumeric,
  type ParamType,
  selfTypeOf,
  type Type,
  type TypeContext,
} from '../../types/index.js';
import type { TraitImpl } from '../coherence/traits.js';
import { definitionNamedBy, implSyntaxOf } from '../syntax.js';

export function explainOrphan(
  cx: TypeContext,
  { def, traitRef }: TraitImpl,
  types: readonly Type[],
): DiagnosticBuilder {
  const self = selfTypeOf(traitRef);
  const isPrimitive = isNumeric(self) || self.kind === 'bool' || self.kind === 'char';
  const target =
    self.kind === 'adt' ? 'types defined outside of the crate' : isPrimitive ? 'primitive types' : 'arbitrary types';
  const { trait, selfType } = implSyntaxOf(def);
  const diagnostic = error(
    `only traits defined in the current crate can be implemented for ${target}`,
    'E0117',
  ).primary(headSpanOf(def));
  for (const [index, type] of types.entries()) {
    if (type.kind !== 'param')
      diagnostic.label(index === 0 || !trait ? selfType.span : trait.span, whyForeign(cx, type, index > 0));
  }
  diagnostic
    .note("impl doesn't have any local type before any uncovered type parameters")
    .note('for more information see https://doc.rust-lang.org/reference/items/implementations.html#orphan-rules')
    .note('define and implement a trait or new type instead');
  if (types[0].kind !== 'pointer' || has(self, HAS_PARAM)) return diagnostic;
  const edits = [
    { span: startOf(def.node.span), replacement: `struct WrapperType(${cx.print(types[0])});\n\n` },
    { span: selfType.span, replacement: 'WrapperType' },
  ];
  return diagnostic.suggestEdits(edits, 'consider introducing a new wrapper type', { style: 'verbose' });
}

function whyForeign(cx: TypeContext, type: Type, isTraitArgument: boolean): string {
  const foreign = 'is not defined in the current crate';
  if (type.kind === 'slice' || type.kind === 'array' || type.kind === 'tuple') {
    return `this ${foreign} because ${isTraitArgument ? 'this is a foreign trait' : `${type.kind}s are always foreign`}`;
  }
  if (type.kind === 'adt') return `\`${cx.printPath(type.def)}\` ${foreign}`;
  const text = cx.print(eraseRegions(cx, type));
  return `\`${text}\` ${foreign}${type.kind === 'pointer' ? ' because raw pointers are always foreign' : ''}`;
}

export function explainUncoveredParam(
  cx: TypeContext,
  { name, def }: ParamType,
  local: Type | null,
): DiagnosticBuilder {
  const rule =
    'implementing a foreign trait is only possible if at least one of the types for which it is implemented is local';
  if (!local) {
    const message = `type parameter \`${name}\` must be used as the type parameter for some local type`;
    return error(`${message} (e.g., \`MyStruct<${name}>\`)`, 'E0210')
      .primary(def.nameSpan, message)
      .note(rule)
      .note('only traits defined in the current crate can be implemented for a type parameter');
  }
  const message = `type parameter \`${name}\` must be covered by another type when it appears before the first local type (\`${cx.print(local)}\`)`;
  return error(message, 'E0210')
    .primary(def.nameSpan, message)
    .note(`${rule}, and no uncovered type parameters appear before that first local type`)
    .note(
      "in this case, 'before' refers to the following order: `impl<..> ForeignTrait<T1, ..., Tn> for T0`, where `T0` is the first and `Tn` is the last",
    );
}

export function explainAutoTraitImpl(
  cx: TypeContext,
  { def, traitRef }: TraitImpl,
  isNominal: boolean,
): DiagnosticBuilder {
  const traits = `traits with a default impl, like \`${cx.printPath(traitRef.def)}\``;
  const self = quoted(cx.print(selfTypeOf(traitRef)));
  const span = headSpanOf(def);
  if (traitRef.def.crate.isLocal) {
    return error(`${traits}, cannot be implemented for trait object ${self}`, 'E0321')
      .primary(span)
      .note(
        `a trait object implements \`${traitRef.def.name}\` if and only if \`${traitRef.def.name}\` is one of the trait object's trait bounds`,
      );
  }
  const message = `cross-crate ${traits}, can only be implemented for a struct/enum type`;
  return isNominal
    ? error(`${message} defined in the current crate`, 'E0321').primary(
        span,
        "can't implement cross-crate trait for type in another crate",
      )
    : error(`${message}, not ${self}`, 'E0321').primary(
        span,
        "can't implement cross-crate trait with a default impl for non-struct/enum type",
      );
}

export function explainInherentTarget(cx: TypeContext, impl: Def, type: Type): DiagnosticBuilder {
  const span = headSpanOf(impl);
  if (definitionOfType(type)) return explainForeignInherent(cx, impl, type);
  if (type.kind === 'dyn') {
    return error('cannot define inherent `impl` for a dyn auto trait', 'E0785')
      .primary(span, 'impl requires at least one non-auto trait')
      .note('define and implement a new trait or type instead');
  }
  if (type.kind === 'param' || isAlias(type)) {
    return error('no nominal type found for inherent implementation', 'E0118')
      .primary(span, 'impl requires a nominal type')
      .note('either implement a trait on it or create a newtype to wrap it instead');
  }
  const diagnostic = error('cannot define inherent `impl` for primitive types', 'E0390')
    .primary(span)
    .help('consider using an extension trait instead');
  if (type.kind !== 'ref') return diagnostic;
  return diagnostic.note(
    `you could also try moving the reference to uses of \`${cx.print(type.pointee)}\` (such as \`self\`) within the implementation`,
  );
}

function explainForeignInherent(cx: TypeContext, impl: Def, type: Type): DiagnosticBuilder {
  const diagnostic = error(
    'cannot define inherent `impl` for a type outside of the crate where the type is defined',
    'E0116',
  )
    .primary(headSpanOf(impl), 'impl for type defined outside of crate')
    .help(
      'consider defining a trait and implementing it for the type or using a newtype wrapper like `struct MyType(ExternalType);` and implement it',
    )
    .note(
      'for more details about the orphan rules, see <https://doc.rust-lang.org/reference/items/implementations.html?highlight=orphan#orphan-rules>',
    );
  const alias = definitionNamedBy(impl, implSyntaxOf(impl).selfType);
  if (alias?.kind !== 'type-alias') return diagnostic;
  return diagnostic.note(
    `\`${alias.name}\` does not define a new type, only an alias of \`${cx.print(type)}\` defined here`,
    headSpanOf(alias),
  );
}
