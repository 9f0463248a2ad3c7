// The `meta_variable_misuse` lint finds in a definition the faults that otherwise show only when a rule is used.

import { warning } from '../../../diagnostics/builder.js';
import { isKeyword } from '../../syntax/tokens/token.js';
import { type Definition, isSameVariable, type Repetition, type Template, type Variable } from './template.js';

interface Binder {
  readonly variable: Variable;
  /** The repetitions around it in its matcher, outermost first. */
  readonly repetitions: readonly Repetition[];
}

/** One rule: the macro's own, or that of a macro which it defines. */
interface Scope {
  readonly binders: Binder[];
  /** How many repetitions are around the rule itself. */
  readonly depth: number;
  readonly outer: Scope | null;
}

interface Walk {
  readonly definition: Definition;
  readonly scope: Scope | null;
  readonly around: readonly Repetition[];
}

export function lintMisuse(
  definition: Definition,
  matcher: readonly Template[],
  transcriber: readonly Template[],
): void {
  checkRule({ definition, scope: null, around: [] }, matcher, transcriber);
}

function checkRule(walk: Walk, matcher: readonly Template[], transcriber: readonly Template[]): void {
  const scope: Scope = { binders: [], depth: walk.around.length, outer: walk.scope };
  visit(walk, matcher, (at, variable) => {
    if (findBinder(walk.scope, variable)) checkOccurrence(at, variable);
    else scope.binders.push({ variable, repetitions: at.around.slice(scope.depth) });
  });
  visit({ ...walk, scope }, transcriber, checkOccurrence);
}

function visit(walk: Walk, parts: readonly Template[], onVariable: (at: Walk, variable: Variable) => void): void {
  for (const [index, part] of parts.entries()) {
    if (part.kind === 'variable') onVariable(walk, part);
    else if (part.kind === 'repetition') visit({ ...walk, around: [...walk.around, part] }, part.parts, onVariable);
    else if (part.kind === 'group') {
      const keyword = index >= 3 ? parts[index - 3] : null;
      if (keyword?.kind === 'token' && isKeyword(keyword.token, 'macro_rules')) checkNestedRules(walk, part.parts);
      else visit(walk, part.parts, onVariable);
    }
  }
}

function checkNestedRules(walk: Walk, parts: readonly Template[]): void {
  for (let index = 0; index < parts.length; index += 4) {
    const [matcher, , transcriber]: readonly (Template | undefined)[] = parts.slice(index);
    // Rules that are put together from fragments cannot be read yet.
    if (matcher?.kind !== 'group' || transcriber?.kind !== 'group') return;
    checkRule(walk, matcher.parts, transcriber.parts);
  }
}

function findBinder(innermost: Scope | null, variable: Variable): readonly [Scope, Binder] | null {
  for (let scope = innermost; scope; scope = scope.outer) {
    const binder = scope.binders.find((candidate) => isSameVariable(candidate.variable, variable));
    if (binder) return [scope, binder];
  }
  return null;
}

function checkOccurrence({ definition, scope, around }: Walk, variable: Variable): void {
  const { name, span } = variable;
  const [home, binder] = findBinder(scope, variable) ?? [];
  if (!home || !binder) {
    definition.lint('meta_variable_misuse', warning(`unknown macro variable \`${name.text}\``).primary(span));
    return;
  }
  const actual = around.slice(home.depth);
  const level = binder.repetitions.findIndex(({ operator }, index) => operator !== actual.at(index)?.operator);
  if (level < 0) return;
  const conflict = actual.at(level);
  const report = warning(
    conflict
      ? 'meta-variable repeats with different Kleene operator'
      : `variable \`${name.text}\` is still repeating at this depth`,
  )
    .primary(span)
    .label(binder.repetitions[level].operatorSpan, 'expected repetition');
  definition.lint(
    'meta_variable_misuse',
    conflict ? report.label(conflict.operatorSpan, 'conflicting repetition') : report,
  );
}
