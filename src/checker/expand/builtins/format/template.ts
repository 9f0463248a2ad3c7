import { type Span, textOf, withRange } from '../../../../source/span.js';
import type { LiteralExpr } from '../../../syntax/ast/index.js';
import { literalSource } from '../../../syntax/tokens/token.js';

interface TemplateSource {
  readonly text: string;
  readonly expr: Pick<LiteralExpr, 'literal' | 'span'>;
}

const ESCAPE_OR_UNIT = /\\\n[ \t\n\r]*|\\x..|\\u\{[^}]*\}|\\.|[^\\]/gs;

/** The decoded text of a format string, and the way back from it to the source. */
export class Template {
  readonly text: string;
  readonly span: Span;
  /** The literal stands in the source as it is, so that its parts can be pointed at. */
  readonly isInSource: boolean;
  /** For each index of the text, and for its end, the index in the file. `null` if they run in step. */
  readonly #offsets: readonly number[] | null;
  readonly #start: number;

  constructor({ text, expr: { literal, span } }: TemplateSource) {
    this.text = text;
    this.span = span;
    this.isInSource = textOf(span) === literalSource(literal);
    this.#start = span.start + (literal.hashes === null ? 1 : literal.hashes + 2);
    this.#offsets = this.isInSource && literal.text !== text ? offsetsOf(literal.text, this.#start) : null;
  }

  /** `null` if the text is not in the source. */
  find(start: number, end: number): Span | null {
    return this.isInSource ? withRange(this.span, this.#offset(start), this.#offset(end)) : null;
  }

  /** The part, or failing that the whole. */
  at(start: number, end: number): Span {
    return this.find(start, end) ?? this.span;
  }

  #offset(index: number): number {
    const within = Math.min(index, this.text.length);
    return (this.#offsets?.[within] ?? this.#start + within) + index - within;
  }
}

function offsetsOf(source: string, start: number): number[] {
  const offsets: number[] = [];
  for (const { 0: unit, index } of source.matchAll(ESCAPE_OR_UNIT)) {
    if (unit.startsWith('\\\n')) continue;
    offsets.push(start + index);
    const isPair = unit.startsWith('\\u') && Number.parseInt(unit.slice(3).replaceAll('_', ''), 16) > 0xffff;
    if (isPair) offsets.push(start + index);
  }
  offsets.push(start + source.length);
  return offsets;
}
