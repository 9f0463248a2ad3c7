import { type DiagnosticBuilder, error, note } from '../../../diagnostics/builder.js';
import { insertAfter, remove, replace } from '../../../diagnostics/edits.js';
import { endOf, startOf, textOf, withRange } from '../../../source/span.js';
import { type Def, defOfRes, describeRes } from '../../resolve/index.js';
import { VERBOSE } from '../../session/styles.js';
import { listOf, plural } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import type { Lowering } from '../lower/lowering.js';
import type { ArgsOwner } from '../lower/prohibit.js';
import { argsSpanOf } from './argument-count.js';
import { nounOfArgument } from './argument-kind.js';

const ARGUMENT_KINDS = [
  ['lifetime', 'lifetime'],
  ['type', 'type'],
  ['constant', 'const'],
  ['placeholder', 'generic'],
];

export function explainProhibitedArgs(
  lx: Lowering,
  segments: readonly ast.PathSegment[],
  args: readonly ast.GenericArg[],
  owner: ArgsOwner | null,
): DiagnosticBuilder {
  const nouns = args.map((arg) => nounOfArgument(lx, arg));
  const kinds = listOf(ARGUMENT_KINDS.filter(([noun]) => nouns.includes(noun)).map(([, word]) => word));
  const offenders = segments.filter((segment) => segment.args);
  const names = offenders.map((segment) => describeSegment(lx, segment, owner));
  const diagnostic = error(`${kinds} arguments are not allowed on ${listOf(names)}`, 'E0109');
  for (const arg of args)
    diagnostic.primary(
      arg.span,
      arg === args.at(-1) ? `${kinds} argument${plural(args.length)} not allowed` : undefined,
    );
  for (const [index, { ident }] of offenders.entries()) diagnostic.label(ident.span, `not allowed on ${names[index]}`);
  if (owner) advise(lx, diagnostic, offenders[offenders.length - 1], owner);
  return diagnostic;
}

function describeSegment({ resolutions }: Lowering, segment: ast.PathSegment, owner: ArgsOwner | null): string {
  const res = resolutions.ofSegment(segment);
  if (owner?.kind === 'primitive') return `builtin type \`${owner.name}\``;
  if (owner?.kind === 'local') return 'local variable';
  if (owner?.kind === 'self-alias' || owner?.kind === 'self-parameter') return 'self type';
  if (res.kind === 'error') return 'this type';
  return res.kind === 'def' ? `${describeRes(res)} \`${segment.ident.name}\`` : describeRes(res);
}

const NO_SELF_ARGS = "the `Self` type doesn't accept type parameters";

function advise(lx: Lowering, diagnostic: DiagnosticBuilder, segment: ast.PathSegment, owner: ArgsOwner): void {
  const args = argsSpanOf(segment);
  switch (owner.kind) {
    case 'primitive':
      diagnostic.suggest(args, '', `primitive type \`${owner.name}\` doesn't have generic parameters`, VERBOSE);
      break;
    case 'parameter':
      diagnostic.note(`${describeRes(owner.def.res)} \`${owner.def.name}\` defined here`, owner.def.nameSpan);
      break;
    case 'self-parameter':
      diagnostic.suggest(args, '', NO_SELF_ARGS, VERBOSE);
      break;
    case 'self-alias':
      adviseOnSelf(lx, diagnostic, segment, owner.owner);
      break;
    case 'variant':
      if (owner.segments.at(-2)?.args && owner.segments.at(-1) === segment) {
        diagnostic.note(
          "generic arguments are not allowed on both an enum and its variant's path segments simultaneously; they are only valid in one place or the other",
        );
        diagnostic.suggest(args, '', 'remove the generics arguments from one of the path segments', VERBOSE);
      }
      break;
    case 'aliased-variant':
      adviseOnAliasedVariant(lx, diagnostic, segment, owner);
  }
}

