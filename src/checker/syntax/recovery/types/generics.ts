import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { endOf } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_BRIEF, INCOMPLETE, VERBOSE } from '../../../session/styles.js';
import type { Attribute, GenericParam, Ident, Type } from '../../ast/index.js';
import { parseBounds } from '../../parser/bounds.js';
import { errorAt, fail } from '../../parser/failure.js';
import { atGenericParams, parseGenerics } from '../../parser/generics.js';
import type { Parser } from '../../parser/parser.js';
import { leafType, parseType } from '../../parser/types.js';
import { spanBetween, spanTo, spanUntil } from '../../spans.js';
import { beginsType } from '../../tokens/classify.js';
import { explainUnexpected } from '../unexpected.js';

export function skipSeparatorBeforeGenerics(p: Parser): void {
  const { span } = p.bump();
  p.error(span, 'invalid path separator in function definition').suggest(
    span,
    '',
    'remove invalid path separator',
    CERTAIN,
  );
}

export function explainUnclosedParams(p: Parser, params: readonly GenericParam[]): DiagnosticBuilder {
  const diagnostic = explainUnexpected(p);
  const bound = params.at(-1)?.bounds.findLast(({ kind }) => kind === 'TraitBound');
  return bound
    ? diagnostic.suggest(endOf(bound.span), '>', 'you might have meant to end the type parameters here', VERBOSE)
    : diagnostic;
}

/** Gives whether something was skipped in the place of a parameter. */
export function skipNonParam(p: Parser, attrs: readonly Attribute[], afterParam: boolean): boolean {
  if (p.atKeyword('Self')) {
    p.error(p.bump().span, 'unexpected keyword `Self` in generic parameters').note(
      'you cannot use `Self` as a generic parameter because it is reserved for associated items',
    );
    return true;
  }
  const start = p.token.span;
  if (beginsType(p.token, p.edition) && p.speculate(() => parseType(p) && p.eatQuietly(':') && parseBounds(p))) {
    p.error(p.since(start), 'bounds on associated types do not belong here').label(
      p.since(start),
      'belongs in `where` clause',
    );
    return true;
  }
  if (attrs.length === 0) return false;
  const { span } = attrs[0];
  if (afterParam)
    p.error(span, 'trailing attribute after generic parameter').label(span, 'attributes must go before parameters');
  else
    p.error(span, 'attribute without generic parameters').label(
      span,
      'attributes are only permitted when preceding parameters',
    );
  return false;
}

export function recoverMistypedConst(p: Parser): boolean {
  if (p.word.length !== 5 || p.word.toLowerCase() !== 'const' || p.peek(1).kind !== 'ident') return false;
  const { span } = p.token;
  p.error(span, `\`const\` keyword was mistyped as \`${p.word}\``).suggest(
    span,
    'const',
    'use the `const` keyword',
    CERTAIN,
  );
  return true;
}

export function skipLifetimeDefault(p: Parser): void {
  const span = spanTo(p.bump().span, p.bump().span);
  p.error(span, 'unexpected default lifetime parameter').label(span, 'lifetime parameters cannot have default values');
}

export function rejectImplAsBound(p: Parser): void {
  const type = p.probe(parseType);
  if (type?.kind !== 'ImplTraitType' || type.bounds.length === 0) return;
  const diagnostic = error('expected trait bound, found `impl Trait` type').primary(type.span, 'not a trait');
  fail(diagnostic.suggest(spanUntil(type.span, type.bounds[0].span), '', 'use the trait bounds directly', CERTAIN));
}

export function recoverConstParamType(p: Parser, name: Ident): Type {
  const diagnostic = explainUnexpected(p);
  if (!p.at(',') && !p.at('>')) fail(diagnostic);
  p.report(
    diagnostic.suggest(
      endOf(name.span),
      ': /* Type */',
      'you likely meant to write the type of the const parameter here',
      INCOMPLETE,
    ),
  );
  return leafType(p, 'ErrorType', name.span);
}

export function skipAfterWhere(p: Parser): void {
  if (p.at(':'))
    p.error(p.token.span, 'unexpected colon after `where`').suggest(
      p.bump().span,
      '',
      'remove the colon',
      CERTAIN_BRIEF,
    );
  if (!atGenericParams(p)) return;
  const { span } = parseGenerics(p);
  p.error(span, 'generic parameters on `where` clauses are reserved for future use').label(
    span,
    'currently unsupported',
  );
}

/** `where T::Item:: Bound` reads as one long path. */
export function explainMissingBounds(p: Parser, type: Type): DiagnosticBuilder {
  if (type.kind !== 'PathType' || !type.qself || type.path.segments.length < type.qself.position + 2)
    return explainUnexpected(p);
  const [item, next] = type.path.segments.slice(type.qself.position);
  return errorAt(endOf(type.span), 'expected `:` followed by trait or lifetime').suggest(
    spanBetween(item.span, next.span),
    ': ',
    'use single colon',
    CERTAIN,
  );
}
