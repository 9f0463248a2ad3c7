import { type DiagnosticBuilder, error } from '../../diagnostics/builder.js';
import { endOf, type Span, startOf } from '../../source/span.js';
import { type Def, headSpanOf } from '../resolve/index.js';
import { listOf, plural } from '../session/wording.js';
import { ancestorsOf } from '../syntax/ast/ancestors.js';
import type * as ast from '../syntax/ast/index.js';
import { extendToLines, indentationOf, untilCharacter } from '../syntax/source-text.js';
import { attributeWords, type PathStyle, type TypeContext } from '../types/index.js';
import { isUnsafeFunction } from './blocks.js';
import type { Operation } from './operations.js';
import type { Packing } from './packed.js';

const WORDING = {
  call: [
    'call to unsafe function',
    "consult the function's documentation for information on how to avoid undefined behavior",
  ],
  assembly: ['use of inline assembly', 'inline assembly is entirely unchecked and can cause undefined behavior'],
  mutableStatic: [
    'use of mutable static',
    'mutable statics can be mutated by multiple threads: aliasing violations or data races will cause undefined behavior',
  ],
  externStatic: [
    'use of extern static',
    'extern statics are not controlled by the Rust type system: invalid data, aliasing violations or data races will cause undefined behavior',
  ],
  rawPointer: [
    'dereference of raw pointer',
    'raw pointers may be null, dangling or unaligned; they can violate aliasing rules and cause data races: all of these are undefined behavior',
  ],
  unionField: [
    'access to union field',
    'the field may not be properly initialized: using uninitialized data will cause undefined behavior',
  ],
} as const;

/** The target features that every build for the default target has. */
const BASELINE_FEATURES = ['fxsr', 'sse', 'sse2'];

export function explainOperation(
  cx: TypeContext,
  operation: Operation,
  span: Span,
  functionsSuffice: boolean,
  style: PathStyle,
): DiagnosticBuilder {
  const demand = `is unsafe and requires unsafe ${functionsSuffice ? 'function or block' : 'block'}`;
  const callee = 'callee' in operation && operation.callee ? ` \`${cx.printPath(operation.callee, style)}\`` : '';
  if (operation.kind !== 'targetFeatures') {
    const [action, danger] = WORDING[operation.kind];
    return error(`${action}${callee} ${demand}`, 'E0133').primary(span, action).note(danger);
  }
  const { features } = operation;
  const diagnostic = error(`call to function${callee} with \`#[target_feature]\` ${demand}`, 'E0133')
    .primary(span, 'call to function with `#[target_feature]`')
    .help(
      `in order for the call to be safe, the context requires the following additional target feature${plural(features.length)}: ${listOf(features)}`,
    );
  const built = BASELINE_FEATURES.filter((feature) => features.includes(feature));
  if (built.length === 0) return diagnostic;
  return diagnostic.note(
    `the ${listOf(built)} target feature${plural(built.length)} being enabled in the build configuration does not remove the requirement to list ${built.length === 1 ? 'it' : 'them'} in \`#[target_feature]\``,
  );
}

export function noteSafeBody(diagnostic: DiagnosticBuilder, fn: Def): void {
  diagnostic.note('an unsafe function restricts its caller, but its body is safe by default', headSpanOf(fn));
}

export function labelEnclosingUnsafe(cx: TypeContext, diagnostic: DiagnosticBuilder, owner: Def): DiagnosticBuilder {
  const outer = ancestorsOf(cx.program.syntax, owner.node).find(
    (node) => (node.kind === 'Block' && node.unsafe) || isUnsafeFunction(node),
  );
  return outer
    ? diagnostic.label(untilCharacter(outer.span, '{'), 'items do not inherit unsafety from separate enclosing items')
    : diagnostic;
}

export function explainNeedlessBlock(block: ast.Block, within: ast.Block | null): DiagnosticBuilder {
  const diagnostic = error('unnecessary `unsafe` block').primary(
    untilCharacter(block.span, '{'),
    'unnecessary `unsafe` block',
  );
  return within
    ? diagnostic.label(untilCharacter(within.span, '{'), "because it's nested under this `unsafe` block")
    : diagnostic;
}

export function explainOnceSafeCall(cx: TypeContext, callee: Def, span: Span): DiagnosticBuilder {
  const guarantee = attributeWords(callee, 'rustc_deprecated_safe_2024').at(1) ?? 'its preconditions are met';
  const edits = [
    { span: startOf(extendToLines(span)), replacement: `${indentationOf(span)}// TODO: Audit that ${guarantee}.\n` },
    { span: startOf(span), replacement: 'unsafe { ' },
    { span: endOf(span), replacement: ' }' },
  ];
  return error(
    `call to deprecated safe function \`${cx.printPath(callee, 'full')}\` is unsafe and requires unsafe block`,
  )
    .primary(span, 'call to unsafe function')
    .suggestEdits(edits, `you can wrap the call in an \`unsafe\` block if you can guarantee that ${guarantee}`, {
      style: 'verbose',
      applicability: 'machine-applicable',
    });
}

export function explainUnalignedBorrow(span: Span, { adt, bytes }: Packing): DiagnosticBuilder {
  return error(`reference to field of packed ${adt.kind} is unaligned`, 'E0793')
    .primary(span)
    .note(
      `this ${adt.kind} is ${bytes > 1 ? 'at most ' : ''}${bytes}-byte aligned, but the type of this field may require higher alignment`,
    )
    .note('creating a misaligned reference is undefined behavior (even if that reference is never dereferenced)')
    .help(
      'copy the field contents to a local variable, or replace the reference with a raw pointer and use `read_unaligned`/`write_unaligned` (loads and stores via `*p` must be properly aligned even when using raw pointers)',
    );
}
