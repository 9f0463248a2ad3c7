// No choice of the lifetimes of an impl's function makes it the trait's.

import { type DiagnosticBuilder, error, help } from '../../../diagnostics/builder.js';
import { type Span, textOf } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import { walk } from '../../syntax/ast/index.js';
import { causeAt, expectedFound, type Inference, normalizeFully } from '../../traits/index.js';
import {
  fold,
  type GenericArg,
  Has,
  openBinder,
  paramNamedBy,
  type Region,
  type Signature,
  type Type,
  type TypeContext,
  walk as walkTerm,
} from '../../types/index.js';
import type { Why } from '../outlives/needs.js';
import { fnSyntaxOf, typeArgumentsOf } from '../syntax.js';

export function explainSignatureLifetimes(
  inference: Inference,
  { implItem, traitItem, expected }: Why & { kind: 'signatures' },
  span: Span,
): DiagnosticBuilder {
  const { cx } = inference;
  const opened = openBinder(cx, cx.signatureOf(implItem), ({ index }) =>
    cx.freeRegion(implItem, cx.boundRegion(0, index)),
  );
  const found = normalizeFully(inference, opened, causeAt(span)) ?? opened;
  const [wanted, got] = [expected, found].map((signature) => quoted(withNumberedLifetimes(cx, signature)));
  const diagnostic = error("`impl` item signature doesn't match `trait` item signature")
    .primary(span, `found ${got}`)
    .label(headSpanOf(traitItem), `expected ${wanted}`)
    .note(expectedFound('signature', wanted, 'signature', got));
  const advice = help('the lifetime requirements from the `impl` do not correspond to the requirements in the `trait`');
  const paths = traitItem.crate.isLocal ? pathsInSignature(traitItem) : [];
  const owned = paths.filter(({ type, isBorrowed }) => !isBorrowed && paramNamedBy(traitItem.resolutions, type));
  for (const { type } of owned) advice.primary(type.span, 'consider borrowing this type parameter in the trait');
  diagnostic.child(advice);
  if (owned.length === 0) {
    diagnostic.help(
      'verify the lifetime relationships in the `trait` and `impl` between the `self` argument, the other inputs and its output',
    );
  }
  for (const { type } of paths) noteHiddenLifetimes(diagnostic, traitItem, type);
  return diagnostic;
}

/** Shows the lifetimes that have no name as `'1`, `'2`. */
function withNumberedLifetimes(cx: TypeContext, signature: Signature): string {
  const anonymous = walkTerm(signature).filter(
    (term) => (term.kind === 'free' || term.kind === 'regionParam') && term.name === "'_",
  );
  const numbered = (arg: GenericArg): Region | null =>
    anonymous.includes(arg) ? cx.regionParam(0, `'${anonymous.indexOf(arg) + 1}`, null) : null;
  return cx.print(fold(cx, signature, Has.FreeRegion, numbered));
}

function pathsInSignature(fn: Def): { readonly type: ast.PathType; readonly isBorrowed: boolean }[] {
  const { params, returnType } = fnSyntaxOf(fn);
  const borrowed = new Set<ast.Node>();
  const paths: ast.PathType[] = [];
  for (const root of [...params.map(({ type }) => type), ...(returnType ? [returnType] : [])]) {
    walk(root, (node) => {
      if (node.kind === 'ReferenceType') borrowed.add(node.type);
      if (node.kind === 'PathType') paths.push(node);
    });
  }
  return paths.map((type) => ({ type, isBorrowed: borrowed.has(type) }));
}

function noteHiddenLifetimes(diagnostic: DiagnosticBuilder, { resolutions }: Def, { path }: ast.PathType): void {
  const last = path.segments[path.segments.length - 1];
  const hidden = resolutions.hiddenLifetimesOf(last).map(() => "'_");
  if (hidden.length === 0) return;
  const args = [...hidden, ...typeArgumentsOf(path).map(({ span }) => textOf(span))];
  diagnostic.note(
    `\`${last.ident.name}\` here is elided as \`${last.ident.name}<${args.join(', ')}>\``,
    last.ident.span,
  );
}

export function explainExtraCapture(
  cx: TypeContext,
  fn: Def,
  opaque: Def,
  hidden: Type,
  extra: Region,
): DiagnosticBuilder {
  const diagnostic = error('return type captures more lifetimes than trait definition').primary(
    fnSyntaxOf(fn).returnSpan,
  );
  if (extra.kind === 'free' && extra.bound.def)
    diagnostic.label(extra.bound.def.nameSpan, 'this lifetime was captured');
  return diagnostic
    .note('hidden type must only reference lifetimes captured by this impl trait', opaque.node.span)
    .note(`hidden type inferred to be \`${cx.print(hidden)}\``);
}
