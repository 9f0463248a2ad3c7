import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { insertBefore } from '../../../diagnostics/edits.js';
import { endOf, type Span, textOf, withRange } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { INCOMPLETE } from '../../session/styles.js';
import { counted, plural, quoted } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { CountFault } from '../lower/argument-count.js';
import type { Lowering } from '../lower/lowering.js';
import { describeItem, isTraitImpl, parentOf } from '../queries/items.js';
import { surroundingsOf } from './syntax.js';

export function explainArgumentCount(lx: Lowering, fault: CountFault): DiagnosticBuilder {
  const { def, segment, group, params, least, supplied, written } = fault;
  const isExcess = supplied > params.length;
  const bound = isExcess ? params.length : least;
  const quantifier =
    group === 'generic' && params.some(({ hasDefault }) => hasDefault) ? (isExcess ? 'at most ' : 'at least ') : '';
  const expected = quantifier + counted(bound, `${group} argument`);
  const given = counted(supplied, `${group} argument`);
  const title = segment.args
    ? `${describeItem(def)} takes ${expected} but ${given} ${supplied === 1 ? 'was' : 'were'} supplied`
    : `missing generics for ${describeItem(def)} \`${lx.cx.printPath(def)}\``;
  const diagnostic = error(title, 'E0107').primary(segment.ident.span, `expected ${expected}`);
  const args = group === 'lifetime' ? written.lifetimes : written.others;
  if (isExcess) {
    suggestMovingToTrait(lx, diagnostic, fault);
    suggestRemoving(lx, diagnostic, fault);
  } else {
    for (const arg of args) diagnostic.label(arg.span, arg === args.at(-1) ? `supplied ${given}` : '');
    suggestAdding(lx, diagnostic, fault);
  }
  if (!def.crate.isStd) {
    const shown = params.slice(0, bound);
    const names = shown.length > 0 ? `: ${shown.map(({ name }) => quoted(name)).join(', ')}` : '';
    const definition = note(
      `${describeItem(def)} defined here, with ${quantifier}${counted(bound, `${group} parameter`)}${names}`,
    ).primary(def.nameSpan);
    for (const param of shown) definition.label(param.def.node.span);
    diagnostic.child(definition);
  }
  const synthetic = lx.cx.genericsOf(def).own.filter((param) => param.synthetic).length;
  if (isExcess && group === 'generic' && synthetic > 0)
    diagnostic.note('`impl Trait` cannot be explicitly specified as a generic argument');
  return diagnostic;
}

