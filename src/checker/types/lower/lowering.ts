import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import type { Span } from '../../../source/span.js';
import type { Def, Resolutions } from '../../resolve/index.js';
import { Aborted } from '../../session/stop.js';
import type * as ast from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import type { Const, Type } from '../core/index.js';
import type { GenericParam } from '../queries/generics.js';

/** What a body adds to lowering. Lifetimes that it leaves out are erased. */
export interface BodyInference {
  /** The variable for a `_`, or for an argument of `param` that was left out. */
  freshType(span: Span, param: GenericParam | null): Type;
  freshConst(span: Span, param: GenericParam | null): Const;
  /** Needed to find the variants of an enum that is named through an associated type. */
  normalize(type: Type, span: Span): Type;
  /** Told of each written type, inner ones first. */
  recordType(node: ast.Type, type: Type): void;
  /** Told of each error that lowering reports, so that the body can keep quiet about its consequences. */
  taint(): void;
}

/** Where syntax is being turned into types: in the signature of `owner`, or with `inference` in its body. */
export interface Lowering {
  readonly cx: TypeContext;
  readonly owner: Def;
  readonly resolutions: Resolutions;
  readonly inference: BodyInference | null;
}

export function loweringIn(cx: TypeContext, owner: Def, inference: BodyInference | null = null): Lowering {
  return { cx, owner, resolutions: owner.resolutions, inference };
}

/** Reports an error, and gives the type to go on with. */
export function reject({ cx, owner, inference }: Lowering, diagnostic: Diagnostic): Type {
  owner.crate.session.report(diagnostic);
  inference?.taint();
  return cx.error;
}

/** Nothing more can be said of an item once one of its traits is unknown. Resolution has reported that. */
export function abandon(): never {
  throw new Aborted();
}

/** rustc reads the bounds of an associated or opaque type twice, and so repeats their errors. */
export function withErrorsTwice<Result>({ session }: TypeContext, lower: (isRepeat: boolean) => Result): Result {
  const reported = session.diagnostics.length;
  const result = lower(false);
  if (session.diagnostics.length > reported) lower(true);
  return result;
}
