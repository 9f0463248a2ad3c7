// An impl's method that promises more of its result than the `impl Trait` of the trait's method does.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { FnItem } from '../../syntax/ast/index.js';
import { elaborate } from '../../traits/index.js';
import {
  definitionOfType,
  liberate,
  opaquesDeclaredBy,
  type Predicate,
  parentOf,
  peelRefs,
  type Term,
} from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';

export const refiningImplTrait: LateLint = {
  names: ['refining_impl_trait_reachable', 'refining_impl_trait_internal'],
  checks: {
    FnItem(cx, fn) {
      const method = cx.defOf(fn);
      const declared = cx.resolutions.traitItemOf(method);
      if (declared?.node.kind !== 'FnItem' || fn.header.coroutine || opaquesDeclaredBy(cx.types, declared).length === 0)
        return;
      const [promised, actual] = [declared, method].map((def) => cx.types.signatureOf(def).output);
      const excess = cx.session.errorCount === 0 ? findExcess(cx, promised, actual) : null;
      const name = `refining_impl_trait_${isInternal(cx, parentOf(method)) ? 'internal' : 'reachable'}`;
      if (excess) cx.lint(name, fn, explain(cx, fn, declared, excess));
    },
  },
};

/** A bound that the trait does not have, or `type` for a type that is not opaque. */
type Excess = Span | 'type' | null;

function findExcess(cx: LateContext, promised: Term, actual: Term | undefined): Excess {
  if (!actual) return null;
  if (promised.kind !== 'projection' || promised.def.kind !== 'opaque-type') {
    return promised.parts.map((part, at) => findExcess(cx, part, actual.parts[at])).find(Boolean) ?? null;
  }
  if (actual.kind !== 'opaque') return 'type';
  const declared = elaborate(
    cx.types,
    cx.types.itemBounds(promised.def).map(({ predicate }) => predicate),
  );
  for (const { predicate, span } of cx.types.itemBounds(actual.def)) {
    const match = declared.find((other) => subjectOf(other) === subjectOf(predicate));
    if (!match && subjectOf(predicate)) return span;
    const inner =
      match?.kind === 'projects' && predicate.kind === 'projects' ? findExcess(cx, match.type, predicate.type) : null;
    if (inner) return inner;
  }
  return null;
}

function subjectOf(predicate: Predicate): Def | null {
  return predicate.kind === 'trait' ? predicate.def : predicate.kind === 'projects' ? predicate.alias.def : null;
}

/** Whether no other crate can use the impl. */
function isInternal(cx: LateContext, impl: Def): boolean {
  const header = cx.types.implTraitRef(impl);
  if (!header || (header.def.crate.isLocal && !cx.isReachable(header.def))) return true;
  return header.args.some(
    (arg) => arg.sort === 'type' && (definitionOfType(peelRefs(arg))?.visibility ?? 'public') !== 'public',
  );
}

function explain(cx: LateContext, fn: FnItem, declared: Def, excess: Span | 'type'): DiagnosticBuilder {
  const diagnostic = warning('impl trait in impl method signature does not match trait method signature');
  if (excess === 'type') diagnostic.primary(fn.returnType?.span ?? fn.signatureSpan);
  else diagnostic.primary(excess, 'this bound is stronger than that defined on the trait');
  if (declared.crate.isLocal && declared.node.kind === 'FnItem') {
    diagnostic.label(
      declared.node.returnType?.span ?? headSpanOf(declared),
      'return type from trait method defined here',
    );
  }
  const wanted = promisedText(cx, cx.defOf(fn), declared);
  return diagnostic
    .note('add `#[allow(refining_impl_trait)]` if it is intended for this to be part of the public API of this crate')
    .note(
      'we are soliciting feedback, see issue #121718 <https://github.com/rust-lang/rust/issues/121718> for more information',
    )
    .suggest(
      fn.returnSpan,
      fn.returnType ? wanted : `-> ${wanted} `,
      'replace the return type so that it matches the trait',
      { style: 'verbose' },
    );
}

/** The trait's return type, in the impl's terms. */
function promisedText({ types }: LateContext, method: Def, declared: Def): string {
  const header = types.implTraitRef(parentOf(method))?.args ?? [];
  const args = [...header, ...types.identityArgs(declared).slice(header.length)];
  const { output } = liberate(types, types.signatureOf(declared, args), declared);
  const [theirs, ours] = [declared, method].map((def) => types.genericsOf(def).lateBound.map(({ name }) => name));
  return types.print(output, 'full').replace(/'\w+/g, (name) => ours[theirs.indexOf(name)] ?? name);
}
