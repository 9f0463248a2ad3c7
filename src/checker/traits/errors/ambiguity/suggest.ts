// What to write at a place that could settle an unknown type.

import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import type { Edit } from '../../../../diagnostics/diagnostic.js';
import { endOf, startOf, withRange } from '../../../../source/span.js';
import type { Def } from '../../../resolve/index.js';
import { INCOMPLETE } from '../../../session/styles.js';
import { plural } from '../../../session/wording.js';
import type { MethodCallExpr } from '../../../syntax/ast/index.js';
import type { ItemUse } from '../../../types/index.js';
import {
  type GenericArg,
  type GenericArgs,
  HAS_VARIABLE,
  has,
  isLangItem,
  isVariable,
  mapParts,
  ownArgsWithoutDefaults,
  type PrintOptions,
  parentOf,
  printTerm,
  printValuePath,
  type Term,
  type Type,
} from '../../../types/index.js';
import type { Inference } from '../../inference/inference.js';
import { isAnyVariable } from '../../inference/variables.js';
import type { Obligation } from '../../obligation.js';
import { signatureOfCallable } from '../../solve/builtin/calls.js';
import { isWritable } from '../questions.js';
import { wrapping } from '../suggestions/edits.js';
import { completionsOf, spellInScope } from './completions.js';
import { paramBehind } from './origins.js';
import type { Site, TurbofishSite } from './sites.js';

export interface Request {
  readonly inference: Inference;
  readonly diagnostic: DiagnosticBuilder;
  readonly unknown: GenericArg;
  /** The sites that come before the chosen one. */
  readonly earlier: readonly Site[];
  readonly pending: readonly Obligation[];
}

export function suggestAnnotation(request: Request, site: Site): void {
  if (site.kind === 'turbofish') suggestTurbofish(request, site);
  else if (site.kind === 'qualifiedCall') suggestQualifiedCall(request, site.call, site.method);
  else if (site.kind === 'closureReturn') {
    const { headSpan, body, returnType } = site.closure;
    offer(
      request,
      'try giving this closure an explicit return type',
      site.type,
      typeText(request, site.type),
      (text) => [
        returnType
          ? { span: returnType.span, replacement: text }
          : { span: endOf(headSpan), replacement: ` -> ${text}${body.kind === 'BlockExpr' ? '' : ' {'}` },
        ...wrapping(body.span, '', body.kind === 'BlockExpr' ? '' : ' }'),
      ],
    );
  } else {
    const { pattern, type } = site;
    const name = pattern.kind === 'IdentPattern' && !pattern.byRef && !pattern.subpattern ? pattern.ident.name : null;
    const subject =
      site.kind === 'closureParam'
        ? 'this closure parameter an explicit type'
        : name
          ? `\`${name}\` an explicit type`
          : 'this pattern a type';
    const message = `consider giving ${subject}${isVariable(type) ? '' : `, where ${whatIsLacking(request)} specified`}`;
    offer(request, message, type, typeText(request, type), (text) => [
      { span: endOf(pattern.span), replacement: `: ${text}` },
    ]);
  }
}

/** Suggests `placeholder`, or under `--suggest-impls` each way to fill in `term` that the impls allow. */
function offer(
  request: Request,
  message: string,
  term: Term,
  placeholder: string,
  editsFor: (text: string) => Edit[],
  spell = spellInScope,
): void {
  const { inference, diagnostic, pending } = request;
  const completions = inference.cx.session.options.suggestImpls ? completionsOf(inference, term, pending) : [];
  if (completions.length === 0) diagnostic.suggestEdits(editsFor(placeholder), message, INCOMPLETE);
  else {
    const applicability = completions.some((each) => has(each, HAS_VARIABLE)) ? 'has-placeholders' : 'maybe-incorrect';
    diagnostic.suggestAlternatives(
      completions.map((each) => editsFor(spell(inference, each))),
      message,
      { style: 'verbose', applicability },
    );
  }
}

function whatIsLacking({ inference, unknown }: Request): string {
  const param = paramBehind(inference, unknown);
  if (!param && isAnyVariable(unknown)) return 'the placeholders `_` are';
  return `${unknown.sort === 'type' ? 'the type for type' : 'the value of const'} parameter \`${param?.name ?? inference.cx.print(unknown)}\` is`;
}

