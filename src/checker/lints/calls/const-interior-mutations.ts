import { warning } from '../../../diagnostics/builder.js';
import { textOf, withRange } from '../../../source/span.js';
import { VERBOSE } from '../../session/styles.js';
import { type CallExpr, type Expr, type MethodCallExpr, withoutParens } from '../../syntax/ast/index.js';
import type { LateContext, LateLint } from '../late-context.js';
import { stdOwnerOf } from '../type-facts.js';

/** The methods that are pointless on a fresh copy of their receiver, by its type. */
const STATEFUL_METHODS: ReadonlyMap<string, RegExp> = new Map([
  ['Cell', /^(set|swap|replace|get|update)$/],
  ['RefCell', /^(replace|replace_with|swap|(try_)?borrow(_mut)?)$/],
  ['UnsafeCell', /^get$/],
  ['OnceCell', /^(set|get_or_init)$/],
  ['OnceLock', /^(get|set|get_or_init|wait)$/],
  ['LazyCell', /^force$/],
  ['LazyLock', /^force$/],
  ['Once', /^(call_once|wait)/],
  ['Mutex', /^((try_)?lock|clear_poison)$/],
  ['RwLock', /^(try_)?(read|write)$/],
  ['Condvar', /^(notify_|wait)/],
  ['Atomic', /^(store$|swap$|fetch_|compare_)/],
]);

export const constInteriorMutations: LateLint = {
  names: ['const_item_interior_mutations'],
  checks: {
    MethodCallExpr: (cx, call) => checkReceiver(cx, call, call.receiver),
    CallExpr: (cx, call) => call.args[0]?.kind === 'BorrowExpr' && checkReceiver(cx, call, call.args[0]),
  },
};

function checkReceiver(cx: LateContext, call: CallExpr | MethodCallExpr, written: Expr): void {
  const argument = withoutParens(written);
  const receiver = argument.kind === 'BorrowExpr' ? argument.operand : argument;
  const constant = cx.namedBy(receiver);
  const method = constant?.kind === 'const' ? cx.calleeOf(call)?.def : null;
  if (!constant || !method) return;
  const owner = stdOwnerOf(cx, method)?.replace(/^Atomic.*/, 'Atomic') ?? '';
  const type = cx.typeOf(receiver);
  // Behind a reference, the value is shared after all.
  if (!STATEFUL_METHODS.get(owner)?.test(method.name) || type.kind === 'ref') return;
  const { name, node, nameSpan } = constant;
  const diagnostic = warning(`mutation of an interior mutable \`const\` item with call to \`${method.name}\``)
    .primary(call.span)
    .label(receiver.span, `\`${name}\` is a interior mutable \`const\` item of type \`${cx.types.print(type)}\``)
    .note('each usage of a `const` item creates a new temporary')
    .note(`only the temporaries and never the original \`const ${name}\` will be modified`)
    .help('for more details on interior mutability see <https://doc.rust-lang.org/reference/interior-mutability.html>');
  if (constant.crate.isLocal && !node.span.expansion) {
    const start = node.span.start + textOf(node.span).indexOf('const');
    const advice = `for a shared instance of \`${name}\`, consider making it a \`static\` item instead`;
    diagnostic.suggest(withRange(nameSpan, start, nameSpan.start), 'static ', advice, VERBOSE);
  }
  cx.lint('const_item_interior_mutations', call, diagnostic);
}
