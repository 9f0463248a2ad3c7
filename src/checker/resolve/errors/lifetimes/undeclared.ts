import { type DiagnosticBuilder, error } from '../../../../diagnostics/builder.js';
import { editDistance } from '../../../session/similar-name.js';
import type { Ident } from '../../../syntax/ast/index.js';
import { escapeName } from '../../../syntax/tokens/keywords.js';
import type { Walker } from '../../late/walker.js';
import { suggestIntroducing } from './introduce.js';

export function undeclaredLifetime(w: Walker, { name: bare, span }: Ident): DiagnosticBuilder {
  const name = `'${escapeName(bare.slice(1), w.cx.editionAt({ span }))}`;
  const report = error(`use of undeclared lifetime name \`${name}\``, 'E0261').primary(span, 'undeclared lifetime');
  if (editDistance(name, "'static", 2) === null) suggestIntroducing(w, report, name, null);
  else report.suggest(span, "'static", "you may have misspelled the `'static` lifetime", { style: 'verbose' });
  return report;
}

export function outerLifetime(w: Walker, { name, span }: Ident, declared: Ident): DiagnosticBuilder {
  const report = error("can't use generic parameters from outer item", 'E0401')
    .primary(span, 'use of generic parameter from outer item')
    .label(declared.span, 'lifetime parameter from outer item');
  suggestIntroducing(w, report, name, null);
  return report;
}
