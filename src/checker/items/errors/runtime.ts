import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import type { Span } from '../../../source/span.js';
import { type Crate, type Def, describeDef, withArticle } from '../../resolve/index.js';
import type { Attribute } from '../../syntax/ast/index.js';

/** `first` is `null` for the handler of std. */
export function explainSecondHandler({ node, crate }: Def, first: Def | null): DiagnosticBuilder {
  const diagnostic = error('found duplicate lang item `panic_impl`', 'E0152').primary(node.span);
  if (first?.crate.isLocal) return diagnostic.note('the lang item is first defined here', first.node.span);
  return diagnostic
    .note(
      `the lang item is first defined in crate \`${first?.crate.name ?? 'std'}\` (which \`${crate.name}\` depends on)`,
    )
    .note(`second definition in the local crate (\`${crate.name}\`)`);
}

export function explainHandlerTarget(item: Def): DiagnosticBuilder {
  return error('`panic_impl` lang item must be applied to a function', 'E0718').primary(
    (item.attribute('panic_handler') ?? item.node).span,
    `attribute should be applied to a function, not ${withArticle(describeDef(item))}`,
  );
}

export function explainMissingUnwinding(): DiagnosticBuilder {
  return error('unwinding panics are not supported without std')
    .help('using nightly cargo, use -Zbuild-std with panic="abort" to avoid unwinding')
    .note(
      'since the core library is usually precompiled with panic="unwind", rebuilding your crate with panic="abort" may not be enough to fix the problem',
    );
}

/** `null` for an attribute that a panic handler may have. */
export function explainHandlerAttribute({ name, span }: Attribute, handler: Span): DiagnosticBuilder | null {
  if (name === 'no_mangle') {
    return error('`#[no_mangle]` cannot be used on internal language items')
      .primary(span)
      .label(handler, 'should be the internal language item')
      .note('Rustc requires this item to have a specific mangled name.')
      .note('If you are trying to prevent mangling to ease debugging, many')
      .note('debuggers support a command such as `rbreak rust_begin_unwind` to')
      .note('match `.*rust_begin_unwind.*` instead of `break rust_begin_unwind` on a specific name');
  }
  if (name !== 'target_feature' && name !== 'track_caller') return null;
  const message = `\`#[panic_handler]\` function is not allowed to have \`#[${name}]\``;
  return error(message).primary(span).label(handler, message);
}

export function explainSecondAllocator(first: Crate, second: Crate): DiagnosticBuilder {
  const [place, rival] = second.isLocal ? ['this crate', first.name] : [first.name, second.name];
  return error(`the \`#[global_allocator]\` in ${place} conflicts with global allocator in: ${rival}`);
}
