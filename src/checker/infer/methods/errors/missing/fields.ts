import { insertBefore, surround } from '../../../../../diagnostics/edits.js';
import { isVisibleFrom } from '../../../../resolve/index.js';
import { withStart } from '../../../../syntax/spans.js';
import type { Type } from '../../../../types/index.js';
import type { BodyContext } from '../../../context.js';
import { pickMethod } from '../../lookups.js';
import { receiverSteps } from '../../steps.js';
import { callableOf } from '../callable.js';
import { CERTAIN, type Missing, VERBOSE } from '../failure.js';
import { isOfEveryPointer } from './receivers.js';

/** Returns whether the name is that of a field. */
export function explainFieldCall({ bx, call, name, steps, diagnostic, search }: Missing): boolean {
  for (const { type, isOutOfReach } of call ? steps : []) {
    const field =
      type.kind === 'adt' &&
      type.def.kind !== 'enum' &&
      !isOutOfReach &&
      type.def.children.find((each) => each.name === name);
    if (!field || !call || field.crate.isStd) continue;
    const isVisible = isVisibleFrom(field.visibility, bx.owner);
    const callable = isVisible && callableOf(bx, bx.cx.typeOf(field, type.args));
    if (callable) {
      const access = { ...call.span, end: search.span.end };
      diagnostic.suggestEdits(
        surround(access, '(', ')'),
        `to call the ${callable.noun} stored in \`${name}\`, surround the field access with parentheses`,
        CERTAIN,
      );
    } else if (isVisible) diagnostic.suggest(withStart(call.span, search.span.end), '', 'remove the arguments');
    diagnostic.label(search.span, `${isVisible ? '' : 'private '}field, not a method`);
    return true;
  }
  return false;
}

const DEEPEST_FIELD_PATH = 3;
/** The search is exponential in the depth. */
const MOST_FIELDS_SEARCHED = 100;

function fieldsOf(bx: BodyContext, base: Type): { name: string; type: Type }[] {
  return receiverSteps(bx, base, bx.owner.nameSpan, true).flatMap(({ type, isOutOfReach }) => {
    if (isOutOfReach) return [];
    if (type.kind === 'tuple') return type.elements.map((element, index) => ({ name: String(index), type: element }));
    if (type.kind !== 'adt' || type.def.kind === 'enum') return [];
    const visible = type.def.children.filter(({ visibility }) => isVisibleFrom(visibility, bx.owner));
    return visible
      .slice(0, MOST_FIELDS_SEARCHED)
      .map((field) => ({ name: field.name, type: bx.cx.typeOf(field, type.args) }));
  });
}

export function suggestMethodOfField({ bx, call, name, receiver, expected, diagnostic, search }: Missing): void {
  if (!call) return;
  const verdicts = new Map<Type, boolean>();
  const hasMethod = (type: Type): boolean => {
    if (!verdicts.has(type)) {
      const pick = pickMethod(bx, type, name, call, expected);
      verdicts.set(type, pick !== null && !(pick.candidate.kind === 'trait' && isOfEveryPointer(pick)));
    }
    return verdicts.get(type) === true;
  };
  const pathsFrom = (base: Type, depth: number): string[] =>
    fieldsOf(bx, base).flatMap((field) => {
      const inner = hasMethod(field.type) ? [''] : depth < DEEPEST_FIELD_PATH ? pathsFrom(field.type, depth + 1) : [];
      return inner.map((path) => `${field.name}.${path}`);
    });
  const paths = [...new Set(pathsFrom(receiver, 0))].sort();
  if (paths.length === 0) return;
  const message = `${paths.length > 1 ? 'some' : 'one'} of the expressions' fields ${paths.length > 1 ? 'have' : 'has'} a method of the same name`;
  diagnostic.suggestAlternatives(
    paths.map((path) => [insertBefore(search.span, path)]),
    message,
    VERBOSE,
  );
}