function adviseOnSelf({ cx }: Lowering, diagnostic: DiagnosticBuilder, segment: ast.PathSegment, impl: Def): void {
  const type = cx.typeOf(impl);
  const adt = type.kind === 'adt' ? type.def : null;
  const isGeneric = adt !== null && cx.genericsOf(adt).all.length > 0;
  const message = `\`Self\` is of type \`${cx.print(type)}\``;
  if (adt && impl.node.kind === 'ImplItem') {
    const detail = isGeneric ? '' : ", which doesn't have generic parameters";
    const head = spanTo(startOf(impl.node.span), impl.node.selfType.span);
    diagnostic.child(
      note(message)
        .primary(adt.nameSpan, `\`Self\` corresponds to this type${detail}`)
        .label(head, `\`Self\` is on type \`${adt.name}\` in this \`impl\``),
    );
  } else diagnostic.note(message);
  if (!isGeneric) diagnostic.suggest(argsSpanOf(segment), '', NO_SELF_ARGS, VERBOSE);
  else
    diagnostic.suggest(
      segment.ident.span,
      adt.name,
      `${NO_SELF_ARGS}, use the concrete type's name \`${adt.name}\` instead if you want to specify its type parameters`,
      VERBOSE,
    );
}

function adviseOnAliasedVariant(
  { cx }: Lowering,
  diagnostic: DiagnosticBuilder,
  segment: ast.PathSegment,
  { prefix }: ArgsOwner & { kind: 'aliased-variant' },
): void {
  diagnostic.note("enum variants can't have type parameters");
  if (prefix.type.kind !== 'adt' || !prefix.res) return;
  const name = prefix.type.def.name;
  const args = argsSpanOf(segment);
  if (cx.genericsOf(prefix.type.def).all.length === 0) {
    diagnostic.suggest(args, '', `${name} doesn't have generic parameters`, {
      ...VERBOSE,
      applicability: 'machine-applicable',
    });
    return;
  }
  const owner = defOfRes(prefix.res);
  const written = withRange(prefix.span, prefix.span.start + (owner?.name ?? 'Self').length, prefix.span.end);
  const moved = owner ? replace(written, textOf(args)) : replace(prefix.span, name + textOf(args));
  diagnostic.suggestEdits(
    [moved, remove(args)],
    `you might have meant to specify type parameters on enum \`${name}\``,
    VERBOSE,
  );
}

interface ConstraintSite {
  readonly def: Def;
  readonly segment: ast.PathSegment | ast.AssocConstraint;
}

export function explainConstraintNotAllowed(
  lx: Lowering,
  constraint: ast.AssocConstraint,
  site: ConstraintSite | null,
): DiagnosticBuilder {
  const diagnostic = error('associated item constraints are not allowed here', 'E0229').primary(
    constraint.span,
    'associated item constraint not allowed here',
  );
  if (!site) return diagnostic;
  const { ident, value, span } = constraint;
  const param = lx.cx.genericsOf(site.def).own.find(({ name }) => name === ident.name);
  const impl = lx.owner.node;
  if (param && value && (value.kind === 'AnonConst') === (param.sort === 'const')) {
    return diagnostic.suggest(
      span,
      textOf(value.span),
      `to use \`${textOf(value.span)}\` as a generic argument specify it directly`,
      VERBOSE,
    );
  }
  if (param && !value && impl.kind === 'ImplItem') {
    const last = impl.generics.params.at(-1);
    const declared = last
      ? insertAfter(last.bounds.at(-1)?.span ?? last.span, `, ${textOf(span)}`)
      : replace(impl.generics.span, `<${textOf(span)}>`);
    return diagnostic.suggestEdits(
      [declared, replace(span, ident.name)],
      'declare the type parameter right after the `impl` keyword',
      VERBOSE,
    );
  }
  const siblings = site.segment.args?.kind === 'AngleArgs' ? site.segment.args.args : [];
  const [before, after] = [-1, 1].map((offset) => siblings[siblings.indexOf(constraint) + offset]);
  const removed = before
    ? spanTo(endOf(before.span), span)
    : after
      ? spanTo(span, startOf(after.span))
      : (site.segment.args?.span ?? span);
  return diagnostic.suggest(
    removed,
    '',
    `consider removing this associated item ${value ? 'binding' : 'constraint'}`,
    VERBOSE,
  );
}
