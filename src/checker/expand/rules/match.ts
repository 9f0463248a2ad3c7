import type { DiagnosticBuilder } from '../../../diagnostics/builder.js';
import { endOf, type Span } from '../../../source/span.js';
import type { Session } from '../../session/session.js';
import { mayBeginFragment, parseFragment } from '../../syntax/index.js';
import type { Token, TokenStream } from '../../syntax/tokens/token.js';
import { Input } from './input.js';
import type { EnterStep, FragmentStep, Matcher, Step } from './matcher.js';

/** What a variable matched: tokens, or one binding for each round of the repetition around it. */
export type Binding = { readonly trees: TokenStream } | Binding[];

export type Match =
  | { readonly kind: 'matched'; readonly bindings: readonly Binding[] }
  | Mismatch
  /** The remaining kinds end the call: no later rule is tried. */
  | {
      readonly kind: 'ambiguous';
      readonly token: Token | null;
      readonly fragments: readonly FragmentStep[];
      readonly others: number;
    }
  | {
      readonly kind: 'malformed';
      readonly diagnostic: DiagnosticBuilder;
      readonly step: FragmentStep;
      readonly span: Span;
    };

export interface Mismatch {
  readonly kind: 'mismatch';
  /** Where the rule stopped matching. */
  readonly input: Input;
  /** What it was last trying to match. */
  readonly expected: Step;
}

/** What a thread has captured, latest first. Threads share the older part, so forking one copies nothing. */
interface Trail {
  readonly step: FragmentStep | EnterStep;
  readonly trees: TokenStream | null;
  readonly earlier: Trail | null;
}

interface Thread {
  readonly at: number;
  readonly trail: Trail | null;
}

/** The threads that the next token leaves alive, by what they want to do with it. */
interface Survivors {
  readonly advancing: Thread[];
  readonly parsing: { readonly thread: Thread; readonly step: FragmentStep }[];
  readonly finished: Thread[];
  expected: Step;
}

/** Runs all the ways through the matcher side by side, a token at a time. There is no backtracking. */
export function matchRule(session: Session, matcher: Matcher, trees: TokenStream, callSite: Span): Match {
  const input = new Input(trees);
  let threads: Thread[] = [{ at: 0, trail: null }];
  let expected = matcher.steps[0];
  for (;;) {
    const survivors = offerToken(session, matcher, threads, input, expected);
    const { advancing, parsing, finished } = survivors;
    expected = survivors.expected;
    if (finished.length === 1) return { kind: 'matched', bindings: replay(finished[0].trail) };
    if (finished.length > 1 || parsing.length > 1 || (parsing.length === 1 && advancing.length > 0)) {
      return {
        kind: 'ambiguous',
        token: input.token,
        fragments: parsing.map(({ step }) => step),
        others: advancing.length,
      };
    }
    if (advancing.length > 0) {
      threads = advancing;
      input.advance();
      continue;
    }
    if (parsing.length === 0) return { kind: 'mismatch', input, expected };
    const [{ thread, step }] = parsing;
    const end = findFragmentEnd(session, step, input, callSite);
    if (typeof end !== 'number') return end;
    threads = [
      { at: thread.at + 1, trail: { step, trees: input.trees.slice(input.index, end), earlier: thread.trail } },
    ];
    input.index = end;
  }
}

function offerToken(session: Session, { steps }: Matcher, threads: Thread[], input: Input, expected: Step): Survivors {
  const survivors: Survivors = { advancing: [], parsing: [], finished: [], expected };
  const { token, tree } = input;
  for (let thread = threads.pop(); thread; thread = threads.pop()) {
    const { at, trail } = thread;
    const step = steps[at];
    if (threads.length === 0 && step.kind !== 'end') survivors.expected = step;
    switch (step.kind) {
      case 'token':
        if (token && isSameToken(step.token, token)) survivors.advancing.push({ at: at + 1, trail });
        break;
      case 'fragment': {
        const { fragment } = step.variable;
        if (tree && (fragment === 'tt' || mayBeginFragment(fragment, tree, session.options.edition))) {
          survivors.parsing.push({ thread, step });
        }
        break;
      }
      case 'enter': {
        const entered = step.slotEnd > step.firstSlot ? { step, trees: null, earlier: trail } : trail;
        if (step.optional) threads.push({ at: step.exit, trail: entered });
        threads.push({ at: at + 1, trail: entered });
        break;
      }
      case 'round': {
        const { separator, operator } = step.repetition;
        threads.push({ at: at + (separator ? 2 : 1), trail });
        if (separator === null && operator !== '?') threads.push({ at: step.first, trail });
        else if (separator && token && isSameToken(separator, token)) survivors.advancing.push({ at: at + 1, trail });
        break;
      }
      case 'rejoin':
        threads.push({ at: step.first, trail });
        break;
      case 'end':
        if (token === null) survivors.finished.push(thread);
    }
  }
  return survivors;
}

/** Hygiene plays no part, and a fragment that an earlier macro parsed equals nothing. */
function isSameToken(a: Token, b: Token): boolean {
  return a.kind === b.kind && a.text === b.text && a.raw === b.raw && a.kind !== 'open-invisible';
}

function findFragmentEnd(session: Session, step: FragmentStep, input: Input, callSite: Span): number | Match {
  const { fragment } = step.variable;
  if (fragment === 'tt' || fragment === 'ident' || fragment === 'lifetime') return input.index + 1;
  const endSpan = input.group?.close.span ?? endOf(input.trees.at(-1)?.span ?? callSite);
  const parsed = parseFragment(session, fragment, input.trees, input.index, input.group?.close ?? endSpan);
  if ('error' in parsed) return { kind: 'malformed', diagnostic: parsed.error, step, span: endSpan };
  if (!parsed.rest) return parsed.end;
  input.split(parsed.end, parsed.rest);
  return parsed.end + 1;
}

function replay(trail: Trail | null): Binding[] {
  const events: Trail[] = [];
  for (let event = trail; event; event = event.earlier) events.push(event);
  const bindings: Binding[] = [];
  for (const { step, trees } of events.reverse()) {
    if (step.kind === 'fragment') bind(bindings, step.slot, step.depth, { trees: trees ?? [] });
    else for (let slot = step.firstSlot; slot < step.slotEnd; slot++) bind(bindings, slot, step.depth, []);
  }
  return bindings;
}

/** Adds to the latest round of each repetition around the variable. */
function bind(bindings: Binding[], slot: number, depth: number, binding: Binding): void {
  if (depth === 0) {
    bindings[slot] = binding;
    return;
  }
  let rounds = bindings[slot];
  for (let level = 1; level < depth && Array.isArray(rounds); level++) rounds = rounds[rounds.length - 1];
  if (Array.isArray(rounds)) rounds.push(binding);
}
