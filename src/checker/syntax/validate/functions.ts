import { error, warning } from '../../../diagnostics/builder.js';
import { startOf, textOf } from '../../../source/span.js';
import { requireFeature } from '../../session/features.js';
import type { NodeId, Session } from '../../session/session.js';
import { CERTAIN_INLINE, VERBOSE } from '../../session/styles.js';
import { type Abi, type FnItem, type FnPointerType, findAttribute, isSelfParam, type Param } from '../ast/index.js';
import { untilCharacter } from '../source-text.js';
import { spanOfAll } from '../spans.js';
import { constCoroutine, misplacedSafe, patternWithoutBody, safetyInPlainExtern } from './errors/items.js';
import type { Container } from './validator.js';

const PARAM_ATTRIBUTES = new Set(['allow', 'cfg', 'cfg_attr', 'deny', 'expect', 'forbid', 'warn']);
const MOST_PARAMS = 65535;

export function validateFunction(session: Session, item: FnItem, container: Container): void {
  const { header, params } = item;
  const foreign = container.kind === 'ForeignModItem';
  validateParams(session, params, container.kind === 'TraitItem' || container.kind === 'ImplItem');
  if (!foreign && params.at(-1)?.type.kind === 'VariadicType') validateVariadic(session, item);
  if (foreign && header.safety && !container.unsafe) session.report(safetyInPlainExtern(item.span, container));
  if (!foreign && header.safety?.word === 'safe') session.report(misplacedSafe(item.span));
  if (header.const && header.coroutine) session.report(constCoroutine(item, header.const, header.coroutine));
  if (header.abi && !foreign) checkAbiGiven(session, header.abi, item.id);
  if (!foreign && findAttribute(item.attrs, 'no_mangle') && /\P{ASCII}/u.test(item.ident.name))
    session.report(
      error('`#[no_mangle]` requires ASCII identifier', 'E0754').primary(untilCharacter(item.signatureSpan, '{')),
    );
  if (item.body) return;
  for (const { pattern } of params.filter(hasPattern)) {
    const mutable = pattern.kind === 'IdentPattern' && pattern.mutable && !pattern.byRef && !pattern.subpattern;
    if (mutable && (container.kind === 'TraitItem' || container.kind === 'ImplItem')) {
      const diagnostic = error("patterns aren't allowed in functions without bodies").primary(pattern.span);
      session.lint(
        'patterns_in_fns_without_body',
        item.id,
        diagnostic.suggest(pattern.span, pattern.ident.name, 'remove `mut` from the parameter', CERTAIN_INLINE),
      );
    } else session.report(patternWithoutBody(pattern.span, foreign));
  }
}

function hasPattern({ pattern }: Param): boolean {
  if (pattern.kind === 'IdentPattern') return pattern.mutable || pattern.byRef !== null || pattern.subpattern !== null;
  return pattern.kind !== 'WildcardPattern' && pattern.kind !== 'MissingPattern' && pattern.kind !== 'ErrorPattern';
}

export function validateParams(session: Session, params: readonly Param[], allowSelf: boolean): void {
  if (params.length > MOST_PARAMS)
    session.fatal(error(`function can not have more than ${MOST_PARAMS} arguments`).primary(spanOfAll(params)));
  for (const [index, { type, span }] of params.entries()) {
    if (type.kind === 'VariadicType' && index < params.length - 1)
      session.report(error('`...` must be the last argument of a C-variadic function').primary(span));
  }
  for (const { attrs } of params) {
    for (const { comment, name, span } of attrs) {
      if (comment)
        session.report(
          error('documentation comments cannot be applied to function parameters').primary(
            span,
            'doc comments are not allowed here',
          ),
        );
      else if (!PARAM_ATTRIBUTES.has(name) && !name.includes('::') && name !== 'test') {
        session.report(
          error(
            'allow, cfg, cfg_attr, deny, expect, forbid, and warn are the only allowed built-in attributes in function parameters',
          ).primary(span),
        );
      }
    }
  }
  if (allowSelf || params.length === 0 || !isSelfParam(params[0])) return;
  const diagnostic = error('`self` parameter is only allowed in associated functions').primary(
    params[0].span,
    'not semantically valid as function parameter',
  );
  session.report(diagnostic.note('associated functions are those in `impl` or `trait` definitions'));
}

function validateVariadic(session: Session, item: FnItem): void {
  const { header, params } = item;
  const dots = params[params.length - 1].span;
  const needsC = 'only `extern "C"` and `extern "C-unwind"` functions may have a C variable argument list';
  if (!header.abi) session.report(error('`...` is not supported for non-extern functions').primary(dots).help(needsC));
  else if (header.abi.name !== null && header.abi.name !== 'C' && header.abi.name !== 'C-unwind') {
    const abi = `\`extern "${header.abi.name}"\``;
    if (findAttribute(item.attrs, 'naked') && /^(cdecl|efiapi|sysv64|win64)/.test(header.abi.name))
      requireFeature(
        session,
        'c_variadic_naked_functions',
        item.signatureSpan,
        `Naked c-variadic ${abi} functions are unstable`,
      );
    else
      session.report(
        error(`\`...\` is not supported for ${abi} functions`)
          .primary(dots)
          .label(header.abi.span, `${abi} because of this`)
          .help(needsC),
      );
  }
  if (!header.abi || header.safety?.word === 'unsafe') return;
  const diagnostic = error('functions with a C variable argument list must be unsafe').primary(dots);
  session.report(
    diagnostic.suggest(startOf(header.abi.span), 'unsafe ', 'add the `unsafe` keyword to this definition', VERBOSE),
  );
}

export function validateFnPointer(session: Session, type: FnPointerType): void {
  if (type.safety?.word === 'safe')
    session.report(error('function pointers cannot be declared with `safe` safety qualifier').primary(type.span));
  validateParams(session, type.params, false);
  for (const { pattern } of type.params.filter(hasPattern))
    session.report(error("patterns aren't allowed in function pointer types", 'E0561').primary(pattern.span));
  if (type.abi) checkAbiGiven(session, type.abi, type.id);
}

export function checkAbiGiven(session: Session, { name, nameSpan, span }: Abi, node: NodeId): void {
  if (name !== null || nameSpan !== null || textOf(span).startsWith('#')) return;
  const diagnostic = warning('`extern` declarations without an explicit ABI are deprecated').primary(span);
  session.lint('missing_abi', node, diagnostic.suggest(span, 'extern "C"', 'explicitly specify the "C" ABI'));
}
