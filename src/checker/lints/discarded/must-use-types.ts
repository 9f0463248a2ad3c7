// Which parts of a discarded value have a type that asks to be used.

import type { Span } from '../../../source/span.js';
import { attributeString } from '../../expand/index.js';
import type { Def } from '../../resolve/index.js';
import { type Expr, type Node, withoutParens } from '../../syntax/ast/index.js';
import { type AdtType, isDiagnosticItem, isLangItem, isUnit, supertraitDefs, type Type } from '../../types/index.js';
import type { LateContext } from '../late-context.js';
import { contentOf, isUninhabited } from '../type-facts.js';

export interface Demand {
  /** Reads after "unused". */
  readonly subject: string;
  readonly span: Span;
  readonly reason: string | null;
  /** It is about a part of the value, so `let _ =` would hide more than it. */
  readonly isPart: boolean;
  readonly def: Def | null;
}

/** The words that go around the name of the type, given what holds it. */
interface Phrase {
  readonly before: string;
  readonly after: string;
  readonly isPlural: boolean;
}

const WHOLE: Phrase = { before: '', after: '', isPlural: false };

export function mustUseReason(def: Def): { readonly reason: string | null } | null {
  const attribute = def.attribute('must_use');
  return attribute && { reason: attributeString(attribute) };
}

export function demandsOfType(cx: LateContext, type: Type, expr: Expr, span: Span, phrase = WHOLE): Demand[] {
  if (isUnit(type) || isUninhabited(cx, type, expr)) return [];
  const { before, after, isPlural } = phrase;
  const s = isPlural ? 's' : '';
  const within = (inner: Type, word: string, change: Partial<Phrase> = {}) =>
    demandsOfType(cx, inner, expr, span, { ...phrase, before: before + word, ...change });
  const firstOf = (defs: readonly Def[], prefix: string, suffix: string): Demand[] => {
    const def = defs.find((candidate) => mustUseReason(candidate));
    if (!def) return [];
    const subject = `${before}${prefix}\`${cx.types.printPath(def)}\`${suffix}${after}`;
    const isPart = phrase !== WHOLE || type.kind !== 'adt';
    return [{ subject, span, reason: mustUseReason(def)?.reason ?? null, isPart, def }];
  };
  const lazy = (noun: string, reason: string): Demand[] => [
    { subject: before + noun + s + after, span, reason, isPart: true, def: null },
  ];

  switch (type.kind) {
    case 'adt': {
      const content = contentOf(type);
      if (content && isLangItem(type.def, 'owned_box')) return within(content, 'boxed ');
      if (content && isLangItem(type.def, 'pin')) return within(content, 'pinned ');
      return cannotFail(cx, type, expr) ? [] : firstOf([type.def], '', '');
    }
    case 'opaque':
    case 'projection': {
      const bounds = cx.types
        .itemBounds(type.def)
        .flatMap(({ predicate }) =>
          predicate.kind === 'trait' && predicate.args[0].kind === type.kind ? [predicate.def] : [],
        );
      return firstOf(
        bounds.flatMap((trait) => supertraitDefs(cx.types, trait)),
        `implementer${s} of `,
        '',
      );
    }
    case 'dyn':
      return firstOf(type.principal ? supertraitDefs(cx.types, type.principal.def) : [], '', ` trait object${s}`);
    case 'tuple':
      return type.elements.flatMap((element, at) => {
        const written = expr.kind === 'TupleExpr' ? withoutParens(expr.elements[at]) : null;
        return demandsOfType(cx, element, written ?? expr, written?.span ?? span, {
          ...phrase,
          after: ` in tuple element ${at}`,
        });
      });
    case 'array': {
      const length = cx.types.evaluate(type.length);
      if (length.kind !== 'constValue' || length.value === 0n) return [];
      return within(type.element, `array${s} of `, { isPlural: true });
    }
    case 'closure':
      return lazy('closure', 'closures are lazy and do nothing unless called');
    case 'coroutine':
      return firstOf([cx.types.langItem('future_trait')], `implementer${s} of `, '');
    default:
      return [];
  }
}

/** `Result<(), !>` and `ControlFlow<!, ()>` have nothing to tell. */
function cannotFail(cx: LateContext, type: AdtType, at: Node): boolean {
  const isResult = isDiagnosticItem(type.def, 'Result');
  if (!isResult && !isDiagnosticItem(type.def, 'ControlFlow')) return false;
  const [success, failure] = isResult ? type.args : type.args.toReversed();
  return success === cx.types.unit && failure.sort === 'type' && isUninhabited(cx, failure, at);
}