/** A variable that is a whole argument of `item` has the name of that parameter. */
function namingVariables(inference: Inference, item: Def | null = null, args: GenericArgs = []): PrintOptions {
  const params = item ? inference.cx.genericsOf(item).all.filter(({ sort }) => sort !== 'region') : [];
  const own = args.filter(({ sort }) => sort !== 'region');
  const nameOf = (variable: GenericArg) => params.at(own.lastIndexOf(variable))?.name;
  return {
    nameVariable: (variable) =>
      (own.includes(variable) && nameOf(variable) !== 'Self'
        ? nameOf(variable)
        : paramBehind(inference, variable)?.name) ?? null,
  };
}

function isCollect(item: Def): boolean {
  return item.name === 'collect' && item.parent !== null && isLangItem(item.parent, 'iterator');
}

function typeText({ inference, earlier }: Request, type: Type): string {
  if (isVariable(type))
    return earlier.some((site) => site.kind === 'turbofish' && isCollect(site.item)) ? 'Vec<_>' : '/* Type */';
  return printTerm(inference.cx, withBlanks(inference, type), 'trimmed', namingVariables(inference));
}

/** Leaves to inference the parts of a type that it already knows. */
function withBlanks(inference: Inference, type: Type): Type {
  const { cx } = inference;
  const signature = type.kind === 'fnPointer' ? null : signatureOfCallable(cx, type);
  if (signature) return withBlanks(inference, cx.fnPointer(signature));
  if (!has(type, HAS_VARIABLE)) return inference.newType(null);
  const written = type.kind === 'adt' ? ownArgsWithoutDefaults(cx, type.def, type.args).length : Infinity;
  const blank = (part: Term): Term => {
    if (part.sort === 'type') return type.parts.indexOf(part) < written ? withBlanks(inference, part) : part;
    return part.sort === 'signature' ? mapParts(cx, part, blank) : part;
  };
  return mapParts(cx, type, blank);
}

function suggestTurbofish(request: Request, { item, args, insertion }: TurbofishSite): void {
  if (!insertion) return;
  const { inference } = request;
  const { cx } = inference;
  const params = cx.genericsOf(item).own.filter(({ sort, def }) => sort !== 'region' && def !== item);
  const texts = args.map((arg, index) => {
    if (arg.kind === 'variable' || arg.kind === 'constVariable') return params[index].name;
    return isWritable(arg, true) ? printTerm(cx, arg, 'trimmed', namingVariables(inference)) : '_';
  });
  const spellArgs = (_: Inference, use: Term) => use.parts.map((arg) => spellInScope(inference, arg)).join(', ');
  const message = `consider specifying the generic argument${plural(args.length)}`;
  offer(
    request,
    message,
    cx.traitRef(item, args),
    isCollect(item) ? 'Vec<_>' : texts.join(', '),
    (text) => [{ span: insertion, replacement: `::<${text}>` }],
    spellArgs,
  );
}

function suggestQualifiedCall(request: Request, call: MethodCallExpr, { def, args }: ItemUse): void {
  const { inference } = request;
  const { cx } = inference;
  const blanked = args.map((arg) => withoutUnwritable(inference, arg));
  const trait = parentOf(def);
  const bound = cx.traitRef(trait, args.slice(0, cx.genericsOf(trait).all.length));
  const spellPath = (_: Inference, each: Term) =>
    `<${spellInScope(inference, each).replace(': ', ' as ')}>::${def.name}`;
  const {
    receiver,
    args: [first],
  } = call;
  const between = withRange(call.span, receiver.span.end, first?.span.start ?? call.span.end);
  offer(
    request,
    'try using a fully qualified path to specify the expected types',
    bound,
    printValuePath(cx, def, blanked, namingVariables(inference, def, args)),
    (path) => [
      { span: startOf(receiver.span), replacement: `${path}(${borrowOf(inference, call)}` },
      { span: between, replacement: first ? ', ' : ')' },
    ],
    spellPath,
  );
}

function withoutUnwritable<T extends Term>(inference: Inference, term: T): T | Type {
  if (isWritable(term, true)) return term;
  const isContainer =
    term.kind !== 'closure' && term.kind !== 'fnDef' && term.kind !== 'opaque' && term.parts.length > 0;
  return isContainer
    ? mapParts(inference.cx, term, (part) => withoutUnwritable(inference, part))
    : inference.newType(null);
}

/** The borrow that the method call made of its receiver without saying so. */
function borrowOf({ body }: Inference, { receiver }: MethodCallExpr): string {
  const steps = body?.adjustmentsOf(receiver) ?? [];
  const last = steps.at(-1);
  if (!last?.kind.endsWith('borrow') || last.target.kind !== 'ref' || steps[0].kind === 'deref') return '';
  return last.target.mutable ? '&mut ' : '&';
}
