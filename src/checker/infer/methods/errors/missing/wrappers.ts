// The method is there, but on a value that the receiver holds, points to or produces.

import { replace } from '../../../../../diagnostics/edits.js';
import { endOf, startOf } from '../../../../../source/span.js';
import { withoutTypeParens } from '../../../../items/syntax.js';
import { type Def, headSpanOf } from '../../../../resolve/index.js';
import { spanUntil } from '../../../../syntax/spans.js';
import { boundsOfAlias } from '../../../../traits/index.js';
import { diagnosticNameOf, isLangItem, langNameOf, type Type } from '../../../../types/index.js';
import { findMethod, pickMethod } from '../../lookups.js';
import { borrowed, probe } from '../../probe.js';
import { pathSteps, receiverSteps } from '../../steps.js';
import { suggestCalling } from '../callable.js';
import { type Missing, VERBOSE } from '../failure.js';

export function suggestCallingReceiver({ bx, call, name, receiver, diagnostic }: Missing): void {
  if (call)
    suggestCalling(
      bx,
      diagnostic,
      call.receiver,
      receiver,
      (output) => output.kind !== 'variable' && findMethod(bx, output, name, call) !== null,
    );
}

export function suggestAwait({ bx, call, name, receiver, diagnostic, search }: Missing): void {
  if (!call || receiver.kind !== 'opaque') return;
  const bound = boundsOfAlias(bx.cx, receiver).find(
    (each) => each.kind === 'projects' && each.alias.def.parent && isLangItem(each.alias.def.parent, 'future_trait'),
  );
  if (bound?.kind !== 'projects' || !pickMethod(bx, bound.type, name, call)) return;
  diagnostic.suggest(
    startOf(search.span),
    'await.',
    'consider `await`ing on the `Future` and calling the method on its `Output`',
    VERBOSE,
  );
}

/** `<&T>::name`, where `T` has it. */
export function suggestDerefType({ bx, call, site, receiver, name, search, diagnostic }: Missing): void {
  if (call || site.kind !== 'PathExpr') return;
  const targets = receiverSteps(bx, receiver, search.span, true).slice(1);
  const target = targets.find(({ type }) => probe(search, pathSteps(type)).kind === 'picked')?.type;
  if (!target) return;
  const text = bx.print(target);
  const path = target.kind === 'adt' && target.args.length === 0 ? text : `<${text}>`;
  const edit = site.qself
    ? replace(withoutTypeParens(site.qself.type).span, text)
    : replace(spanUntil(site.span, search.span), `${path}::`);
  diagnostic.suggestEdits([edit], `the function \`${name}\` is implemented on \`${text}\``, VERBOSE);
}

/** The method wants a reference, and the receiver is a raw pointer or a pin of a value. */
export function noteMethodOfPointee({ bx, call, name, receiver, diagnostic }: Missing): void {
  if (!call || receiver.kind !== 'pointer') return;
  const pick = pickMethod(bx, bx.refTo(receiver.pointee, receiver.mutable), name, call);
  const self = pick && borrowed(bx, pick.step, pick.borrow);
  if (!pick || self?.kind !== 'ref' || (self.mutable && !receiver.mutable)) return;
  const method = pick.candidate.item;
  const conversion = self.mutable ? 'as_mut' : 'as_ref';
  const path = `<*${receiver.mutable ? 'mut' : 'const'} T>::${conversion}`;
  diagnostic
    .note(`the method \`${name}\` exists on the type \`${bx.print(self)}\``, headSpanOf(method))
    .note(
      `you might want to use the unsafe method \`${path}\` to get an optional reference to the value behind the pointer`,
    )
    .note(
      `read the documentation for \`${path}\` and ensure you satisfy its safety preconditions before calling it to avoid undefined behavior: https://doc.rust-lang.org/std/primitive.pointer.html#method.${conversion}${receiver.mutable && !self.mutable ? '-1' : ''}`,
    );
}

const BLOCKS = 'blocking the current thread until it can be acquired';

/** For each cell and lock, the call that lends its value, shared and mutably, and what may go wrong. */
const ACCESSORS: Readonly<Record<string, readonly (readonly [string, string])[]>> = {
  RefCell: [
    ['.borrow()', 'panicking if a mutable borrow exists'],
    ['.borrow_mut()', 'panicking if any borrows exist'],
  ],
  Mutex: [['.lock().unwrap()', BLOCKS]],
  RwLock: [
    ['.read().unwrap()', BLOCKS],
    ['.write().unwrap()', BLOCKS],
  ],
};

/** The part of an error that this advice needs, since a private method gets it too. */
type Unfound = Pick<Missing, 'bx' | 'call' | 'name' | 'receiver' | 'diagnostic'>;

export function suggestUnwrapping(missing: Unfound): void {
  const { bx, call, name, receiver, diagnostic } = missing;
  const wrapper = receiver;
  const inner = wrapper.kind === 'adt' ? wrapper.args.find((arg) => arg.sort === 'type') : null;
  if (!call || wrapper.kind !== 'adt' || !inner || inner.kind === 'variable') return;
  const kind =
    diagnosticNameOf(wrapper.def) ?? langNameOf(wrapper.def) ?? (wrapper.def.crate.isStd ? wrapper.def.name : '');
  const method = findMethod(bx, inner, name, call);
  if (!method || !advise(missing, kind, inner, method)) return;
  diagnostic.note(`the method \`${name}\` exists on the type \`${bx.print(inner)}\``, headSpanOf(method));
}

function advise({ bx, call, receiver, diagnostic }: Unfound, kind: string, inner: Type, method: Def): boolean {
  if (!call) return false;
  const after = endOf(call.receiver.span);
  const [self] = bx.cx.signatureOf(method).inputs;
  const accessors = Object.hasOwn(ACCESSORS, kind) && self.kind === 'ref' ? ACCESSORS[kind] : null;
  if (accessors) {
    const isMutable = self.kind === 'ref' && self.mutable && accessors.length > 1;
    const [access, caveat] = accessors[Number(isMutable)];
    diagnostic.suggest(
      after,
      access,
      `use \`${access}\` to ${isMutable ? 'mutably ' : ''}borrow the \`${bx.print(inner)}\`, ${caveat}`,
      VERBOSE,
    );
  } else if (kind === 'LocalKey') diagnostic.help('use `with` or `try_with` to access thread local storage');
  else if (kind === 'MaybeUninit' || kind === 'maybe_uninit') {
    diagnostic.help(
      `if this \`${bx.print(receiver)}\` has been initialized, use one of the \`assume_init\` methods to access the inner value`,
    );
  } else if (kind === 'Option' || kind === 'Result') {
    const [article, failure] = kind === 'Option' ? ['an', 'None'] : ['a', 'Err'];
    const returned = bx.frame.returns && bx.inference.resolve(bx.frame.returns.expected);
    const value = `the \`${bx.print(inner)}\` value`;
    if (returned?.kind === 'adt' && returned.def.crate.isStd && returned.def.name === kind) {
      diagnostic.suggest(
        after,
        '?',
        `use the \`?\` operator to extract ${value}, propagating ${article} \`${kind}::${failure}\` value to the caller`,
        VERBOSE,
      );
    } else {
      diagnostic.suggest(
        after,
        '.expect("REASON")',
        `consider using \`${kind}::expect\` to unwrap ${value}, panicking if the value is ${article} \`${kind}::${failure}\``,
        VERBOSE,
      );
    }
  } else return false;
  return true;
}
