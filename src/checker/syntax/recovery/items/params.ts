import type { DiagnosticBuilder } from '../../../../diagnostics/builder.js';
import { insertBefore, remove } from '../../../../diagnostics/edits.js';
import { endOf, type Span, startOf, textOf, withRange } from '../../../../source/span.js';
import { CERTAIN, CERTAIN_INLINE, INCOMPLETE, INCOMPLETE_INLINE, VERBOSE } from '../../../session/styles.js';
import { type Ident, NONE, type Param, type Pattern, pathText } from '../../ast/index.js';
import { parseAttribute } from '../../parser/attributes.js';
import { parseExpr } from '../../parser/expressions/operators.js';
import { errorAt, fail } from '../../parser/failure.js';
import { isSelfAt, makeParam, type ParamOwner } from '../../parser/items/params.js';
import { parseIdent } from '../../parser/names.js';
import type { Parser } from '../../parser/parser.js';
import { bindingPattern, leafPattern, parseSinglePattern } from '../../parser/patterns.js';
import { leafType, parseType } from '../../parser/types.js';
import { extendToLines } from '../../source-text.js';
import { spanUntil } from '../../spans.js';
import { isDocComment } from '../../tokens/classify.js';
import { type Group, isKeyword } from '../../tokens/token.js';
import { misplacedAttributes } from '../attributes.js';
import { skipUntil } from '../skipping.js';
import { explainUnexpected } from '../unexpected.js';

const ANONYMOUS_NOTE = 'anonymous parameters are removed in the 2018 edition (see RFC 1685)';

export function reportMissingParams(p: Parser): Param[] {
  const gap = endOf(p.previous.span);
  p.error(gap, 'missing parameters for function definition').suggest(gap, '()', 'add a parameter list', CERTAIN);
  return [];
}

/** `fn Trait for Type` */
export function explainFnForImpl(p: Parser): DiagnosticBuilder {
  const line = spanUntil(extendToLines(p.token.span), p.token.span);
  const at = textOf(line).search(/\bfn\b/);
  if (at < 0) return explainUnexpected(p);
  const keyword = withRange(line, line.start + at, line.start + at + 2);
  return errorAt(keyword, 'you might have meant to write `impl` instead of `fn`').suggest(
    keyword,
    'impl',
    'replace `fn` with `impl` here',
    VERBOSE,
  );
}

function standInParam(p: Parser, span: Span, name: Ident | null): Param {
  const pattern = name ? bindingPattern(p, span, name) : leafPattern(p, 'ErrorPattern', span);
  return { kind: 'Param', id: p.id(), span, attrs: NONE, pattern, type: leafType(p, 'ErrorType', span) };
}

export function skipParam(p: Parser, start: Span, list: Group | null): Param {
  while (p.enclosingGroup !== list && !p.atEnd) p.takeTree();
  skipUntil(p, ',');
  return standInParam(p, p.since(start), null);
}

/** Stand-ins may share a name, as in `fn f(u8, u8)`. That is no further error. */
export function withoutRepeatedStandIns(p: Parser, params: Param[]): Param[] {
  const nameOf = ({ pattern, type }: Param): string | null =>
    type.kind === 'ErrorType' && pattern.kind === 'IdentPattern' ? pattern.ident.name : null;
  if (params.every((param) => nameOf(param) === null)) return params;
  const names = params.map(nameOf);
  return params.map((param, index) =>
    names[index] !== null && names.indexOf(names[index]) < index ? standInParam(p, param.span, null) : param,
  );
}

export function rejectLateSelf(p: Parser, { span }: Param): Param {
  p.error(span, 'unexpected `self` parameter in function').label(
    span,
    'must be the first parameter of an associated function',
  );
  return standInParam(p, span, null);
}

export function skipPointerBeforeSelf(p: Parser): void {
  const qualified = isKeyword(p.peek(1), 'mut') || isKeyword(p.peek(1), 'const');
  if (!isSelfAt(p, qualified ? 2 : 1)) return;
  p.bump();
  if (qualified) p.bump();
  p.error(p.token.span, 'cannot pass `self` by raw pointer').label(p.token.span, 'cannot pass `self` by raw pointer');
}

export function skipTypeOfShorthandSelf(p: Parser, modifiers: Span): void {
  const type = p.speculate(() => p.bump() && parseType(p));
  if (!type) return;
  const edits = [remove(modifiers), insertBefore(type.span, textOf(modifiers))];
  p.error(type.span, 'type not allowed for shorthand `self` parameter').suggestEdits(
    edits,
    'move the modifiers on `self` to the type',
    CERTAIN_INLINE,
  );
}

