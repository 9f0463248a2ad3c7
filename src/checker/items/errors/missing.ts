import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import { endPoint, indentationOf } from '../../syntax/source-text.js';
import {
  asyncOpaqueOf,
  asyncOutputOf,
  type GenericArgs,
  hasSelfParam,
  instantiate,
  isLangItem,
  isUnit,
  liberate,
  printTraitPath,
  type TraitRef,
  type Type,
  type TypeContext,
  traitRefOfAlias,
  typeAt,
} from '../../types/index.js';
import { receiverText } from './members.js';

export function explainMissingItems(
  cx: TypeContext,
  impl: Def,
  traitRef: TraitRef,
  missing: readonly Def[],
): DiagnosticBuilder {
  const names = missing.map(({ name }) => quoted(name)).join(', ');
  const diagnostic = error(`not all trait items implemented, missing: ${names}`, 'E0046').primary(
    headSpanOf(impl),
    `missing ${names} in implementation`,
  );
  const closingBrace = startOf(endPoint(impl.node.span));
  const indentation = indentationOf(closingBrace);
  for (const item of missing) {
    if (item.crate.isLocal) {
      diagnostic.label(headSpanOf(item), `\`${item.name}\` from trait`);
      continue;
    }
    const stub = stubOf(cx, item, [
      typeAt(cx.identityArgs(item), 0),
      ...traitRef.args.slice(1),
      ...cx.identityArgs(item).slice(traitRef.args.length),
    ]);
    diagnostic.suggest(
      closingBrace,
      `${indentation}${stub}\n${indentation}`,
      `implement the missing item: \`${stub}\``,
      {
        style: 'message-only',
        applicability: 'has-placeholders',
      },
    );
  }
  return diagnostic;
}

/** An item that would implement the trait's, with a placeholder for its value. */
function stubOf(cx: TypeContext, item: Def, args: GenericArgs): string {
  if (item.kind === 'associated-const') {
    const type = cx.typeOf(item, args);
    return `const ${item.name}: ${cx.print(type)} = ${sampleValueOf(type)};`;
  }
  const { params, where } = genericsText(cx, item, args);
  if (item.kind === 'associated-type') return `type ${item.name}${params} = /* Type */${where};`;
  const signature = liberate(cx, cx.signatureOf(item, args), item);
  const isAsync = asyncOpaqueOf(cx, item) !== null;
  const output = isAsync ? instantiate(cx, asyncOutputOf(cx, item), args) : signature.output;
  const inputs = signature.inputs.map((type, index) =>
    index === 0 && hasSelfParam(item) ? receiverText(cx, type, typeAt(args, 0)) : `_: ${cx.print(type)}`,
  );
  const qualifiers = `${signature.unsafe ? 'unsafe ' : ''}${isAsync ? 'async ' : ''}`;
  const returned = isUnit(output) ? '' : ` -> ${cx.print(output)}`;
  return `${qualifiers}fn ${item.name}${params}(${inputs.join(', ')})${returned}${where} { todo!() }`;
}

function sampleValueOf({ kind }: Type): string {
  const samples: Partial<Record<Type['kind'], string>> = { bool: 'true', char: "'x'", int: '42', float: '3.14159' };
  return samples[kind] ?? 'value';
}

/** A bound that sets an associated type stands beside its parameter, and the others in a `where` clause. */
function genericsText(cx: TypeContext, item: Def, args: GenericArgs): { params: string; where: string } {
  const predicates = cx.ownPredicatesOf(item).map(({ predicate }) => instantiate(cx, predicate, args));
  const projections = predicates.filter((predicate) => predicate.kind === 'projects');
  const bounds = predicates
    .filter((predicate) => predicate.kind === 'trait')
    .filter(({ def }) => !isLangItem(def, 'sized'));
  const bindingsOf = (bound: TraitRef): string[] =>
    projections
      .filter(({ alias }) => traitRefOfAlias(cx, alias) === bound)
      .map(({ alias, type }) => `${alias.def.name} = ${cx.print(type)}`);
  const boundText = (bound: TraitRef): string => {
    const path = printTraitPath(cx, bound);
    const bindings = bindingsOf(bound).join(', ');
    if (bindings === '' || path.endsWith(')')) return path;
    return path.endsWith('>') ? `${path.slice(0, -1)}, ${bindings}>` : `${path}<${bindings}>`;
  };
  const inline = bounds.filter((bound) => bound.args[0].kind === 'param' && bindingsOf(bound).length > 0);
  const params = cx
    .genericsOf(item)
    .own.filter(({ synthetic, name }) => !synthetic && name !== "'_")
    .map(({ name, index, sort, def }) => {
      if (sort === 'const') return `const ${name}: ${cx.print(cx.typeOf(def))}`;
      const own = inline.filter((bound) => bound.args[0] === args[index]).map(boundText);
      return own.length > 0 ? `${name}: ${own.join(' + ')}` : name;
    });
  const isWritten = ({ args: [subject] }: TraitRef): boolean =>
    subject.kind !== 'param' || subject.def.node.kind !== 'ImplTraitType';
  const clauses = bounds
    .filter((bound) => !inline.includes(bound) && isWritten(bound))
    .map((bound) => `${cx.print(bound.args[0])}: ${boundText(bound)}`);
  return {
    params: params.length > 0 ? `<${params.join(', ')}>` : '',
    where: clauses.length > 0 ? ` where ${clauses.join(', ')}` : '',
  };
}
