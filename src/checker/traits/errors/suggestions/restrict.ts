// Suggests assuming a bound that cannot be proved, in the generics of the item at hand.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, textOf, withRange } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import type { Generics } from '../../../syntax/ast/index.js';
import {
  findTerm,
  type ParamType,
  printTraitPath,
  selfTypeOf,
  type Term,
  type TraitRef,
  type Type,
  type TypeContext,
  writtenGenericsOf,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { isWritable } from '../questions.js';
import { addingPredicate, suggestConstraining } from './constrain.js';
import { CERTAIN, VERBOSE } from './edits.js';

/** `output` is what an operator's result is expected to be. */
export function suggestRestricting(
  { cx, owner }: Inference,
  diagnostic: DiagnosticBuilder,
  bound: TraitRef,
  output: Type | null = null,
): void {
  const self = selfTypeOf(bound);
  const withOutput = (text: string): string => {
    if (!output || !isWritable(output)) return text;
    return `${text.endsWith('>') ? `${text.slice(0, -1)}, ` : `${text}<`}Output = ${cx.print(output)}>`;
  };
  if (self.kind === 'param' && self.def.kind !== 'trait') {
    const constraint = { param: self, text: withOutput(printTraitPath(cx, bound, 'full')), trait: bound.def };
    if (bound.args.slice(1).every((arg) => isWritable(arg))) suggestConstraining(cx, diagnostic, [constraint]);
    return;
  }
  const isAboutSelf = self.kind === 'param' || self.kind === 'projection';
  const item = enclosing(owner, (def) =>
    isAboutSelf
      ? def.kind !== 'associated-type' && def.kind !== 'associated-const'
      : !def.kind.startsWith('associated'),
  );
  const generics = item && writtenGenericsOf(item);
  if (!item || !generics || generics.whereSpan.expansion) return;
  if (self.kind === 'projection' && suggestNamingParameter(cx, diagnostic, item, generics, bound)) return;
  if (!isWritable(bound) || (self.kind === 'projection' && self.def.kind === 'opaque-type')) return;

  const inWhereClause = addingPredicate(generics, withOutput(cx.print(bound)));
  if (self.kind === 'param') {
    diagnostic.suggestEdits(
      [asSupertrait(cx, item, bound) ?? inWhereClause],
      'consider further restricting `Self`',
      CERTAIN,
    );
  } else if (self.kind === 'projection' && ['function', 'associated-function', 'trait', 'impl'].includes(item.kind)) {
    diagnostic.suggestEdits([inWhereClause], 'consider further restricting the associated type', CERTAIN);
  } else {
    const action = generics.hasWhere ? 'extending the' : 'introducing a';
    diagnostic.suggestEdits(
      [inWhereClause],
      `consider ${action} \`where\` clause, but there might be an alternative better way to express this requirement`,
      VERBOSE,
    );
  }
}

function enclosing(start: Def | null, accepts: (def: Def) => boolean): Def | null {
  let def = start;
  while (def && !(writtenGenericsOf(def) && accepts(def))) def = def.parent;
  return def;
}

function asSupertrait(cx: TypeContext, { node }: Def, bound: TraitRef): Edit | null {
  if (node.kind !== 'TraitItem') return null;
  const last = node.bounds.at(-1);
  return {
    span: endOf((last ?? node.generics).span),
    replacement: `${last ? ' +' : ':'} ${printTraitPath(cx, bound)}`,
  };
}

function isAnonymous(term: Term): term is ParamType {
  return term.kind === 'param' && term.def.node.kind === 'ImplTraitType';
}

/** A `where` clause cannot name the type of an `impl Trait` argument. */
function suggestNamingParameter(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  item: Def,
  generics: Generics,
  bound: TraitRef,
): boolean {
  const param = findTerm(bound.args[0], isAnonymous);
  if (!param || param.def.parent !== item) return false;
  const { span } = param.def.node;
  const bounds = textOf(span).replace(/^impl\s+/, '');
  const taken = new Set(generics.params.map(({ ident }) => ident.name));
  const name = [bounds[0].toUpperCase(), ...'TUVWXYZ'].find((letter) => !taken.has(letter)) ?? 'ParamName';
  const declaration = `${name}: ${bounds}`;
  const closing = withRange(generics.span, generics.span.end - 1, generics.span.end - 1);
  const edits = [
    generics.params.length > 0
      ? { span: closing, replacement: `, ${declaration}` }
      : { span: generics.span, replacement: `<${declaration}>` },
    { span, replacement: name },
    addingPredicate(generics, cx.print(bound).replaceAll(cx.print(param), name)),
  ];
  diagnostic.suggestEdits(
    edits,
    'introduce a type parameter with a trait bound instead of using `impl Trait`',
    VERBOSE,
  );
  return true;
}
