// The grammar of format strings, which `asm!` shares in part. Places are indices into the decoded text.

import type { FormatPlaceholder } from '../../../syntax/ast/index.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A mention of an argument. An `implicit` one takes the next in turn: `{}` or `.*`. */
export interface Reference extends Range {
  readonly target: number | string;
  readonly implicit: boolean;
}

type Flags = Pick<FormatPlaceholder, 'fill' | 'align' | 'sign' | 'alternate' | 'zeroPad' | 'debugHex'>;

export interface Specification extends Flags {
  readonly width: number | Reference | null;
  readonly precision: number | Reference | null;
  /** `?`, `x` and the like; in assembly, a modifier. */
  readonly type: string;
  readonly typeStart: number;
}

export interface Placeholder extends Range, Specification {
  readonly argument: Reference;
}

export interface SyntaxFault extends Range {
  readonly kind: 'unmatched' | 'unclosed' | 'underscore' | 'raw-name' | 'too-large';
  /** The index of the placeholder's `{`. */
  readonly opening: number;
}

const NAME = /[\p{XID_Start}_]\p{XID_Continue}*/uy;
const DIGITS = /\d+/y;
const SPACE = /\s+/y;
const PLAIN = /[^{}]+/y;
const ALIGNMENT = /(.)?([<^>])/suy;
const LARGEST_COUNT = 0xffff;

// biome-ignore format: a table
const NO_SPECIFICATION: Specification = {
  fill: null, align: null, sign: null, alternate: false, zeroPad: false, debugHex: null,
  width: null, precision: null, type: '', typeStart: 0,
};

export class TemplateParser {
  readonly pieces: (string | Placeholder)[] = [];
  /** The first fault, at which parsing stopped. */
  fault: SyntaxFault | null = null;
  /** The argument that the next `{}` takes. */
  nextArgument: number;
  readonly #text: string;
  readonly #dialect: 'format' | 'assembly';
  #index = 0;
  #opening = 0;

  constructor(text: string, dialect: 'format' | 'assembly', firstArgument = 0) {
    this.#text = text;
    this.#dialect = dialect;
    this.nextArgument = firstArgument;
    while (this.#index < text.length && !this.fault) this.#readPiece();
  }

  #readPiece(): void {
    const plain = this.#match(PLAIN) ?? (this.#eat('{{') ?? this.#eat('}}'))?.[0];
    if (plain !== undefined) {
      const last = this.pieces.length - 1;
      if (typeof this.pieces[last] === 'string') this.pieces[last] += plain;
      else this.pieces.push(plain);
    } else if (this.#eat('{')) this.pieces.push(this.#readPlaceholder());
    else this.#fail('unmatched', this.#index, this.#index + 1);
  }

  #readPlaceholder(): Placeholder {
    const inside = this.#index;
    this.#opening = inside - 1;
    const target = this.#readInteger() ?? this.#readName();
    const nameEnd = this.#index;
    this.#match(SPACE);
    const end = target === null ? this.#index : nameEnd;
    const specification = this.#eat(':') ? this.#readSpecification() : NO_SPECIFICATION;
    this.#match(SPACE);
    if (!this.#eat('}')) this.#fail('unclosed', this.#index, this.#index);
    // `.*` takes its argument first.
    const argument = { target: target ?? this.nextArgument++, implicit: target === null, start: inside, end };
    return { ...specification, argument, start: this.#opening, end: this.#index };
  }

  #readSpecification(): Specification {
    if (this.#dialect === 'assembly')
      return { ...NO_SPECIFICATION, typeStart: this.#index, type: this.#readName() ?? '' };
    const alignment = this.#match(ALIGNMENT);
    const fill = alignment?.slice(0, -1) || null;
    const align = (alignment?.at(-1) ?? null) as Flags['align'];
    const sign = this.#eat('+') ?? this.#eat('-');
    const alternate = this.#eat('#') !== null;
    const zeroPad = !this.#text.startsWith('0$', this.#index) && this.#eat('0') !== null;
    const width = this.#readCount(this.#index);
    const precision = this.#readPrecision();
    const typeStart = this.#index;
    const debugHex = (this.#eat('x?') ?? this.#eat('X?'))?.[0] as Flags['debugHex'] | undefined;
    const type = debugHex ? '?' : (this.#eat('?') ?? this.#eat('x') ?? this.#eat('X') ?? this.#readName() ?? '');
    return { fill, align, sign, alternate, zeroPad, debugHex: debugHex ?? null, width, precision, type, typeStart };
  }

  #readPrecision(): number | Reference | null {
    const start = this.#index;
    if (!this.#eat('.')) return null;
    return this.#eat('*')
      ? { target: this.nextArgument++, implicit: true, start, end: this.#index }
      : this.#readCount(start);
  }

  #readCount(start: number): number | Reference | null {
    const before = this.#index;
    const target = this.#readInteger() ?? this.#readName();
    if (target !== null && this.#eat('$')) return { target, implicit: false, start, end: this.#index };
    if (typeof target === 'number') return target;
    this.#index = before;
    return null;
  }

  #readInteger(): number | null {
    const start = this.#index;
    const digits = this.#match(DIGITS);
    if (digits === null) return null;
    if (Number(digits) > LARGEST_COUNT) this.#fail('too-large', start, this.#index);
    return Number(digits);
  }

  #readName(): string | null {
    const start = this.#index;
    const name = this.#match(NAME);
    if (name === '_') this.#fail('underscore', start, this.#index);
    if (name !== 'r' || !/^#[\p{XID_Start}_]/u.test(this.#text.slice(this.#index, this.#index + 3))) return name;
    this.#index++;
    const raw = this.#match(NAME);
    this.#fail('raw-name', start, this.#index);
    return raw;
  }

  #eat<Text extends string>(text: Text): Text | null {
    if (!this.#text.startsWith(text, this.#index)) return null;
    this.#index += text.length;
    return text;
  }

  #match(pattern: RegExp): string | null {
    pattern.lastIndex = this.#index;
    const found = pattern.exec(this.#text)?.[0] ?? null;
    if (found !== null) this.#index += found.length;
    return found;
  }

  #fail(kind: SyntaxFault['kind'], start: number, end: number): void {
    this.fault ??= { kind, start, end, opening: this.#opening };
  }
}
