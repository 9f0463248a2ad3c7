import { error } from '../../../diagnostics/builder.js';
import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { MacroDefItem } from '../../syntax/ast/index.js';
import { isKeyword, type TokenTree } from '../../syntax/tokens/token.js';
import {
  explainDuplicateBinding,
  explainEmptyMatch,
  explainIncompleteRule,
  explainRulePunctuation,
  gateRuleKind,
  noteIgnoredComments,
} from './errors/definition.js';
import { checkFollowSets } from './follow.js';
import { compileMatcher, isDocComment, type Matcher } from './matcher.js';
import { lintMisuse } from './misuse.js';
import {
  type Definition,
  isSameVariable,
  type Repetition,
  readTemplate,
  type Template,
  type Variable,
  variablesOf,
} from './template.js';

export interface Rule {
  readonly matcher: Matcher;
  readonly matcherSpan: Span;
  readonly transcriber: readonly Template[];
  readonly transcriberSpan: Span;
  /** For each variable in the transcriber that the matcher binds, its index among the matcher's. */
  readonly slots: Map<Variable, number>;
  /** The bound variables within each repetition of the transcriber. */
  readonly repeated: Map<Repetition, readonly { readonly variable: Variable; readonly slot: number }[]>;
}

/** The rules of a macro, or `null` if they are too faulty to use. */
export function compileRules(item: MacroDefItem, definition: Definition, checked: boolean): Rule[] | null {
  const { trees } = item.body;
  const { edition, report } = definition;
  const terminator = item.macroRules ? ';' : ',';
  const rules: Rule[] = [];
  let usable = true;
  const reject = (fault: Diagnostic): null => {
    report(fault);
    usable = false;
    return null;
  };
  if (trees.length === 0) return reject(error('macros must contain at least one rule').primary(item.span));
  for (let at = 0; at < trees.length; at += 4) {
    const gate = gateRuleKind(definition.session, item, trees[at], trees.at(at + 1));
    if (gate) return reject(gate);
    if (isKeyword(trees[at], 'unsafe'))
      return reject(error('`unsafe` is only supported on `attr` rules').primary(trees[at].span));
    const [left, arrow, right, end]: readonly (TokenTree | undefined)[] = trees.slice(at, at + 4);
    if (!left) break;
    const pattern = readSide(definition, 'matcher', left, reject);
    if (checked && pattern) checkMatcher(pattern, { ...definition, report: reject });
    if (arrow?.kind !== '=>') return reject(explainRulePunctuation('=>', left, arrow, edition));
    if (!right) return reject(explainIncompleteRule(arrow.span));
    const transcriber = readSide(definition, 'transcriber', right, reject);
    if (pattern && transcriber) {
      const rule = makeRule(pattern, left.span, transcriber, right.span);
      if (checked) {
        checkBindings(rule.matcher, reject);
        lintMisuse(definition, pattern, transcriber);
      }
      rules.push(rule);
    }
    if (end && end.kind !== terminator) return reject(explainRulePunctuation(terminator, right, end, edition));
  }
  return usable ? rules : null;
}

const UNDELIMITED = {
  matcher: 'invalid macro matcher; matchers must be contained in balanced delimiters',
  transcriber: 'macro rhs must be delimited',
};

function readSide(
  definition: Definition,
  side: keyof typeof UNDELIMITED,
  tree: TokenTree,
  reject: (fault: Diagnostic) => null,
): Template[] | null {
  return tree.kind === 'group'
    ? readTemplate(definition, side, tree.trees)
    : reject(error(UNDELIMITED[side]).primary(tree.span));
}

function makeRule(
  pattern: readonly Template[],
  matcherSpan: Span,
  transcriber: readonly Template[],
  transcriberSpan: Span,
): Rule {
  const matcher = compileMatcher(pattern);
  const rule: Rule = { matcher, matcherSpan, transcriber, transcriberSpan, slots: new Map(), repeated: new Map() };
  linkVariables(rule, transcriber);
  return rule;
}

function linkVariables(rule: Rule, parts: readonly Template[]): void {
  for (const part of parts) {
    if (part.kind === 'variable') {
      const declared = rule.matcher.variables.find(({ variable }) => isSameVariable(variable, part));
      if (declared) rule.slots.set(part, declared.slot);
    } else if (part.kind !== 'token') linkVariables(rule, part.parts);
    if (part.kind !== 'repetition') continue;
    const bound = variablesOf(part.parts).flatMap((variable) => {
      const slot = rule.slots.get(variable);
      return slot === undefined ? [] : [{ variable, slot }];
    });
    rule.repeated.set(part, bound);
  }
}

function checkMatcher(pattern: readonly Template[], definition: Definition): void {
  checkFollowSets(pattern, definition);
  const empty = findEmptyRepetition(pattern, definition);
  if (empty) definition.report(explainEmptyMatch(empty));
}

/** A repetition that can go round without taking a token would never end. */
function findEmptyRepetition(parts: readonly Template[], definition: Definition): Repetition | null {
  for (const part of parts) {
    if (part.kind === 'token' || part.kind === 'variable') continue;
    if (part.kind === 'repetition' && part.separator === null) {
      const solid = part.parts.findIndex((inner) => !mayMatchNothing(inner));
      for (const note of noteIgnoredComments(solid < 0 ? part.parts : part.parts.slice(0, solid)))
        definition.session.report(note);
      if (solid < 0) return part;
    }
    const inner = findEmptyRepetition(part.parts, definition);
    if (inner) return inner;
  }
  return null;
}

function mayMatchNothing(part: Template): boolean {
  if (part.kind === 'variable') return part.fragment === 'vis';
  return part.kind === 'repetition' ? part.operator !== '+' : isDocComment(part);
}

function checkBindings({ variables }: Matcher, reject: (fault: Diagnostic) => void): void {
  for (const step of variables) {
    const first = variables.find(({ variable }) => isSameVariable(variable, step.variable));
    if (first && first !== step) reject(explainDuplicateBinding(step.variable, first.variable));
  }
}
