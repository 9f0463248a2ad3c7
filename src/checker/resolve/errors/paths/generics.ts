// Hints about generic parameters, bounds and impl headers.

import { help } from '../../../../diagnostics/builder.js';
import { endOf, overlaps, startOf, textOf } from '../../../../source/span.js';
import { VERBOSE } from '../../../session/styles.js';
import {
  type Bound,
  type GenericParam,
  type Generics,
  loneIdent,
  type Node,
  type Path,
  pathText,
} from '../../../syntax/ast/index.js';
import { spanBetween, spanUntil } from '../../../syntax/spans.js';
import type { Def } from '../../def.js';
import { Module } from '../../graph/module.js';
import { lookUpPath } from '../../late/paths.js';
import type { Walker } from '../../late/walker.js';
import { defOfRes, type Res } from '../../res.js';
import { isEditable } from '../spans.js';
import type { BadPath, Hint } from './bad-path.js';
import { nameAfterDot } from './wrong-kind.js';

function isNominalType(res: Res | null): boolean {
  return ['struct', 'enum', 'union'].includes(defOfRes(res)?.kind ?? '');
}

/** A value that is neither called nor followed by a dot, as a constant would be. */
function isOperand(bad: BadPath): boolean {
  return bad.role === 'value' && !bad.call && !nameAfterDot(bad);
}

function traitNamedBy(w: Walker, node: Node): Def | null {
  const result =
    node.kind === 'PathType' || node.kind === 'TraitBound' ? lookUpPath(w, node.path.segments, 'type', null) : null;
  const def = result?.kind === 'module' && result.place instanceof Module ? result.place.def : null;
  return def?.kind === 'trait' ? def : null;
}

export const swappedImplHeader: Hint = (report, { w, node, path, res }) => {
  if (node?.kind !== 'ImplItem' || !isNominalType(res) || !traitNamedBy(w, node.selfType)) return;
  const { span } = node.selfType;
  const edits = [
    { span: path.span, replacement: textOf(span) },
    { span, replacement: textOf(path.span) },
  ];
  report.suggestEdits(
    edits,
    '`impl` items mention the trait being implemented first and the type it is being implemented for second',
    VERBOSE,
  );
};

export const typeParameterFound: Hint = (report, { res }) => {
  const def = defOfRes(res);
  if (def?.kind === 'type-parameter') report.label(def.node.span, 'found this type parameter');
};

export const constParameterMeant: Hint = (report, bad) => {
  const { role, res, parent } = bad;
  const message = 'you might have meant to write a const parameter here';
  const param = isOperand(bad) ? defOfRes(res)?.node : null;
  if (param?.kind === 'TypeParam' && param.bounds.length === 0) {
    const edits = [
      { span: startOf(param.span), replacement: 'const ' },
      { span: endOf(param.ident.span), replacement: ': /* Type */' },
    ];
    report.suggestEdits(edits, message, VERBOSE);
  }
  if (role !== 'bound' || res?.kind !== 'primitive' || parent?.kind !== 'TypeParam' || parent.bounds.length !== 1)
    return;
  report.suggest(startOf(parent.ident.span), 'const ', message, VERBOSE);
};

/** `Vec<A:B>` */
export const boundMeantAsPath: Hint = (report, { role, parent, span }) => {
  if (role !== 'bound' || parent?.kind !== 'AssocConstraint' || parent.args || parent.bounds.length !== 1) return;
  report.suggest(
    spanBetween(parent.ident.span, span),
    '::',
    'you might have meant to write a path instead of an associated type bound',
    VERBOSE,
  );
};

/** `Struct + Send` */
export const boundsOnType: Hint = (report, { role, res, parent, node, span }) => {
  if (role !== 'bound' || !isNominalType(res) || parent?.kind !== 'TraitObjectType') return false;
  const others = parent.bounds.filter((bound) => bound !== node);
  if (others.length === 0) return true;
  const advice = help(
    '`+` is used to constrain a "trait object" type with lifetimes or auto-traits; structs and enums can\'t be bound in that way',
  );
  for (const other of others) advice.primary(other.span);
  advice.label(others[others.length - 1].span, `...because of ${others.length === 1 ? 'this bound' : 'these bounds'}`);
  report.child(advice.label(span, 'expected this type to be a trait...'));
  if (others.some((bound) => bound.kind === 'TraitBound' && bound.span.start > span.start)) return true;
  const around = [spanUntil(parent.bounds[0].span, span), spanBetween(span, endOf(parent.span))].filter(
    ({ start, end }) => start < end,
  );
  return report.suggestEdits(
    around.map((each) => ({ span: each, replacement: '' })),
    'if you meant to use a type and not a trait here, remove the bounds',
    VERBOSE,
  );
};

