import type { Def } from '../../resolve/index.js';
import {
  type AliasType,
  anonymize,
  type DynType,
  type GenericArg,
  instantiate,
  instantiateForBound,
  type Predicate,
  type ProjectionPredicate,
  type TraitRef,
  type Type,
} from '../core/index.js';
import { hasParenSugar, isLangItem } from '../queries/items.js';
import { supertraitDefs, supertraitsOf } from '../queries/supertraits.js';
import { ownArgsWithoutDefaults, pathText } from './paths.js';
import { Printer } from './printer.js';
import { listText, regionName, returnText, termText } from './terms.js';

/** The predicate's binder must be open. */
export function predicateText(p: Printer, predicate: Predicate): string {
  switch (predicate.kind) {
    case 'trait':
      return `${termText(p, predicate.args[0])}: ${sugaredTraitText(p, predicate)}`;
    case 'projects':
      return `${termText(p, predicate.alias)} == ${termText(p, predicate.type)}`;
    case 'outlives':
      return `${termText(p, predicate.longer)}: ${termText(p, predicate.shorter)}`;
    case 'wellFormed':
      return `${termText(p, predicate.arg)} well-formed`;
    case 'constHasType':
      return `the constant \`${termText(p, predicate.value)}\` has type \`${termText(p, predicate.type)}\``;
    case 'dynCompatible':
      return `the trait \`${pathText(p, predicate.def, [])}\` is dyn compatible`;
    default:
      return `${termText(p, predicate.sub)} ${predicate.kind === 'subtype' ? '<:' : '->'} ${termText(p, predicate.sup)}`;
  }
}

/** `Trait<A, Item = B>`, given the constraints as text. */
export function traitPathText(p: Printer, { def, args }: TraitRef, constraints: readonly string[] = []): string {
  const shown = [...ownArgsWithoutDefaults(p.cx, def, args).map((arg) => termText(p, arg)), ...constraints];
  return pathText(p, def, []) + (shown.length > 0 ? `<${shown.join(', ')}>` : '');
}

export function sugaredTraitText(p: Printer, bound: TraitRef): string {
  const inputs = bound.args[1];
  if (inputs?.kind !== 'tuple' || !hasParenSugar(bound.def)) return traitPathText(p, bound);
  return `${bound.def.name}(${listText(p, inputs.elements)})`;
}

/** A trait with the values that `projections` give to its associated types. They share its binder. */
function constrainedTraitText(p: Printer, bound: TraitRef, projections: readonly ProjectionPredicate[]): string {
  const { cx } = p;
  const returned = projections.at(-1)?.type;
  const whole = cx.traitRef(bound.def, [...bound.args, ...projections.map(({ type }) => type)]);
  return p.inBinder(whole, ({ args }) => {
    const opened = cx.traitRef(bound.def, args.slice(0, bound.args.length));
    const values = args.slice(bound.args.length);
    const [self, inputs] = opened.args;
    if (inputs?.kind === 'tuple' && returned && hasParenSugar(bound.def)) {
      return `${pathText(p, bound.def, [])}(${listText(p, inputs.elements)})${callOutputText(p, returned, self)}`;
    }
    return traitPathText(
      p,
      opened,
      projections.map(({ alias }, index) => `${alias.def.name} = ${termText(p, values[index])}`),
    );
  });
}

/** rustc leaves the output's lifetimes as they were written in a `dyn` type, and binds them anew in an opaque one. */
function callOutputText(p: Printer, output: Type, self: GenericArg): string {
  if (self.kind === 'dynSelf' || output.escapes === 0) return returnText(p, output);
  return ` -> ${p.inBinder(p.cx.wellFormed(output), ({ arg }) => termText(p, arg))}`;
}

export function dynText(p: Printer, { principal, projections, autoTraits, region }: DynType): string {
  const fullPath = (def: Def): string => pathText(new Printer(p.cx, 'full'), def, []);
  const autos = autoTraits.map(({ def }) => def).sort((a, b) => (fullPath(a) < fullPath(b) ? -1 : 1));
  const parts = autos.map((def) => pathText(p, def, []));
  if (principal) {
    const written = projections.filter((projection) => !isImpliedBy(p, principal, projection));
    parts.unshift(constrainedTraitText(p, principal, written));
  }
  const lifetime = regionName(region);
  return lifetime ? `(dyn ${parts.join(' + ')} + ${lifetime})` : `dyn ${parts.join(' + ')}`;
}

function isImpliedBy({ cx }: Printer, principal: TraitRef, projection: ProjectionPredicate): boolean {
  const key = anonymize(cx, projection);
  return supertraitsOf(cx, principal).some((bound) =>
    cx
      .superPredicatesOf(bound.def)
      .some(({ predicate }) => anonymize(cx, instantiateForBound(cx, predicate, bound)) === key),
  );
}

export function opaqueText(p: Printer, { def, args }: AliasType): string {
  const { cx } = p;
  const alias = def.parent?.node;
  if (def.parent && alias?.kind === 'TypeAliasItem' && alias.type === def.node)
    return pathText(p, def.parent, args, false);
  const clauses = cx.itemBounds(def).map(({ predicate }) => predicate);
  const onItself = clauses.filter(({ parts: [subject] }) => 'def' in subject && subject.def === def);
  const bounds = [...new Set(onItself)].map((predicate) => instantiate(cx, predicate, args));
  const traits = bounds.filter((bound) => bound.kind === 'trait');
  const projections = bounds.filter((bound) => bound.kind === 'projects');
  const shown = traits.filter((bound) => !isLangItem(bound.def, 'sized'));
  const calls = shown.filter((bound) => hasParenSugar(bound.def));
  const isSized = shown.length < traits.length;
  const parts = [...calls, ...shown.filter((bound) => !calls.includes(bound))].map((bound) => {
    const own = projections.filter(({ alias }) =>
      supertraitDefs(cx, bound.def).some((trait) => trait === alias.def.parent),
    );
    const text = constrainedTraitText(
      p,
      bound,
      own.filter(
        ({ alias }) => alias.def.parent !== bound.def || alias.args[1] === bound.args[1] || bound.args.length === 1,
      ),
    );
    return calls.includes(bound) && (shown.length > 1 || !isSized) ? `(${text})` : text;
  });
  if (!isSized) parts.push('?Sized');
  else if (parts.length === 0) parts.push('Sized');
  for (const bound of bounds)
    if (bound.kind === 'outlives' && p.style !== 'short') parts.push(termText(p, bound.shorter));
  return `impl ${parts.join(' + ')}`;
}
