// Faults of a declaration that show before anything is proved about its types.

import { error } from '../../../diagnostics/builder.js';
import { type Def, headSpanOf } from '../../resolve/index.js';
import type { Abi } from '../../syntax/ast/index.js';
import type { TypeContext } from '../context.js';
import type { GenericParam } from '../queries/generics.js';
import { isAdt, isFunction, isTrait } from '../queries/items.js';

export function checkParamDefaults(item: Def, params: readonly GenericParam[]): void {
  if (isAdt(item) || isTrait(item) || item.kind === 'type-alias') return;
  const { session } = item.crate;
  const wasAccepted = (isFunction(item) || item.kind === 'impl') && item.parent?.kind !== 'foreign-module';
  for (const { def, sort, hasDefault } of params) {
    if (!hasDefault) continue;
    const diagnostic = error('defaults for generic parameters are not allowed here').primary(def.node.span);
    if (wasAccepted && sort === 'type') session.lint('invalid_type_param_default', def.node.id, diagnostic);
    else session.report(diagnostic);
  }
}

export function checkDuplicateFields(cx: TypeContext, adt: Def): void {
  for (const { fields, shape } of cx.variantsOf(adt)) {
    const seen = new Map<string, Def>();
    for (const field of shape === 'named' ? fields : []) {
      const { name, node } = field;
      const first = seen.get(name);
      if (!first) seen.set(name, field);
      else {
        cx.report(
          error(`field \`${name}\` is already declared`, 'E0124')
            .primary(node.span, 'field already declared')
            .label(first.node.span, `\`${name}\` first declared here`),
        );
      }
    }
  }
}

export function checkForeignItem(cx: TypeContext, item: Def): void {
  const sorts = new Set(cx.genericsOf(item).own.map(({ sort }) => sort));
  const kinds = (['type', 'const'] as const).filter((sort) => sorts.has(sort));
  if (kinds.length === 0) return;
  const params = `${kinds.join(' or ')} parameters`;
  const concrete = kinds.map((kind) => `${kind}s`).join(' or ') + (sorts.has('const') ? '' : ' like `u32`');
  cx.report(
    error(`foreign items may not have ${params}`, 'E0044')
      .primary(item.node.span, `can't have ${params}`)
      .help(`replace the ${params} with concrete ${concrete}`),
  );
}

const VARIADIC_ABIS = new Set(['C', 'cdecl', 'system', 'aapcs', 'sysv64', 'win64', 'efiapi']);

export function checkVariadics(cx: TypeContext, fn: Def): void {
  const { variadic, abi } = cx.signatureOf(fn);
  const isForeign = fn.parent?.kind === 'foreign-module';
  if (!variadic || !isForeign || VARIADIC_ABIS.has(abi.replace(/-unwind$/, ''))) return;
  cx.report(
    error(`C-variadic functions with the "${abi}" calling convention are not supported`, 'E0045').primary(
      headSpanOf(fn),
      'C-variadic function must have a compatible calling convention',
    ),
  );
}

/** `cdecl` means something only on x86, and is taken for `C` elsewhere. */
export function checkConvention(cx: TypeContext, item: Def, abi: Abi | null): void {
  if (!abi?.name?.startsWith('cdecl')) return;
  const diagnostic = error(`"${abi.name}" is not a supported ABI for the current target`).primary(headSpanOf(item));
  const advice = `use \`extern "${abi.name.replace('cdecl', 'C')}"\` instead`;
  cx.session.lint('unsupported_calling_conventions', item.node.id, diagnostic.help(advice));
}
