import { type DiagnosticBuilder, error } from '../../../diagnostics/builder.js';
import { surround } from '../../../diagnostics/edits.js';
import { startOf } from '../../../source/span.js';
import { quoted } from '../../session/wording.js';
import { withStart } from '../../syntax/spans.js';
import type { Cast } from '../casts/casts.js';
import type { CastFault } from '../casts/table.js';
import type { BodyContext } from '../context.js';
import { CERTAIN, isStdType } from './advice.js';

export function castToUnsized(bx: BodyContext, { expr, from, to }: Cast): DiagnosticBuilder {
  const target = bx.print(to);
  const diagnostic = error(`cast to unsized type: \`${bx.print(from)}\` as \`${target}\``, 'E0620').primary(expr.span);
  const { span } = expr.type;
  if (from.kind === 'ref')
    return diagnostic.suggest(
      startOf(span),
      from.mutable ? '&mut ' : '&',
      'consider casting to a reference instead',
      CERTAIN,
    );
  if (isStdType(from, 'Box'))
    return diagnostic.suggestEdits(surround(span, 'Box<', '>'), 'you can cast to a `Box` instead', CERTAIN);
  return diagnostic.help('consider using a box or reference as appropriate', expr.operand.span);
}

const DETOURS: Partial<Record<CastFault, string>> = {
  'via-int': 'an integer',
  'via-usize': 'a usize',
  'via-pointer': 'a raw pointer',
  'via-thin-pointer': 'a thin pointer',
};

export function explainCastFault(bx: BodyContext, { expr, from, to }: Cast, fault: CastFault): DiagnosticBuilder {
  const [source, target] = [from, to].map((type) => quoted(bx.print(type)));
  const at = (message: string, code: string | null): DiagnosticBuilder => error(message, code).primary(expr.span);
  const invalid = at(`casting ${source} as ${target} is invalid`, 'E0606');
  switch (fault) {
    case 'non-primitive':
      return at(`non-primitive cast: ${source} as ${target}`, 'E0605').label(
        expr.span,
        'an `as` expression can only be used to convert between primitive types or to coerce to a specific trait object',
      );
    case 'to-bool':
      return at(`cannot cast ${source} as \`bool\``, 'E0054').suggest(
        withStart(expr.span, expr.operand.span.end),
        ' != 0',
        'compare with zero instead',
        CERTAIN,
      );
    case 'to-char':
      return at(`only \`u8\` can be cast as \`char\`, not ${source}`, 'E0604').label(expr.span, 'invalid cast');
    case 'enum-with-drop':
      return at(`cannot cast enum ${source} into integer ${target} because it implements \`Drop\``, null);
    case 'foreign-non-exhaustive':
      return invalid.note("cannot cast an enum with a non-exhaustive variant when it's defined in another crate");
    case 'needs-deref':
      return invalid.suggest(startOf(expr.operand.span), '*', 'dereference the expression', CERTAIN);
    case 'unknown-source':
    case 'unknown-target': {
      const span = fault === 'unknown-target' ? expr.type.span : expr.span;
      return error(`cannot cast ${fault === 'unknown-target' ? 'to' : 'from'} a pointer of an unknown kind`, 'E0641')
        .primary(span, fault === 'unknown-target' ? 'needs more type information' : undefined)
        .note('the type information given here is insufficient to check whether the pointer cast is valid');
    }
    case 'thin-to-wide':
      return at(`cannot cast thin pointer ${source} to wide pointer ${target}`, 'E0607');
    case 'address-to-wide':
      return error(`cannot cast ${source} to a pointer that is wide`, 'E0606').primary(expr.type.span);
    case 'different-metadata':
      return invalid.note('the pointers may have different metadata');
    case 'adds-auto-trait':
      return at('cannot add auto trait to dyn bound via pointer cast', 'E0804').label(expr.span, 'unsupported cast');
    default:
      return DETOURS[fault] ? invalid.help(`cast through ${DETOURS[fault]} first`) : invalid;
  }
}
