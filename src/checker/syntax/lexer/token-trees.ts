import type { SourceFile } from '../../../source/source-file.js';
import { NESTING_LIMIT } from '../../session/limits.js';
import type { Session } from '../../session/session.js';
import { Aborted } from '../../session/stop.js';
import { nestingLimitReached } from '../errors/limits.js';
import { rejectConflictMarker } from '../recovery/conflicts.js';
import { CLOSERS, groupBetween } from '../tokens/group.js';
import type { Token, TokenStream, TokenTree } from '../tokens/token.js';
import { explainImbalance, type Imbalance } from './errors/delimiters.js';
import { emojiInName } from './errors/tokens.js';
import { nextToken } from './lexer.js';
import { Scanner } from './scanner.js';

interface OpenGroup {
  readonly open: Token;
  readonly closer: string;
  readonly siblings: TokenTree[];
}

/** Splits a file into token trees. Unbalanced delimiters end the check. */
export function tokenize(session: Session, file: SourceFile): TokenStream {
  const scanner = new Scanner(session, file);
  scanner.index = shebangLength(file.text);
  if (/^\s*---/.test(file.text.slice(scanner.index, scanner.index + 64)))
    session.unsupported('frontmatter', file.span(scanner.index));
  return readTrees(scanner);
}

export function readTrees(scanner: Scanner): TokenStream {
  const { session, file } = scanner;
  const imbalance: Imbalance = { blocks: [], mismatches: [], unclosed: [], stop: null };
  const trees = buildTrees(scanner, imbalance);
  if (imbalance.stop || imbalance.mismatches.length > 0) {
    const conflict = file.text.search(/^<{7}\s/m);
    if (conflict >= 0) rejectConflictMarker(session, file.span(conflict));
    for (const diagnostic of explainImbalance(imbalance)) session.report(diagnostic);
    throw new Aborted();
  }
  for (const [name, spans] of scanner.emojiNames) session.report(emojiInName(name, spans));
  return trees;
}

/** `#!` starts a shebang line unless it starts an attribute. */
function shebangLength(text: string): number {
  if (!text.startsWith('#!') || /^#!(?:\s|\/\/(?![/!]).*\n|\/\*(?![*!])(?:[^*]|\*(?!\/))*\*\/)*\[/.test(text)) return 0;
  return text.includes('\n') ? text.indexOf('\n') : text.length;
}

function buildTrees(scanner: Scanner, imbalance: Imbalance): TokenStream {
  const stack: OpenGroup[] = [];
  let trees: TokenTree[] = [];
  for (;;) {
    const token = nextToken(scanner);
    const { kind } = token;
    if (kind === '(' || kind === '[' || kind === '{') {
      if (stack.length >= NESTING_LIMIT) scanner.session.fatal(nestingLimitReached(token.span));
      stack.push({ open: token, closer: CLOSERS[kind], siblings: trees });
      trees = [];
    } else if (kind === ')' || kind === ']' || kind === '}') {
      const closed = stack.at(-1)?.closer === kind ? stack.pop() : closeMismatched(stack, token, imbalance);
      if (!closed) {
        imbalance.stop = token;
        return trees;
      }
      const group = groupBetween(closed.open, token, trees);
      if (closed.closer === '}' && kind === '}') imbalance.blocks.push(group);
      trees = closed.siblings;
      trees.push(group);
    } else if (kind === 'eof') {
      imbalance.unclosed = stack.map(({ open }) => open);
      if (stack.length > 0) imbalance.stop = token;
      return trees;
    } else trees.push(token);
  }
}

/** A wrong closer ends the nearest group of its own kind if there is one, and otherwise the innermost. */
function closeMismatched(stack: OpenGroup[], close: Token, imbalance: Imbalance): OpenGroup | undefined {
  const innermost = stack.pop();
  if (!innermost) return undefined;
  const candidates = stack.filter(({ closer }) => closer === close.kind);
  imbalance.mismatches.push({ open: innermost.open, close, candidates: candidates.map(({ open }) => open) });
  const owner = candidates.at(-1);
  if (owner) stack.length = stack.indexOf(owner);
  return owner ?? innermost;
}