export function skipAttributesOnParamType(p: Parser): void {
  const { span } = p.token;
  if (isDocComment(p.token))
    p.error(p.bump().span, "documentation comments cannot be applied to a function parameter's type").label(
      span,
      'doc comments are not allowed here',
    );
  else if (p.at('#') && p.peek(1).kind === '[')
    p.report(misplacedAttributes([parseAttribute(p)], "to a function parameter's type"));
}

export function lintUnnamedVariadic(p: Parser, params: readonly Param[]): void {
  const last = params.at(-1);
  if (last?.type.kind !== 'VariadicType' || last.pattern.kind !== 'MissingPattern') return;
  const diagnostic = errorAt(last.type.span, 'missing pattern for `...` argument');
  p.session.lint(
    'varargs_without_pattern',
    null,
    diagnostic.suggest(
      startOf(last.type.span),
      '_: ',
      'name the argument, or use `_` to continue ignoring it',
      CERTAIN,
    ),
  );
}

export function skipParamDefault(p: Parser): void {
  const equals = p.token.span;
  if (p.recovers && p.speculate(() => p.bump() && parseExpr(p)))
    p.error(p.since(equals), 'parameter defaults are not supported');
}

/** Where names are optional, only plain ones may be given. */
export function recoverPatternParam(p: Parser): Param {
  const { span } = parseSinglePattern(p, 'argument name');
  p.expect(':');
  const type = parseType(p);
  p.error(span, "patterns aren't allowed in methods without bodies", 'E0642').suggest(
    span,
    '_',
    'give this argument a name or use an underscore to ignore it',
    CERTAIN,
  );
  return makeParam(p, span, NONE, leafPattern(p, 'WildcardPattern', span), type);
}

export function recoverParamWithoutType(p: Parser, pattern: Pattern, owner: ParamOwner, isFirst: boolean): Param {
  const diagnostic = explainUnexpected(p);
  let name: Ident | null = null;
  if (p.at('ident') && [',', ')'].includes(p.peek(1).kind)) {
    name = parseIdent(p);
    diagnostic.suggest(
      p.since(pattern.span),
      '<identifier>: <type>',
      'declare the type after the parameter binding',
      INCOMPLETE_INLINE,
    );
  } else if (p.at(',') || p.at(')') || p.at('<')) name = hintNameOrType(p, diagnostic, pattern, owner, isFirst);
  if (!name) fail(diagnostic);
  p.report(diagnostic);
  return standInParam(p, name.span, name);
}

/** A lone word may be a name that lacks its type, or the other way round. */
function hintNameOrType(
  p: Parser,
  diagnostic: DiagnosticBuilder,
  pattern: Pattern,
  owner: ParamOwner,
  isFirst: boolean,
): Ident | null {
  let inner = pattern;
  while (inner.kind === 'ReferencePattern') inner = inner.pattern;
  const start = startOf(pattern.span);
  if (pattern.kind === 'ReferencePattern' && inner.kind === 'PathPattern' && pathText(inner.path) === 'self') {
    let last = pattern;
    while (last.pattern.kind === 'ReferencePattern') last = last.pattern;
    diagnostic.suggest(
      spanUntil(pattern.span, last.span),
      '',
      '`self` should be `self`, `&self` or `&mut self`, consider removing extra references',
      CERTAIN,
    );
    return null;
  }
  if (owner === 'trait' && ['IdentPattern', 'PathPattern', 'WildcardPattern'].includes(inner.kind))
    diagnostic.note(ANONYMOUS_NOTE);
  if (inner.kind !== 'IdentPattern') {
    if (inner.kind === 'PathPattern' || inner.kind === 'WildcardPattern')
      diagnostic.suggest(start, '_: ', 'explicitly ignore the parameter name', CERTAIN);
    return null;
  }
  if (isFirst && (owner === 'trait' || owner === 'impl'))
    diagnostic.suggest(start, 'self: ', 'if this is a `self` type, give it a parameter name', VERBOSE);
  const reference = textOf(spanUntil(pattern.span, inner.span));
  if (!p.at('<'))
    diagnostic.suggest(
      pattern.span,
      `${textOf(inner.span)}: ${reference}TypeName`,
      'if this is a parameter name, give it a type',
      INCOMPLETE,
    );
  diagnostic.suggest(start, '_: ', 'if this is a type, explicitly ignore the parameter name', CERTAIN);
  return p.at('<') ? null : inner.ident;
}
