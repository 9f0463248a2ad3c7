// One lifetime that a signature writes in one way among its inputs and in another in its output.

import { type DiagnosticBuilder, warning } from '../../../diagnostics/builder.js';
import type { Edit } from '../../../diagnostics/diagnostic.js';
import { endOf, type Span, textOf } from '../../../source/span.js';
import type { Def, LifetimeRes } from '../../resolve/index.js';
import { CERTAIN } from '../../session/styles.js';
import { type Node, type PathSegment, type ReferenceType, walk } from '../../syntax/ast/index.js';
import { startPoint } from '../../syntax/source-text.js';
import type { LateContext, LateLint } from '../late-context.js';
import { onEach } from '../lint.js';

type Syntax = 'named' | 'elided' | 'hidden';

interface Mention {
  readonly lifetime: Def | 'static';
  readonly syntax: Syntax;
  readonly isReference: boolean;
  readonly span: Span;
  /** How to write the lifetime out under some name. */
  readonly rename: (name: string) => Edit;
}

export const lifetimeSyntaxes: LateLint = {
  names: ['mismatched_lifetime_syntaxes'],
  checks: onEach(['FnItem'], (cx: LateContext, fn) => {
    const outputs = fn.returnType ? mentionsIn(cx, fn.returnType) : [];
    const inputs = outputs.length > 0 ? fn.params.flatMap(({ type }) => mentionsIn(cx, type)) : [];
    for (const lifetime of new Set(outputs.map((mention) => mention.lifetime))) {
      const [given, returned] = [inputs, outputs].map((all) => all.filter((mention) => mention.lifetime === lifetime));
      // An output that names its lifetime is clear, however the inputs write it.
      const isElided = returned.some(({ syntax }) => syntax !== 'named');
      if (given.length === 0 || !isElided || new Set([...given, ...returned].map(({ syntax }) => syntax)).size === 1)
        continue;
      cx.lint('mismatched_lifetime_syntaxes', fn, explain(given, returned));
    }
  }),
};

function mentionsIn(cx: LateContext, root: Node): Mention[] {
  const mentions: Mention[] = [];
  const add = (res: LifetimeRes, rest: Omit<Mention, 'lifetime'>) => {
    if (res.kind === 'static' || res.kind === 'parameter')
      mentions.push({ lifetime: res.kind === 'static' ? 'static' : res.def, ...rest });
  };
  walk(root, (node) => {
    if (node.kind === 'Lifetime') {
      const syntax = node.ident.name === "'_" ? 'elided' : 'named';
      const isReference = cx.parentOf(node)?.kind === 'ReferenceType';
      add(cx.resolutions.ofLifetime(node), {
        syntax,
        isReference,
        span: node.span,
        rename: (name) => ({ span: node.span, replacement: name }),
      });
    } else if (node.kind === 'ReferenceType' && !node.lifetime) {
      const rename = (name: string) => ({ span: endOf(startPoint(node.span)), replacement: `${name} ` });
      add(cx.resolutions.ofLifetime(node), {
        syntax: 'elided',
        isReference: true,
        span: referenceSpan(cx, node),
        rename,
      });
    } else if (node.kind === 'PathSegment') {
      const hidden = cx.resolutions.hiddenLifetimesOf(node);
      const span = cx.parentOf(node)?.span ?? node.span;
      for (const res of hidden)
        add(res, {
          syntax: 'hidden',
          isReference: false,
          span,
          rename: (name) => addingLifetimes(node, hidden.map(() => name).join(', ')),
        });
    }
    return node.kind !== 'AnonConst';
  });
  return mentions;
}

function referenceSpan(cx: LateContext, reference: ReferenceType): Span {
  return (reference.type.kind === 'ImplicitSelfType' ? cx.parentOf(reference) : null)?.span ?? reference.span;
}

function addingLifetimes({ ident, args }: PathSegment, names: string): Edit {
  if (args?.kind !== 'AngleArgs') return { span: endOf(ident.span), replacement: `<${names}>` };
  return { span: endOf(startPoint(args.span)), replacement: args.args.length > 0 ? `${names}, ` : names };
}

const SYNTAXES: readonly Syntax[] = ['hidden', 'elided', 'named'];

function explain(inputs: readonly Mention[], outputs: readonly Mention[]): DiagnosticBuilder {
  const all = [...inputs, ...outputs];
  const used = SYNTAXES.filter((syntax) => all.some((mention) => mention.syntax === syntax));
  const verbs = used.slice(0, -1).map((syntax) => (syntax === 'hidden' ? 'hiding' : 'eliding'));
  const diagnostic = warning(`${verbs.join(' or ')} a lifetime that's ${used.at(-1)} elsewhere is confusing`);
  for (const [mentions, subject] of [
    [inputs, 'the lifetime'],
    [outputs, 'the same lifetime'],
  ] as const) {
    for (const { span, syntax } of SYNTAXES.flatMap((wanted) =>
      mentions.filter((mention) => mention.syntax === wanted),
    )) {
      if (diagnostic.labels.every((label) => label.span !== span))
        diagnostic.label(span, `${subject} is ${syntax} here`);
    }
  }
  diagnostic.primarySpans = primariesOf(inputs, outputs);
  diagnostic.help('the same lifetime is referred to in inconsistent ways, making the signature confusing');
  const named = all.find(({ syntax }) => syntax === 'named');
  const name = named ? textOf(named.span) : "'_";
  const changed = all.filter(({ syntax }) => (named ? syntax !== 'named' : syntax === 'hidden'));
  const edits = changed
    .filter(({ span }, at) => changed.findIndex((other) => other.span === span) === at)
    .map(({ rename }) => rename(name));
  const message =
    !named && all.some(({ isReference }) => isReference) ? "use `'_` for type paths" : `consistently use \`${name}\``;
  return diagnostic.suggestEdits(edits, message, CERTAIN);
}

function primariesOf(inputs: readonly Mention[], outputs: readonly Mention[]): Span[] {
  const unnamed = (mentions: readonly Mention[]) =>
    ['hidden', 'elided'].flatMap((wanted) => mentions.filter(({ syntax }) => syntax === wanted));
  return [...unnamed(inputs), ...unnamed(outputs)].map(({ span }) => span);
}