function suggestAdding(lx: Lowering, diagnostic: DiagnosticBuilder, fault: CountFault): void {
  const { segment, group, least, supplied, written } = fault;
  const names = (group === 'lifetime' ? lifetimesToAdd(lx, fault) : typesToAdd(lx, fault)).join(', ');
  const message = `add missing ${group} argument${plural(least - supplied)}`;
  if (!segment.args) {
    diagnostic.suggest(endOf(segment.ident.span), `<${names}>`, message, INCOMPLETE);
    return;
  }
  if (segment.args.kind === 'ReturnTypeNotation') return;
  const args = segment.args.kind === 'AngleArgs' ? segment.args.args : segment.args.inputs;
  const previous =
    group === 'lifetime' ? written.lifetimes.at(-1) : args.findLast(({ kind }) => kind !== 'AssocConstraint');
  const { span } = segment.args;
  const inside = span.start + textOf(span).search(/[<(]/) + 1;
  if (previous) diagnostic.suggest(endOf(previous.span), `, ${names}`, message, INCOMPLETE);
  else diagnostic.suggest(withRange(span, inside, inside), args.length > 0 ? `${names}, ` : names, message, INCOMPLETE);
}

/** Those that can be inferred or are in scope, or failing that the names that the definition uses. */
function lifetimesToAdd(lx: Lowering, { segment, params, least, supplied, written }: CountFault): string[] {
  const count = least - supplied;
  const all = (name: string): string[] => Array.from({ length: count }, () => name);
  if (written.lifetimes.length > 0) return all(textOf(written.lifetimes[0].span));
  const inScope: string[] = [];
  const around = surroundingsOf(lx, segment);
  for (const [index, node] of around.entries()) {
    const isInBody = node.kind === 'LetStatement' || node.kind.endsWith('Expr');
    const isElidable = node.kind === 'Param' && !around.some(({ kind }) => kind === 'ImplTraitType');
    if (isElidable || (isInBody && segment.kind === 'PathSegment')) return all("'_");
    if (node.kind === 'StaticItem' || node.kind === 'ConstItem') return all("'static");
    if (
      node.kind === 'FnItem' &&
      node.returnType === around[index - 1] &&
      node.params.some(({ type }) => type.kind === 'ReferenceType')
    )
      return all("'_");
    const declared = 'generics' in node ? node.generics.params : node.kind === 'TraitBound' ? node.binder : [];
    inScope.push(...declared.filter(({ kind }) => kind === 'LifetimeParam').map(({ ident }) => ident.name));
    if (inScope.length >= count) return inScope.slice(0, count);
  }
  return params.slice(supplied, least).map(({ name }) => name);
}

/** A function's parameter that is the type of an argument can be left to inference. */
function typesToAdd(lx: Lowering, { def, segment, params, least, supplied }: CountFault): string[] {
  const { cx } = lx;
  const expr = surroundingsOf(lx, segment)
    .filter(({ kind }) => kind !== 'Path')
    .slice(1)
    .find(({ kind }) => kind.endsWith('Expr'));
  const inputs = def.node.kind === 'FnItem' && def.crate.isLocal ? cx.signatureOf(def).inputs : [];
  const isInferred = (param: Def): boolean => inputs.some((input) => input.kind === 'param' && input.def === param);
  return params
    .slice(supplied, least)
    .map((param) => (expr?.kind === 'MethodCallExpr' || isInferred(param.def) ? '_' : param.name));
}

/** `x.into::<T>()` was meant as `Into::<T>::into(x)`. */
function suggestMovingToTrait(
  lx: Lowering,
  diagnostic: DiagnosticBuilder,
  { def, segment, params, supplied, group }: CountFault,
): void {
  const trait = parentOf(def);
  if (trait.kind !== 'trait' || def.kind !== 'associated-function' || !segment.args || group !== 'generic') return;
  const wanted = lx.cx.genericsOf(trait).own.length - 1;
  if (wanted === 0 || params.length > 0) return;
  const message = `consider moving ${supplied === 1 ? 'this' : 'these'} generic argument${plural(supplied)} to the \`${trait.name}\` trait, which takes up to ${counted(wanted, 'argument')}`;
  const args = textOf(segment.args.span).replace(/^::/, '');
  const [holder] = surroundingsOf(lx, segment);
  if (holder?.kind === 'MethodCallExpr' && supplied === wanted) {
    const operands = [holder.receiver, ...holder.args].map(({ span }) => textOf(span)).join(', ');
    diagnostic.suggest(holder.span, `${trait.name}::${args}::${def.name}(${operands})`, message);
  } else if (holder?.kind === 'Path') {
    const traitSegment = holder.segments.at(-2);
    if (traitSegment?.ident.name !== trait.name || traitSegment.args || supplied !== wanted) return;
    const edits = [
      { span: endOf(traitSegment.ident.span), replacement: `::${args}` },
      { span: argsSpanOf(segment), replacement: '' },
    ];
    diagnostic.suggestEdits(edits, message, { style: 'verbose' });
  }
}

/** All that follows the segment's name. */
export function argsSpanOf({ ident, args }: ast.PathSegment | ast.AssocConstraint): Span {
  return args ? withRange(args.span, Math.min(ident.span.end, args.span.start), args.span.end) : endOf(ident.span);
}

function suggestRemoving(
  lx: Lowering,
  diagnostic: DiagnosticBuilder,
  { def, segment, group, params, written }: CountFault,
): void {
  const args = group === 'lifetime' ? written.lifetimes : written.others;
  const excess = args.slice(params.length);
  if (excess.length === 0 || segment.args?.span.expansion?.kind === 'derive') return;
  const unbound =
    def.kind === 'trait'
      ? def.children.filter(
          ({ kind, name }) =>
            kind === 'associated-type' && !written.constraints.some(({ ident }) => ident.name === name),
        )
      : [];
  if (group === 'generic' && unbound.length === excess.length) {
    if (isTraitImpl(lx.owner) && surroundingsOf(lx, segment)[1] === lx.owner.node) return;
    const edits = excess.map(({ span }, index) => insertBefore(span, `${unbound[index].name} = `));
    diagnostic.suggestEdits(
      edits,
      `replace the generic bound${plural(edits.length)} with the associated type${plural(edits.length)}`,
      { style: 'verbose' },
    );
  } else if (excess.length >= written.all.length + written.hiddenLifetimes.length) {
    const adjective = segment.args?.kind === 'ParenArgs' ? 'parenthetical ' : '';
    diagnostic.suggest(argsSpanOf(segment), '', `remove the unnecessary ${adjective}generics`);
  } else {
    const kept = args[Math.max(params.length - 1, 0)];
    const start = written.all.findIndex(({ id }) => id === excess[0].id);
    const adjacent = excess.filter((arg, index) => start < 0 || written.all[start + index] === arg);
    const span = spanTo(endOf(kept.span), adjacent[adjacent.length - 1].span);
    diagnostic.suggest(
      span,
      '',
      `remove the ${group === 'lifetime' ? 'lifetime' : 'unnecessary generic'} argument${plural(adjacent.length)}`,
    );
  }
}

export function explainLateBoundArguments(span: Span, late: Def, isError: boolean): DiagnosticBuilder {
  const message = 'cannot specify lifetime arguments explicitly if late bound lifetime parameters are present';
  const introduced = 'the late bound lifetime parameter is introduced here';
  const { node } = late;
  const where =
    node.kind === 'ReferenceType' ? withRange(node.span, node.span.start, node.span.start + 1) : late.nameSpan;
  return isError
    ? error(message, 'E0794').primary(span).note(introduced, where)
    : error(message).primary(span).label(where, introduced);
}
