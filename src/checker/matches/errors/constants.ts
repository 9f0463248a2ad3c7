import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import type { Instance } from '../../infer/results.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { Term, Type, TypeContext } from '../../types/index.js';
import type { ConstantFault } from '../lower/structural.js';

const UNUSABLE = "can't be used in patterns";
const DERIVE = 'must be annotated with `#[derive(PartialEq)]` to be usable in patterns';
const DETAILS = 'see https://doc.rust-lang.org/stable/std/marker/trait.StructuralPartialEq.html for details';
const NOT_DERIVED = `the \`PartialEq\` trait must be derived, manual \`impl\`s are not sufficient; ${DETAILS}`;

const NOUNS: Partial<Record<Type['kind'], string>> = {
  adt: 'union',
  dyn: 'trait object',
  opaque: 'opaque type',
  closure: 'closure',
  coroutine: '`async` block',
  fnDef: 'fn item',
};

/** `def` is `null` for a variable. */
export function explainNonConstant(def: Def | null, span: Span): DiagnosticBuilder {
  if (def?.kind !== 'static' && def?.kind !== 'const-parameter') {
    return error('runtime values cannot be referenced in patterns', 'E0080').primary(
      span,
      'references a runtime value',
    );
  }
  const [what, label] = def.kind === 'static' ? ['statics', '`static`'] : ['constant parameters', 'constant'];
  return error(`${what} cannot be referenced in patterns`, 'E0158')
    .primary(span, UNUSABLE)
    .label(headSpanOf(def), `${label} defined here`);
}

export function explainGenericConstant({ def, args }: Instance, span: Span): DiagnosticBuilder {
  const diagnostic = error('constant pattern cannot depend on generic parameters', 'E0158').primary(
    span,
    '`const` depends on a generic parameter',
  );
  for (const param of args.flatMap(paramsIn))
    diagnostic.label(headSpanOf(param), 'constant depends on this generic parameter');
  return labelConstant(diagnostic, def);
}

export function explainMutableConstant(cx: TypeContext, def: Def, span: Span): DiagnosticBuilder {
  return error(`constant ${cx.printPath(def, 'full')} cannot be used as pattern`)
    .primary(span)
    .note('constants that reference mutable or external memory cannot be used as patterns');
}

function paramsIn(term: Term): Def[] {
  return term.kind === 'param' || term.kind === 'constParam' ? [term.def] : term.parts.flatMap(paramsIn);
}

export function explainConstantFault(
  cx: TypeContext,
  fault: ConstantFault,
  constant: Def,
  span: Span,
): DiagnosticBuilder {
  return labelConstant(describeFault(cx, fault, span), constant);
}

function labelConstant(diagnostic: DiagnosticBuilder, constant: Def): DiagnosticBuilder {
  if (constant.kind === 'associated-const' && constant.parent?.crate.isLocal)
    diagnostic.label(headSpanOf(constant.parent));
  return diagnostic.label(headSpanOf(constant), 'constant defined here');
}

function describeFault(cx: TypeContext, fault: ConstantFault, span: Span): DiagnosticBuilder {
  switch (fault.kind) {
    case 'nan':
      return error('cannot use NaN in patterns')
        .primary(span, 'evaluates to `NaN`, which is not allowed in patterns')
        .note('NaNs compare inequal to everything, even themselves, so this pattern would never match')
        .help('try using the `is_nan` method instead');
    case 'pointer':
      return error(
        'function pointers and raw pointers not derived from integers in patterns behave unpredictably and should not be relied upon',
      )
        .primary(span, UNUSABLE)
        .note('see https://github.com/rust-lang/rust/issues/70861 for details');
    case 'unsized':
      return error(`cannot use unsized non-slice type \`${cx.print(fault.type)}\` in constant patterns`).primary(span);
    case 'unmatchable': {
      const noun = NOUNS[fault.type.kind];
      if (noun === 'union')
        return error('cannot use unions in constant patterns').primary(span, "can't use a `union` here");
      return error(`${noun} \`${cx.print(fault.type)}\` cannot be used in patterns`).primary(
        span,
        `${noun} ${UNUSABLE}`,
      );
    }
    case 'not-derived': {
      const diagnostic = nonStructural(cx, fault.type, span).label(
        headSpanOf(fault.type.def),
        `\`${cx.print(fault.type)}\` ${DERIVE}`,
      );
      return fault.manualImpl?.crate.isLocal
        ? diagnostic.note(NOT_DERIVED, headSpanOf(fault.manualImpl))
        : diagnostic.note(DETAILS);
    }
    case 'not-comparable': {
      const diagnostic = nonStructural(cx, fault.type, span);
      for (const culprit of fault.culprits) if (culprit.crate.isLocal) diagnostic.label(headSpanOf(culprit), DERIVE);
      const manual = fault.manualImpls.find(({ crate }) => crate.isLocal);
      return manual ? diagnostic.note(NOT_DERIVED, headSpanOf(manual)) : diagnostic.note(DETAILS);
    }
  }
}

function nonStructural(cx: TypeContext, type: Type, span: Span): DiagnosticBuilder {
  return error(`constant of non-structural type \`${cx.print(type)}\` in a pattern`).primary(
    span,
    'constant of non-structural type',
  );
}
