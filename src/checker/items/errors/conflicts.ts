import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import { quoted } from '../../session/wording.js';
import { peelFundamental } from '../../traits/index.js';
import {
  implPolarity,
  isLangItem,
  type Predicate,
  printTraitPath,
  selfTypeOf,
  type TypeContext,
  typesIn,
} from '../../types/index.js';
import type { Overlap } from '../coherence/overlap.js';

function subjectOf(cx: TypeContext, { header }: Overlap): { text: string; self: string | null } {
  if (header.kind !== 'trait') return { text: '', self: null };
  const type = selfTypeOf(header);
  const self = type.kind === 'variable' ? null : quoted(cx.print(type));
  return { text: `trait \`${printTraitPath(cx, header)}\`${self ? ` for type ${self}` : ''}`, self };
}

export function explainConflict(
  cx: TypeContext,
  impl: Def,
  rival: Def,
  overlap: Overlap,
  code: string | null,
): DiagnosticBuilder {
  const { text, self } = subjectOf(cx, overlap);
  const diagnostic = error(`conflicting implementations of ${text}`, code);
  if (rival.crate.isLocal) {
    diagnostic
      .label(headSpanOf(rival), 'first implementation here')
      .primary(headSpanOf(impl), `conflicting implementation${self ? ` for ${self}` : ''}`);
  } else {
    diagnostic
      .primary(headSpanOf(impl))
      .note(`conflicting implementation in crate \`${rival.crate.name}\`:\n- ${headerText(cx, rival)}`);
  }
  return noteWhy(cx, diagnostic, overlap);
}

export function explainOppositeImpls(cx: TypeContext, impl: Def, rival: Def, overlap: Overlap): DiagnosticBuilder {
  const diagnostic = error(
    `found both positive and negative implementation of ${subjectOf(cx, overlap).text}:`,
    'E0751',
  ).primary(headSpanOf(impl));
  for (const each of [rival, impl]) {
    const subject = `${implPolarity(each)} implementation`;
    if (each.crate.isLocal) diagnostic.label(headSpanOf(each), `${subject} here`);
    else diagnostic.note(`${subject} in crate \`${each.crate.name}\``);
  }
  return diagnostic;
}

export function explainDuplicateMember(
  cx: TypeContext,
  item: Def,
  other: Def,
  overlap: Overlap | null,
): DiagnosticBuilder {
  const name = quoted(item.name);
  const diagnostic = error(`duplicate definitions with name ${name}`, 'E0592')
    .primary(headSpanOf(item), `duplicate definitions for ${name}`)
    .label(headSpanOf(other), `other definition for ${name}`);
  return overlap ? noteWhy(cx, diagnostic, overlap) : diagnostic;
}

function noteWhy(
  cx: TypeContext,
  diagnostic: DiagnosticBuilder,
  { unknowable, differsInBinders }: Overlap,
): DiagnosticBuilder {
  for (const bound of unknowable) {
    const subject = `trait \`${printTraitPath(cx, bound, 'full')}\` for type \`${cx.print(selfTypeOf(bound), 'full')}\``;
    const isDownstream = typesIn(bound.args).some((type) =>
      ['variable', 'projection'].includes(peelFundamental(type).kind),
    );
    diagnostic.note(
      isDownstream
        ? `downstream crates may implement ${subject}`
        : `upstream crates may add a new impl of ${subject} in future versions`,
    );
  }
  return differsInBinders ? noteBinders(diagnostic) : diagnostic;
}

function noteBinders(diagnostic: DiagnosticBuilder): DiagnosticBuilder {
  return diagnostic.note(
    'this behavior recently changed as a result of a bug fix; see rust-lang/rust#56105 for details',
  );
}

/** The header of another crate's impl, with all its bounds in a `where` clause. */
function headerText(cx: TypeContext, impl: Def): string {
  const traitRef = cx.implTraitRef(impl);
  const { own, identity } = cx.genericsOf(impl);
  const names = own.map(({ name }) => name).filter((name) => name !== "'_");
  const predicates = cx.predicatesOf(impl).map(({ predicate }) => predicate);
  const isSized = (predicate: Predicate): boolean => predicate.kind === 'trait' && isLangItem(predicate.def, 'sized');
  const unsized = typesIn(identity).filter(
    (param) => !predicates.some((bound) => isSized(bound) && bound.parts[0] === param),
  );
  const clauses = [
    ...predicates.filter((bound) => !isSized(bound)).map((bound) => cx.print(bound)),
    ...unsized.map((param) => `${cx.print(param)}: ?Sized`),
  ];
  const params = names.length > 0 ? `<${names.join(', ')}>` : '';
  const where = clauses.length > 0 ? `\n  where ${clauses.join(', ')}` : '';
  return `impl${params} ${traitRef && printTraitPath(cx, traitRef, 'trimmed', false)} for ${cx.print(cx.typeOf(impl))}${where};`;
}
