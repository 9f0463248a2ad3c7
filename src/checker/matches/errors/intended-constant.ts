// A variable that swallows every value was often meant to be a constant.
import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { type Def, defOfRes, headSpanOf, isVisibleFrom } from '../../resolve/index.js';
import { findSimilarName } from '../../session/similar-name.js';
import { ancestorsOf } from '../../syntax/ast/ancestors.js';
import type { IdentPattern, Node, Pattern } from '../../syntax/ast/index.js';
import { eraseRegions } from '../../types/index.js';
import type { MatchContext } from '../context.js';
import type { TypedPattern } from '../typed-pattern.js';

const INSTEAD = 'instead of introducing a new catch-all binding';
const COULD_HAVE = `which could have been used to pattern match against its value ${INSTEAD}`;

interface NamedConstant {
  readonly name: string;
  readonly def: Def;
  /** The `use` that names it, if it is not the definition. */
  readonly import: Def | null;
  readonly isVisible: boolean;
}

export function suggestIntendedConstant(mx: MatchContext, diagnostic: DiagnosticBuilder, pattern: TypedPattern): void {
  const [binding] = pattern.bindings;
  if (!binding || binding.subpattern) return;
  const { name } = binding.ident;
  const constants = constantsLike(mx, pattern);
  const visible = constants.filter(({ isVisible, def, import: use }) => isVisible && (!use || !def.crate.isLocal));
  const similar = findSimilarName(
    visible.map((constant) => constant.name),
    name,
  );
  const intended =
    visible.find((constant) => constant.name === name) ?? visible.find((constant) => constant.name === similar);
  const namesake = constants.find((constant) => constant.name === name);
  if (intended) {
    const which = `${intended.name === name ? '' : 'similarly named '}constant \`${intended.name}\``;
    diagnostic.suggest(
      binding.span,
      mx.cx.printPath(intended.def, intended.def.crate.isLocal ? 'trimmed' : 'full'),
      `you might have meant to pattern match against the value of ${which} ${INSTEAD}`,
      { style: 'verbose' },
    );
  } else if (namesake?.import) {
    diagnostic.note(
      `there is a constant of the same name imported in another scope, ${COULD_HAVE}, but it needs to get imported in the pattern's scope`,
      namesake.import.node.span,
    );
  } else if (namesake) {
    diagnostic.note(
      `there is a constant of the same name, ${COULD_HAVE}, but it is not accessible from this scope`,
      headSpanOf(namesake.def),
    );
  } else noteShadowedVariable(mx, diagnostic, binding);
}

/** The constants of the pattern's type that the crate defines or imports. */
function constantsLike({ cx, results }: MatchContext, { type }: TypedPattern): NamedConstant[] {
  const { defs } = cx.program.local;
  const defined = defs
    .filter(({ kind }) => kind === 'const')
    .map((def) => ({ name: def.name, def, import: null, visibility: def.visibility }));
  const entries = defs.filter(({ kind }) => kind === 'module').flatMap((module) => cx.program.namesIn(module));
  const imported = entries.flatMap((entry) => {
    const def = entry.import && defOfRes(entry.res);
    return def?.kind === 'const' ? [{ ...entry, def }] : [];
  });
  return [...defined, ...imported]
    .filter(({ def }) => eraseRegions(cx, cx.typeOf(def)) === type)
    .map((constant) => ({ ...constant, isVisible: isVisibleFrom(constant.visibility, results.owner) }));
}

function noteShadowedVariable({ results }: MatchContext, diagnostic: DiagnosticBuilder, binding: IdentPattern): void {
  const variables = ancestorsOf(results.owner.node, binding).flatMap(variablesOf);
  const shadowed = variables.find(
    (other) => other.kind === 'IdentPattern' && other !== binding && other.ident.name === binding.ident.name,
  );
  if (!shadowed) return;
  diagnostic.note(
    'there is a binding of the same name; if you meant to pattern match against the value of that binding, that is a feature of constants that is not available for `let` bindings',
    shadowed.span,
  );
}

function variablesOf(node: Node): Pattern[] {
  return node.kind === 'Block'
    ? node.statements.flatMap((statement) => (statement.kind === 'LetStatement' ? [statement.pattern] : []))
    : [];
}
