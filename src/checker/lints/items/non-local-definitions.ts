import { warning } from '../../../diagnostics/builder.js';
import { startOf } from '../../../source/span.js';
import { type Def, type DefKind, defOfRes, headSpanOf } from '../../resolve/index.js';
import { CERTAIN_INLINE } from '../../session/styles.js';
import { findAttribute, type ImplItem, type Path, walk } from '../../syntax/ast/index.js';
import { spanTo } from '../../syntax/spans.js';
import { describeItem } from '../../types/index.js';
import type { LateContext, LateLint } from '../late-context.js';

const NEVER_SCOPED =
  'an `impl` is never scoped, even when it is nested inside an item, as it may impact type checking outside of that item, which can be the case if neither the trait or the self type are at the same nesting level as the `impl`';
const ANONYMOUS_CONSTANTS =
  "items in an anonymous const item (`const _: () = { ... }`) are treated as in the same scope as the anonymous const's declaration for the purpose of this lint";

export const nonLocalDefinitions: LateLint = {
  names: ['non_local_definitions'],
  checks: {
    ImplItem(cx, impl) {
      const { parent } = cx.defOf(impl);
      if (parent && parent.kind !== 'module') checkImpl(cx, impl, parent);
    },
    MacroDefItem(cx, item) {
      const def = findAttribute(item.attrs, 'macro_export') ? cx.defOf(item) : null;
      const [body, ...above] = def ? bodiesAround(def) : [];
      if (!body) return;
      const diagnostic = warning(
        'non-local `macro_rules!` definition, `#[macro_export]` macro should be written at top level module',
      )
        .primary(item.span)
        .help(
          `remove the \`#[macro_export]\` or move this \`macro_rules!\` outside the of the current ${describeBody(body, above.length)}`,
        )
        .note(
          'a `macro_rules!` definition is non-local if it is nested inside an item and has a `#[macro_export]` attribute',
        );
      cx.lint('non_local_definitions', item, diagnostic);
    },
  },
};

function checkImpl(cx: LateContext, impl: ImplItem, body: Def): void {
  const scope = scopeOf(body);
  const paths = pathsIn(cx, impl);
  const isLocal = ({ def }: NamedPath) => def.crate.isLocal && def.parent !== null && scopeOf(def.parent) === scope;
  if (!scope || paths.some(isLocal)) return;
  const diagnostic = warning(
    'non-local `impl` definition, `impl` blocks should be written at the same level as their item',
  );
  diagnostic.primary(spanTo(startOf(impl.span), impl.selfType.span));
  for (const { path } of paths) {
    const last = path.segments[path.segments.length - 1].ident;
    diagnostic.label(spanTo(startOf(path.span), last.span), `\`${last.name}\` is not local`);
  }
  const head = body.node.kind === 'ClosureExpr' ? body.node.paramsSpan : headSpanOf(body);
  diagnostic.label(head, `move the \`impl\` block outside of this ${describeBody(body, bodiesAround(body).length)}`);
  const macro = impl.span.expansion;
  if (macro) diagnostic.note(`the macro \`${macro.name}\` defines the non-local \`impl\`, and may need to be changed`);
  diagnostic.note(NEVER_SCOPED);
  if (body.kind === 'const' || body.kind === 'static') diagnostic.note(ANONYMOUS_CONSTANTS);
  const { node } = body;
  const isUnitConstant = node.kind === 'ConstItem' && node.type.kind === 'TupleType' && node.type.elements.length === 0;
  if (isUnitConstant && body.name !== '_' && body.parent?.kind === 'module')
    diagnostic.suggest(body.nameSpan, '_', 'use a const-anon item to suppress this lint', CERTAIN_INLINE);
  cx.lint('non_local_definitions', impl, diagnostic);
}

interface NamedPath {
  readonly path: Path;
  readonly def: Def;
}

function pathsIn(cx: LateContext, { selfType, trait }: ImplItem): NamedPath[] {
  const paths: NamedPath[] = [];
  for (const root of trait ? [selfType, trait] : [selfType]) {
    walk(root, (node) => {
      const def = node.kind === 'Path' ? defOfRes(cx.resolutions.ofPath(node).base) : null;
      if (node.kind === 'Path' && def && !def.kind.endsWith('parameter')) paths.push({ path: node, def });
    });
  }
  return paths;
}

/** The body that something is in, looking through modules and `const _`; `null` at the top of the crate. */
function scopeOf(def: Def | null): Def | null {
  return def && (def.kind === 'module' || (def.kind === 'const' && def.name === '_')) ? scopeOf(def.parent) : def;
}

const BODIES: ReadonlySet<DefKind> = new Set([
  'function',
  'const',
  'static',
  'closure',
  'associated-function',
  'associated-const',
  'anonymous-const',
  'inline-const',
]);

function bodiesAround({ parent }: Def): Def[] {
  return parent ? [...(BODIES.has(parent.kind) ? [parent] : []), ...bodiesAround(parent)] : [];
}

function describeBody(body: Def, bodiesAbove: number): string {
  return `${describeItem(body)} \`${body.name || '<unnameable>'}\`${bodiesAbove > 0 ? ` and up ${bodiesAbove + 1} bodies` : ''}`;
}
