// The follow-set rules keep a matcher unambiguous should the syntax of a fragment grow.

import { beginsType } from '../../syntax/tokens/classify.js';
import { type FragmentKind, isKeyword, type Token } from '../../syntax/tokens/token.js';
import { explainBadFollower, explainChangingPattern } from './errors/definition.js';
import type { Definition, Template, Variable } from './template.js';

/** The tokens and variables that may come at one end of a matcher. */
interface Edge {
  readonly parts: readonly Template[];
  /** The matcher may match nothing, so what lies beyond it counts too. */
  readonly mayBeEmpty: boolean;
}

const NOTHING: Edge = { parts: [], mayBeEmpty: true };

interface FollowSet {
  /** Punctuation, opening delimiters and keywords. */
  readonly tokens: readonly string[];
  readonly fragments: readonly FragmentKind[];
}

const AFTER_EXPRESSION: FollowSet = { tokens: ['=>', ',', ';'], fragments: [] };
const AFTER_TYPE: FollowSet = {
  tokens: ['{', '[', '=>', ',', '>', '=', ':', ';', '|', 'as', 'where', '>>'],
  fragments: ['block'],
};
const FOLLOW_SETS: Partial<Record<FragmentKind, FollowSet>> = {
  expr: AFTER_EXPRESSION,
  expr_2021: AFTER_EXPRESSION,
  stmt: AFTER_EXPRESSION,
  pat: { tokens: ['=>', ',', '=', 'if', 'in'], fragments: [] },
  pat_param: { tokens: ['=>', ',', '=', '|', 'if', 'in'], fragments: [] },
  path: AFTER_TYPE,
  ty: AFTER_TYPE,
  vis: { tokens: [','], fragments: ['ident', 'ty', 'path'] },
};

export function checkFollowSets(pattern: readonly Template[], definition: Definition): void {
  checkSequence(pattern, NOTHING, definition);
}

/** Returns the variables that may end the sequence. */
function checkSequence(parts: readonly Template[], beyond: Edge, definition: Definition): Edge {
  let last = NOTHING;
  for (const [index, part] of parts.entries()) {
    if (part.kind === 'group') checkSequence(part.parts, NOTHING, definition);
    if (part.kind === 'group' || part.kind === 'token' || (part.kind === 'variable' && !FOLLOW_SETS[part.fragment])) {
      last = NOTHING;
      continue;
    }
    const followers = joined(firstOf(parts.slice(index + 1)), beyond);
    if (part.kind === 'variable') {
      last = { parts: [part], mayBeEmpty: false };
      checkFollowers(last, followers, definition);
    } else {
      const inner = checkSequence(
        part.parts,
        { ...followers, parts: followers.parts.concat(separatorOf(part.separator)) },
        definition,
      );
      last = inner.mayBeEmpty ? { parts: union(last.parts, inner.parts), mayBeEmpty: last.mayBeEmpty } : inner;
    }
  }
  return last;
}

function checkFollowers(last: Edge, followers: Edge, definition: Definition): void {
  for (const variable of last.parts) {
    if (variable.kind !== 'variable') continue;
    for (const follower of followers.parts) {
      if (
        variable.specifier === 'pat' &&
        variable.fragment === 'pat_param' &&
        follower.kind === 'token' &&
        follower.token.kind === '|'
      ) {
        definition.lint('rust_2021_incompatible_or_patterns', explainChangingPattern(variable));
      }
      if (mayFollow(variable, follower, definition)) continue;
      const certain = last.parts.length === 1 && followers.parts.length === 1;
      definition.report(explainBadFollower(variable, follower, certain, describeFollowSet(variable.fragment)));
    }
  }
}

function firstOf(parts: readonly Template[]): Edge {
  let first: readonly Template[] = [];
  for (const part of parts) {
    if (part.kind === 'group') return { parts: first.concat(separatorOf(part.group.open)), mayBeEmpty: false };
    if (part.kind !== 'repetition') return { parts: first.concat(part), mayBeEmpty: false };
    const inner = firstOf(part.parts);
    first = first.concat(inner.mayBeEmpty ? separatorOf(part.separator) : [], inner.parts);
    if (!inner.mayBeEmpty && part.operator === '+') return { parts: first, mayBeEmpty: false };
  }
  return { parts: first, mayBeEmpty: true };
}

function separatorOf(token: Token | null): Template[] {
  return token ? [{ kind: 'token', span: token.span, token }] : [];
}

function joined(near: Edge, far: Edge): Edge {
  return near.mayBeEmpty ? { parts: union(near.parts, far.parts), mayBeEmpty: far.mayBeEmpty } : near;
}

function union(a: readonly Template[], b: readonly Template[]): Template[] {
  return [...new Set([...a, ...b])];
}

function mayFollow({ fragment }: Variable, follower: Template, { edition }: Definition): boolean {
  const allowed = FOLLOW_SETS[fragment];
  if (!allowed) return true;
  if (follower.kind !== 'token') return follower.kind === 'variable' && allowed.fragments.includes(follower.fragment);
  const { token } = follower;
  if (!token.raw && token.kind !== 'literal' && allowed.tokens.includes(token.text)) return true;
  return fragment === 'vis' && (token.kind === 'ident' ? !isKeyword(token, 'priv') : beginsType(token, edition));
}

function describeFollowSet(fragment: FragmentKind): string[] {
  if (fragment === 'vis') return ['`,`', 'an ident', 'a type'];
  return (FOLLOW_SETS[fragment]?.tokens ?? []).filter((token) => token !== '>>').map((token) => `\`${token}\``);
}