/** `where <T as Trait>::Item: Type` */
export const equalityMeantAsBound: Hint = (report, { w, role, parent, res, span }) => {
  if (
    role !== 'bound' ||
    !res ||
    parent?.kind !== 'BoundPredicate' ||
    parent.bounds.length !== 1 ||
    parent.type.kind !== 'PathType'
  )
    return false;
  const { qself, path } = parent.type;
  const item = defOfRes(w.tables.ofPath(path).base);
  if (!qself || item?.kind !== 'associated-type') return false;
  const [trait, value] = [textOf(qself.pathSpan), textOf(span)];
  const constraint = `${textOf(path.segments[qself.position].span)} = ${value}`;
  const bound = trait.endsWith('>') ? `${trait.slice(0, -1)}, ${constraint}>` : `${trait}<${constraint}>`;
  return report.suggest(
    parent.span,
    `${textOf(qself.type.span)}: ${bound}`,
    `constrain the associated type to \`${value}\``,
    VERBOSE,
  );
};

function boundsOf({ predicates }: Generics, { ident, bounds }: GenericParam): Bound[] {
  const isAbout = (type: Node) => type.kind === 'PathType' && pathText(type.path) === ident.name;
  return [
    ...bounds,
    ...predicates.flatMap((each) => (each.kind === 'BoundPredicate' && isAbout(each.type) ? each.bounds : [])),
  ];
}

/** `Item` for `I::Item` */
export const associatedTypeOfParameter: Hint = (report, { w, role, isLone, res, ident, segments }) => {
  if (role !== 'type' || !isLone || res) return false;
  const lists = w.frame
    .withinItem()
    .flatMap(({ node, kind }) => (kind !== 'variables' && 'generics' in node ? node.generics : []));
  const paths = lists.flatMap((generics) =>
    generics.params.flatMap((param) => projectionsOf(w, param, boundsOf(generics, param), ident.name)),
  );
  const alternatives = paths.map(({ prefix, item }) => [
    { span: ident.span, replacement: prefix + ident.name + (segments[0].args ? '' : blankArguments(item)) },
  ]);
  return (
    paths.length > 0 &&
    report.suggestAlternatives(alternatives, 'you might have meant to use an associated type of the same name', VERBOSE)
  );
};

function projectionsOf(
  w: Walker,
  { ident }: GenericParam,
  bounds: readonly Bound[],
  name: string,
): { prefix: string; item: Def }[] {
  const found = bounds.flatMap((bound) => {
    const item = traitNamedBy(w, bound)?.children.find(
      (child) => child.kind === 'associated-type' && child.name === name,
    );
    return item && bound.kind === 'TraitBound'
      ? { prefix: `<${ident.name} as ${withoutConstraints(bound.path)}>::`, item }
      : [];
  });
  return found.length === 1
    ? [{ ...found[0], prefix: `${ident.name}::` }]
    : found.sort((a, b) => (a.prefix < b.prefix ? -1 : 1));
}

function withoutConstraints(path: Path): string {
  const { args } = path.segments[path.segments.length - 1];
  const kept = args?.kind === 'AngleArgs' ? args.args.filter(({ kind }) => kind !== 'AssocConstraint') : [];
  return pathText(path) + (kept.length > 0 ? `<${kept.map(({ span }) => textOf(span)).join(', ')}>` : '');
}

function blankArguments({ node }: Def): string {
  const params = 'generics' in node ? node.generics.params : [];
  return params.length > 0 ? `<${params.map(({ kind }) => (kind === 'LifetimeParam' ? "'_" : '_')).join(', ')}>` : '';
}

export const missingParameter: Hint = (report, bad) => {
  const { w, path, role } = bad;
  const ident = loneIdent(path);
  const item = w.frame.withinItem().at(-1)?.node;
  if (
    !ident ||
    !item ||
    !('generics' in item) ||
    !isLikelyParameter(bad, item) ||
    overlaps(ident.span, item.generics.span)
  )
    return false;
  const { params, span } = item.generics;
  const last = params.at(-1);
  const end = last ? (last.bounds.at(-1) ?? last).span : span;
  const text = role !== 'value' ? ident.name : `const ${ident.name}: /* Type */`;
  const message = `you might be missing a ${role !== 'value' ? 'type' : 'const'} parameter`;
  return isEditable(end) && report.suggest(endOf(end), last ? `, ${text}` : `<${text}>`, message, VERBOSE);
};

function isLikelyParameter(bad: BadPath, item: Node): boolean {
  const { w, ident, role } = bad;
  const isArgument =
    w.ancestors.findLast(({ kind }) => kind === 'AngleArgs' || kind === 'AssocConstraint')?.kind === 'AngleArgs';

  if (
    (role !== 'type' && role !== 'captured-type' && !isOperand(bad)) ||
    (item.kind === 'FnItem' && item.ident.name === 'main')
  )
    return false;
  if (!/^\p{Lu}$/u.test(ident.name)) return isArgument && ident.name !== 'dyn';
  return item.kind === 'ImplItem' ? isArgument : ['FnItem', 'EnumItem', 'StructItem', 'UnionItem'].includes(item.kind);
}
