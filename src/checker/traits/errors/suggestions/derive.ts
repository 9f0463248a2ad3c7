import { startOf } from '../../../../source/span.js';
import { diagnosticNameOf, langNameOf } from '../../../types/index.js';
import { verdictOn } from '../questions.js';
import type { Missing } from '../unimplemented/context.js';
import { VERBOSE } from './edits.js';

const DERIVABLE = new Set(['Clone', 'Copy', 'Debug', 'Default', 'Eq', 'Hash', 'Ord', 'PartialEq', 'PartialOrd']);

export function canDerive({ cx, inference, bound, self }: Missing): boolean {
  const { def, args } = bound;
  if (
    self.kind !== 'adt' ||
    !self.def.crate.isLocal ||
    !DERIVABLE.has(def.name) ||
    !(diagnosticNameOf(def) ?? langNameOf(def))
  )
    return false;
  if ((def.name === 'Default' && self.def.kind === 'enum') || args.some((arg) => !inference.canEquate(arg, self)))
    return false;
  const fields = cx
    .variantsOf(self.def)
    .flatMap((variant) => variant.fields.map((field) => cx.typeOf(field, self.args)));
  return fields.every(
    (type) =>
      verdictOn(
        inference,
        cx.traitRef(
          def,
          args.map(() => type),
        ),
      ) === 'holds',
  );
}

export function suggestDerive(missing: Missing): undefined {
  const { cx, diagnostic, bound, self } = missing;
  if (self.kind !== 'adt' || !canDerive(missing)) return;
  const attribute = `#[derive(${bound.def.name})]`;
  diagnostic.suggest(
    startOf(self.def.node.span),
    `${attribute}\n`,
    `consider annotating \`${cx.print(self)}\` with \`${attribute}\``,
    VERBOSE,
  );
}
