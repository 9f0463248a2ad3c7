import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import { startPoint } from '../../syntax/source-text.js';
import { type GenericParam, type TypeContext, wherePredicatesOn } from '../../types/index.js';
import { implSyntaxOf } from '../syntax.js';

const PARAM_NOUNS = { region: 'lifetime parameter', type: 'type parameter', const: 'const parameter' };

export function explainUnusedParam(
  cx: TypeContext,
  param: GenericParam,
  mentions: readonly Span[],
  isRecursive: boolean,
): DiagnosticBuilder {
  const { name, def } = param;
  const noun = PARAM_NOUNS[param.sort];
  const marker = cx.printPath(cx.langItem('phantom_data'));
  const advice = `consider removing \`${name}\`, referring to it in a field, or using a marker such as \`${marker}\``;
  if (isRecursive && mentions.length > 0) {
    const diagnostic = error(`${noun} \`${name}\` is only used recursively`);
    for (const span of mentions) diagnostic.primary(span);
    return diagnostic
      .label(def.node.span, `${noun} must be used non-recursively in the definition`)
      .help(advice)
      .note('all type parameters must be used in a non-recursive way in order to constrain their variance');
  }
  const diagnostic = error(`${noun} \`${name}\` is never used`, 'E0392').primary(def.node.span, `unused ${noun}`);
  for (const span of mentions)
    diagnostic.label(span, `\`${name}\` is named here, but is likely unused in the containing type`);
  return hintAtConst(diagnostic.help(advice), param);
}

export function explainUnusedAliasParam(param: GenericParam): DiagnosticBuilder {
  const diagnostic = error(`type parameter \`${param.name}\` is never used`, 'E0091')
    .primary(param.def.node.span, 'unused type parameter')
    .help(`consider removing \`${param.name}\` or referring to it in the body of the type alias`);
  return hintAtConst(diagnostic, param);
}

function hintAtConst(diagnostic: DiagnosticBuilder, { name, def, owner }: GenericParam): DiagnosticBuilder {
  if (def.node.kind !== 'TypeParam' || def.node.bounds.length > 0 || wherePredicatesOn(owner, def).length > 0)
    return diagnostic;
  return diagnostic.help(
    `if you intended \`${name}\` to be a const parameter, use \`const ${name}: /* Type */\` instead`,
  );
}

export function explainUnconstrainedParam({ name, sort, def, owner }: GenericParam): DiagnosticBuilder {
  const noun = PARAM_NOUNS[sort];
  const diagnostic = error(
    `the ${noun} \`${name}\` is not constrained by the impl trait, self type, or predicates`,
    'E0207',
  ).primary(def.node.span, `unconstrained ${noun}`);
  if (sort === 'const') {
    diagnostic
      .note('expressions using a const parameter must map each value to a distinct output value')
      .note('proving the result of expressions other than the parameter are unique is not supported');
  }
  const { selfType } = implSyntaxOf(owner);
  if (sort === 'region' && selfType.kind === 'ReferenceType' && (selfType.lifetime?.ident.name ?? "'_") === "'_") {
    const advice = 'consider using the named lifetime here instead of an implicit lifetime';
    const { lifetime, span } = selfType;
    diagnostic.suggest(lifetime?.span ?? endOf(startPoint(span)), lifetime ? name : `${name} `, advice, {
      style: 'verbose',
    });
  }
  return diagnostic;
}
