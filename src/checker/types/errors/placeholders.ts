import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { replace } from '../../../diagnostics/edits.js';
import { isEmptySpan, type Span } from '../../../source/span.js';
import type { Def } from '../../resolve/index.js';
import { plural } from '../../session/wording.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import { Has, has, isUnit, mapParts, type Region, type Term, type Type } from '../core/index.js';
import { associatedItem, describeItem, parentOf } from '../queries/items.js';

function notAllowed(spans: readonly Span[], place: string): DiagnosticBuilder {
  const diagnostic = error(
    `the placeholder \`_\` is not allowed within types on item signatures for ${place}${place.endsWith('s') ? 'es' : 's'}`,
    'E0121',
  );
  for (const span of spans) diagnostic.primary(span, 'not allowed in type signatures');
  return diagnostic;
}

export function explainPlaceholder(owner: Def, span: Span): DiagnosticBuilder {
  const isPart = owner.kind === 'field' || owner.kind.endsWith('-parameter');
  return notAllowed([span], describeItem(isPart ? parentOf(owner) : owner));
}

/** `replaced` are the `_` in the signature of an impl's method, each with the type that the trait has there. */
export function explainTypesOfTrait(
  cx: TypeContext,
  method: Def,
  replaced: ReadonlyMap<Span, Type>,
): DiagnosticBuilder {
  const edits = [...replaced].map(([span, type]) => replace(span, cx.print(type)));
  const message = `try replacing \`_\` with the type${plural(edits.length)} in the corresponding trait method signature`;
  return notAllowed([...replaced.keys()], describeItem(method)).suggestEdits(edits, message, { style: 'verbose' });
}

/** The type as a signature could spell it, or `null` if it cannot. A function stands for a pointer to it. */
function writable(cx: TypeContext, inferred: Type, elided: Region = cx.erasedRegion): Type | null {
  const spell = (term: Term): Term => {
    if (term.kind === 'erased') return elided;
    return mapParts(cx, term.kind === 'fnDef' ? cx.fnPointer(cx.signatureOf(term.def, term.args)) : term, spell);
  };
  const type = spell(inferred) as Type;
  return has(type, Has.Error | Has.Closure | Has.Opaque | Has.TypeVariable) ? null : type;
}

const CLOSURE_ADVICE =
  'for more information on `Fn` traits and closure types, see https://doc.rust-lang.org/book/ch13-01-closures.html';

export function explainInferredReturn(
  cx: TypeContext,
  fn: Def,
  written: ast.Type,
  spans: readonly Span[],
): { diagnostic: DiagnosticBuilder; recovered: Type } {
  const inferred = cx.bodies.inferredType(fn);
  const diagnostic = notAllowed(spans, 'return type');
  const { own, lateBound } = cx.genericsOf(fn);
  const hasLifetimes = lateBound.length > 0 || own.some(({ sort }) => sort === 'region');
  const type = writable(cx, inferred, hasLifetimes ? cx.erasedRegion : cx.staticRegion);
  const bound = type || has(inferred, Has.Error) ? null : boundDescribing(cx, fn, inferred);
  const options = { applicability: 'machine-applicable', style: 'verbose' } as const;
  if (type) diagnostic.suggest(written.span, cx.print(type), 'replace with the correct return type', options);
  else if (bound) diagnostic.suggest(written.span, `impl ${bound}`, 'replace with an appropriate return type', options);
  if (inferred.kind === 'closure') diagnostic.note(CLOSURE_ADVICE);
  return { diagnostic, recovered: type ?? cx.error };
}

const DESCRIBING_TRAITS = [
  ['iterator', 'Item'],
  ['future_trait', 'Output'],
];

/** What a caller needs to know of a type that cannot be named. */
function boundDescribing(cx: TypeContext, fn: Def, type: Type): string | null {
  if (type.kind === 'closure') {
    const { inputs, output } = type.signature;
    const call = `${cx.closureKindOf(type.kindMarker) ?? 'Fn'}(${inputs.map((input) => cx.print(input)).join(', ')})`;
    return isUnit(output) ? call : `${call} -> ${cx.print(output)}`;
  }
  for (const [lang, name] of DESCRIBING_TRAITS) {
    const trait = cx.langItem(lang);
    const item = associatedItem(trait, name, 'type');
    const value = item && cx.bodies.associatedType(fn, type, item);
    if (value && writable(cx, value)) return `${trait.name}<${name} = ${cx.print(value)}>`;
  }
  return null;
}

export function explainInferredValueType(
  cx: TypeContext,
  node: ast.ConstItem | ast.StaticItem,
  isAssociated: boolean,
  spans: readonly Span[],
  inferred: Type,
): DiagnosticBuilder {
  const noun = node.kind === 'StaticItem' ? 'static variable' : isAssociated ? 'associated constant' : 'constant';
  const { span } = node.type;
  const isMissing = isEmptySpan(span);
  const keyword = node.kind === 'ConstItem' ? 'const' : node.mutable ? 'static mut' : 'static';
  const held = isMissing ? cx.session.withdraw(node.type.id) : null;
  if (held && has(inferred, Has.Error)) return held;
  const diagnostic = isMissing ? error(`missing type for \`${keyword}\` item`).primary(span) : notAllowed(spans, noun);
  const type = writable(cx, inferred);
  const applicability = 'machine-applicable';
  if (has(inferred, Has.Error)) return diagnostic;
  if (!type)
    return diagnostic.note(
      `however, the inferred type \`${cx.print(inferred, 'short')}\` cannot be named`,
      node.value?.span,
    );
  if (isMissing)
    return diagnostic.suggest(span, `: ${cx.print(type)}`, `provide a type for the ${noun}`, { applicability });
  return diagnostic.suggest(span, cx.print(type), 'replace this with a fully-specified type', {
    applicability,
    style: 'verbose',
  });
}
