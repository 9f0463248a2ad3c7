// The ways in which evaluation ends early. They are thrown through generated code, which unwinds for a `Panic` alone.
import type { Span } from '../../source/span.js';
import type { Instance } from '../infer/index.js';
import type { FailedCheck } from '../mir/index.js';
import type { Def } from '../resolve/index.js';
import type { GenericArgs, Type } from '../types/index.js';

/** A place in the user's code that calls or may panic. */
export interface Site {
  readonly span: Span;
  readonly owner: Def;
  readonly args: GenericArgs;
}

export class Panic {
  /** `null` if the payload is no text. */
  readonly message: string | null;
  /** Whether the payload is a `&'static str` and not a `String`. */
  readonly isLiteral: boolean;
  /** The address of a boxed payload, or 0 if it is the message. */
  readonly payload: number;
  readonly failed: FailedCheck | null;

  constructor(message: string | null, isLiteral: boolean, payload = 0, failed: FailedCheck | null = null) {
    this.message = message;
    this.isLiteral = isLiteral;
    this.payload = payload;
    this.failed = failed;
  }
}

/** Undefined behaviour, or something else that a constant cannot do. */
export class Fault {
  readonly message: string;
  readonly helps: readonly string[];
  /** The bytes that it is about. */
  readonly dump: string | null;
  /** The function of std that it happened in, if traces show that one. */
  inside: Instance | null = null;

  constructor(message: string, helps: readonly string[] = [], dump: string | null = null) {
    this.message = message;
    this.helps = helps;
    this.dump = dump;
  }
}

/** A type is too big, or has an unsized part where none can be. */
export class NoLayout {
  readonly type: Type;
  readonly reason: 'too-big' | 'unknown';

  constructor(type: Type, reason: NoLayout['reason']) {
    this.type = type;
    this.reason = reason;
  }
}

export class Exit {
  readonly status: number;

  constructor(status: number) {
    this.status = status;
  }
}

export class LimitReached {
  readonly limit: 'steps' | 'stack' | 'memory';

  constructor(limit: LimitReached['limit']) {
    this.limit = limit;
  }
}

/** The answer depends on a generic parameter. */
export class TooGeneric {}

/** The code that is needed has an error, which has been reported. */
export class AlreadyReported {}

/** A constant that is needed was evaluated, and failed. */
export class FailedConstant extends AlreadyReported {}

/** The status that a shell shows for a process that aborted. */
export const ABORTED = 134;
